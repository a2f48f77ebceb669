import { isAmong } from '../model/calendar';
import { minutesFor, type IndexedDataset } from '../model/indexed-dataset';
import { MUST } from './needs';
import type { Party, Queue } from './party';

/** One room at the start of one period. */
interface Cell {
  seats: number;
  /** Whether those in it need a separate room. The two kinds never share. */
  separate: boolean;
  parties: Set<Party>;
  /** Those of the parties that want the room to themselves. */
  holders: Party[];
  /** The lengths of the exams that start now. */
  lengths: Set<number>;
}

function lengthOf({ sitting }: Party): number {
  return minutesFor(sitting.exam, sitting.period);
}

/**
 * How many seats of each room are in use at each period's start. Any two sittings that overlap are
 * both under way at some period's start, so this is all that the clock requires.
 */
export class Ledger {
  private readonly cells: Cell[][] = [];

  constructor(readonly data: IndexedDataset) {}

  /** Seats that stay free, for that kind of sitter, from the party's start until period `end`. */
  free(room: number, party: Party, end: number, separate: boolean): number {
    let used = 0;
    for (let period = party.first; period < end; period++) {
      const cell = this.cells[period]?.[room];
      if (cell && cell.separate !== separate) return 0;
      used = Math.max(used, cell?.seats ?? 0);
    }
    return this.data.rooms[room].seats - used;
  }

  private enter(room: number, party: Party, end: number, separate: boolean, seats: number): void {
    for (let period = party.first; period < end; period++) {
      const row = (this.cells[period] ??= []);
      const cell = (row[room] ??= { seats: 0, separate, parties: new Set(), holders: [], lengths: new Set() });
      cell.seats += seats;
      if (!separate && party.needs.alone > 0 && !cell.parties.has(party)) cell.holders.push(party);
      cell.parties.add(party);
      if (period === party.first && !party.special) cell.lengths.add(lengthOf(party));
    }
    if (!separate) party.rooms.add(room);
  }

  private cellsDuring(room: number, party: Party, end: number): Cell[] {
    const cells: Cell[] = [];
    for (let period = party.first; period < end; period++) {
      const cell = this.cells[period]?.[room];
      if (cell) cells.push(cell);
    }
    return cells;
  }

  /** What it costs the exams that want the room to themselves if the party comes in. */
  intrusion(room: number, party: Party, end: number): number {
    let price = 0;
    for (const cell of this.cellsDuring(room, party, end)) {
      for (const { sitting, needs } of cell.holders) {
        if (sitting.exam !== party.sitting.exam) price = Math.max(price, needs.alone);
      }
    }
    return price;
  }

  isShared(room: number, party: Party): boolean {
    const cells = this.cellsDuring(room, party, party.end);
    return cells.some((cell) => cell.parties.size > Number(cell.parties.has(party)));
  }

  isSeparate(room: number, party: Party): boolean {
    return this.cells[party.first]?.[room]?.separate ?? false;
  }

  wouldMix(room: number, party: Party): boolean {
    const lengths = this.cells[party.first]?.[room]?.lengths;
    return lengths !== undefined && lengths.size > 0 && !lengths.has(lengthOf(party));
  }

  /** How many of each group in the queue the room can take. A booking may override availability and holds. */
  private shares(room: number, party: Party, queue: Queue, booked: boolean): number[] {
    const closed = !booked && isAmong(party.sitting.period, this.data.rooms[room].unavailable);
    let taken = 0;
    return queue.map((group) => {
      if (closed || group.length === 0) return 0;
      const [{ end, separate }] = group;
      const share = Math.max(0, Math.min(group.length, this.free(room, party, end, separate) - taken));
      if (share === 0 || (!booked && this.intrusion(room, party, end) >= MUST)) return 0;
      taken += share;
      return share;
    });
  }

  /** How many of the queue the room can take. */
  fit(room: number, party: Party, queue: Queue): number {
    return this.shares(room, party, queue, false).reduce((sum, share) => sum + share, 0);
  }

  /** Moves as many as fit from the queue into the room, or up to the `booked` number, and says how many. */
  admit(room: number, party: Party, queue: Queue, booked?: number): number {
    let admitted = 0;
    for (const [index, share] of this.shares(room, party, queue, booked !== undefined).entries()) {
      const sitters = queue[index].splice(0, Math.min(share, (booked ?? Infinity) - admitted));
      for (const sitter of sitters) sitter.room = room;
      if (sitters.length > 0) this.enter(room, party, sitters[0].end, sitters[0].separate, sitters.length);
      admitted += sitters.length;
    }
    return admitted;
  }

  /** Gives a room to an exam that nobody sits. */
  reserve(room: number, party: Party): void {
    this.enter(room, party, party.end, false, 0);
  }
}
