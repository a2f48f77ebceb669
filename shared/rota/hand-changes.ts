// Giving a duty to someone by hand, and what would come of it.

import type { Staff } from '../model/staff';
import { type Duty, dutyKey, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { isStraightAfter, withStayingOn } from '../timetable/staying-on';
import { withRotaChanged } from './changes';
import { loadsOf, minutesOn } from './loads';
import { clashBetween, type Objection, objectionTo, type RotaProblem, rotaProblemsOf } from './objections';

/** Someone who is given the duty straight after their own, or straight before, has the two as one. */
function withChanged(timetable: ResolvedTimetable, changes: Map<Duty | undefined, Partial<Duty>>): ResolvedTimetable {
  const duties = rotaOf(timetable).duties.map((duty) => ({ ...duty, ...changes.get(duty) }));
  const takers = new Set(Array.from(changes.values(), ({ staff }) => staff));
  const isOnePerson = ({ staff }: Duty, later: Duty): boolean => !!staff && staff === later.staff && takers.has(staff);
  return withRotaChanged(timetable, withStayingOn(timetable.data, duties, isOnePerson));
}

export function withDutyPinned(timetable: ResolvedTimetable, duty: Duty, pinned: boolean): ResolvedTimetable {
  return withChanged(timetable, new Map([[duty, { pinned }]]));
}

/** Whoever had the duty takes the other's `inReturn`, if any. Both are pinned, so that no later rota undoes it. */
export function withDutyGiven(
  timetable: ResolvedTimetable,
  duty: Duty,
  to: Duty['staff'],
  inReturn?: Duty,
): ResolvedTimetable {
  const takenBy = (staff: Duty['staff']): Partial<Duty> => ({ staff, pinned: !!staff });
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
  const loads = loadsOf(timetable).filter(({ staff }) => staff !== duty.staff);
  const ranked = loads.map(({ staff, duties, fair }) => {
    const others = duties.filter((other) => !isStraightAfter(other, duty) && !isStraightAfter(duty, other));
    const inReturn = duty.overnight
      ? undefined
      : others.find((other) => !other.overnight && clashBetween(timetable.data, other, duty));
    const kept = others.filter((other) => other !== inReturn);
    const objection = objectionTo(timetable.data, staff, duty, kept);
    return { staff, inReturn, objection, rank: objection ? 2 : Number(!!inReturn), over: minutesOn(duties) - fair };
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.over - b.over);
}

/** A sentence for each must that a change breaks, and each duty that it leaves unfilled. */
export function newRotaProblems(before: ResolvedTimetable, after: ResolvedTimetable): string[] {
  const keyOf = ({ kind, duties: [duty] }: RotaProblem): string => `${kind} ${duty.staff?.id} ${dutyKey(duty)}`;
  const known = new Set(rotaProblemsOf(before).map(keyOf));
  return rotaProblemsOf(after).flatMap((problem) => (known.has(keyOf(problem)) ? [] : problem.sentence));
}
