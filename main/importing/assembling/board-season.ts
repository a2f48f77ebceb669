// What a board's timetable brings beyond its exams' own fields: a calendar, and the rules for clashes.

import { calendarForFixedDates } from '../../../shared/dataset-edits/fixed-dates';
import { counted } from '../../../shared/format/words';
import { periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { isMostlyFixed } from '../../../shared/model/fixed-dates';
import type { SheetReading } from '../reading/reading';
import { isBoardTimetable, isOnlyOfALevels } from '../recognising/board';

/** `after` is what the import's sheets have made of `before`. The notes say what is done beyond that. */
export function withBoardSeason(
  before: Dataset,
  after: Dataset,
  readings: SheetReading[],
): { dataset: Dataset; notes: string[] } {
  if (after.courses === before.courses) return { dataset: after, notes: [] };
  const calendar = calendarForFixedDates(after);
  const added = periodsOf(calendar).length - periodsOf(before.calendar).length;
  const notes =
    calendar === before.calendar
      ? []
      : before.calendar.kind === 'dated'
        ? [
            `The calendar is changed to hold the fixed dates${added > 0 ? `, and gains ${counted(added, 'period')}` : ''}.`,
          ]
        : [];
  const tables = readings.filter(({ mapping }) => mapping.columns.includes('fixed-date')).map(({ table }) => table);
  const isFirst =
    tables.length > 0 && !before.courses.some(({ fixedAt }) => fixedAt) && !before.alternativePolicy?.rules;
  if (!isFirst || !(tables.some(isBoardTimetable) || isMostlyFixed(after.courses)))
    return { dataset: { ...after, calendar }, notes };
  const rules = tables.every(isOnlyOfALevels) ? 'jcq-a-level' : 'jcq';
  return {
    dataset: { ...after, calendar, alternativePolicy: { ...before.alternativePolicy, allowed: true, rules } },
    notes,
  };
}
