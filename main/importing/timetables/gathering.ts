import type { Period } from '../../../shared/model/calendar';
import type { Exam, IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Booking, SpecialSitting } from '../../../shared/model/timetable';
import { type Fate, KEPT, leftOut } from '../reading/fates';
import { studentFinder } from '../reading/lists';
import type { Reading } from '../reading/reading';
import { quoted } from '../values/words';
import { examsFinder, roomsFinder } from './names';
import { periodFinder } from './period-finder';
import type { Sitting } from './rows';

/** Where a row puts one student. */
export type Place = SpecialSitting;

/** What the rows of a timetable say of each exam and each student. */
export class Gathering {
  readonly bookings = new Map<Exam, Booking>();
  readonly places = new Map<Exam, Place[]>();
  readonly strangeExams = new Set<string>();
  readonly strangeRooms = new Set<string>();
  /** Exams that start after their period does. */
  readonly late = new Set<string>();
  hasUnplaced = false;
  private readonly find;

  constructor(private readonly data: IndexedDataset) {
    this.find = {
      exams: examsFinder(data),
      rooms: roomsFinder(data),
      period: periodFinder(data.periods),
      student: studentFinder(data.students),
    };
  }

  add(sitting: Sitting, reading: Reading): Fate {
    const { exams, unknown } = this.find.exams(sitting.exams);
    if (exams.length === 0) return leftOut('Not an exam of this dataset', true);
    for (const name of unknown) this.strangeExams.add(quoted(name));
    if (Object.values(sitting.when).every((part) => part === undefined)) {
      this.hasUnplaced = true;
      return leftOut('Has no time yet');
    }
    const fates = exams.map((exam) => {
      const period = this.find.period(sitting.when, exam.minutes);
      if (!period) return leftOut('Its time is not a period of the calendar', true);
      if (period.start && sitting.when.start && sitting.when.start !== period.start) this.late.add(exam.code);
      return sitting.student ? this.place(exam, period, sitting) : this.book(exam, period, sitting, reading);
    });
    return fates.find((fate) => fate !== KEPT) ?? KEPT;
  }

  private roomsIn(sitting: Sitting): NonNullable<Booking['rooms']> {
    const rooms = this.find.rooms(sitting.rooms);
    for (const { room } of rooms) if (!this.data.roomIndex.has(room)) this.strangeRooms.add(quoted(room));
    return rooms.length === sitting.seats.length
      ? rooms.map((each, index) => ({ seats: sitting.seats[index], ...each }))
      : rooms;
  }

  private book(exam: Exam, period: Period, sitting: Sitting, reading: Reading): Fate {
    const booking = this.bookings.get(exam) ?? { exam: exam.code, period: period.id };
    if (booking.period !== period.id)
      return reading.fault(`${quoted(exam.code)} is at another time on an earlier row.`);
    for (const room of this.roomsIn(sitting)) (booking.rooms ??= []).push(room);
    this.bookings.set(exam, sitting.pinned ? { ...booking, pinned: true } : booking);
    return KEPT;
  }

  private place(exam: Exam, period: Period, sitting: Sitting): Fate {
    const student = this.find.student(sitting.student);
    if (student === undefined || !this.data.examsOfStudent[student].includes(exam.index)) {
      return leftOut('The student is not enrolled in it', true);
    }
    const places = this.places.get(exam) ?? [];
    const { id } = this.data.students[student];
    const room = this.roomsIn(sitting)[0]?.room ?? null;
    places.push({ student: id, exam: exam.code, period: period.id, room, seat: sitting.seat, note: sitting.note });
    this.places.set(exam, places);
    return KEPT;
  }
}
