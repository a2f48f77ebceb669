// Between the search's numbers and the officer's timetables.

import type { IndexedDataset } from '../model/indexed-dataset';
import type { SolveRequest } from '../model/solving';
import type { Booking } from '../model/timetable';
import { evaluate, type Evaluation } from '../rules/evaluate';
import { seat } from '../seating/seat';
import { carriedOver, withLargestCodesLeading } from '../timetable/edit';
import { type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import type { Legend } from './compile';
import { roomsHeld } from './compile/parties';
import { claimsOf } from './constraints/ledger';
import { type Solution, UNPLACED } from './problem';
import type { Earlier } from './repair/mend';

/** What the search takes over from an earlier timetable. */
export function startOf(request: Pick<SolveRequest, 'goal' | 'from'>, data: IndexedDataset): ResolvedTimetable {
  const from = resolveTimetable(data, request.from);
  return request.goal === 'improve' || request.goal === 'mend' ? withLargestCodesLeading(from) : carriedOver(from);
}

/** Exams that must now sit together start in the period of the largest that had one. */
export function earlierOf(data: IndexedDataset, { units, parties }: Legend): Earlier {
  const period = Int16Array.from(
    units,
    ({ papers }) => papers.find(({ group }) => group)?.group?.period.index ?? UNPLACED,
  );
  const students = units.map(({ papers }) => Int32Array.from(papers.flatMap((paper) => paper.students)));
  return { period, room: roomsHeld(data, parties), students };
}

/** With `withRooms`, in the rooms that the search chose. */
export function bookingsOf(
  data: IndexedDataset,
  { units, papers, parties }: Legend,
  solution: Solution,
  withRooms: boolean,
): Booking[] {
  // Seating gives no room to an exam without students, so one that must have a room always keeps its own.
  const claims = claimsOf(solution.room).filter(
    ({ party, seats }) => (withRooms || seats === 0) && !parties[party].party.separate,
  );
  const claimsOfPaper = Map.groupBy(claims, ({ party }) => parties[party].paper);
  return papers
    .filter(({ unit, special }) => !special && solution.period[unit] !== UNPLACED)
    .map((paper) => ({
      exam: paper.exam.code,
      period: data.periods[solution.period[paper.unit]].id,
      rooms: claimsOfPaper.get(paper)?.map(({ room, seats }) => ({ room: data.rooms[room].id, seats })),
      pinned: units[paper.unit].pin !== null,
    }));
}

/**
 * The search's rooms prove that everyone fits, and at what cost. Seating afresh gives tidier rooms
 * and leaves students where they were, so it is preferred unless it does worse; when mending, unless it breaks more.
 */
export function timetableOf(
  data: IndexedDataset,
  legend: Legend,
  solution: Solution,
  previous?: ResolvedTimetable,
  mending: boolean = false,
): ResolvedTimetable {
  const seated = (withRooms: boolean): ResolvedTimetable =>
    seat(data, bookingsOf(data, legend, solution, withRooms), previous);
  const afresh = seated(false);
  if (data.rooms.length === 0) return afresh;
  const breaches = ({ broken }: Evaluation): number => broken.reduce((sum, finding) => sum + finding.count, 0);
  const first = evaluate(afresh);
  if (breaches(first) === 0 && (mending || first.points <= solution.points)) return afresh;
  const searched = seated(true);
  const second = evaluate(searched);
  return (breaches(second) - breaches(first) || (mending ? 0 : second.points - first.points)) < 0 ? searched : afresh;
}
