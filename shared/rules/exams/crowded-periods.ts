import { counted, figure, periodName } from '../../format/words';
import { type Exam, type IndexedDataset, withExtraTime } from '../../model/indexed-dataset';
import { placedAmong, type Schedule, type Sitting, sittingOf, spanOf } from '../../timetable/schedule';
import { type Breach, breachOf } from '../breach';

// Previews ask for the seats in use once per period, which must not walk every enrolment.
const extraTimes = new WeakMap<Exam, Map<number, number>>();

/** How many of an exam's seats are held for each percentage of extra time. */
function seatsByExtraTime(data: IndexedDataset, exam: Exam): Map<number, number> {
  let seats = extraTimes.get(exam);
  if (seats) return seats;
  seats = new Map([[0, exam.spare]]);
  for (const student of exam.mode === 'room' ? exam.students : []) {
    const percent = data.students[student].extraTimePercent ?? 0;
    seats.set(percent, (seats.get(percent) ?? 0) + 1);
  }
  extraTimes.set(exam, seats);
  return seats;
}

/** The seats in use at the start of each period, by the clock. */
export function seatsInUse(schedule: Schedule): number[] {
  const { data, periodOf, special } = schedule;
  const inUse = data.periods.map(() => 0);
  function hold(sitting: Sitting, seats: number): void {
    const { first, end } = spanOf(data.periods, sitting);
    for (let index = first; index < end; index++) inUse[index] += seats;
  }
  for (const sitting of placedAmong(schedule, data.exams)) {
    for (const [percent, seats] of seatsByExtraTime(data, sitting.exam)) {
      hold({ ...sitting, to: sitting.from + withExtraTime(sitting.to - sitting.from, percent) }, seats);
    }
  }
  for (const [student, own] of special) {
    for (const [exam, { period }] of own) {
      if (data.exams[exam].mode !== 'room') continue;
      const usual = periodOf[exam];
      if (usual) hold(sittingOf(data.exams[exam], usual, data.students[student]), -1);
      if (period) hold(sittingOf(data.exams[exam], period, data.students[student]), 1);
    }
  }
  return inUse;
}

export function crowdedPeriods(schedule: Schedule, max: number): Breach[] {
  const { periods, exams } = schedule.data;
  const inUse = seatsInUse(schedule);
  const crowded = periods.filter(({ index, from }) => inUse[index] > max && periods[index - 1]?.from !== from);
  const placed = crowded.length > 0 ? placedAmong(schedule, exams) : [];
  return crowded.map((period) => {
    const seats = inUse[period.index];
    return breachOf(
      placed.filter(({ from, to }) => from <= period.from && period.from < to),
      () => `At ${periodName(period)}, ${counted(seats, 'seat')} are in use: ${figure(seats - max)} too many.`,
      { count: seats - max, key: period.id },
    );
  });
}
