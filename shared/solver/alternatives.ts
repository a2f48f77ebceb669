// The search prices each breach of a student's must as one alternative time. Here students are given the times themselves.

import { withAlternativeTimes } from '../editing/alternative-times';
import { breachesIn, studentMustsOf } from '../editing/diary-trouble';
import { allowingAlternatives, alternativePolicyOf } from '../model/alternative-policy';
import { enrolmentCount, type Exam, indexDataset, type IndexedDataset } from '../model/indexed-dataset';
import { companions } from '../model/links';
import { compareInTurn } from '../model/order';
import type { Random } from '../model/random';
import type { SolveReport } from '../model/solving';
import type { Booking } from '../model/timetable';
import { evaluate } from '../rules/evaluate';
import { measuresOf } from '../rules/quality';
import { tallyStudents } from '../rules/tally';
import { seat } from '../seating/seat';
import { shortfallOf } from '../seating/shortfall';
import { outsidePolicyOf } from '../timetable/alternative-limits';
import { withAlternatives, withPlaces } from '../timetable/edit';
import {
  type ResolvedTimetable,
  resolveTimetable,
  studentsWithUnfixed,
  unfixedAlternativesOf,
} from '../timetable/resolve';
import { diaryOf } from '../timetable/schedule';

/** For each student whose musts are broken, the smallest exam that has a part in it and is not pinned. */
function examsInTheWay(timetable: ResolvedTimetable): Set<Exam> {
  const { data, placed, alternativesByStudent } = timetable;
  const musts = studentMustsOf(timetable);
  const exams = new Set<Exam>();
  data.students.forEach((student, index) => {
    const diary = diaryOf(timetable, index).filter(({ exam }) => !exams.has(exam));
    if (musts.every((count) => count(diary, student) === 0)) return;
    const staying = diary.filter(
      ({ exam }) => placed.get(exam)?.pinned || alternativesByStudent.get(index)?.get(exam.index)?.fixed,
    );
    const mendable = musts.filter((count) => count(diary, student) > count(staying, student));
    const [smallest] = breachesIn(diary, student, mendable)
      .flat()
      .filter(({ exam }) => !staying.some((each) => each.exam === exam))
      .sort((a, b) => a.exam.students.length - b.exam.students.length);
    if (smallest) exams.add(smallest.exam);
  });
  return exams;
}

/** If it `mayGive` them, gives alternative times to all who need them, and takes out an exam of whoever can have none. */
export function withStudentsHelped(
  timetable: ResolvedTimetable,
  mayGive: boolean,
  stopped: () => boolean,
): ResolvedTimetable {
  const given = withAlternativeTimes(timetable, mayGive ? [...timetable.data.students.keys()] : [], stopped);
  const exams = mayGive ? [...examsInTheWay(given)].filter((exam) => given.placed.has(exam)) : [];
  if (exams.length === 0) return given;
  return withStudentsHelped(withPlaces(given, new Map(exams.map((exam) => [exam, null]))), mayGive, stopped);
}

/** What alternative times would make of the bookings, as against a timetable that has none. Their rooms are not looked for. */
export function ifAllowedOf(
  from: ResolvedTimetable,
  bookings: readonly Booking[],
  stopped: () => boolean,
): (without: ResolvedTimetable) => SolveReport['ifAllowed'] {
  const data = indexDataset({ ...allowingAlternatives(from.data.dataset, true), rooms: [] });
  const allowed = withStudentsHelped(seat(data, bookings, resolveTimetable(data, from.stored)), true, stopped);
  const threeInADay = (timetable: ResolvedTimetable): number =>
    tallyStudents(timetable, [measuresOf(timetable.data).threeInADay])[0].students.length;
  const withThree = threeInADay(allowed);
  return (without) =>
    allowed.placed.size > without.placed.size
      ? {
          unplaced: data.exams.length - allowed.placed.size,
          students: studentsWithUnfixed(allowed).length,
          fewerWithThree: threeInADay(without) - withThree,
        }
      : undefined;
}

/** Lower is better, and an earlier figure outweighs all that follow. */
function standingOf(timetable: ResolvedTimetable): number[] {
  const { broken, unplaced, unseatable } = shortfallOf(timetable);
  const hasPrice = alternativePolicyOf(timetable.data.dataset).points !== undefined;
  const given = hasPrice ? 0 : unfixedAlternativesOf(timetable).length;
  return [broken, unplaced, unseatable, outsidePolicyOf(timetable).length, given, evaluate(timetable).points];
}

export function bestOf(timetables: ResolvedTimetable[]): ResolvedTimetable {
  return timetables.reduce((best, each) => (compareInTurn(standingOf(each), standingOf(best)) < 0 ? each : best));
}

/** In enrolments and rooms looked at, which leaves a large dataset no tries. */
const TRYING = { work: 40_000, least: 20, most: 600, takesWorse: 0.08, swapsPeriods: 0.4 };

export function triesFor({ dataset, exams, rooms }: IndexedDataset): number {
  const tries = Math.min(TRYING.most, TRYING.work / (enrolmentCount(dataset.courses) + exams.length * rooms.length));
  return tries < TRYING.least ? 0 : tries;
}

/**
 * The search takes it that a student has some other time within the policy, but in a calendar of a few periods they may
 * not. So in a small dataset other periods are tried at random, each with the times that it really needs.
 */
export function afterTrying(start: ResolvedTimetable, random: Random, goOn: () => boolean): ResolvedTimetable {
  const { data } = start;
  const tries = triesFor(data);
  const movable = data.exams.filter((exam) => !companions(data, exam).some((each) => start.placed.get(each)?.pinned));
  const isSettled = start.placed.size === data.exams.length && unfixedAlternativesOf(start).length === 0;
  if (isSettled || movable.length === 0) return start;
  // Coarser than the standing, so that the tries can wander among timetables that are about as good.
  function troubleOf(timetable: ResolvedTimetable): number[] {
    const [broken, unplaced, , outside] = standingOf(timetable);
    return [broken, unplaced, 2 * outside + unfixedAlternativesOf(timetable).length];
  }
  let [best, now] = [start, start];
  for (let left = tries; left > 0 && goOn(); left--) {
    const bare = withAlternatives(now, unfixedAlternativesOf(now));
    const [moving, target] = [companions(data, random.pick(movable)), random.pick(data.periods)];
    const source = random.fraction() < TRYING.swapsPeriods ? bare.periodOf[moving[0].index] : undefined;
    const bookings = data.exams.flatMap((exam) => {
      const own = bare.periodOf[exam.index];
      const swapped =
        !source || !movable.includes(exam) ? own : own === source ? target : own === target ? source : own;
      const period = moving.includes(exam) ? target : swapped;
      return period ? { exam: exam.code, period: period.id, pinned: bare.placed.get(exam)?.pinned } : [];
    });
    const tried = withAlternativeTimes(seat(data, bookings, bare), [...data.students.keys()]);
    if (random.fraction() < TRYING.takesWorse || compareInTurn(troubleOf(tried), troubleOf(now)) <= 0) now = tried;
    best = bestOf([best, tried]);
  }
  return best;
}
