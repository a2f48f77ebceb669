import { isAmong } from '../model/calendar';
import { type IndexedDataset, minutesFor } from '../model/indexed-dataset';
import type { SeatingGroup, WaitingList } from './groups';
import { MUST } from './needs';

/** One room at the start of one period. */
interface Cell {
  seats: number;
  /** Whether those in it need a separate room. The two kinds never share. */
  separate: boolean;
  groups: Set<SeatingGroup>;
  /** Those of the groups that want the room to themselves. */
  holders: SeatingGroup[];
  /** The lengths of the exams that start now. */
  lengths: Set<number>;
}

function lengthOf({ sitting }: SeatingGroup): number {
  return minutesFor(sitting.exam, sitting.period);
}

/**
 * How many seats of each room are in use at each period's start. Any two sittings that overlap are
 * both under way at some period's start, so this is all that the clock requires.
 */
export class RoomOccupancy {
  private readonly cells: Cell[][] = [];

  constructor(readonly data: IndexedDataset) {}

  /** Seats that stay free, for that kind of candidate, from the group's start until period `end`. */
  free(room: number, group: SeatingGroup, end: number, separate: boolean): number {
    let used = 0;
    for (let period = group.first; period < end; period++) {
      const cell = this.cells[period]?.[room];
      if (cell && cell.separate !== separate) return 0;
      used = Math.max(used, cell?.seats ?? 0);
    }
    return this.data.rooms[room].seats - used;
  }

  private enter(room: number, group: SeatingGroup, end: number, separate: boolean, seats: number): void {
    for (let period = group.first; period < end; period++) {
      const row = (this.cells[period] ??= []);
      const cell = (row[room] ??= { seats: 0, separate, groups: new Set(), holders: [], lengths: new Set() });
      cell.seats += seats;
      if (!separate && group.needs.alone > 0 && !cell.groups.has(group)) cell.holders.push(group);
      cell.groups.add(group);
      if (period === group.first && !group.special) cell.lengths.add(lengthOf(group));
    }
    if (!separate) group.rooms.add(room);
  }

  private cellsDuring(room: number, group: SeatingGroup, end: number): Cell[] {
    const cells: Cell[] = [];
    for (let period = group.first; period < end; period++) {
      const cell = this.cells[period]?.[room];
      if (cell) cells.push(cell);
    }
    return cells;
  }

  /** What it costs the exams that want the room to themselves if the group comes in. */
  intrusion(room: number, group: SeatingGroup, end: number): number {
    let price = 0;
    for (const cell of this.cellsDuring(room, group, end)) {
      for (const { sitting, needs } of cell.holders) {
        if (sitting.exam !== group.sitting.exam) price = Math.max(price, needs.alone);
      }
    }
    return price;
  }

  isShared(room: number, group: SeatingGroup): boolean {
    const cells = this.cellsDuring(room, group, group.end);
    return cells.some((cell) => cell.groups.size > Number(cell.groups.has(group)));
  }

  isSeparate(room: number, group: SeatingGroup): boolean {
    return this.cells[group.first]?.[room]?.separate ?? false;
  }

  wouldMix(room: number, group: SeatingGroup): boolean {
    const lengths = this.cells[group.first]?.[room]?.lengths;
    return lengths !== undefined && lengths.size > 0 && !lengths.has(lengthOf(group));
  }

  /** How many of each group in the queue the room can take. A booking may override availability and holds. */
  private shares(room: number, group: SeatingGroup, queue: WaitingList, booked: boolean): number[] {
    const closed = !booked && isAmong(group.sitting.period, this.data.rooms[room].unavailable);
    let taken = 0;
    return queue.map((cohort) => {
      if (closed || cohort.length === 0) return 0;
      const [{ end, separate }] = cohort;
      const share = Math.max(0, Math.min(cohort.length, this.free(room, group, end, separate) - taken));
      if (share === 0 || (!booked && this.intrusion(room, group, end) >= MUST)) return 0;
      taken += share;
      return share;
    });
  }

  /** How many of the queue the room can take. */
  fit(room: number, group: SeatingGroup, queue: WaitingList): number {
    return this.shares(room, group, queue, false).reduce((sum, share) => sum + share, 0);
  }

  /** Moves as many as fit from the queue into the room, or up to the `booked` number, and says how many. */
  admit(room: number, group: SeatingGroup, queue: WaitingList, booked?: number): number {
    let admitted = 0;
    for (const [index, share] of this.shares(room, group, queue, booked !== undefined).entries()) {
      const candidates = queue[index].splice(0, Math.min(share, (booked ?? Infinity) - admitted));
      for (const candidate of candidates) candidate.room = room;
      if (candidates.length > 0) this.enter(room, group, candidates[0].end, candidates[0].separate, candidates.length);
      admitted += candidates.length;
    }
    return admitted;
  }

  /** Gives a room to an exam that nobody sits. */
  reserve(room: number, group: SeatingGroup): void {
    this.enter(room, group, group.end, false, 0);
  }
}
