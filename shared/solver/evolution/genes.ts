// Random combinations and their parts. Thresholds are drawn from the dataset's own values, so that a
// condition divides its exams instead of holding for all or none.

import {
  type Combination,
  type Comparison,
  type Condition,
  type Heuristic,
  HEURISTICS,
  type Hierarchy,
  type Measure,
} from '../../model/combination';
import { COLUMN, type Measures, ROW } from '../construction/measures';
import type { Random } from '../../model/random';

type Threshold = Extract<Comparison, { kind: 'threshold' }>;

/** SD keeps a timetable feasible and HC keeps it cheap, so they are drawn more often. */
const LIKELY_HEURISTICS: readonly Heuristic[] = ['SD', 'HC', 'HC', ...HEURISTICS];
const LIKELY_MEASURES: readonly Measure[] = ['SD', 'FULL', ...LIKELY_HEURISTICS];

export class Genes {
  constructor(
    private readonly measures: Measures,
    readonly random: Random,
  ) {}

  chance(probability: number): boolean {
    return this.random.fraction() < probability;
  }

  /** A tree with at most `depth` conditions on the way to any ordering. */
  combination(depth: number = 1 + this.random.below(3)): Combination {
    if (depth === 0) return this.hierarchy();
    const met = this.combination(this.chance(0.25) ? depth - 1 : 0);
    return { kind: 'if', condition: this.condition(), met, unmet: this.combination(depth - 1) };
  }

  hierarchy(): Hierarchy {
    const count = this.chance(0.05) ? 3 : this.chance(0.7) ? 2 : 1;
    const drawn = new Set<Heuristic>();
    while (drawn.size <= count) drawn.add(this.random.pick(LIKELY_HEURISTICS));
    const order = [...drawn];
    return { kind: 'hierarchy', primaries: order.slice(0, count), secondary: this.chance(0.5) ? order[count] : null };
  }

  condition(): Condition {
    return this.chance(0.3) ? this.joined(this.comparison()) : this.comparison();
  }

  /** A condition with a logical operator put over it. */
  joined(condition: Condition): Condition {
    if (condition.kind !== 'not' && this.chance(0.1)) return { kind: 'not', condition };
    return { kind: this.chance(0.6) ? 'and' : 'or', left: condition, right: this.comparison() };
  }

  comparison(): Comparison {
    const measure = this.random.pick(LIKELY_MEASURES);
    // Mostly the way round that sends difficult exams first.
    const operator = (measure === 'SD') === this.chance(measure === 'FULL' ? 0.5 : 0.9) ? '<' : '>';
    if (measure !== 'FULL' && this.chance(0.15)) {
      const other = this.random.pick(HEURISTICS.filter((each) => each !== measure));
      return { kind: 'versus', measure, operator, other };
    }
    const percent = measure === 'HC' || measure === 'FULL';
    return this.rounded({ kind: 'threshold', measure, operator, value: this.valueOf(measure), percent });
  }

  /** The same threshold, a little higher or lower. */
  nudged(threshold: Threshold): Threshold {
    const step = Math.max(threshold.percent ? 0.1 : 1, threshold.value * this.random.fraction() * 0.4);
    return this.rounded({ ...threshold, value: threshold.value + (this.chance(0.5) ? step : -step) });
  }

  private valueOf(measure: Measure): number {
    const { initial, most } = this.measures;
    const draw = this.random.fraction();
    if (measure === 'SD') return 2 + draw * draw * most.SD * 0.7;
    if (measure === 'HC') return 50 ** draw;
    if (measure === 'FULL') return 90 * draw * draw;
    // The larger of two, since the large exams shape a timetable.
    const sample = (): number => initial[this.random.below(most.FULL) * ROW + COLUMN[measure]] ?? 0;
    return Math.max(sample(), sample());
  }

  /** Two figures are as many as a reader wants. */
  private rounded(threshold: Threshold): Threshold {
    const { value, percent } = threshold;
    const bounded = percent ? Math.min(99, Math.max(0.1, value)) : Math.max(1, Math.round(value));
    return { ...threshold, value: Number(bounded.toPrecision(2)) };
  }
}
