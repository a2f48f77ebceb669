// Fills the table of periods by periods. Where an exam's length or a student's extra time can tip
// a rule, the table holds the least that the rule can charge, and the rest is left to `Load`.

import { namedStudentsOf } from '../../model/named-students';
import type { Period } from '../../model/calendar';
import { type IndexedDataset } from '../../model/indexed-dataset';
import { type ExtraTime, extraTimeKey, extraTimesOf, withExtraTime } from '../../model/arrangements';
import { NO_CLASH, type PairRule, pairRuleOf, type StudentRule } from '../constraints/pair-rules';
import { priceOf } from './own-points';
import { rulesIn } from '../../model/rule-groups';

/** The part of a pair rule that the table cannot hold. */
export interface Remainder {
  rule: StudentRule;
  price: number;
  /** By two periods: 1 where the lengths decide, and the table has charged nothing. */
  undecided: Uint8Array;
  /** The `extraTimeKey` of each extra time with which they can. */
  extraTimes: Set<string>;
}

export interface PairPoints {
  /** Infinity where a must forbids the pair. */
  points: Float64Array;
  remainders: Remainder[];
}

export function pairPointsOf(data: IndexedDataset): PairPoints {
  const { periods } = data;
  const points = new Float64Array(periods.length ** 2);
  const remainders: Remainder[] = [];
  const extraTimes = extraTimesOf(data);
  const lengths = [...new Set(data.exams.map((exam) => exam.minutes))];
  const ends = extraTimes.map((each) => periods.map((period) => extremeEnds(period, lengths, each)));

  for (const rule of [NO_CLASH, ...rulesIn(data, 'students').filter((each) => !namedStudentsOf(each))]) {
    const breaches = pairRuleOf(rule, periods);
    const price = rule.kind === 'no-clash' ? Infinity : priceOf(rule);
    if (!breaches || price === 0) continue;
    const remainder: Remainder = { rule, price, undecided: new Uint8Array(points.length), extraTimes: new Set() };
    for (const a of periods) {
      for (const b of periods.slice(a.index)) {
        const cells = [a.index * periods.length + b.index, b.index * periods.length + a.index];
        const ranges = ends.map((each) => rangeOf(breaches, a, b, each[a.index], each[b.index]));
        const least = ranges.reduce((lowest, range) => Math.min(lowest, range[0]), ranges[0]?.[0] ?? 0);
        if (least > 0) points[cells[0]] = points[cells[1]] = points[cells[0]] + least * price;
        ranges.forEach(([, most], index) => {
          if (most === least || a.from === b.from) return;
          remainder.undecided[cells[0]] = remainder.undecided[cells[1]] = 1;
          remainder.extraTimes.add(extraTimeKey(extraTimes[index]));
        });
      }
    }
    if (remainder.extraTimes.size > 0) remainders.push(remainder);
  }
  for (const { index } of periods) points[index * periods.length + index] = Infinity;
  return { points, remainders };
}

type Range = [least: number, most: number];

/** The earliest and the latest that an exam in the period can end. */
function extremeEnds(period: Period, lengths: (number | null)[], extraTime: ExtraTime): Range {
  const fitting = lengths.map((minutes) => minutes ?? period.minutes).filter((minutes) => minutes <= period.minutes);
  const endAfter = (minutes: number): number => period.from + withExtraTime(minutes, extraTime);
  return [endAfter(Math.min(period.minutes, ...fitting)), endAfter(Math.max(1, ...fitting))];
}

/** Each rule moves one way as exams lengthen, so the two extremes bound it. */
function rangeOf(breaches: PairRule, a: Period, b: Period, aEnds: Range, bEnds: Range): Range {
  const short = Number(breaches(a, b, aEnds[0], bEnds[0]));
  const long = Number(breaches(a, b, aEnds[1], bEnds[1]));
  return short < long ? [short, long] : [long, short];
}
