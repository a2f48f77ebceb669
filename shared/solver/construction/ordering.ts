// A combination turned into one number per unit, so that the most difficult unit is the one with
// the largest key. The conditions lead a unit to a branch; the key's leading digit is that branch,
// and its further digits are the branch's heuristics in order of importance.

import type { Combination, Comparison, Condition, Heuristic, Hierarchy } from '../../model/combination';
import { COLUMN, type Measures, ROW, senseOf } from './measures';

/** Goes to `yes` when `row[left] * leftScale < row[right] * rightScale`. A step below 0 is `~branch`. */
interface Test {
  left: number;
  leftScale: number;
  right: number;
  rightScale: number;
  yes: number;
  no: number;
}

interface Branch {
  hierarchy: Hierarchy;
  /** Whether equal keys mean that the hierarchy cannot tell two units apart. */
  decisive: boolean;
}

const countBranches = (combination: Combination): number =>
  combination.kind === 'if' ? countBranches(combination.met) + countBranches(combination.unmet) : 1;

export class Ordering {
  /** The numbers of units done at which a condition on fullness may change its answer. */
  readonly turningPoints = new Set<number>();
  /** What a lost period and a point of HC add to any unit's key; null when that depends on more. */
  readonly steps: { perPeriod: number; perPoint: number } | null;
  private readonly tests: Test[] = [];
  private readonly branches: Branch[] = [];
  /** For each branch, what each column of a unit's row is multiplied by. */
  private readonly weights: Float64Array;
  /** How many keys each branch has to itself. */
  private readonly span: number;
  private readonly start: number;

  constructor(
    combination: Combination,
    private readonly most: Measures['most'],
  ) {
    const count = countBranches(combination);
    this.weights = new Float64Array(count * ROW);
    this.span = Math.floor(Number.MAX_SAFE_INTEGER / (count + 1));
    this.start = this.addCombination(combination);
    const plain = count === 1 && this.branches[0].decisive;
    this.steps = plain ? { perPeriod: -this.weights[COLUMN.SD], perPoint: this.weights[COLUMN.HC] } : null;
  }

  keyOf(values: Float64Array, unit: number): number {
    const { weights } = this;
    const row = unit * ROW;
    const at = this.branchOf(values, row) * ROW;
    // Spelt out by position, since this runs once for every pair of exams that share a student.
    return (
      weights[at + 6] +
      weights[at] * values[row] +
      weights[at + 1] * values[row + 1] +
      (weights[at + 2] * values[row + 2] + weights[at + 3] * values[row + 3] + weights[at + 4] * values[row + 4])
    );
  }

  /** The hierarchy that must still choose among units with this unit's key; null when the key says it all. */
  undecided(values: Float64Array, unit: number): Hierarchy | null {
    const { hierarchy, decisive } = this.branches[this.branchOf(values, unit * ROW)];
    return decisive ? null : hierarchy;
  }

  private branchOf(values: Float64Array, row: number): number {
    let step = this.start;
    while (step >= 0) {
      const test = this.tests[step];
      step = values[row + test.left] * test.leftScale < values[row + test.right] * test.rightScale ? test.yes : test.no;
    }
    return ~step;
  }

  private addCombination(combination: Combination): number {
    if (combination.kind === 'hierarchy') return ~this.addBranch(combination);
    const { condition, met, unmet } = combination;
    return this.addCondition(condition, this.addCombination(met), this.addCombination(unmet));
  }

  private addBranch(hierarchy: Hierarchy): number {
    const { primaries, secondary } = hierarchy;
    const all = secondary ? [...primaries, secondary] : primaries;
    const rangeOf = (heuristics: Heuristic[]): number =>
      heuristics.reduce((range, each) => range * (this.most[each] + 1), 1);
    // Three primaries have no single order, and a key too long for a double would lose its last digits.
    const decisive = primaries.length <= 2 && rangeOf(all) <= this.span;
    const digits = decisive ? all : [primaries[0]];
    const index = this.branches.push({ hierarchy, decisive }) - 1;
    const weights = this.weights.subarray(index * ROW);
    digits.forEach((each, place) => (weights[COLUMN[each]] = senseOf(each) * rangeOf(digits.slice(place + 1))));
    weights[COLUMN.ONE] = -index * this.span - weights[COLUMN.SD] * this.most.SD;
    return index;
  }

  private addCondition(condition: Condition, yes: number, no: number): number {
    switch (condition.kind) {
      case 'not':
        return this.addCondition(condition.condition, no, yes);
      case 'and':
        return this.addCondition(condition.left, this.addCondition(condition.right, yes, no), no);
      case 'or':
        return this.addCondition(condition.left, yes, this.addCondition(condition.right, yes, no));
      default:
        return this.addComparison(condition, yes, no);
    }
  }

  private addComparison(comparison: Comparison, yes: number, no: number): number {
    const { most } = this;
    const { measure } = comparison;
    const sides =
      comparison.kind === 'versus'
        ? [COLUMN[measure], most[comparison.other], COLUMN[comparison.other], most[measure]]
        : comparison.percent
          ? [COLUMN[measure], 100, COLUMN.ONE, comparison.value * most[measure]]
          : [COLUMN[measure], 1, COLUMN.ONE, comparison.value];
    if (measure === 'FULL') {
      const done = Math.floor(sides[3] / sides[1]);
      this.turningPoints.add(done).add(done + 1);
    }
    const [left, leftScale, right, rightScale] =
      comparison.operator === '<' ? sides : [...sides.slice(2), ...sides.slice(0, 2)];
    return this.tests.push({ left, leftScale, right, rightScale, yes, no }) - 1;
  }
}
