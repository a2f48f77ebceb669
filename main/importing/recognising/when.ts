import { remembering } from '../text/tally';
import { isDate, isTime, weekdayIn } from '../values/times';
import { meaningOf } from '../vocabulary/look-up';

/** Whether a text names a day, a time or a period, as the headings of a timetable's grid do. */
export const namesATime = remembering((text: string): boolean => {
  const { meaning, number } = meaningOf(text) ?? {};
  if (meaning === 'period' || meaning === 'date') return number !== undefined || isDate(text) || isTime(text);
  return (
    isDate(text) ||
    isTime(text) ||
    weekdayIn(text) !== null ||
    /^(period|session|slot|sitting) ([a-f]|i{1,3}|iv)\b/i.test(text)
  );
});

/** Whether a row is a grid's days or times. A single one is that only away from the side, where titles stand. */
export function isRowOfTimes(row: string[]): boolean {
  const times = row.slice(0, 200).filter((cell) => cell && namesATime(cell)).length;
  const others = row.slice(1).filter((cell) => cell && !meaningOf(cell)).length;
  return (times > 1 || (times === 1 && row[0] === '')) && times >= others;
}
