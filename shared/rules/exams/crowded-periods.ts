import { counted, figure, periodName } from '../../format/words';
import { cached } from '../../model/cached';
import type { Period } from '../../model/calendar';
import { type Exam, type IndexedDataset, minutesFor, withExtraTime } from '../../model/indexed-dataset';
import { periodsFrom, placedAmong, type Schedule, spanOf } from '../../timetable/schedule';
import { type Breach, breachOf } from '../breach';

/** How many of some students' seats are held for each percentage of extra time. Previews ask once per period. */
const seatsByExtraTime = cached((data: IndexedDataset) => {
  const percents = data.students.map((student) => student.extraTimePercent ?? 0);
  return cached(({ students, spare }: Pick<Exam, 'students' | 'spare'>): [percent: number, seats: number][] => {
    const longer = students.filter((student) => percents[student] > 0);
    const seats = new Map([[0, spare + students.length - longer.length]]);
    for (const student of longer) seats.set(percents[student], (seats.get(percents[student]) ?? 0) + 1);
    return [...seats];
  });
});

/** The seats that some exams use at the start of each period, by the clock. */
function seatsUsedBy(schedule: Schedule, exams: readonly Exam[]): number[] {
  const { data, periodOf, special, divisions } = schedule;
  const inUse = data.periods.map(() => 0);
  function hold(period: Period, minutes: number, seats: number): void {
    const { first, end } = spanOf(data.periods, { period, to: period.from + minutes });
    for (let index = first; index < end; index++) inUse[index] += seats;
  }
  function holdAll(exam: Exam, period: Period, who: Pick<Exam, 'students' | 'spare'>): void {
    for (const [percent, seats] of seatsByExtraTime(data)(who))
      hold(period, withExtraTime(minutesFor(exam, period), percent), seats);
  }
  for (const exam of exams) {
    const [period, division] = [periodOf[exam.index], divisions.get(exam)];
    if (!period || exam.mode !== 'room') continue;
    if (!division) holdAll(exam, period, exam);
    else periodsFrom(schedule, exam, period).forEach((each, turn) => holdAll(exam, each, division.sittings[turn]));
  }
  const included = new Set(exams);
  for (const [student, own] of special) {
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

export function crowdedPeriods(schedule: Schedule, max: number): Breach[] {
  return breachesOf(schedule, seatsInUse(schedule), max, schedule.data.exams);
}

/** Counts only the moved exams again, and names no others. */
export function crowdedAfterMove(before: Schedule, after: Schedule, moved: readonly Exam[], max: number): Breach[] {
  const [left, taken] = [seatsUsedBy(before, moved), seatsUsedBy(after, moved)];
  const inUse = seatsInUse(before).map((seats, period) => seats - left[period] + taken[period]);
  return breachesOf(after, inUse, max, moved);
}

function breachesOf(schedule: Schedule, inUse: readonly number[], max: number, exams: readonly Exam[]): Breach[] {
  const { periods } = schedule.data;
  const crowded = periods.filter(({ index, from }) => inUse[index] > max && periods[index - 1]?.from !== from);
  const placed = crowded.length > 0 ? placedAmong(schedule, exams).filter(({ exam }) => exam.seats > 0) : [];
  return crowded.map((period) => {
    const seats = inUse[period.index];
    return breachOf(
      placed.filter(({ from, to }) => from <= period.from && period.from < to),
      () => `At ${periodName(period)}, ${counted(seats, 'seat')} are in use: ${figure(seats - max)} too many.`,
      { count: seats - max, key: period.id },
    );
  });
}
