import type { Heuristic, Measure } from '../../model/combination';
import type { Problem } from '../problem';

/** Where each measure stands in a unit's row. `ONE` always holds 1, so that a threshold compares like a measure. */
export const COLUMN = { SD: 0, HC: 1, LD: 2, LWD: 3, LE: 4, FULL: 5, ONE: 6 } as const;
export const ROW = 8;

/** 1 where a larger value makes a unit more difficult, and -1 where a smaller one does. */
export const senseOf = (heuristic: Heuristic): number => (heuristic === 'SD' ? -1 : 1);

/** The low-level heuristics of every unit, before anything is placed. */
export interface Measures {
  /** Indexed `unit * ROW + COLUMN[measure]`. */
  initial: Float64Array;
  /** The most that each can reach in this problem. */
  most: Record<Measure, number>;
  /** What one shared student in a period adds to HC: the paper sums over every period, blocked ones too. */
  crowding: Float64Array;
}

export function measuresOf(problem: Problem): Measures {
  const { units, periods, size, first, shared, pairPoints, allowed } = problem;
  const crowding = new Float64Array(periods);
  pairPoints.forEach((points, pair) => (crowding[Math.floor(pair / periods)] += points));

  const initial = new Float64Array(units * ROW);
  const most = { SD: periods, HC: 0, LD: 0, LWD: 0, LE: 0, FULL: units };
  for (let unit = 0; unit < units; unit++) {
    const row = unit * ROW;
    for (let period = 0; period < periods; period++) initial[row + COLUMN.SD] += allowed[unit * periods + period];
    for (let link = first[unit]; link < first[unit + 1]; link++) initial[row + COLUMN.LWD] += shared[link];
    initial[row + COLUMN.LD] = first[unit + 1] - first[unit];
    initial[row + COLUMN.LE] = size[unit];
    initial[row + COLUMN.ONE] = 1;
    for (const each of ['LD', 'LWD', 'LE'] as const) most[each] = Math.max(most[each], initial[row + COLUMN[each]]);
  }
  most.HC = most.LWD * Math.max(0, ...crowding);
  return { initial, most, crowding };
}
