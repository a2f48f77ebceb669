// The price of each seat by which a room, or a cap on seats that is a must, is overfull. As with clashes, it is low while it is hot, so that
// large exams can pass one another, and it rises as it cools: everywhere, and faster where it stays overfull.

import { sum } from '../../model/sum';
import { seatsOf } from '../../rooms/requests';
import { MUST } from '../../rooms/room-table';
import type { SideConstraints } from '../constraints/side-constraints';
import type { Scale } from './scale';

/** The least price when it is hot and when it is cold, in typical costs of a seat. */
const OPENING = 0.1;
const CLOSING = 10;
/** By these parts of itself, a price rises while it is overfull, and else falls while it is hot. */
const RISE = 0.02;
const FALL = 0.01;
const MOST = 1e7;

export class SeatPrices {
  private readonly typical: number;
  private isProhibitive: boolean = false;

  constructor(
    private readonly side: SideConstraints,
    private readonly scale: Scale,
  ) {
    const seats = sum(side.rules.requests.map(seatsOf));
    this.typical = Math.max(1, sum([...scale.typicalCost])) / Math.max(1, seats) / side.rules.scale;
  }

  /** The timetable must then be restored. */
  reset(isProhibitive: boolean): void {
    this.isProhibitive = isProhibitive;
    const least = isProhibitive ? MUST : Math.fround(OPENING * this.typical);
    for (const { seatPrices } of this.side.overfillable) seatPrices.fill(isProhibitive ? Infinity : least);
    if (this.side.wholeRooms) this.side.wholeRooms.leastSeatPrice = least;
  }

  adjust(temperature: number): void {
    const { side } = this;
    const { hot, cold } = this.scale;
    if (this.isProhibitive) return;
    const cooled = Math.min(1, Math.max(0, Math.log(hot / temperature) / Math.log(hot / cold)));
    const least = OPENING * this.typical * (CLOSING / OPENING) ** cooled;
    if (side.wholeRooms) side.wholeRooms.leastSeatPrice = least;
    for (const { vacant, seatPrices } of side.overfillable) {
      for (let at = 0; at < vacant.length; at++) {
        const factor = vacant[at] < 0 ? 1 + RISE : 1 - FALL * (1 - cooled);
        // With few digits, the prices leave no error of rounding in the points.
        const price = Math.fround(Math.max(least, Math.min(MOST, seatPrices[at] * factor)));
        if (vacant[at] < 0) side.points -= vacant[at] * (price - seatPrices[at]) * side.rules.scale;
        seatPrices[at] = price;
      }
    }
  }
}
