import type { Period } from '../model/calendar';
import { type Exam, examsNamed, type IndexedDataset } from '../model/indexed-dataset';
import type { Placement, Timetable } from '../model/timetable';
import { type Check, checksOf } from '../rules/checks';
import { placementsByExam, type Schedule, scheduleOf } from '../rules/schedule';

/** A timetable laid out for editing. It never changes: each edit makes a new one. */
export interface Desk {
  data: IndexedDataset;
  timetable: Timetable;
  schedule: Schedule;
  checks: Check[];
  placements: Map<Exam, Placement>;
  /** By period index, the largest first. */
  examsIn: Exam[][];
}

export interface Move {
  exam: Exam;
  period: Period;
}

export function deskOf(data: IndexedDataset, timetable: Timetable): Desk {
  const placements = new Map<Exam, Placement>();
  const examsIn = data.periods.map((): Exam[] => []);
  for (const { exam, period, placement } of placementsByExam(data, timetable.placements).values()) {
    placements.set(exam, placement);
    examsIn[period.index].push(exam);
  }
  for (const exams of examsIn) exams.sort((a, b) => b.seats - a.seats || a.index - b.index);
  return { data, timetable, schedule: scheduleOf(data, timetable), checks: checksOf(data), placements, examsIn };
}

/** The timetable with these exams' placements replaced. Null unplaces an exam. */
export function withPlacements(
  { data, timetable }: Pick<Desk, 'data' | 'timetable'>,
  changed: ReadonlyMap<Exam, Placement | null>,
): Timetable {
  const kept = timetable.placements.filter(({ exam }) => !changed.has(data.exams[data.examIndex.get(exam) ?? -1]));
  return { ...timetable, placements: [...kept, ...[...changed.values()].filter((placement) => placement !== null)] };
}

export function withPins(desk: Desk, exams: readonly Exam[], pinned: boolean): Timetable {
  const changed = new Map<Exam, Placement>();
  for (const exam of exams) {
    const placement = desk.placements.get(exam);
    if (placement && !!placement.pinned !== pinned) changed.set(exam, { ...placement, pinned });
  }
  return withPlacements(desk, changed);
}

/** How many students each other exam shares with this one. */
export function sharedStudents(data: IndexedDataset, exam: Exam): Map<Exam, number> {
  const shared = new Map<Exam, number>();
  for (const student of exam.students) {
    for (const index of data.examsOfStudent[student]) {
      const other = data.exams[index];
      if (other !== exam) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
  }
  return shared;
}

/** The exam, then those that must sit in the same period and so move with it. */
export function companions(data: IndexedDataset, exam: Exam): Exam[] {
  const links = data.rules.flatMap((rule) =>
    rule.kind === 'same-period' && rule.must ? [examsNamed(data, rule.exams)] : [],
  );
  const group = new Set([exam]);
  for (const member of group) {
    for (const linked of links) if (linked.includes(member)) for (const other of linked) group.add(other);
  }
  return [...group];
}
