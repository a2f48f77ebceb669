import * as fc from 'fast-check';
import { type Combination, type Condition, HEURISTICS } from '../../../shared/model/combination';

const heuristic = fc.constantFrom(...HEURISTICS);
const operator = fc.constantFrom('<', '>');
const hierarchy = fc
  .tuple(fc.shuffledSubarray([...HEURISTICS], { minLength: 1 }), fc.boolean())
  .map(([all, hasSecondary]): Combination => {
    const secondary = hasSecondary && all.length > 1 ? all.at(-1)! : null;
    return { kind: 'hierarchy', primaries: secondary ? all.slice(0, -1) : all, secondary };
  });
const comparison = fc.oneof(
  fc.tuple(heuristic, operator, heuristic).map(([measure, operator, other]): Condition => {
    return { kind: 'versus', measure, operator, other };
  }),
  fc.tuple(heuristic, operator, fc.nat(8)).map(([measure, operator, value]): Condition => {
    return { kind: 'threshold', measure, operator, value, percent: false };
  }),
  fc.tuple(fc.constantFrom('FULL', 'FULL', ...HEURISTICS), operator, fc.nat(40)).map((parts): Condition => {
    return { kind: 'threshold', measure: parts[0], operator: parts[1], value: parts[2] * 2.5, percent: true };
  }),
);

function condition(depth: number): fc.Arbitrary<Condition> {
  if (depth === 0) return comparison;
  const part = condition(depth - 1);
  return fc.oneof(
    comparison,
    part.map((inner): Condition => ({ kind: 'not', condition: inner })),
    fc.tuple(fc.constantFrom('and', 'or'), part, part).map(([kind, left, right]): Condition => ({ kind, left, right })),
  );
}

/** Any combination with at most `depth` conditions on the way to an ordering. */
export function combination(depth = 3): fc.Arbitrary<Combination> {
  if (depth === 0) return hierarchy;
  const part = combination(depth - 1);
  const branching = fc
    .tuple(condition(2), part, part)
    .map(([condition, met, unmet]): Combination => ({ kind: 'if', condition, met, unmet }));
  return fc.oneof(hierarchy, branching);
}
