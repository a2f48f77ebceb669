import { ownPapersOf } from '../../../shared/model/arrangements';
import { cached } from '../../../shared/model/cached';
import { type Period, startingAt } from '../../../shared/model/calendar';
import { dayOf, MINUTES_PER_DAY, minutesOf, timeOf } from '../../../shared/model/clock';
import type { Room } from '../../../shared/model/dataset';
import { codesOf, type Exam, type IndexedDataset, isTooLong } from '../../../shared/model/indexed-dataset';
import { seatWithLabel } from '../../../shared/model/layout';
import { runFrom } from '../../../shared/model/sittings';
import { emptySeatsIn, isConflictText, sittingIn } from '../../../shared/reports/own-columns';
import { joinList } from '../../../shared/reports/spelling';
import { coursesByStudent, lengthOf } from '../../../shared/timetable/attendances';
import type { SeatRow, StartTime } from '../../../shared/timetable/changes';
import { examWithCode, paperWithCode, type AlternativeTime } from '../../../shared/timetable/resolve';
import { type RowOutcome, KEPT, leftOut } from '../reading/row-outcomes';
import { studentFinder } from '../reading/cells';
import type { SheetReading } from '../reading/reading';
import { quoted } from '../text/words';
import { examsFinder, roomsFinder, type WrittenRoom } from './names';
import { periodFinder, type When } from './period-finder';
import type { TimetableEntry } from './entries';

/** What the rows about one code say of its exam. */
export interface ExamRow {
  exam: Exam;
  period: Period | null;
  rooms: WrittenRoom[];
  pinned: boolean;
  /** From its start to its end, where the row has both. */
  minutes: number | null;
  own: TimetableEntry['own'];
}

/** Where a row puts one student. */
export interface StudentRow extends Omit<AlternativeTime, 'carried'> {
  /** Null where the file does not mark alternative times. */
  isAlternative: boolean | null;
  /** Where the file marks an exam's several sittings. */
  sitting: ReturnType<typeof sittingIn>;
}

/** Without the date on which it ends, it lasts a day at most. */
function minutesIn({ when: { date, start, end }, own: { endDate } }: TimetableEntry): number | null {
  if (!start || !end) return null;
  const byClock = minutesOf(end) - minutesOf(start);
  const days = date && endDate ? dayOf(endDate) - dayOf(date) : 0;
  return days > 0 ? days * MINUTES_PER_DAY + byClock : (byClock + MINUTES_PER_DAY) % MINUTES_PER_DAY || MINUTES_PER_DAY;
}

/** The time as it is written, whether or not the calendar has it. */
function startIn({ date, start, number }: When, period: Period | null): StartTime | null {
  if (period && (!start || !period.start || start === period.start)) return period;
  if (date && start)
    return { date, start, index: 0, day: dayOf(date), from: dayOf(date) * MINUTES_PER_DAY + minutesOf(start) };
  return number
    ? { date: null, start: null, index: number - 1, day: number - 1, from: (number - 1) * MINUTES_PER_DAY }
    : null;
}

/** What the rows of a timetable say of each exam and each student. */
export class TimetableRows {
  /** By code, since codes that have been merged may each have a row of their own. */
  readonly examRows = new Map<string, ExamRow>();
  readonly studentRows = new Map<Exam, Map<number, StudentRow>>();
  readonly emptySeats: { exam: Exam; period: Period; room: Room | null; seats: number[] }[] = [];
  /** Every student's row as it is written, even where the dataset no longer has what it names. */
  readonly seatList: SeatRow[] = [];
  /** By the sentence that introduces them: what the officer should know was not read as it is written. */
  readonly findings = new Map<string, Set<string>>();
  /** Which of these columns the students' rows have. */
  readonly has = { rooms: false, seats: false, emptySeats: false };
  hasUnplaced = false;
  private readonly find;
  private readonly coursesOf = cached(coursesByStudent);

  /** With `isEarlier`, the timetable is one to mend, and papers that now share a sitting may have been apart in it. */
  constructor(
    readonly data: IndexedDataset,
    private readonly isEarlier: boolean,
  ) {
    this.find = {
      exams: examsFinder(data),
      rooms: roomsFinder(data),
      period: periodFinder(data.periods),
      student: studentFinder(data.students),
    };
  }

  add(written: TimetableEntry, reading: SheetReading): RowOutcome {
    const entry = this.withRoomsOfCell(written);
    const { exams, unknown } = this.find.exams(entry.exams);
    const hasTime = Object.values(entry.when).some((part) => part !== undefined);
    if (entry.student) this.noteColumns(reading, entry.own.emptySeats);
    if (exams.length === 0) {
      if (entry.student) this.list(entry, undefined, this.periodAt(entry.when));
      return leftOut('Not an exam of this dataset', true);
    }
    for (const name of unknown) this.note('These are not exams of this dataset, and are left out', quoted(name));
    this.hasUnplaced ||= !hasTime;
    const when = this.startOfSitting(entry);
    const outcomes = exams.map((exam) => {
      const period = hasTime ? (entry.own.alternative ? this.startAt(when, exam) : this.periodAt(when, exam)) : null;
      if (period?.start && when.start && when.start !== period.start)
        this.note('These exams start after their period does, and are read as starting with it', exam.code);
      const outcome = this[entry.student ? 'addStudent' : 'addExam'](exam, period, entry, reading);
      if (period || outcome !== KEPT) return outcome;
      return hasTime ? leftOut(this.find.period(entry.when) as string, true) : leftOut('Has no time yet');
    });
    return outcomes.find((outcome) => outcome !== KEPT) ?? KEPT;
  }

  note(sentence: string, item: string): void {
    this.findings.set(sentence, (this.findings.get(sentence) ?? new Set<string>()).add(item));
  }

  periodAt(when: When, exam?: Exam): Period | null {
    const found = this.find.period(when, exam?.minutes);
    return typeof found === 'string' ? null : found;
  }

  /** An alternative time may start at another time than its period, which is then the one whose number is written. */
  startAt(when: When, exam: Exam): Period | null {
    const { date, start, number = 0 } = when;
    if (!start || !date) return this.periodAt(when, exam);
    const [numbered, found]: (Period | null | undefined)[] = [this.data.periods[number - 1], this.periodAt(when, exam)];
    // The number is passed over where the start has been changed to that of another period which would do as well.
    const isAsGood =
      found?.start === start && (exam.minutes ? !isTooLong(exam, found) : found.minutes === numbered?.minutes);
    const period = numbered?.date === date && !isAsGood ? numbered : found;
    return period ? startingAt(period, minutesOf(start)) : null;
  }

  /** The row of a paper that follows another in one sitting has its own start, and not the sitting's. */
  private startOfSitting({ exams, student, when, own }: TimetableEntry): When {
    const [exam, paper] = [examWithCode(this.data, exams), paperWithCode(this.data, exams)];
    if (!exam?.papers || !when.start) return when;
    const startIf = (period: Period | null): When => {
      const papers = ownPapersOf(exam, period, this.data.students[this.find.student(student) ?? -1]);
      const wait = papers.find((each) => each.paper === paper)?.from ?? 0;
      return { ...when, start: timeOf(minutesOf(when.start!) - wait) };
    };
    const [fixed, elsewhen] = [startIf(exam.fixedPeriod ?? null), startIf(null)];
    if (own.alternative) return elsewhen;
    if (fixed.date === exam.fixedPeriod?.date && fixed.start === exam.fixedPeriod?.start) return fixed;
    return this.periodAt(elsewhen) ? elsewhen : when;
  }

  /** A cell may have its exam's rooms on lines beneath it. Of several exams, it is not said whose they are. */
  private withRoomsOfCell(entry: TimetableEntry): TimetableEntry {
    if (entry.rooms || !entry.exams.includes('\n')) return entry;
    const lines = entry.exams.split('\n');
    const rooms = lines.filter((line) => this.find.rooms(line).some(({ room }) => room));
    const exams = lines.filter((line) => !rooms.includes(line)).join('\n');
    return this.find.exams(exams).exams.length === 1 ? { ...entry, exams, rooms: rooms.join('; ') } : entry;
  }

  roomNamed(name: string | null): Room | null {
    return name === null ? null : (this.roomsIn(joinList([name]))[0]?.room ?? null);
  }

  private roomsIn(cell: string, counts: TimetableEntry['seats'] = []): WrittenRoom[] {
    return this.find.rooms(cell).map((each, index, all) => {
      if (!each.room) this.note('These are not rooms of this dataset, and are left out', quoted(each.name));
      return all.length === counts.length ? { seats: counts[index], ...each } : each;
    });
  }

  private noteColumns(reading: SheetReading, emptySeats: string | undefined): void {
    this.has.rooms ||= reading.mapping.columns.includes('room');
    this.has.seats ||= reading.mapping.columns.includes('seat');
    this.has.emptySeats ||= emptySeats !== undefined;
    for (const { code, time, room, seats } of emptySeats ? emptySeatsIn(emptySeats) : []) {
      const exam = examWithCode(this.data, code);
      const period = this.periodAt(time, exam);
      const found = this.roomNamed(room);
      const numbers = seats.flatMap((label) => seatWithLabel(found, label) ?? []);
      if (exam && period) this.emptySeats.push({ exam, period, room: found, seats: numbers });
    }
  }

  private addExam(exam: Exam, period: Period | null, entry: TimetableEntry, reading: SheetReading): RowOutcome {
    const code = codesOf(exam).includes(entry.exams) && !exam.papers ? entry.exams : exam.code;
    const earlier = this.examRows.get(code);
    if (earlier?.period && (!period || (exam.papers && earlier.period === period))) return KEPT;
    if (earlier?.period && period && earlier.period !== period) {
      // A row for each of its sittings, of which the first says where it starts.
      const [first, later] = [earlier.period, period].sort((a, b) => a.index - b.index);
      if (!runFrom(this.data, first, exam.sittings).includes(later))
        return reading.fault(`${quoted(code)} is at another time on an earlier row.`);
      if (later === period) return KEPT;
    }
    const rooms = period ? this.roomsIn(entry.rooms, entry.seats) : [];
    if (earlier?.period === period) rooms.unshift(...earlier.rooms);
    const pinned = entry.pinned || !!earlier?.pinned;
    this.examRows.set(code, { exam, period, rooms, pinned, minutes: minutesIn(entry), own: entry.own });
    return KEPT;
  }

  private addStudent(exam: Exam, period: Period | null, entry: TimetableEntry, reading: SheetReading): RowOutcome {
    const { student, room: named } = this.list(entry, exam, period);
    if (student === undefined || !this.data.examsOfStudent[student].includes(exam.index))
      return leftOut('The student is not enrolled in it', true);
    const { note, hasComment, own, student: id } = entry;
    if (hasComment)
      this.note('Comments are not kept unless their column is named as the note. These students have one', id);
    const { room, seat } = this.placeIn(named, entry.seat, entry.label);
    const [fixed, sitting] = [!isConflictText(own.alternative), sittingIn(own.sitting)];
    const isAlternative = own.alternative === undefined ? note !== '' || hasComment || null : own.alternative !== '';
    const rows = this.studentRows.get(exam) ?? new Map<number, StudentRow>();
    const row = { student, exam, period, room, seat, note, fixed, isAlternative, sitting };
    const other = exam.papers && rows.get(student);
    if (other && !this.isEarlier && (other.period !== period || other.room !== room || other.seat !== seat))
      return reading.fault(`${quoted(entry.exams)} shares a sitting with a paper that has another time or seat.`);
    if (!other || (other.isAlternative && !isAlternative)) this.studentRows.set(exam, rows.set(student, row));
    return KEPT;
  }

  /** In a room with a layout it is the label that counts. Whoever has one that the layout lacks has no place. */
  placeIn(room: Room | null, seat: number | null, label: string | null): Pick<StudentRow, 'room' | 'seat'> {
    if (!room?.layout || label === null) return { room, seat };
    const now = seatWithLabel(room, label);
    if (now === null)
      this.note('These seats are not in their room’s layout, so their students have none', `${room.name} ${label}`);
    else if (now !== (seat ?? now))
      this.note(
        'Seat numbers and labels differ in these rooms, as after a change of layout, and the labels count',
        room.name,
      );
    return { room: now === null ? null : room, seat: now };
  }

  /** Adds a student's row to `seatList`, and gives whom and what it names. */
  private list(
    entry: TimetableEntry,
    exam: Exam | undefined,
    period: Period | null,
  ): { student?: number; room: Room | null } {
    const index = this.find.student(entry.student);
    const student = this.data.students[index ?? -1] ?? { id: entry.student };
    const written = this.roomsIn(entry.rooms).at(0);
    const paper = paperWithCode(this.data, entry.exams) ?? exam;
    const isExact = !exam || codesOf(exam).includes(entry.exams);
    this.seatList.push({
      student,
      code: isExact ? entry.exams : (this.coursesOf(exam).get(student.id) ?? exam).code,
      title: exam?.title ?? '',
      period: startIn(entry.when, period),
      minutes: minutesIn(entry) ?? (paper ? lengthOf(paper, period, student) : null),
      room: written ? { id: written.room?.id ?? written.name, name: written.room?.name ?? written.name } : null,
      seat: entry.label ?? entry.seat,
    });
    return { student: index, room: written?.room ?? null };
  }
}
