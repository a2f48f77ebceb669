// The price of each seat by which one of the `WholeRooms` is overfull. As with clashes, it is low while it is hot, so that
// large exams can pass one another, and it rises as it cools: everywhere, and faster for a room that stays overfull.

import { sum } from '../../model/sum';
import { MUST } from '../../rooms/room-table';
import type { SideConstraints } from '../constraints/side-constraints';
import type { WholeRooms } from '../constraints/whole-rooms';
import type { Scale } from './scale';

/** The least price when it is hot and when it is cold, in typical costs of a seat. */
const OPENING = 0.1;
const CLOSING = 10;
/** By these parts of itself, a room's price rises while it is overfull, and else falls while it is hot. */
const RISE = 0.02;
const FALL = 0.01;
const MOST = 1e7;

export class SeatPrices {
  private readonly typical: number;

  constructor(
    private readonly side: SideConstraints,
    private readonly rooms: WholeRooms,
    private readonly scale: Scale,
  ) {
    this.typical = Math.max(1, sum([...scale.typicalCost])) / Math.max(1, sum([...rooms.seats]));
  }

  /** The timetable must then be restored. */
  reset(isProhibitive: boolean): void {
    this.rooms.seatPrices.fill(
      (this.rooms.leastSeatPrice = isProhibitive ? MUST : Math.fround(OPENING * this.typical)),
    );
  }

  adjust(temperature: number): void {
    const { rooms, side } = this;
    const { vacant, seatPrices } = rooms;
    const { hot, cold } = this.scale;
    if (rooms.leastSeatPrice === MUST) return;
    const cooled = Math.min(1, Math.max(0, Math.log(hot / temperature) / Math.log(hot / cold)));
    const least = (rooms.leastSeatPrice = OPENING * this.typical * (CLOSING / OPENING) ** cooled);
    for (let booking = 0; booking < vacant.length; booking++) {
      const factor = vacant[booking] < 0 ? 1 + RISE : 1 - FALL * (1 - cooled);
      // With few digits, the prices leave no error of rounding in the points.
      const price = Math.fround(Math.max(least, Math.min(MOST, seatPrices[booking] * factor)));
      if (vacant[booking] < 0) side.points -= vacant[booking] * (price - seatPrices[booking]);
      seatPrices[booking] = price;
    }
  }
}
