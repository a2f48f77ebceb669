// A plain record of what an officer has said, and a check of a seat list against it. Nothing here comes from the
// product, so a meaning that the product loses on the way in is still known here.

/** Some days, all if none are named, and some hours of them: the whole day if none are named. */
export interface Time {
  dates?: [first: string, last: string];
  weekday?: string;
  hours?: [from: string, to: string];
  /** Whatever starts then, or is running then. */
  start?: string;
}

/** A value that she has, beside what the last file said of it. */
export interface Tracked<Value> {
  value: Value;
  inFile: Value;
}

export interface Person {
  percent: Tracked<number>;
  extraMinutes: number;
  oneADay: boolean;
  noMornings: boolean;
  away: Time[];
}

export interface Paper {
  minutes: Tracked<number>;
  reading: number;
  /** For a take-home window, the minutes of work that it takes. */
  work?: number;
}

export interface Hall {
  /** The name in the estates office's file, which never changes. */
  listedAs: string;
  name: string;
  seats: Tracked<number>;
  away: Time[];
}

export type Must = { apart: [string, string] } | { exam: string; notAt: Time } | { exam: string; onlyAt: Time };

/** What she allows a student who cannot sit with the others. Without `within`, it is the next exam day. */
export interface Policy {
  allowed: boolean;
  within?: 'day' | 'next-day' | 'any';
  breakMinutes: number;
}

export interface Said {
  students: Record<string, Person>;
  exams: Record<string, Paper>;
  rooms: Hall[];
  /** Each is a student's id, a space and an exam's code. */
  enrolments: Tracked<string[]>;
  musts: Must[];
  policy?: Policy;
  /** What was said and cannot be honoured until she decides. */
  undecided: string[];
  /** Whether the words that need her decision have been imported before. */
  asked?: boolean;
}

export type SeatRow = Record<'student' | 'exam' | 'date' | 'start' | 'end' | 'room' | 'seat' | 'special', string>;

const DAY = 24 * 60;
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const minuteOf = (date: string, time = '00:00') => Date.parse(`${date}T${time}Z`) / 60_000;
const dateAt = (minute: number) => new Date(minute * 60_000).toISOString().slice(0, 10);
const clockAt = (minute: number) => new Date(minute * 60_000).toISOString().slice(11, 16);
export const daysLater = (date: string, days: number) => dateAt(minuteOf(date) + days * DAY);

export function inWords({ dates, weekday, hours, start }: Time): string {
  const days = dates ? [...new Set(dates)].join(' to ') : weekday;
  return [days, hours?.join('-') ?? start].filter(Boolean).join(' ');
}

function covers({ dates, weekday, hours, start }: Time, minute: number): boolean {
  const [date, clock] = [dateAt(minute), clockAt(minute)];
  if (dates && (date < dates[0] || date > dates[1])) return false;
  if (weekday && weekday !== WEEKDAYS[new Date(date).getUTCDay()]) return false;
  return hours ? clock >= hours[0] && clock < hours[1] : !start || clock === start;
}

/** Every time in the record is a whole number of these steps. */
const STEP = 5;

function minutesFrom(from: number, length: number): number[] {
  return Array.from({ length: Math.ceil(length / STEP) }, (_, step) => from + step * STEP);
}

function lengthFor(student: Person, minutes: number): number {
  return minutes + Math.ceil((minutes * student.percent.value) / 100) + student.extraMinutes;
}

/** Each way in which the seat list is not what she said. */
export function faultsIn(said: Said, rows: SeatRow[]): string[] {
  const faults = said.undecided.map((what) => `undecided: ${what}`);
  const demand = (holds: boolean, fault: string) => void (holds || faults.push(fault));
  if (said.enrolments.value.length === 0) return [...faults, 'nobody is enrolled'];
  const [listed, enrolled] = [rows.map((row) => `${row.student} ${row.exam}`), said.enrolments.value];
  if (listed.toSorted().join() !== enrolled.toSorted().join()) return [...faults, `${listed} for ${enrolled}`];
  if (rows.some(({ date }) => !date)) return [...faults, 'an exam has no date'];

  const sittings = rows.map((row) => {
    const [student, paper, from] = [said.students[row.student], said.exams[row.exam], minuteOf(row.date, row.start)];
    const usual = paper.minutes.value + paper.reading;
    const length = lengthFor(student, usual);
    const name = `${row.student} in ${row.exam} on ${row.date} at ${row.start}`;
    return { row, name, student, paper, from, usual, length, minutes: minutesFrom(from, length) };
  });
  const timed = sittings.filter(({ paper }) => !paper.work);
  const meet = (a, b) => a !== b && a.from < b.from + b.length && b.from < a.from + a.length;
  const during = (times: Time[], minutes: number[]) => times.some((time) => minutes.some((at) => covers(time, at)));

  for (const own of timed) {
    const { row, name, student, minutes } = own;
    const theirs = timed.filter((other) => other.student === student);
    demand(row.end === clockAt(own.from + own.length), `${name} ends at ${row.end}, not after ${own.length} minutes`);
    demand(!theirs.some((other) => meet(own, other)), `${name} clashes`);
    demand(!during(student.away, minutes), `${name} is barred`);
    demand(!student.noMornings || row.start >= '12:00', `${name} is in the morning`);
    demand(!student.oneADay || theirs.every((b) => b === own || b.row.date !== row.date), `${name} is not alone`);

    const room = said.rooms.find((each) => each.name === row.room);
    demand(!!room && +row.seat >= 1 && +row.seat <= room.seats.value, `${name} has no seat ${row.room} ${row.seat}`);
    demand(!room || !during(room.away, minutes), `${name} is in a closed room`);
    const neighbours = timed.filter((other) => other.row.room === row.room && other.row.seat === row.seat);
    demand(!neighbours.some((other) => meet(own, other)), `${name} shares a seat`);
  }

  for (const { name, student, paper, minutes } of sittings.filter((each) => each.paper.work)) {
    const busy = timed.flatMap((other) => (other.student === student ? other.minutes : []));
    const free = minutes.filter((minute) => !busy.includes(minute) && !during(student.away, [minute]));
    demand(free.length * STEP >= paper.work!, `${name} has ${free.length * STEP} minutes to work`);
  }

  const sittingOf = (code: string) => sittings.find(({ row }) => row.exam === code && !row.special);
  for (const own of timed.filter(({ row }) => row.special)) {
    const { allowed = false, within = 'next-day', breakMinutes = 0 } = said.policy ?? {};
    const apart = (a, b) => a === b || a.from + a.length + breakMinutes <= b.from;
    const theirs = timed.filter((other) => other.student === own.student);
    demand(allowed, `${own.name} is at an alternative time`);
    demand(
      theirs.every((other) => apart(own, other) || apart(other, own)),
      `${own.name} has no break`,
    );
    const others = sittingOf(own.row.exam);
    if (!others) continue;
    // Sunday has no exams.
    const nextDay = daysLater(others.row.date, new Date(others.row.date).getUTCDay() === 6 ? 2 : 1);
    const last = { day: others.row.date, 'next-day': nextDay, any: own.row.date }[within];
    demand(own.from >= others.from && own.row.date <= last, `${own.name} is outside the limit`);
  }

  for (const must of said.musts) {
    const [first, second] = ('apart' in must ? must.apart : [must.exam, must.exam]).map(sittingOf);
    const fault = `the must ${JSON.stringify(must)} is not kept`;
    const isSat = (code: string) => rows.some((row) => row.exam === code);
    // Where everyone has an alternative time, the list does not say when the exam is.
    if (!first || !second) demand(('apart' in must ? must.apart : [must.exam]).every(isSat), fault);
    else if ('apart' in must) demand(Math.abs(minuteOf(first.row.date) - minuteOf(second.row.date)) >= 2 * DAY, fault);
    else if ('onlyAt' in must) demand(covers(must.onlyAt, first.from), fault);
    else demand(!during([must.notAt], minutesFrom(first.from, first.usual)), fault);
  }
  return faults;
}
