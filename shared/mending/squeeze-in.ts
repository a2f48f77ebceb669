// An unplaced exam that no period is free for can still be placed without moving another, if some students sit it apart.

import type { Exam } from '../model/indexed-dataset';
import { companions } from '../model/links';
import { compareInTurn } from '../model/order';
import { sum } from '../model/sum';
import { checksOf } from '../rules/checks';
import { evaluate } from '../rules/evaluate';
import { newlyBroken } from '../rules/newly-broken';
import type { ResolvedTimetable } from '../timetable/resolve';
import { troubledBy, withAlternativeTimes } from '../editing/alternative-times';
import { type Effect, pointsOf, trialOf } from '../editing/effect';
import { previewOf } from '../editing/preview';

/** How many periods are given rooms and conflict sittings, the most promising first. */
const MOST_TRIED = 4;

function squeezedIn(timetable: ResolvedTimetable, exams: Exam[]): ResolvedTimetable {
  const { data } = timetable;
  const trial = trialOf(timetable, exams);
  const brokenBy = ({ breaches }: Effect, ofStudents: boolean): number =>
    sum(checksOf(data).map(({ must, reads }, at) => (must && (reads === 'diary') === ofStudents ? breaches[at] : 0)));
  const options = data.periods
    .map((period) => ({ period, effect: trial(exams.map(() => period)) }))
    .filter(({ effect }) => brokenBy(effect, false) <= 0)
    .map((each) => ({ ...each, cost: [brokenBy(each.effect, true), pointsOf(timetable, each.effect)] }))
    .sort((a, b) => compareInTurn(a.cost, b.cost));
  if (options.at(0)?.cost[0] === 0) return timetable;
  for (const { period, effect } of options.slice(0, MOST_TRIED)) {
    const moves = exams.map((exam) => ({ exam, period }));
    const { after } = previewOf(timetable, moves, effect);
    const given = withAlternativeTimes(after, troubledBy(after, exams));
    if (newlyBroken(evaluate(timetable), evaluate(given)).length === 0) return given;
  }
  return timetable;
}

/** Places each such exam where it takes the fewest conflict sittings. One that has a free period is left unplaced. */
export function withUnplacedSqueezedIn(timetable: ResolvedTimetable): ResolvedTimetable {
  const { data } = timetable;
  let now = timetable;
  for (const exam of data.exams.filter((each) => !timetable.placed.has(each))) {
    const waiting = companions(data, exam).filter((each) => !now.placed.has(each));
    if (waiting.includes(exam)) now = squeezedIn(now, waiting);
  }
  return now;
}
