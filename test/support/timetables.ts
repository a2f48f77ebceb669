// For tests that hold timetables as they are stored.

import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Booking, StoredAlternativeTime, Timetable } from '../../shared/model/timetable';
import { seat } from '../../shared/seating/seat';
import { shortfallOf } from '../../shared/seating/shortfall';
import { evaluate, type Evaluation } from '../../shared/rules/evaluate';
import { type Quality, qualityOf } from '../../shared/rules/quality';
import { EMPTY_TIMETABLE, resolveTimetable } from '../../shared/timetable/resolve';

export function seated(
  data: IndexedDataset,
  bookings: readonly Booking[],
  { previous = EMPTY_TIMETABLE, ...parts }: { previous?: Timetable; alternativeTimes?: StoredAlternativeTime[] } = {},
): Timetable {
  return seat(data, bookings, resolveTimetable(data, { ...previous, ...parts })).stored;
}

export function evaluated(data: IndexedDataset, timetable: Timetable): Evaluation {
  return evaluate(resolveTimetable(data, timetable));
}

/** Breaches of musts, but for seats lacking for students' own needs, which keep no exam out. */
export function breachesIn(data: IndexedDataset, timetable: Timetable): number {
  return shortfallOf(resolveTimetable(data, timetable)).broken;
}

export function measured(data: IndexedDataset, timetable: Timetable): Quality {
  return qualityOf(resolveTimetable(data, timetable));
}
