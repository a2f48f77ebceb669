// Seats are counted at moments, the distinct start times: use can rise at no other time.

import { type Period, startRanks } from '../../model/calendar';
import { withExtraTime } from '../../model/indexed-dataset';

/** Students of one exam who need the same kind of room. */
export interface SeatRequest {
  unit: number;
  seats: number;
  minutes: number | null;
  /** The extra time of each student who has some, in percent. */
  percents: number[];
}

const NO_OVERRUN: readonly number[] = [];

export class Moments {
  /** The moment at which each period starts. */
  readonly of: number[];
  private readonly times: number[];

  constructor(readonly periods: Period[]) {
    this.of = startRanks(periods);
    this.times = [...new Set(periods.map((period) => period.from))];
  }

  get count(): number {
    return this.times.length;
  }

  /** The seats that the request still holds at each moment after its own, for as long as it holds any. */
  overrun({ seats, minutes, percents }: SeatRequest, period: number): readonly number[] {
    const { from, minutes: whole } = this.periods[period];
    const length = minutes ?? whole;
    let held = NO_OVERRUN;
    for (let moment = this.of[period] + 1; moment < this.times.length; moment++) {
      const gap = this.times[moment] - from;
      let staying = length > gap ? seats : 0;
      if (length <= gap) for (const percent of percents) if (withExtraTime(length, percent) > gap) staying++;
      if (length <= gap && staying === 0) break;
      held = [...held, staying];
    }
    return held;
  }
}
