import type { Period } from '../../model/calendar';
import { isClosed } from '../../model/closures';
import type { Room } from '../../model/dataset';
import type { IndexedDataset } from '../../model/indexed-dataset';

/** What the rooms that are open at some time hold. All but the last leave out those kept for separate students. */
export interface Supply {
  rooms: number;
  seats: number;
  smallest: number;
  largest: number;
  separateSeats: number;
}

function seatsIn(rooms: readonly Room[]): number {
  return rooms.reduce((sum, room) => sum + room.seats, 0);
}

export type Supplies = (periods: readonly Period[]) => Supply;

/** Gives the supply of the rooms that are open at the start of any of some periods. */
export function suppliesOf(data: IndexedDataset, all: readonly Room[]): Supplies {
  const bySize = all.filter((room) => room.seats > 0).sort((a, b) => a.seats - b.seats);
  const known = new Map<string, Supply>();
  function supplyOf(periods: readonly Period[]): Supply {
    const open = bySize.filter((room) => periods.some(({ from }) => !isClosed(data, room, { from, to: from + 1 })));
    const rooms = open.filter((room) => !room.separate);
    return {
      rooms: rooms.length,
      seats: seatsIn(rooms),
      smallest: rooms.at(0)?.seats ?? 0,
      largest: rooms.at(-1)?.seats ?? 0,
      separateSeats: seatsIn(open) - seatsIn(rooms),
    };
  }
  return (periods) => {
    const key = periods.map((period) => period.index).join();
    const supply = known.get(key) ?? supplyOf(periods);
    known.set(key, supply);
    return supply;
  };
}

/** The tightest must on the seats in one period; Infinity without one. */
export function seatCapOf({ rules }: IndexedDataset): number {
  return rules.reduce((cap, rule) => {
    return rule.must && rule.kind === 'max-seats-per-period' ? Math.min(cap, rule.max) : cap;
  }, Infinity);
}
