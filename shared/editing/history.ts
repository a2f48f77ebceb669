import type { Placement, SpecialSitting, Timetable } from '../model/timetable';

/** What turns one stored timetable into another. */
export interface Patch {
  put: Placement[];
  unplace: string[];
  specialSittings?: SpecialSitting[];
}

/** Edits keep the objects that they leave alone, so identity tells what changed. */
export function patchBetween(before: Timetable, after: Timetable): Patch {
  const known = new Set(before.placements);
  const placed = new Set(after.placements.map(({ exam }) => exam));
  return {
    put: after.placements.filter((placement) => !known.has(placement)),
    unplace: before.placements.map(({ exam }) => exam).filter((exam) => !placed.has(exam)),
    ...(after.specialSittings !== before.specialSittings && { specialSittings: after.specialSittings }),
  };
}

/** An edit in the officer's words, with the timetable on the far side of it. */
interface Step {
  label: string;
  timetable: Timetable;
}

export interface History {
  present: Timetable;
  past: Step[];
  future: Step[];
}

export function historyOf(timetable: Timetable): History {
  return { present: timetable, past: [], future: [] };
}

export function record({ present, past }: History, label: string, timetable: Timetable): History {
  return { present: timetable, past: [...past, { label, timetable: present }], future: [] };
}

export function undo(history: History): History {
  const { present, past, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return { present: step.timetable, past: past.slice(0, -1), future: [...future, { ...step, timetable: present }] };
}

export function redo(history: History): History {
  return reversed(undo(reversed(history)));
}

function reversed({ present, past, future }: History): History {
  return { present, past: future, future: past };
}
