import { indexDataset, type IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Booking, Timetable } from '../../shared/model/timetable';
import { evaluated, seated } from './timetables';

export interface Optimum {
  points: number;
  timetable: Timetable;
}

/** Every way to place all the exams that breaks no must of the dataset, which has no rooms. */
export function* placings(data: IndexedDataset, bookings: Booking[] = []): Generator<Booking[]> {
  // Placing more exams never mends a must, so a broken start is not followed further.
  if (evaluated(data, seated(data, bookings)).broken.length > 0) return;
  const exam = data.exams.at(bookings.length);
  if (!exam) return yield bookings;
  for (const period of data.periods) yield* placings(data, [...bookings, { exam: exam.code, period: period.id }]);
}

/** Each exam left to `seat`, or booked whole into any one room. */
function* roomings(data: IndexedDataset, [booking, ...rest]: Booking[]): Generator<Booking[]> {
  if (!booking) return yield [];
  for (const others of roomings(data, rest)) {
    yield [booking, ...others];
    for (const { name, separate } of data.rooms) {
      if (!separate) yield [{ ...booking, rooms: [{ room: name }] }, ...others];
    }
  }
}

/** Every feasible timetable, with the rooms that `seat` gives or, with `everyRoom`, each choice of one room too. */
export function* feasibleTimetables(data: IndexedDataset, { everyRoom = false } = {}): Generator<Optimum> {
  for (const placing of placings(indexDataset({ ...data.dataset, rooms: [] }))) {
    for (const bookings of everyRoom ? roomings(data, placing) : [placing]) {
      const timetable = seated(data, bookings);
      const { feasible, points } = evaluated(data, timetable);
      if (feasible) yield { points, timetable };
    }
  }
}

/** The feasible timetable of fewest points, or null. Exact unless room rules or penalties depend on a split. */
export function bruteForce(data: IndexedDataset, options?: { everyRoom: boolean }): Optimum | null {
  let best: Optimum | null = null;
  for (const each of feasibleTimetables(data, options)) if (!best || each.points < best.points) best = each;
  return best;
}
