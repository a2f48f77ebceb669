// Finds seats for a few students among those that nobody has, so that no other student moves.

import { extraTimeOf, minutesFor } from '../model/arrangements';
import { type Interval, overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import { needOf } from '../model/room-needs';
import { type Block, blockFor, Moments } from '../rooms/moments';
import type { Occupancy } from '../rooms/occupancy';
import { MUST, roomTableOf } from '../rooms/room-table';
import { takeRooms } from '../rooms/take-rooms';
import { ownSeatsShort } from '../rooms/unseatable';
import type { Group, ResolvedTimetable } from '../timetable/resolve';
import { type HeldSeat, type Stay, staysOf } from '../timetable/stays';
import { wholeSittingOf, withTurnaround } from '../timetable/surroundings';
import { DaySeats } from './day-seats';
import { seatsInRoom, type Sitter } from './number-seats';
import { occupancyWithTies, requestWithTies } from './ties';

export type HeldRoom = Pick<Stay, 'room' | 'seats'>;

export interface SeatWishes {
  /** Which rooms may be taken. Any, when absent. */
  may?: (room: Room) => boolean;
  /** The seat to have, if it is free. */
  seat?: number | null;
  /** How many more are expected to want the same, so that the room chosen had better hold them too. */
  more?: number;
}

function timeOf(data: IndexedDataset, group: Group): Interval {
  return withTurnaround(data, wholeSittingOf(data)(group));
}

/** The groups that are under way during one stretch of time, as an `Occupancy`. */
class Stretch {
  readonly occupancy: Occupancy;
  readonly entered = new Map<Group, Block[]>();
  private requests: number = 0;

  /** It has a moment for the start of each of the groups. */
  constructor(
    private readonly data: IndexedDataset,
    readonly time: Interval,
    groups: readonly Group[],
  ) {
    const table = roomTableOf(data);
    const periods = [...new Set(groups.map(({ period }) => period))].sort((a, b) => a.from - b.from);
    this.occupancy = occupancyWithTies(table, new Moments(periods, table.rooms));
  }

  hasStartOf({ period }: Group): boolean {
    return this.occupancy.moments.periods.includes(period);
  }

  blocksOf(group: Group): Block[] {
    const { moments } = this.occupancy;
    return (
      this.entered.get(group) ??
      moments.blocksOf(requestWithTies(this.data, group, this.requests++), moments.periods.indexOf(group.period))
    );
  }

  put(group: Group, rooms: readonly HeldRoom[]): void {
    const blocks = this.blocksOf(group);
    if (rooms.length > 0) this.entered.set(group, blocks);
    else this.entered.delete(group);
    if (blocks.length === 0) return;
    const [first] = blocks;
    const blockOf = ({ need, to }: HeldSeat): Block =>
      blocks.findLast((block) => block.need === need && block.to >= to) ?? first;
    this.occupancy.leave(first.request);
    for (const held of rooms) {
      const room = this.data.roomIndex.get(held.room.id) as number;
      if (first.request.empty) this.occupancy.enter({ block: first, room, seats: 1 });
      for (const [block, { length }] of Map.groupBy(held.seats, blockOf))
        this.occupancy.enter({ block, room, seats: length });
    }
  }
}

export class RoomsInUse {
  private readonly data: IndexedDataset;
  /** The groups whose seats are not, or no longer, as they are stored. */
  private readonly changed = new Map<Group, readonly HeldRoom[]>();
  private readonly groups: Set<Group>;
  /** Each is made when it is first asked about, and then kept up to date. */
  private readonly stretches = new Map<string, Stretch>();

  constructor({ data, groups }: ResolvedTimetable) {
    this.data = data;
    this.groups = new Set(groups.filter(({ exam }) => exam.mode === 'room'));
  }

  roomsOf(group: Group): readonly HeldRoom[] {
    return this.changed.get(group) ?? staysOf(this.data, group);
  }

  /** The group, which may be a new one, now has these seats and no others. */
  put(group: Group, rooms: readonly HeldRoom[]): void {
    this.changed.set(group, rooms);
    if (rooms.length > 0) this.groups.add(group);
    else this.groups.delete(group);
    for (const [key, stretch] of this.stretches) {
      if (!overlap(stretch.time, timeOf(this.data, group))) continue;
      if (stretch.hasStartOf(group)) stretch.put(group, rooms);
      else this.stretches.delete(key);
    }
  }

  /** The cheapest seats at which every must holds, for as many as can be of a group's students who have none. Takes none. */
  seatsFor(group: Group, students: readonly number[], wishes: SeatWishes = {}): HeldRoom[] {
    const { data } = this;
    const { may = () => true, seat = null, more = 0 } = wishes;
    const { exam, period, from } = group;
    const stretch = this.stretchOf([group]);
    const all = stretch.blocksOf(group);
    const seats = students.map((student) => ({
      student,
      need: needOf(data, exam, student, !!group.alternative),
      to: from + minutesFor(exam, period, data.students[student]),
    }));
    const waiting = Map.groupBy(
      seats,
      ({ student, need }) => blockFor(all, need, extraTimeOf(data.students[student], exam))?.index,
    );
    const blocks = all
      .filter(({ index }) => waiting.has(index))
      .map((block) => ({
        ...block,
        rooms: block.rooms.filter((room) => may(data.rooms[room])),
        seats: block.seats + Math.min(more, block.need.atMost - 1),
      }));

    const { occupancy } = stretch;
    const { request } = all[0];
    const kept = occupancy.heldBy(request).length;
    takeRooms(occupancy, blocks, MUST);
    const given = occupancy
      .heldBy(request)
      .slice(kept)
      .flatMap(({ block, room, seats: count }) =>
        waiting
          .get(block.index)!
          .splice(0, count)
          .map((each) => ({ ...each, exam, period, from, had: seat, room: data.rooms[room] })),
      );
    occupancy.leave(request, kept);

    const found: HeldRoom[] = [];
    for (const [room, comers] of Map.groupBy(given, (each) => each.room)) {
      const numbers = seatsInRoom(data, room, [...this.sittersIn(stretch, room), ...comers], new DaySeats(data));
      // A room can have space at every moment, and yet no one seat that is free throughout.
      if (!numbers) return this.seatsFor(group, students, { ...wishes, may: (each) => each !== room && may(each) });
      const held = comers.map((each) => ({
        number: numbers.get(each)!,
        student: each.student,
        need: each.need,
        to: each.to,
      }));
      found.push({ room, seats: held });
    }
    return found;
  }

  /** For new groups that start together: the seats that they would lack for own needs. Null if they would lack others. */
  ownSeatsShort(groups: readonly Group[]): Map<Block, number> | null {
    const stretch = this.stretchOf(groups);
    return ownSeatsShort(
      stretch.occupancy,
      groups.flatMap((group) => stretch.blocksOf(group)),
    );
  }

  private sittersIn({ entered }: Stretch, room: Room): Sitter[] {
    return [...entered.keys()].flatMap((group) => {
      const { exam, period, from } = group;
      const seats = this.roomsOf(group).find((each) => each.room === room)?.seats ?? [];
      return seats.map(({ student, to, number }) => ({ student, exam, period, from, to, had: number }));
    });
  }

  private stretchOf(groups: readonly Group[]): Stretch {
    const { data } = this;
    const [first] = groups;
    const time = { from: first.from, to: Math.max(...groups.map((group) => timeOf(data, group).to)) };
    const key = `${first.period.id} ${time.from} ${time.to}`;
    const known = this.stretches.get(key);
    if (known?.hasStartOf(first)) return known;
    const near = [...this.groups].filter((group) => group.from < time.to && overlap(time, timeOf(data, group)));
    const stretch = new Stretch(data, time, [first, ...near]);
    for (const group of near) stretch.put(group, this.roomsOf(group));
    this.stretches.set(key, stretch);
    return stretch;
  }
}
