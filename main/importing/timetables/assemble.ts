import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Booking, Placement, SpecialSitting, Timetable } from '../../../shared/model/timetable';
import { seat } from '../../../shared/seating/seat';
import { isSettled, nothingIn, warningsOf } from '../reading/assemble';
import { knownDatesOf } from '../reading/dates';
import { KEPT } from '../reading/fates';
import { lacksColumns } from '../reading/lists';
import type { Reading } from '../reading/reading';
import { sentencesOf } from '../review/suspicions';
import { commonest } from '../values/tally';
import { Gathering, type Place } from './gathering';
import { sittingReader } from './rows';

export interface TimetableRead {
  bookings: Booking[];
  /** Seated, in the file's own rooms and seats where it gives them. */
  timetable: Timetable;
  warnings: string[];
}

/** The students' own places, as a timetable for `seat` to keep to. An exam with no row of its own is where most sit it. */
function givenSeats({ bookings, places }: Gathering): Timetable {
  const placements: Placement[] = [];
  const specialSittings: SpecialSitting[] = [];
  for (const [exam, all] of places) {
    const own = [...new Map(all.map((place) => [place.student, place])).values()];
    const usual = commonest(own.filter(({ note }) => !note).map(({ period }) => period)) ?? own[0].period;
    const booking = bookings.get(exam) ?? { exam: exam.code, period: usual };
    const isSpecial = (place: Place): boolean => place.period !== booking.period || place.note !== '';
    for (const place of own) if (isSpecial(place)) specialSittings.push(place);
    const seated = own.filter((place) => place.room !== null && !isSpecial(place));
    const rooms = [...Map.groupBy(seated, (place) => place.room!)].map(([room, there]) => ({
      room,
      seats: there.map((place, index) => ({ student: place.student, seat: place.seat ?? index + 1 })),
    }));
    placements.push({ exam: exam.code, period: booking.period, rooms });
    const booked = rooms.map(({ room, seats }) => ({ room, seats: seats.length }));
    bookings.set(exam, booking.rooms || booked.length === 0 ? booking : { ...booking, rooms: booked });
  }
  return { placements, specialSittings };
}

/** Students who could not have the room and seat that the file gives them. */
function reseated({ places }: Gathering, { placements, specialSittings }: Timetable): string[] {
  const keyOf = (place: Pick<Place, 'exam' | 'room' | 'seat'> & { student: string | null }): string =>
    [place.exam, place.student, place.room, place.seat].join('\n');
  const taken = new Set(specialSittings.map(keyOf));
  for (const { exam, rooms } of places.size > 0 ? placements : []) {
    for (const { room, seats } of rooms) for (const each of seats) taken.add(keyOf({ exam, room, ...each }));
  }
  const moved = [...places.values()].flat().filter((place) => place.room && place.seat && !taken.has(keyOf(place)));
  return moved.map(({ student, exam }) => `${student} in ${exam}`);
}

/** Reads a timetable onto a dataset's own exams, periods and rooms. It counts only once the readings have no questions. */
export function assembleTimetable(readings: Reading[], data: IndexedDataset): TimetableRead {
  const gathering = new Gathering(data);
  const used = readings.filter(({ mapping }) => mapping.kind === 'timetable');
  for (const reading of used.filter((each) => !lacksColumns(each, 'timetable'))) {
    const sittingsIn = sittingReader(reading, knownDatesOf(data.dataset));
    reading.eachEntry((row) => {
      const sittings = sittingsIn(row);
      if ('fate' in sittings) return sittings;
      return sittings.map((sitting) => gathering.add(sitting, reading)).find((fate) => fate !== KEPT) ?? KEPT;
    });
  }
  const previous = givenSeats(gathering);
  const bookings = [...gathering.bookings.values()];
  if (bookings.length === 0 && !gathering.hasUnplaced && isSettled(used)) {
    throw nothingIn(used[0] ?? readings[0], 'exams of this dataset at times of its calendar');
  }

  const timetable = seat(data, bookings, { previous });
  const hasRooms = data.rooms.length > 0;
  const roomless = bookings.filter(({ rooms }) => hasRooms && !rooms?.some(({ room }) => data.roomIndex.has(room)));
  const warnings = sentencesOf([
    ['These are not exams of this dataset, and are left out', [...gathering.strangeExams]],
    ['These exams start after their period does, and are read as starting with it', [...gathering.late]],
    ['These are not rooms of this dataset, and are left out', [...gathering.strangeRooms]],
    ['The file names no known room for these exams, so Sittings chose their rooms', roomless.map(({ exam }) => exam)],
    ['These students cannot have the seat that the file gives them', hasRooms ? reseated(gathering, timetable) : []],
  ]);
  // The further sheets of our own workbook only show the same timetable in other ways.
  const isOurs = used[0]?.table.headings.join().startsWith('exam,period,date,start,end,rooms');
  return { bookings, timetable, warnings: [...warningsOf(isOurs ? used : readings), ...warnings] };
}
