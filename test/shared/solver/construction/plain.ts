// Any combination on any problem, worked out afresh from the definitions at every step.

import type { Combination, Condition, Heuristic, Hierarchy, Measure } from '../../../../shared/model/combination';
import type { Extras, Problem } from '../../../../shared/solver/problem';
import type { Random } from '../../../../shared/model/random';

type Values = Record<Measure, number> & { unit: number };
const range = (count: number) => [...Array(count).keys()];
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function holds(condition: Condition, values: Values, most: Record<Measure, number>): boolean {
  if (condition.kind === 'not') return !holds(condition.condition, values, most);
  if ('left' in condition) {
    const allocations = [condition.left, condition.right].map((allocation) => holds(allocation, values, most));
    return condition.kind === 'and' ? allocations.every(Boolean) : allocations.some(Boolean);
  }
  const { measure } = condition;
  const excess =
    condition.kind === 'versus'
      ? values[measure] * most[condition.other] - values[condition.other] * most[measure]
      : values[measure] * 100 - condition.value * (condition.percent ? most[measure] : 100);
  return condition.operator === '<' ? excess < 0 : excess > 0;
}

/** Dominance, then the priority, then the secondary, then the order of the input. */
function byHierarchy({ primaries, secondary }: Hierarchy, exams: Values[]) {
  const difficulty = (exam: Values, heuristic: Heuristic) => (heuristic === 'SD' ? -exam.SD : exam[heuristic]);
  const dominates = (a: Values, b: Values) =>
    primaries.every((each) => difficulty(a, each) >= difficulty(b, each)) &&
    primaries.some((each) => difficulty(a, each) > difficulty(b, each));
  const by = (heuristic: Heuristic | null, a: Values, b: Values) =>
    heuristic ? difficulty(b, heuristic) - difficulty(a, heuristic) : 0;
  const front = exams.filter((exam) => !exams.some((other) => dominates(other, exam)));
  return front.sort((a, b) => by(primaries[0], a, b) || by(secondary, a, b))[0];
}

function hardest(combination: Combination, exams: Values[], most: Record<Measure, number>): Values {
  if (combination.kind === 'hierarchy') return byHierarchy(combination, exams);
  const met = exams.filter((exam) => holds(combination.condition, exam, most));
  return met.length > 0 ? hardest(combination.met, met, most) : hardest(combination.unmet, exams, most);
}

export function constructPlainly(problem: Problem, extras: Extras, combination: Combination, random: Random) {
  const { units, periods, first, neighbour, shared, pairPoints, barred, allowed, ownPoints } = problem;
  const at = range(units).map(() => -1);
  const linksOf = (unit: number) => range(first[unit + 1]).slice(first[unit]);
  const placed = (unit: number) => linksOf(unit).filter((link) => at[neighbour[link]] >= 0);
  const pair = (link: number, period: number) => at[neighbour[link]] * periods + period;
  const pairCost = (unit: number, period: number) =>
    sum(placed(unit).map((link) => shared[link] * pairPoints[pair(link, period)]));
  const open = (unit: number) =>
    range(periods).filter((p) => allowed[unit * periods + p] && !placed(unit).some((link) => barred[pair(link, p)]));
  const valuesOf = (unit: number, done: number): Values => ({
    unit,
    SD: open(unit).length,
    HC: sum(range(periods).map((period) => pairCost(unit, period))),
    LD: linksOf(unit).length,
    LWD: sum(linksOf(unit).map((link) => shared[link])),
    LE: problem.size[unit],
    FULL: done,
  });

  const start = range(units).map((unit) => valuesOf(unit, 0));
  const [LD, LWD, LE] = (['LD', 'LWD', 'LE'] as const).map((each) => Math.max(...start.map((exam) => exam[each])));
  const crowding = Math.max(
    ...range(periods).map((p) => sum([...pairPoints.subarray(p * periods, (p + 1) * periods)])),
  );
  const most = { SD: periods, HC: LWD * crowding, LD, LWD, LE, FULL: units };

  let waiting = range(units).filter((unit) => start[unit].SD > 0);
  let points = 0;
  for (let done = 0; waiting.length > 0; done++) {
    const values = waiting.map((each) => valuesOf(each, done));
    const unit = waiting.find((each) => start[each].SD === 1) ?? hardest(combination, values, most).unit;
    waiting = waiting.filter((each) => each !== unit);
    const cost = (p: number) => pairCost(unit, p) + ownPoints[unit * periods + p] + extras.pointsAt(unit, p);
    const least = Math.min(...open(unit).map(cost));
    if (least === Infinity) continue;
    const cheapest = open(unit).filter((period) => cost(period) === least);
    at[unit] = cheapest.length > 1 ? random.pick(cheapest) : cheapest[0];
    extras.place(unit, at[unit]);
    points += least;
  }
  return { period: Int16Array.from(at), room: extras.rooms(), unplaced: at.filter((p) => p < 0).length, points };
}
