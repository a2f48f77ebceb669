import { counted, figure, periodName } from '../../format/words';
import { cached } from '../../model/cached';
import type { Period } from '../../model/calendar';
import { type Exam, type IndexedDataset } from '../../model/indexed-dataset';
import { byExtraTime, minutesFor, withExtraTime } from '../../model/arrangements';
import { periodsFrom, placedAmong, type Schedule, spanOf } from '../../timetable/schedule';
import { type Breach, breachOf } from '../breach';

/** Previews ask once for each period. `who` is the exam, or one of its sittings. */
const seatsByExtraTime = cached((data: IndexedDataset) =>
  cached((exam: Exam) =>
    cached((who: Pick<Exam, 'students' | 'spare'>) => byExtraTime(data, exam, who.students, who.spare)),
  ),
);

/** The seats that some exams use at the start of each period, by the clock. */
function seatsUsedBy(schedule: Schedule, exams: readonly Exam[]): number[] {
  const { data, periodOf, alternativesByStudent, divisions } = schedule;
  const inUse = data.periods.map(() => 0);
  function hold(period: Period, minutes: number, seats: number): void {
    const { first, end } = spanOf(data.periods, { period, to: period.from + minutes });
    for (let index = first; index < end; index++) inUse[index] += seats;
  }
  function holdAll(exam: Exam, period: Period, who: Pick<Exam, 'students' | 'spare'>): void {
    for (const { extraTime, seats } of seatsByExtraTime(data)(exam)(who))
      hold(period, withExtraTime(minutesFor(exam, period), extraTime), seats);
  }
  for (const exam of exams) {
    const [period, division] = [periodOf[exam.index], divisions.get(exam)];
    if (!period || exam.mode !== 'room') continue;
    if (!division) holdAll(exam, period, exam);
    else periodsFrom(schedule, exam, period).forEach((each, turn) => holdAll(exam, each, division.sittings[turn]));
  }
  const included = new Set(exams);
  for (const [student, own] of alternativesByStudent) {
    for (const [index, { period }] of own) {
      const [exam, usual] = [data.exams[index], periodOf[index]];
      if (exam.mode !== 'room' || !included.has(exam)) continue;
      if (usual && !divisions.has(exam)) hold(usual, minutesFor(exam, usual, data.students[student]), -1);
      if (period) hold(period, minutesFor(exam, period, data.students[student]), 1);
    }
  }
  return inUse;
}

export const seatsInUse = cached((schedule: Schedule): number[] => seatsUsedBy(schedule, schedule.data.exams));

/** What a rule makes of the seats in use at one start time. */
export interface SeatsJudge {
  count: (seats: number) => number;
  sentence: (period: Period, seats: number) => string;
}

export function seatsBeyond(max: number): SeatsJudge {
  return {
    count: (seats) => Math.max(0, seats - max),
    sentence: (period, seats) =>
      `At ${periodName(period)}, ${counted(seats, 'seat')} are in use: ${figure(seats - max)} too many.`,
  };
}

export function anySeats({ rooms }: IndexedDataset): SeatsJudge {
  return {
    count: (seats) => Number(seats > 0 && rooms.length > 0),
    sentence: (period, seats) => `Rooms are open at ${periodName(period)}, for ${counted(seats, 'seat')}.`,
  };
}

export function crowdedPeriods(schedule: Schedule, judge: SeatsJudge): Breach[] {
  return breachesOf(schedule, seatsInUse(schedule), judge, schedule.data.exams);
}

/** Counts only the moved exams again, and names no others. */
export function crowdedAfterMove(
  before: Schedule,
  after: Schedule,
  moved: readonly Exam[],
  judge: SeatsJudge,
): Breach[] {
  const [left, taken] = [seatsUsedBy(before, moved), seatsUsedBy(after, moved)];
  const inUse = seatsInUse(before).map((seats, period) => seats - left[period] + taken[period]);
  return breachesOf(after, inUse, judge, moved);
}

function breachesOf(schedule: Schedule, inUse: readonly number[], judge: SeatsJudge, exams: readonly Exam[]): Breach[] {
  const { periods } = schedule.data;
  const crowded = periods.filter(
    ({ index, from }) => judge.count(inUse[index]) > 0 && periods[index - 1]?.from !== from,
  );
  const placed = crowded.length > 0 ? placedAmong(schedule, exams).filter(({ exam }) => exam.seats > 0) : [];
  return crowded.map((period) => {
    const seats = inUse[period.index];
    return breachOf(
      placed.filter(({ from, to }) => from <= period.from && period.from < to),
      () => judge.sentence(period, seats),
      { count: judge.count(seats), key: period.id },
    );
  });
}
