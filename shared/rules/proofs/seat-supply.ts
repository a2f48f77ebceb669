import { isAmong, type Period } from '../../model/calendar';
import type { Room } from '../../model/dataset';
import type { Term } from '../../model/term';

/** The rooms that are open at some time, and what they hold. */
export interface Supply {
  /** Those not kept for separate students. */
  rooms: Room[];
  seats: number;
  smallest: number;
  largest: number;
  separateSeats: number;
}

export function seatsIn(rooms: readonly Room[]): number {
  return rooms.reduce((sum, room) => sum + room.seats, 0);
}

/** The rooms that are open in any of the periods. */
export function supplyOf(all: readonly Room[], periods: readonly Period[]): Supply {
  const open = all.filter((room) => room.seats > 0 && periods.some((period) => !isAmong(period, room.unavailable)));
  const rooms = open.filter((room) => !room.separate).sort((a, b) => a.seats - b.seats);
  return {
    rooms,
    seats: seatsIn(rooms),
    smallest: rooms.at(0)?.seats ?? 0,
    largest: rooms.at(-1)?.seats ?? 0,
    separateSeats: seatsIn(open) - seatsIn(rooms),
  };
}

/** The tightest must on the seats in one period; Infinity without one. */
export function seatCapOf({ rules }: Term): number {
  return rules.reduce((cap, rule) => {
    return rule.must && rule.kind === 'max-seats-per-period' ? Math.min(cap, rule.max) : cap;
  }, Infinity);
}
