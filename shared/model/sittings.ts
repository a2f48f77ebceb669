// An exam that its rooms cannot hold at once is sat in turns, in consecutive periods.

import { MINUTES_PER_DAY } from './clock';
import { extraTimeOf, withExtraTime } from './arrangements';
import { cached } from './cached';
import type { Period } from './calendar';
import { isClosed } from './closures';
import type { Room } from './dataset';
import { type Exam, examsNamed, type IndexedDataset, isTooLong } from './indexed-dataset';
import { sortedByText } from './order';
import { confines, needOf, needsOfExam, type RoomNeed, seatsNeeding, suitableRooms } from './room-needs';
import { sum } from './sum';

/** By period index: the longest of the first periods to start once it has ended. */
export const nextPeriodsOf = cached(({ periods }: IndexedDataset): (Period | undefined)[] =>
  periods.map(({ from, minutes }) => {
    const start = periods.find((other) => other.from >= from + minutes)?.from;
    return periods.findLast((other) => other.from === start);
  }),
);

/** The periods of so many sittings from the first. There are fewer where the calendar ends. */
export function runFrom(data: IndexedDataset, first: Period, count: number): Period[] {
  const run = [first];
  for (let next; run.length < count && (next = nextPeriodsOf(data)[run[run.length - 1].index]);) run.push(next);
  return run;
}

/** Why so many sittings cannot start in the period, as the end of a sentence about the exam. Null if they can. */
export function runFault(data: IndexedDataset, exam: Exam, first: Period, count: number): string | null {
  if (count < 2) return null;
  const fits = (run: Period[]): boolean => run.length === count && !run.some((period) => isTooLong(exam, period));
  const isOneDay = (run: Period[]): boolean => fits(run) && run[0].day === run[count - 1].day;
  const run = runFrom(data, first, count);
  if (run.length < count) return `has ${count} sittings, and the calendar ends before the last`;
  if (run.slice(1).some((period) => isTooLong(exam, period)))
    return 'has a later sitting in a period that is too short';
  // Those who have sat it could tell the others overnight.
  if (!isOneDay(run) && data.periods.some((period) => isOneDay(runFrom(data, period, count))))
    return `has ${count} sittings, which would not be on one day`;
  return null;
}

/** How many times over it fills the seats that the rooms and the musts could give it at once. At least 1. */
const loadOf = cached((data: IndexedDataset) =>
  cached((exam: Exam): number => {
    if (exam.sittings === 1) return 1;
    const musts = data.rules.filter(
      (rule) => rule.must && (!('exams' in rule) || examsNamed(data, rule.exams).includes(exam)),
    );
    const isAllowed = ({ name }: Room): boolean =>
      musts.every((rule) => rule.kind !== 'required-rooms' || rule.rooms.includes(name));
    function heldIn({ from, minutes }: Period, need: RoomNeed): number {
      const sizes = suitableRooms(data)(need)
        .filter(
          (room) =>
            !isClosed(data, room, { from, to: from + (exam.minutes ?? minutes) }) &&
            (!need.ordinary || isAllowed(room)),
        )
        .map(({ seats }) => seats);
      return need.ordinary && musts.some(({ kind }) => kind === 'one-room') ? Math.max(0, ...sizes) : sum(sizes);
    }
    const byRooms = (data.rooms.length > 0 ? [...needsOfExam(data)(exam).keys()] : []).map(
      (need) =>
        seatsNeeding(data, exam, (other) => (other.ordinary || !need.ordinary) && confines(data)(need)(other)) /
        Math.max(1, ...data.periods.map((period) => heldIn(period, need))),
    );
    const byCaps = musts.map((rule) => (rule.kind === 'max-seats-per-period' ? exam.seats / rule.max : 1));
    return Math.max(1, ...byRooms, ...byCaps);
  }),
);

/** The fewest sittings in which it could be seated, or the most that it may have. */
export function fewestSittingsOf(data: IndexedDataset, exam: Exam): number {
  return Math.min(exam.sittings, Math.ceil(loadOf(data)(exam)));
}

/** So that a share which is a whole number is not rounded down to the one below. */
const ROUNDING = 1e-9;

/** How many of so many of an exam's students, who have one need, a sitting can hold. */
export function mostInSitting(data: IndexedDataset, exam: Exam, students: number): number {
  return Math.floor(students / loadOf(data)(exam) + ROUNDING);
}

/**
 * The students of each sitting. Those who are `seated` in one stay there as far as it can hold them. The rest make the
 * shares of each need as even as they can, in the order of their ids. Those with extra time come last, where they hold
 * up no later sitting.
 */
export function divided(
  data: IndexedDataset,
  exam: Exam,
  students: readonly number[],
  count: number,
  seated: readonly (readonly number[])[],
): number[][] {
  const extraTime = (student: number): number =>
    withExtraTime(MINUTES_PER_DAY, extraTimeOf(data.students[student], exam)) - MINUTES_PER_DAY;
  const inOrder = sortedByText(students, (student) => data.students[student].id).sort(
    (a, b) => extraTime(a) - extraTime(b),
  );
  const sittings = Array.from({ length: count }, (): number[] => []);
  const turns = [...sittings.keys()];
  for (const alike of Map.groupBy(inOrder, (student) => needOf(data, exam, student)).values()) {
    const waiting = new Set(alike);
    const most = mostInSitting(data, exam, alike.length);
    const staying = turns.map((turn) =>
      (seated[turn] ?? [])
        .filter((student) => waiting.has(student) && (extraTime(student) === 0 || turn === count - 1))
        .slice(0, most),
    );
    for (const student of staying.flat()) waiting.delete(student);
    const sizes = staying.map(({ length }) => length);
    const isEmptier = (a: number, b: number): boolean =>
      (sizes[a] - sizes[b] || sittings[a].length - sittings[b].length) < 0;
    for (let left = waiting.size; left > 0; left--) sizes[turns.reduce((a, b) => (isEmptier(b, a) ? b : a))]++;
    const rest = [...waiting];
    for (const turn of turns)
      sittings[turn] = sittings[turn].concat(staying[turn], rest.splice(0, sizes[turn] - staying[turn].length));
  }
  return sittings;
}
