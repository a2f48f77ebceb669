// Between the search's numbers and the officer's timetables.

import type { IndexedDataset } from '../model/indexed-dataset';
import type { Booking, Timetable } from '../model/timetable';
import { evaluate, type Evaluation } from '../rules/evaluate';
import { seat } from '../seating/seat';
import type { Legend } from './compile';
import { roomsHeld } from './compile/parties';
import { claimsOf } from './constraints/ledger';
import { type Solution, UNPLACED } from './problem';
import type { Earlier } from './repair/mend';

/** Exams that must now sit together start in the period of the largest that had one. */
export function earlierOf(data: IndexedDataset, { units, parties }: Legend, from: Timetable): Earlier {
  const periodOf = new Map(
    from.placements.map(({ exam, period }) => [data.examIndex.get(exam), data.periodIndex.get(period)]),
  );
  const period = Int16Array.from(units, ({ papers, pin }) => {
    return pin ?? papers.map(({ exam }) => periodOf.get(exam.index)).find((index) => index !== undefined) ?? UNPLACED;
  });
  const students = units.map(({ papers }) => Int32Array.from(papers.flatMap((paper) => paper.students)));
  return { period, room: roomsHeld(data, parties, from), students };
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
      rooms: claimsOfPaper.get(paper)?.map(({ room, seats }) => ({ room: data.rooms[room].name, seats })),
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
  previous?: Timetable,
  mending: boolean = false,
): Timetable {
  const seated = (withRooms: boolean): Timetable =>
    seat(data, bookingsOf(data, legend, solution, withRooms), { previous });
  const afresh = seated(false);
  if (data.rooms.length === 0) return afresh;
  const breaches = ({ broken }: Evaluation): number => broken.reduce((sum, finding) => sum + finding.count, 0);
  const first = evaluate(data, afresh);
  if (breaches(first) === 0 && (mending || first.points <= solution.points)) return afresh;
  const searched = seated(true);
  const second = evaluate(data, searched);
  return (breaches(second) - breaches(first) || (mending ? 0 : second.points - first.points)) < 0 ? searched : afresh;
}
