// Keeps the limits on students' loads in the rows of `CostTables`, so that looking at a move costs nothing more. Each cell
// includes the breaches that the unit would make there. A move changes the rows only for those of its students who have
// other exams near the period that it leaves or enters.

import type { ExtraRules, LoadLimit } from '../constraints/extra-rules';
import type { Kernel } from '../kernel/kernel';
import { UNPLACED } from '../problem';

/** The words of a cohort's record: what one breach costs, how many it has, and how many units follow. */
export const [PRICE, BREACHES, LENGTH, UNITS] = [0, 1, 2, 3];

/** One limit, with the places of its parts among the words. */
export interface LaidLimit extends LoadLimit {
  windowsAt: number;
  /** Of each cohort in `among`. */
  records: Int32Array;
  /** The records of unit u's cohorts are listed from `first[u]` up to `first[u + 1]`. */
  first: Int32Array;
}

export interface LimitLayout {
  limits: LaidLimit[];
  words: Int32Array;
}

/** The words that the kernel reads. A must's cohorts have no price yet. */
export function layOutLimits({ limits, cohorts, pin, scale }: ExtraRules): LimitLayout {
  const words: number[] = [];
  const laid = limits.map((limit): LaidLimit => {
    const windowsAt = words.length;
    words.push(...limit.windows);
    const lists = Array.from(pin, (): number[] => []);
    const price = limit.price === Infinity ? 0 : Math.ceil(limit.price * scale);
    const records = limit.among.map((cohort) => {
      const units = cohorts.unit.subarray(cohorts.first[cohort], cohorts.first[cohort + 1]);
      const record = words.length;
      words.push(cohorts.students[cohort] * price, 0, units.length);
      for (const unit of units) {
        words.push(unit);
        lists[unit].push(record);
      }
      return record;
    });
    const first = new Int32Array(pin.length + 1).fill(words.length);
    lists.forEach((list, unit) => {
      for (const record of list) words.push(record);
      first[unit + 1] = words.length;
    });
    return { ...limit, windowsAt, records, first };
  });
  return { limits: laid, words: Int32Array.from(words) };
}

export class LimitTables {
  constructor(
    readonly limits: readonly LaidLimit[],
    /** In the kernel's memory. */
    readonly words: Int32Array,
    private readonly kernel: Kernel,
  ) {}

  get any(): boolean {
    return this.limits.length > 0;
  }

  clearBreaches(): void {
    for (const { records } of this.limits) for (const record of records) this.words[record + BREACHES] = 0;
  }

  /** After a unit has moved. Gives the change in the prices of broken musts. */
  shift(unit: number, from: number, to: number): number {
    const { kernel, limits } = this;
    const base = this.words.byteOffset;
    let change = 0;
    for (let index = 0; index < limits.length; index++) {
      const { windows, windowsAt, first, max, price } = limits[index];
      const isAlike = from !== UNPLACED && windows[2 * from] === windows[2 * to];
      if (isAlike && windows[2 * from + 1] === windows[2 * to + 1]) continue;
      const start = base + 4 * first[unit];
      const end = base + 4 * first[unit + 1];
      const left = from === UNPLACED ? 0 : kernel.shiftLimit(unit, from, -1, start, end, base + 4 * windowsAt, max);
      const entered = kernel.shiftLimit(unit, to, 1, start, end, base + 4 * windowsAt, max);
      if (price === Infinity) change += left + entered;
    }
    return change;
  }

  unitsOf(record: number): Int32Array {
    return this.words.subarray(record + UNITS, record + UNITS + this.words[record + LENGTH]);
  }

  /** Makes each breach of one cohort dearer. Gives what that adds. */
  raise({ windows, windowsAt, max }: LaidLimit, record: number, rise: number): number {
    const address = (word: number): number => this.words.byteOffset + 4 * word;
    const lastPeriod = windows.length / 2 - 1;
    this.kernel.chargeSets(address(record), address(windowsAt), address(record + UNITS), max, 0, lastPeriod, rise);
    this.words[record + PRICE] += rise;
    return rise * this.words[record + BREACHES];
  }
}
