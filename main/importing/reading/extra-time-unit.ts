// A bare amount of extra time is a percentage, unless its column has only such numbers as 30 and 45.

import { listed } from '../../../shared/format/words';
import { quoted } from '../text/words';
import { numberIn, unitIn } from '../values/amounts';
import { has, wordsIn } from '../values/arrangement-terms';
import type { SheetReading } from './reading';

const UNITS = [
  { value: 'percent', label: 'A percentage', ending: '%' },
  { value: 'minutes', label: 'Minutes for each paper', ending: ' min' },
  { value: 'minutes-per-hour', label: 'Minutes for each hour', ending: ' min per hour' },
];

export function namesUnit(text: string): boolean {
  return !!unitIn(text) || has(wordsIn(text), 'percent', 'minutes', 'hourly');
}

/** Gives a cell with the unit that the officer chose for a column's `amounts`. She is asked where they leave it open. */
export function unitAdder(reading: SheetReading, heading: string, amounts: string[]): (cell: string) => string {
  const { choices } = reading.mapping;
  const numbers = [...new Set(amounts.flatMap((amount) => numberIn(amount) || []))];
  const mayBeMinutes = numbers.some((number) => number !== 75) && numbers.every((number) => number % 15 === 0);
  if (namesUnit(heading) || amounts.some((amount) => amount.includes('%'))) return String;
  const chosen = choices.findLast(({ value, keep }) => keep && UNITS.some((unit) => unit.value === value));
  const { ending = '' } = UNITS.find(({ value }) => value === chosen?.value) ?? {};
  if (!ending && mayBeMinutes) {
    reading.ask({
      text: `The extra time under ${quoted(heading)} has no unit: ${listed(numbers.map(String), 'and', 4)}. What is it?`,
      flags: listed(
        UNITS.map(({ value }) => `--keep ${value}`),
        'or',
      ),
      answers: UNITS.map(({ value, label }) => ({ label, change: { choices: [...choices, { value, keep: true }] } })),
    });
  }
  return (cell) => (numberIn(cell) ? cell + ending : cell);
}
