// What a board's timetable brings beyond its exams' own fields: a calendar, and the rules for clashes.

import { calendarForFixedDates } from '../../../shared/dataset-edits/fixed-dates';
import { dateName, listed, timeName } from '../../../shared/format/words';
import type { Calendar } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { isMostlyFixed } from '../../../shared/model/fixed-dates';
import type { SheetReading } from '../reading/reading';
import { isBoardTimetable, isOnlyOfALevels } from '../recognising/board';

/** Nothing where the calendar is as it was. */
function calendarNotes(before: Calendar, after: Calendar): string[] {
  if (after === before || after.kind !== 'dated') return [];
  const days = `${dateName(after.firstDate)} to ${dateName(after.lastDate)}`;
  if (before.kind === 'dated') return [`The calendar is changed to hold the fixed dates. It runs from ${days}.`];
  const starts = listed(after.pattern.map(({ start }) => timeName(start)));
  return [
    `The calendar is made from the fixed dates: ${days}, at ${starts}. If your sessions start at other times, change its periods.`,
  ];
}

/**
 * `after` is what the import's sheets have made of `before`. The notes say what is done beyond that, but nothing of a
 * calendar that a set-up file's own periods replace.
 */
export function withBoardSeason(
  before: Dataset,
  after: Dataset,
  readings: SheetReading[],
  hasOwnPeriods: boolean,
): { dataset: Dataset; notes: string[] } {
  if (after.courses === before.courses) return { dataset: after, notes: [] };
  const dataset = { ...after, calendar: calendarForFixedDates(after) };
  const notes = hasOwnPeriods ? [] : calendarNotes(before.calendar, dataset.calendar);
  const tables = readings.filter(({ mapping }) => mapping.columns.includes('fixed-date')).map(({ table }) => table);
  const isBoards = tables.some(isBoardTimetable) || (tables.length > 0 && isMostlyFixed(after.courses));
  // Once a season has begun, its policy is the officer's to change.
  const hasBegun = before.alternativePolicy?.rules || isMostlyFixed(before.courses);
  if (!isBoards || hasBegun) return { dataset, notes };
  const rules = tables.every(isOnlyOfALevels) ? 'jcq-a-level' : 'jcq';
  return {
    dataset: {
      ...dataset,
      alternativePolicy: { ...before.alternativePolicy, allowed: true, rules },
      // A school has a lead invigilator only where there is a team to lead.
      invigilation: { chiefFrom: 2, ...dataset.invigilation },
    },
    notes: [...notes, `Clashes will be settled by JCQ’s rules for ${rules === 'jcq' ? 'GCSE' : 'A level'}.`],
  };
}
