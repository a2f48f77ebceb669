// An exam can have a period that is not free for all its students, and move no other, if those few sit at alternative times.

import { troubledBy, withAlternativeTimes } from '../editing/alternative-times';
import { type Effect, pointsOf, trialOf } from '../editing/effect';
import type { Period } from '../model/calendar';
import type { Exam } from '../model/indexed-dataset';
import { companions } from '../model/links';
import { compareInTurn } from '../model/order';
import { sum } from '../model/sum';
import { checksOf } from '../rules/checks';
import { reseat } from '../seating/reseat';
import { shortfallOf } from '../seating/shortfall';
import { outsidePolicyOf } from '../timetable/alternative-limits';
import { type Place, placeAfterMove, withPlaces } from '../timetable/edit';
import { groupsOf, type ResolvedTimetable, studentsWithUnfixed } from '../timetable/resolve';
import { wholeSittingOf } from '../timetable/surroundings';

/** How many periods are given rooms and alternative times, the most promising first. */
const MOST_TRIED = 4;

/** The change in the breaches of musts: those about students' own days, or all the others. */
function brokenBy({ data }: ResolvedTimetable, { breaches }: Effect, ofStudents: boolean): number {
  return sum(
    checksOf(data).map(({ must, reads }, at) => (must && (reads === 'diary') === ofStudents ? breaches[at] : 0)),
  );
}

/** With the exams in those places, seated, and their students given alternative times. Undefined if that breaks a must. */
function placedWithAlternatives(timetable: ResolvedTimetable, places: Map<Exam, Place>): ResolvedTimetable | undefined {
  const exams = [...places.keys()];
  const placed = withPlaces(timetable, places);
  const times = exams.flatMap((exam) => groupsOf(placed, exam)).map(wholeSittingOf(placed.data));
  const seated = reseat(placed, times).timetable;
  const theirs = new Set(exams.flatMap(({ students }) => students));
  const students = [...troubledBy(seated, exams), ...studentsWithUnfixed(seated).filter((each) => theirs.has(each))];
  const given = withAlternativeTimes(seated, [...new Set(students)]);
  return shortfallOf(given).broken <= shortfallOf(timetable).broken ? given : undefined;
}

function keepsPolicy(before: ResolvedTimetable, after: ResolvedTimetable): boolean {
  return outsidePolicyOf(after).length <= outsidePolicyOf(before).length;
}

/** Takes out each exam that a must bars from its period, unless it is pinned. It has to move, whatever else does. */
export function withoutBarredExams(timetable: ResolvedTimetable): ResolvedTimetable {
  const barred = checksOf(timetable.data).flatMap((check) => {
    if (!check.must || check.reads !== 'schedule' || !check.test) return [];
    return check.exams.filter((exam) => {
      const group = timetable.placed.get(exam);
      return group && !group.pinned && check.test!.count(exam, group.period) > 0;
    });
  });
  return barred.length > 0 ? withPlaces(timetable, new Map(barred.map((exam) => [exam, null]))) : timetable;
}

/** The periods in which the exams break no must but those about students' own days, which `cost[1]` counts. */
function optionsFor(
  timetable: ResolvedTimetable,
  exams: Exam[],
  before: ResolvedTimetable,
): { period: Period; cost: number[] }[] {
  const trial = trialOf(timetable, exams);
  return timetable.data.periods.flatMap((period) => {
    const effect = trial(exams.map(() => period));
    const isAway = period !== before.periodOf[exams[0].index];
    const cost = [Number(isAway), brokenBy(timetable, effect, true), pointsOf(timetable, effect)];
    return brokenBy(timetable, effect, false) <= 0 ? { period, cost } : [];
  });
}

function squeezedIn(
  timetable: ResolvedTimetable,
  exams: Exam[],
  before: ResolvedTimetable,
  lastResort: boolean,
): ResolvedTimetable {
  const options = optionsFor(timetable, exams, before);
  if (options.some(({ cost }) => cost[1] === 0)) return timetable;
  let outside: ResolvedTimetable | undefined;
  for (const { period } of options.sort((a, b) => compareInTurn(a.cost, b.cost)).slice(0, MOST_TRIED)) {
    const given = placedWithAlternatives(
      timetable,
      new Map(exams.map((exam) => [exam, placeAfterMove(before, exam, period)])),
    );
    if (given && keepsPolicy(timetable, given)) return given;
    outside ??= given;
  }
  return (lastResort && outside) || timetable;
}

/**
 * Places each unplaced exam where it was `before`, or else where it takes the fewest alternative times. One that has a period
 * free for its students is the search's to place. As a `lastResort`, the times may depart from the policy.
 */
export function withUnplacedSqueezedIn(
  timetable: ResolvedTimetable,
  before: ResolvedTimetable,
  lastResort: boolean,
  isLate: () => boolean = () => false,
): ResolvedTimetable {
  const { data } = timetable;
  let now = timetable;
  for (const exam of data.exams.filter((each) => !timetable.placed.has(each))) {
    if (isLate()) break;
    const waiting = companions(data, exam).filter((each) => !now.placed.has(each));
    if (waiting.includes(exam)) now = squeezedIn(now, waiting, before, lastResort);
  }
  return now;
}

/**
 * The search keeps a seat for each of a student's exams, though they sit only one at a time. So an exam that has just one
 * period may fit there after all, once they have their alternative times.
 */
export function withOnePeriodExamsSqueezedIn(timetable: ResolvedTimetable, isLate: () => boolean): ResolvedTimetable {
  const { data } = timetable;
  let now = timetable;
  for (const exam of data.rooms.length > 0 ? data.exams.filter((each) => !timetable.placed.has(each)) : []) {
    if (isLate()) break;
    const waiting = companions(data, exam).filter((each) => !now.placed.has(each));
    if (waiting.includes(exam) && optionsFor(now, waiting, now).length === 1) now = squeezedIn(now, waiting, now, true);
  }
  return now;
}

/** Returns to its period and seats each exam that the search moved only for a few of its students, who get alternative times. The largest go first. */
export function withBystandersBack(
  timetable: ResolvedTimetable,
  before: ResolvedTimetable,
  isLate: () => boolean,
): ResolvedTimetable {
  const { data } = timetable;
  const homeOf = ({ index }: Exam): Period | undefined => before.periodOf[index];
  let now = timetable;
  const isAway = (exam: Exam): boolean => now.placed.has(exam) && now.periodOf[exam.index] !== homeOf(exam);
  for (const exam of data.exams.filter((each) => homeOf(each) && isAway(each)).sort((a, b) => b.seats - a.seats)) {
    if (isLate()) break;
    const [home, exams] = [homeOf(exam)!, companions(data, exam)];
    if (!exams.every((each) => isAway(each) && homeOf(each) === home)) continue;
    const effect = trialOf(now, exams)(exams.map(() => home));
    const troubled = brokenBy(now, effect, true);
    if (
      brokenBy(now, effect, false) > 0 ||
      troubled <= 0 ||
      troubled >= sum(exams.map(({ students }) => students.length))
    )
      continue;
    // Nobody has been told of the seats of those that came in its place, so they are given again.
    const newcomers = data.exams.filter((each) => isAway(each) && now.periodOf[each.index] === home);
    const given = placedWithAlternatives(
      now,
      new Map([
        ...newcomers.map((each): [Exam, Place] => [each, { ...placeAfterMove(now, each, home), rooms: [] }]),
        ...exams.map((each): [Exam, Place] => [each, placeAfterMove(before, each, home)]),
      ]),
    );
    if (given && keepsPolicy(now, given) && shortfallOf(given).unseatable <= shortfallOf(now).unseatable) now = given;
  }
  return now;
}
