import type { Ledger } from './ledger';
import { MUST } from './needs';
import { type Party, type Queue, sizeOf } from './party';

interface Option {
  room: number;
  fit: number;
  price: number;
  mixed: boolean;
  building: string;
  free: number;
}

/** What the room rules charge if the party takes the room. */
export function priceOf(ledger: Ledger, room: number, party: Party): number {
  const { name, penalty = 0 } = ledger.data.rooms[room];
  const { required, alone, unmixed } = party.needs;
  return (
    penalty +
    required.reduce((sum, { rooms, price }) => sum + (rooms.includes(name) ? 0 : price), 0) +
    (alone > 0 && ledger.isShared(room, party) ? alone : 0) +
    (unmixed > 0 && ledger.wouldMix(room, party) ? unmixed : 0) +
    ledger.intrusion(room, party, party.end)
  );
}

function total(options: readonly Option[], valueOf: (option: Option) => number): number {
  return options.reduce((sum, option) => sum + valueOf(option), 0);
}

/** As few of the options as hold the seats, and of such sets the one with the earliest options. */
function fewest(options: readonly Option[], seats: number): Option[] {
  const whole = options.find((option) => option.fit >= seats);
  if (whole) return [whole];
  const largest = options.toSorted((a, b) => b.fit - a.fit);
  let [count, held] = [0, 0];
  while (held < seats && count < largest.length) held += largest[count++].fit;
  if (held < seats) return largest;

  const chosen: Option[] = [];
  let wanted = seats;
  for (const option of options) {
    if (chosen.length === count) break;
    const left = count - chosen.length;
    const others = largest.slice(0, left).filter((other) => other !== option);
    if (option.fit + total(others.slice(0, left - 1), (other) => other.fit) < wanted) continue;
    chosen.push(option);
    largest.splice(largest.indexOf(option), 1);
    wanted -= option.fit;
  }
  return chosen;
}

/** Orders lists of faults, in which each figure outweighs all those after it. */
export function byFaults(a: { faults: number[] }, b: { faults: number[] }): number {
  return a.faults.map((fault, index) => fault - b.faults[index]).find(Boolean) ?? 0;
}

function faultsOf(ledger: Ledger, party: Party, plan: readonly Option[], seats: number): number[] {
  const buildings = new Set(plan.map((option) => option.building));
  for (const room of party.rooms) buildings.add(ledger.data.rooms[room].building ?? '');
  return [
    Math.max(0, seats - total(plan, (option) => option.fit)),
    total(plan, (option) => option.price) + party.needs.oneRoom * plan.length,
    plan.length,
    buildings.size,
    total(plan, (option) => Number(option.mixed)),
  ];
}

/**
 * The ordinary rooms to give the queue, in ranked order. They hold fewer only when nothing more is
 * free. With `snug`, the fewest seats left over count for more than rank and than mixing lengths.
 */
export function chooseRooms(ledger: Ledger, party: Party, queue: Queue, snug: boolean): number[] {
  const { rooms } = ledger.data;
  const seats = sizeOf(queue);
  // An exam that keeps a room to itself wastes every seat that it leaves.
  const thrifty = snug || party.needs.alone > 0;
  const options: Option[] = [];
  for (const [room, { separate, building = '' }] of rooms.entries()) {
    const fit = separate ? 0 : ledger.fit(room, party, queue);
    if (fit === 0) continue;
    const [price, mixed] = [priceOf(ledger, room, party), !snug && ledger.wouldMix(room, party)];
    if (fit === seats && price === 0 && !mixed && !thrifty && party.rooms.size === 0) return [room];
    options.push({ room, fit, price, mixed, building, free: thrifty ? ledger.free(room, party, party.end, false) : 0 });
  }
  options.sort((a, b) => a.price - b.price || Number(a.mixed) - Number(b.mixed) || a.free - b.free);

  const plans = [0, MUST - 1, Infinity]
    .map((most) => options.filter((option) => option.price <= most))
    .filter((pool, index, pools) => pool.length !== pools[index - 1]?.length)
    .flatMap((pool) => [pool, ...Map.groupBy(pool, (option) => option.building).values()])
    .map((pool) => fewest(pool, seats))
    .map((plan) => ({ plan, faults: faultsOf(ledger, party, plan, seats) }))
    .sort(byFaults);
  return plans[0].plan.map((option) => option.room).sort((a, b) => a - b);
}
