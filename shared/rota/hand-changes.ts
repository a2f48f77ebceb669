// Giving a duty to someone by hand, and what would come of it.

import { overlap } from '../model/clock';
import type { Staff } from '../model/staff';
import { type Duty, dutyKey, rotaOf, withDuties } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { loadsOf } from './loads';
import { type Objection, objectionTo, rotaProblemsOf } from './objections';

function withChanged(timetable: ResolvedTimetable, changes: Map<Duty | undefined, Partial<Duty>>): ResolvedTimetable {
  return withDuties(
    timetable,
    rotaOf(timetable).duties.map((duty) => ({ ...duty, ...changes.get(duty) })),
  );
}

export function withDutyPinned(timetable: ResolvedTimetable, duty: Duty, pinned: boolean): ResolvedTimetable {
  return withChanged(timetable, new Map([[duty, { pinned }]]));
}

/** Whoever had the duty takes the other's `inReturn`, if any. Both are pinned, so that no later rota undoes it. */
export function withDutyGiven(
  timetable: ResolvedTimetable,
  duty: Duty,
  to: Staff | null,
  inReturn?: Duty,
): ResolvedTimetable {
  const takenBy = (staff: Staff | null): Partial<Duty> => ({ staff, pinned: !!staff });
  return withChanged(
    timetable,
    new Map([
      [duty, takenBy(to)],
      [inReturn, takenBy(duty.staff)],
    ]),
  );
}

/** Someone to whom a duty might go. */
export interface Taker {
  staff: Staff;
  /** Their duty at the same time, which they would give up. */
  inReturn?: Duty;
  objection: Objection | null;
}

/** Everyone else: those who are free first, then those who could swap, each by how far they are under their load. */
export function takersOf(timetable: ResolvedTimetable, duty: Duty): Taker[] {
  const others = loadsOf(timetable).filter(({ staff }) => staff !== duty.staff);
  const ranked = others.map(({ staff, duties, fair }) => {
    const inReturn = duties.find((other) => overlap(other, duty));
    const kept = duties.filter((other) => other !== inReturn);
    const objection = objectionTo(timetable.data, staff, duty, kept);
    return { staff, inReturn, objection, rank: objection ? 2 : Number(!!inReturn), over: duties.length - fair };
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.over - b.over);
}

/** A sentence for each must that a change breaks, and each duty that it leaves unfilled. */
export function newRotaProblems(before: ResolvedTimetable, after: ResolvedTimetable): string[] {
  const keysOf = (timetable: ResolvedTimetable): [string, string][] =>
    rotaProblemsOf(timetable).map(({ kind, duties: [duty], sentence }) => [
      `${kind} ${duty.staff?.id} ${dutyKey(duty)}`,
      sentence,
    ]);
  const known = new Map(keysOf(before));
  return keysOf(after).flatMap(([key, sentence]) => (known.has(key) ? [] : sentence));
}
