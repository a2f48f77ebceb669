import type { DraftChange, TimetableEdit } from '../model/library';
import { applySplices } from '../model/splice';
import type { Timetable } from '../model/timetable';

/** What turns one stored timetable into another. Edits keep the objects that they leave alone, so identity tells. */
export function patchBetween(before: Timetable, { placements, ...fields }: Timetable): TimetableEdit {
  const known = new Set(before.placements);
  const placed = new Set(placements.map(({ exam }) => exam));
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([name, value]) => value !== before[name as keyof Timetable])),
    put: placements.filter((placement) => !known.has(placement)),
    unplace: before.placements.map(({ exam }) => exam).filter((exam) => !placed.has(exam)),
  };
}

/** A draft once a step of it has been undone or redone. */
export function withChange(before: Timetable, { fields, placements }: DraftChange): Timetable {
  return { ...fields, placements: applySplices(before.placements, placements) };
}
