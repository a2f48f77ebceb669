import { type Term, termOf } from '../../shared/model/term';
import type { Booking, Timetable } from '../../shared/model/timetable';
import { evaluate } from '../../shared/rules/evaluate';
import { seat } from '../../shared/seating/seat';

export interface Optimum {
  points: number;
  timetable: Timetable;
}

/** Every way to place all the exams that breaks no must of `term`, which has no rooms. */
function* placings(term: Term, bookings: Booking[] = []): Generator<Booking[]> {
  // Placing more exams never mends a must, so a broken start is not followed further.
  if (evaluate(term, seat(term, bookings)).broken.length > 0) return;
  const exam = term.exams.at(bookings.length);
  if (!exam) return yield bookings;
  for (const period of term.periods) yield* placings(term, [...bookings, { exam: exam.code, period: period.id }]);
}

/** Each exam left to `seat`, or booked whole into any one room. */
function* roomings(term: Term, [booking, ...rest]: Booking[]): Generator<Booking[]> {
  if (!booking) return yield [];
  for (const others of roomings(term, rest)) {
    yield [booking, ...others];
    for (const { name, separate } of term.rooms) {
      if (!separate) yield [{ ...booking, rooms: [{ room: name }] }, ...others];
    }
  }
}

/** Every feasible timetable, with the rooms that `seat` gives or, with `everyRoom`, each choice of one room too. */
export function* feasibleTimetables(term: Term, { everyRoom = false } = {}): Generator<Optimum> {
  for (const placing of placings(termOf({ ...term.dataset, rooms: [] }))) {
    for (const bookings of everyRoom ? roomings(term, placing) : [placing]) {
      const timetable = seat(term, bookings);
      const { feasible, points } = evaluate(term, timetable);
      if (feasible) yield { points, timetable };
    }
  }
}

/** The feasible timetable of fewest points, or null. Exact unless room rules or penalties depend on a split. */
export function bruteForce(term: Term, options?: { everyRoom: boolean }): Optimum | null {
  let best: Optimum | null = null;
  for (const each of feasibleTimetables(term, options)) if (!best || each.points < best.points) best = each;
  return best;
}
