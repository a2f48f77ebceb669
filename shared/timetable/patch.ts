// What turns one stored timetable into another. Edits keep the objects that they leave alone, so identity tells.

import type { TimetableChange, TimetableEdit } from '../model/library';
import { applySplices, splicesBetween } from '../model/splice';
import type { Timetable } from '../model/timetable';

function changedFields(
  before: Timetable,
  { placements: _placements, ...fields }: Timetable,
): TimetableChange['fields'] {
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => value !== before[name as keyof Timetable]),
  );
}

/** By exams' codes, as the store takes an edit. */
export function patchBetween(before: Timetable, after: Timetable): TimetableEdit {
  const known = new Set(before.placements);
  const placed = new Set(after.placements.map(({ exam }) => exam));
  return {
    ...changedFields(before, after),
    put: after.placements.filter((placement) => !known.has(placement)),
    unplace: before.placements.map(({ exam }) => exam).filter((exam) => !placed.has(exam)),
  };
}

/** By positions, for `withChange`. */
export function changeBetween(before: Timetable, after: Timetable): TimetableChange {
  return { fields: changedFields(before, after), placements: splicesBetween(before.placements, after.placements) };
}

export function withChange(before: Timetable, { fields, placements }: TimetableChange): Timetable {
  return { ...before, ...fields, placements: applySplices(before.placements, placements) };
}
