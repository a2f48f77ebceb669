// Rooms for a dataset in which each exam has one room for one period, so that a few counts say everything about a
// room. It is many times quicker than `Rooms`, and it can let a room be overfull, at a price for each seat.

import type { Random } from '../../model/random';
import { Moments } from '../../rooms/moments';
import { type RoomRequest, seatsOf } from '../../rooms/requests';
import { MUST, type RoomPrices, type RoomTable } from '../../rooms/room-table';
import { type Problem, UNPLACED } from '../problem';
import { NOBODY, type Overfillable } from './constraint';
import type { RequestClaim, RoomChoice } from './room-choice';
import type { ExtraRules } from './extra-rules';

export const NOWHERE = -1;
/** What an exam that must have its room to itself counts for there. Any other counts for 1. */
const ALONE = 2 ** 20;
/** An exam takes another's place when it then lacks no more than this share of its seats. */
const SHORTFALL = 0.1;

/** Whether `WholeRooms` would price every timetable exactly as `Rooms` does. */
export function suitsWholeRooms({ periods, allowed }: Problem, rules: ExtraRules): boolean {
  if (!rules.rooms || rules.scale !== 1 || rules.pin.some((period) => period !== UNPLACED)) return false;
  const { rooms, prices } = rules.rooms.table;
  const moments = new Moments(rules.periods, rooms);
  const isWhole = ({ needs, splitPrice, sharePrice, minutes }: RoomRequest): boolean =>
    needs.length === 1 &&
    needs.every(({ need }) => need.ordinary && !need.alternative && !need.separate && need.atMost === Infinity) &&
    (splitPrice >= MUST || rooms.length === 1) &&
    (sharePrice >= MUST || sharePrice === 0) &&
    (minutes !== null || prices.mixed === 0);
  const isBrief = (request: RoomRequest, period: number): boolean => {
    if (!allowed[rules.unitOfRequest[request.index] * periods + period]) return true;
    const [block, ...others] = moments.blocksOf(request, period);
    return others.length === 0 && block.end === block.moment + 1;
  };
  return (
    moments.count === periods &&
    prices.invigilator + prices.staffShort === 0 &&
    rooms.every(({ closures, turnaround }) => closures.length + turnaround === 0) &&
    rules.requests.every((request) => isWhole(request) && moments.of.every((_, period) => isBrief(request, period)))
  );
}

/** An exam here is one request. Rooms are numbered from small to large, and a booking is a room in a period. */
export class WholeRooms implements RoomChoice, Overfillable {
  readonly roomCount: number;
  /** By unit: its first exam, with one more entry to end the last. */
  readonly first: Int32Array;
  /** By exam: its seats, the smallest room that has so many, and its booking. */
  readonly seats: Int32Array;
  readonly smallestRoom: Int32Array;
  readonly bookingOf: Int32Array;
  /** By booking: the seats left, which are below 0 when it is overfull, and the price of each seat too many. */
  readonly vacant: Int32Array;
  readonly seatPrices: Float64Array;
  /** None of those prices is lower. */
  leastSeatPrice: number = MUST;
  /** Of the room that `cheapest` last gave. */
  priceFound: number = 0.5;
  private readonly requests: RoomRequest[];
  /** Each room's number in the `RoomTable`, and its seats. */
  private readonly rooms: number[];
  private readonly roomSeats: Int32Array;
  private readonly prices: RoomPrices;
  /** By exam: what it counts for, its length as a small number, and then by room, its price there. */
  private readonly weight: Int32Array;
  private readonly length: Int32Array;
  private readonly roomPrices: Float64Array;
  /** By booking: the exams there, and then by length. */
  private readonly exams: Int32Array;
  private readonly examsOfLength: Int32Array;
  private readonly lengthCount: number;
  private readonly notes: number[][] = [];
  private refused: number = 0;

  constructor({ rooms, prices }: RoomTable, requestsOf: RoomRequest[][], periods: number) {
    const requests = (this.requests = requestsOf.flat());
    const lengths = [...new Set(requests.map(({ minutes }) => minutes))];
    const bookings = periods * (this.roomCount = rooms.length);
    this.prices = prices;
    this.rooms = [...rooms.keys()].sort((a, b) => rooms[a].seats - rooms[b].seats);
    this.roomSeats = Int32Array.from(this.rooms, (room) => rooms[room].seats);
    this.first = new Int32Array(requestsOf.length + 1);
    requestsOf.forEach((own, unit) => (this.first[unit + 1] = this.first[unit] + own.length));
    this.seats = Int32Array.from(requests, seatsOf);
    this.smallestRoom = this.seats.map((seats) => this.roomSeats.findLastIndex((most) => most < seats) + 1);
    this.bookingOf = new Int32Array(requests.length).fill(NOWHERE);
    this.weight = Int32Array.from(requests, ({ sharePrice }) => (sharePrice > 0 ? ALONE : 1));
    this.length = Int32Array.from(requests, ({ minutes }) => lengths.indexOf(minutes));
    this.lengthCount = lengths.length;
    this.roomPrices = new Float64Array(requests.length * rooms.length).fill(Infinity);
    requests.forEach(({ needs, roomPrices }, exam) => {
      for (const room of needs[0].rooms)
        this.roomPrices[exam * rooms.length + this.rooms.indexOf(room)] = roomPrices[room];
    });
    this.vacant = Int32Array.from({ length: bookings }, (_, booking) => this.roomSeats[booking % rooms.length]);
    this.seatPrices = new Float64Array(bookings).fill(MUST);
    this.exams = new Int32Array(bookings);
    this.examsOfLength = new Int32Array(bookings * lengths.length);
  }

  /** What an exam that has no booking would add. */
  price(exam: number, period: number, room: number): number {
    const booking = period * this.roomCount + room;
    const company = this.exams[booking];
    const seats = this.seats[exam];
    const vacant = this.vacant[booking];
    let points = this.roomPrices[exam * this.roomCount + room];
    if (seats > 0 && vacant === this.roomSeats[room]) points += this.prices.opening;
    if (company === 0) return points;
    if (company + this.weight[exam] > ALONE) return Infinity;
    if (this.examsOfLength[booking * this.lengthCount + this.length[exam]] === 0) points += this.prices.mixed;
    return seats > vacant ? points + Math.min(seats, seats - vacant) * this.seatPrices[booking] : points;
  }

  /** The cheapest room that adds no more than `most`, and among equals the smallest. Else `NOWHERE`. */
  cheapest(exam: number, period: number, most: number): number {
    const { roomCount, vacant } = this;
    let below = Math.min(MUST, most + 1e-6);
    const spare = below / this.leastSeatPrice;
    const leastVacant = this.seats[exam] < spare ? -Infinity : this.seats[exam] - spare;
    let best = NOWHERE;
    for (let room = this.smallestRoom[exam]; room < roomCount && below > 0; room++) {
      if (vacant[period * roomCount + room] < leastVacant) continue;
      const price = this.price(exam, period, room);
      if (price >= below) continue;
      below = price;
      best = room;
    }
    this.priceFound = below;
    return best;
  }

  books(unit: number): boolean {
    return this.first[unit + 1] > this.first[unit];
  }

  enter(exam: number, booking: number): void {
    this.count(exam, booking, 1);
    this.bookingOf[exam] = booking;
  }

  leave(exam: number): void {
    this.count(exam, this.bookingOf[exam], -1);
    this.bookingOf[exam] = NOWHERE;
  }

  take(unit: number, period: number, claims?: RequestClaim[], most: number = Infinity): number {
    let points = 0;
    for (let exam = this.first[unit]; exam < this.first[unit + 1]; exam++) {
      const claim = claims?.find(({ request }) => request === this.requests[exam].index);
      const room = claim ? this.rooms.indexOf(claim.room) : this.cheapest(exam, period, most - points);
      points += room === NOWHERE ? Infinity : this.price(exam, period, room);
      if (points >= MUST) {
        this.refused = exam;
        this.drop(unit);
        return Infinity;
      }
      this.enter(exam, period * this.roomCount + room);
    }
    return points;
  }

  release(unit: number): number {
    let points = 0;
    for (let exam = this.first[unit]; exam < this.first[unit + 1]; exam++) {
      const booking = this.bookingOf[exam];
      this.leave(exam);
      points += this.price(exam, Math.floor(booking / this.roomCount), booking % this.roomCount);
    }
    return points;
  }

  drop(unit: number): void {
    for (let exam = this.first[unit]; exam < this.first[unit + 1]; exam++)
      if (this.bookingOf[exam] !== NOWHERE) this.leave(exam);
  }

  note(unit: number, entry: number): void {
    const note = (this.notes[entry] ??= []);
    for (let exam = this.first[unit], at = 0; exam < this.first[unit + 1]; exam++) note[at++] = this.bookingOf[exam];
  }

  putBack(unit: number, entry: number): void {
    const note = this.notes[entry];
    this.drop(unit);
    for (let exam = this.first[unit], at = 0; exam < this.first[unit + 1]; exam++, at++)
      if (note[at] !== NOWHERE) this.enter(exam, note[at]);
  }

  soleBlocker(period: number, present: readonly number[], random: Random): number {
    const { first, vacant, refused } = this;
    const seats = this.seats[refused];
    const smallest = period * this.roomCount + this.smallestRoom[refused];
    for (let left = present.length, at = random.below(left); left > 0; left--) {
      if (++at === present.length) at = 0;
      const exam = first[present[at]];
      const booking = this.bookingOf[exam];
      if (exam === first[present[at] + 1] || booking < smallest) continue;
      // Where there is space already, it is the only exam of its length that is in the way.
      const isInWay =
        vacant[booking] < seats || this.examsOfLength[booking * this.lengthCount + this.length[exam]] === 1;
      if (isInWay && vacant[booking] + this.seats[exam] >= seats * (1 - SHORTFALL)) return present[at];
    }
    return NOBODY;
  }

  claims(): number[] {
    const numbers: number[] = [];
    this.bookingOf.forEach((booking, exam) => {
      if (booking !== NOWHERE)
        numbers.push(this.requests[exam].index, 0, this.rooms[booking % this.roomCount], this.seats[exam] || 1);
    });
    return numbers;
  }

  private count(exam: number, booking: number, sign: 1 | -1): void {
    this.vacant[booking] -= sign * this.seats[exam];
    this.exams[booking] += sign * this.weight[exam];
    this.examsOfLength[booking * this.lengthCount + this.length[exam]] += sign;
  }
}
