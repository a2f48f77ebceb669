// A room's desks, in rows and columns. Seats count from 1 down each column in turn, passing over the desks that are
// switched off. So a number means another desk once the layout changes, and a label never does.

import { z } from 'zod';
import { cached } from './cached';
import { LIMITS } from './limits';

export const layoutSchema = z.object({
  rows: z.int().min(1).max(LIMITS.layoutRows),
  columns: z.int().min(1).max(LIMITS.layoutColumns),
  /** The labels of the desks that are switched off. */
  blocked: z.array(z.string()).optional(),
});
export type Layout = z.infer<typeof layoutSchema>;

/** What people call a seat: `C7`, or its number where no layout has it. */
export type SeatLabel = string | number;

export interface Desk {
  label: string;
  /** Both from 0. The first row is at the front. */
  row: number;
  column: number;
  /** Null where it is switched off. */
  seat: number | null;
}

interface Plan {
  /** From the front, each from column A. */
  rows: Desk[][];
  /** Those that are on, in the order of their seats. */
  desks: Desk[];
  byLabel: Map<string, Desk>;
}

/** A to Z, and then AA. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

function labelAt(column: number, row: number): string {
  return `${columnLetter(column)}${row + 1}`;
}

/** `C7`, from `c07` or `C-7`. Null for text of any other form. */
export function labelIn(text: string): string | null {
  const [, letters, row] = /^([a-z]{1,2})[ -]?0*([1-9]\d{0,2})$/i.exec(text.trim()) ?? [];
  return letters ? letters.toUpperCase() + row : null;
}

export const planOf = cached((layout: Layout): Plan => {
  const blocked = new Set(layout.blocked?.map(labelIn));
  const plan: Plan = { rows: Array.from({ length: layout.rows }, () => []), desks: [], byLabel: new Map() };
  for (let column = 0; column < layout.columns; column++) {
    for (let row = 0; row < layout.rows; row++) {
      const label = labelAt(column, row);
      const desk = { label, row, column, seat: blocked.has(label) ? null : plan.desks.length + 1 };
      plan.rows[row].push(desk);
      plan.byLabel.set(label, desk);
      if (desk.seat) plan.desks.push(desk);
    }
  }
  return plan;
});

export function deskCount(layout: Layout): number {
  return layout.blocked?.length ? planOf(layout).desks.length : layout.rows * layout.columns;
}

/** A layout to start from, deeper than it is wide. Desks beyond the seats are off, from the last. */
export function layoutFor(seats: number): Layout {
  const columns = Math.min(LIMITS.layoutColumns, Math.ceil(Math.sqrt(seats / 2)) || 1);
  const rows = Math.min(LIMITS.layoutRows, Math.ceil(seats / columns) || 1);
  const beyond = planOf({ rows, columns }).desks.slice(seats);
  return { rows, columns, blocked: beyond.map(({ label }) => label) };
}

/** The entries of `blocked` that name no desk of the layout. */
export function strayLabels(layout: Layout): string[] {
  return (layout.blocked ?? []).filter((text) => !planOf(layout).byLabel.has(labelIn(text) ?? ''));
}

type LaidOut = { layout?: Layout; firstRows?: number } | null;

/** The `firstRows` of a room that is given the layout in place of what it had. */
export function firstRowsAfter(before: LaidOut | undefined, layout: Layout | undefined): number | undefined {
  const first = before?.firstRows ?? before?.layout?.rows;
  return layout && layout.rows !== first ? first : undefined;
}

/** Every seat that anyone is shown or told of is named by this. */
export function seatLabel({ room, seat }: { room: LaidOut; seat: SeatLabel | null }): SeatLabel | null {
  return (typeof seat === 'number' && room?.layout && planOf(room.layout).desks[seat - 1]?.label) || seat;
}

/** The other way. Null where the room has no such desk, or it is switched off. */
export function seatWithLabel(room: LaidOut, label: SeatLabel): number | null {
  if (/^[1-9]\d*$/.test(String(label))) return Number(label);
  return (room?.layout && planOf(room.layout).byLabel.get(labelIn(String(label)) ?? '')?.seat) ?? null;
}

/** A seat as a timetable stores it: with its label, by which it is found again when the layout has changed. */
export function storedSeat(room: LaidOut, seat: number): { seat: number; label?: string } {
  return room?.layout ? { seat, label: String(seatLabel({ room, seat })) } : { seat };
}

/**
 * The number that a stored seat now has, or null if its desk is gone. One that was given before the room had a layout
 * counts every desk, on or off, down columns of their first length, so that no later change moves anybody else.
 */
export function seatNow(room: LaidOut, { seat, label }: { seat: number | null; label?: string }): number | null {
  if (!room?.layout || seat === null) return seat;
  const rows = room.firstRows ?? room.layout.rows;
  const isBeyond = !room.firstRows && seat > rows * room.layout.columns;
  const counted = isBeyond ? seat : labelAt(Math.floor((seat - 1) / rows), (seat - 1) % rows);
  return seatWithLabel(room, label ?? counted);
}
