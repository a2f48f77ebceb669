// Between the search's numbers and the officer's timetables.

import type { IndexedDataset } from '../model/indexed-dataset';
import type { SolveRequest } from '../model/solving';
import type { Booking } from '../model/timetable';
import { evaluate, type Evaluation } from '../rules/evaluate';
import { seat } from '../seating/seat';
import { carriedOver, withFixedExamsPlaced, withLargestCodesLeading } from '../timetable/edit';
import { type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import type { IndexMap } from './compile';
import { roomsHeld } from './compile/room-requests';
import { claimsOf } from './constraints/room-choice';
import { type Solution, type State, UNPLACED } from './problem';
import type { Earlier } from './repair/fewest-moves';

/** What the search takes over from an earlier timetable. */
export function startOf(request: Pick<SolveRequest, 'goal' | 'from'>, data: IndexedDataset): ResolvedTimetable {
  const from = resolveTimetable(data, request.from);
  const keepsPlaces = request.goal === 'improve' || request.goal === 'mend';
  return withFixedExamsPlaced(keepsPlaces ? withLargestCodesLeading(from) : carriedOver(from));
}

/** Exams that must now sit together start in the period of the largest that had one. */
export function earlierOf(data: IndexedDataset, { units, requests }: IndexMap): Earlier {
  const period = Int16Array.from(
    units,
    ({ sittings }) => sittings.find(({ group }) => group)?.group?.period.index ?? UNPLACED,
  );
  const students = units.map(({ sittings }) =>
    Int32Array.from(sittings.flatMap((sitting) => [...sitting.students, ...sitting.atHome])),
  );
  const staying = requests.filter(({ sitting }) => sitting.group?.period.index === period[sitting.unit]);
  return { period, room: roomsHeld(data, staying), students };
}

/** The same periods and rooms in another compilation of the dataset, whose units may differ. */
export function translated({ period, room }: State, from: IndexMap, to: IndexMap): State {
  const periods = new Int16Array(to.units.length).fill(UNPLACED);
  to.sittings.forEach(
    ({ unit }, index) => (periods[unit] = Math.max(periods[unit], period[from.sittings[index].unit])),
  );
  return { period: periods, room };
}

/** With `withRooms`, in the rooms that the search chose. */
export function bookingsOf(
  data: IndexedDataset,
  { units, sittings, requests }: IndexMap,
  solution: Solution,
  withRooms: boolean,
): Booking[] {
  const claimsOfSitting = Map.groupBy(
    withRooms ? claimsOf(solution.room) : [],
    ({ request }) => requests[request].sitting,
  );
  const byExam = Map.groupBy(
    sittings.filter(({ alternative }) => !alternative),
    ({ exam }) => exam,
  );
  return [...byExam]
    .filter(([, own]) => own.every(({ unit }) => solution.period[unit] !== UNPLACED))
    .map(([exam, own]) => {
      const pinned = units[own[0].unit].pin !== null;
      const claims = pinned ? [] : own.map((sitting) => claimsOfSitting.get(sitting));
      return { exam: exam.code, period: data.periods[solution.period[own[0].unit]].id, claims, pinned };
    });
}

/**
 * The search's rooms prove that everyone fits, and at what cost, so seating starts from them. Where students have
 * seats already, leaving them there is preferred unless it does worse; when mending, unless it breaks more.
 */
export function timetableOf(
  data: IndexedDataset,
  indexMap: IndexMap,
  solution: Solution,
  previous?: ResolvedTimetable,
  mending: boolean = false,
): ResolvedTimetable {
  const seated = (withRooms: boolean): ResolvedTimetable =>
    seat(data, bookingsOf(data, indexMap, solution, withRooms), previous);
  if (solution.room.length === 0 || !previous?.placed.size) return seated(true);
  const breaches = ({ broken }: Evaluation): number => broken.reduce((sum, finding) => sum + finding.count, 0);
  const kept = seated(false);
  const first = evaluate(kept);
  if (breaches(first) === 0 && (mending || first.points <= solution.points)) return kept;
  const searched = seated(true);
  const second = evaluate(searched);
  return (breaches(second) - breaches(first) || (mending ? 0 : second.points - first.points)) < 0 ? searched : kept;
}
