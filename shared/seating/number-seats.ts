import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import { type Interval, overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import type { Layout } from '../model/layout';
import { SPARE } from '../model/room-needs';
import { rulesIn } from '../model/rule-groups';
import { alternate } from './alternate';
import { DaySeats } from './day-seats';
import { NO_ROOM_YET, type SeatingGroup } from './groups';
import { inSeatOrder } from './seat-order';

/** A student, or a spare seat, in a room. Times need only be on one scale. */
export interface Sitter extends Interval {
  student: number;
  exam: Exam;
  period: Period;
  /** The seat that they have there. */
  had: number | null;
}

const papersAlternate = cached((data: IndexedDataset): boolean => rulesIn(data, 'desks').length > 0);

/** The seats of one room, as they are given out. */
class Numbering {
  readonly seats = new Map<Sitter, number>();
  private readonly holders: Sitter[][] = [];

  constructor(private readonly room: Room) {}

  private isFree(seat: number, time: Interval): boolean {
    return seat <= this.room.seats && !this.holders[seat]?.some((holder) => overlap(holder, time));
  }

  /** Says whether the seat was there to take. */
  take(sitter: Sitter, seat: number | null = null): boolean {
    if (seat === null || !this.isFree(seat, sitter)) return false;
    (this.holders[seat] ??= []).push(sitter);
    this.seats.set(sitter, seat);
    return true;
  }

  /** Those who start together take the lowest seats that are free. Says whether there were enough. */
  inBlocks(starters: readonly Sitter[]): boolean {
    let lowest = 1;
    return starters.every((sitter) => {
      while (this.holders[lowest]?.some(({ from, to }) => from <= sitter.from && sitter.from < to)) lowest++;
      for (let seat = lowest; seat <= this.room.seats; seat++) if (this.take(sitter, seat)) return true;
      return false;
    });
  }

  /** Seats none of them, unless there are desks for all until the last leaves. */
  alternately(layout: Layout, starters: readonly Sitter[]): void {
    if (starters.length === 0) return;
    const time = starters.reduce((longest, each) => (each.to > longest.to ? each : longest));
    const all = Array.from({ length: this.room.seats }, (_, index) => index + 1);
    const free = new Set(all.filter((seat) => this.isFree(seat, time)));
    if (free.size < starters.length) return;
    const byExam = Map.groupBy(starters, ({ exam }) => exam);
    const wanted = new Map(Array.from(byExam, ([exam, own]) => [exam, own.length]));
    const present = [...this.seats].filter(([{ from, student }]) => from === time.from && student !== SPARE);
    const seated = new Map(present.map(([{ exam }, seat]) => [seat, exam]));
    for (const [exam, seats] of alternate(layout, free, wanted, seated))
      byExam.get(exam)!.forEach((sitter, index) => this.take(sitter, seats[index]));
  }
}

/**
 * Seats for sitters who come in time order, and then in the order of their lists. Each has their old seat, or else the
 * one of their paper before or after, or else a new one. Null if the old seats leave someone without.
 */
export function seatsInRoom(
  data: IndexedDataset,
  room: Room,
  sitters: readonly Sitter[],
  day: DaySeats,
): Map<Sitter, number> | null {
  const numbering = new Numbering(room);
  const isStanding = (sitter: Sitter): boolean => !numbering.seats.has(sitter);
  for (const sitter of sitters) numbering.take(sitter, sitter.had);
  for (const all of Map.groupBy(sitters, ({ from }) => from).values()) {
    const byExam = Map.groupBy(all.filter(isStanding), ({ exam }) => exam);
    const starters = [...byExam].flatMap(([exam, own]) => inSeatOrder(data, exam, own));
    if (room.layout && starters.length > 0) {
      const known = day.around(room, starters[0].period);
      for (const sitter of starters) numbering.take(sitter, known.get(sitter.student));
      const students = starters.filter((sitter) => isStanding(sitter) && sitter.student !== SPARE);
      if (papersAlternate(data)) numbering.alternately(room.layout, students);
    }
    if (!numbering.inBlocks(starters.filter(isStanding))) return null;
    for (const sitter of all) day.note(room, sitter.period, sitter.student, numbering.seats.get(sitter)!);
  }
  return numbering.seats;
}

/** Gives a seat to each candidate who has a room. Groups come in time order. */
export function numberSeats(
  data: IndexedDataset,
  groups: readonly SeatingGroup[],
  day: DaySeats = new DaySeats(data),
): void {
  const all = groups.flatMap(({ group: { exam, period }, candidates }) =>
    candidates.map((candidate) => {
      const { student, block, before, room } = candidate;
      const had = before?.room === room ? before.seat : null;
      return { candidate, student, exam, period, from: block.moment, to: block.end, had };
    }),
  );
  for (const [index, sitters] of Map.groupBy(all, ({ candidate }) => candidate.room)) {
    if (index === NO_ROOM_YET) continue;
    let seats = seatsInRoom(data, data.rooms[index], sitters, day);
    if (!seats) {
      // Without old seats everyone has one, since the room is never over full.
      for (const sitter of sitters) sitter.had = null;
      seats = seatsInRoom(data, data.rooms[index], sitters, day)!;
    }
    for (const sitter of sitters) sitter.candidate.seat = seats.get(sitter)!;
  }
}
