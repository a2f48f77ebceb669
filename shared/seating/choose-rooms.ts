import { type SeatingGroup, sizeOf, type WaitingList } from './groups';
import { MUST } from './needs';
import { RoomOccupancy } from './occupancy';

interface Option {
  room: number;
  fit: number;
  price: number;
  mixed: boolean;
  building: string;
  free: number;
}

/** What the room rules charge if the group takes the room. */
export function priceOf(occupancy: RoomOccupancy, room: number, group: SeatingGroup): number {
  const { name, penalty = 0 } = occupancy.data.rooms[room];
  const { required, alone, unmixed } = group.needs;
  return (
    penalty +
    required.reduce((sum, { rooms, price }) => sum + (rooms.includes(name) ? 0 : price), 0) +
    (alone > 0 && occupancy.isShared(room, group) ? alone : 0) +
    (unmixed > 0 && occupancy.wouldMix(room, group) ? unmixed : 0) +
    occupancy.intrusion(room, group, group.end)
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

function faultsOf(occupancy: RoomOccupancy, group: SeatingGroup, plan: readonly Option[], seats: number): number[] {
  const buildings = new Set(plan.map((option) => option.building));
  for (const room of group.rooms) buildings.add(occupancy.data.rooms[room].building ?? '');
  return [
    Math.max(0, seats - total(plan, (option) => option.fit)),
    total(plan, (option) => option.price) + group.needs.oneRoom * plan.length,
    plan.length,
    buildings.size,
    total(plan, (option) => Number(option.mixed)),
  ];
}

/**
 * The ordinary rooms to give the queue, in ranked order. They hold fewer only when nothing more is
 * free. With `snug`, the fewest seats left over count for more than rank and than mixing lengths.
 */
export function chooseRooms(
  occupancy: RoomOccupancy,
  group: SeatingGroup,
  queue: WaitingList,
  snug: boolean,
): number[] {
  const { rooms } = occupancy.data;
  const seats = sizeOf(queue);
  // An exam that keeps a room to itself wastes every seat that it leaves.
  const thrifty = snug || group.needs.alone > 0;
  const options: Option[] = [];
  for (const [room, { separate, building = '' }] of rooms.entries()) {
    const fit = separate ? 0 : occupancy.fit(room, group, queue);
    if (fit === 0) continue;
    const [price, mixed] = [priceOf(occupancy, room, group), !snug && occupancy.wouldMix(room, group)];
    if (fit === seats && price === 0 && !mixed && !thrifty && group.rooms.size === 0) return [room];
    options.push({
      room,
      fit,
      price,
      mixed,
      building,
      free: thrifty ? occupancy.free(room, group, group.end, false) : 0,
    });
  }
  options.sort((a, b) => a.price - b.price || Number(a.mixed) - Number(b.mixed) || a.free - b.free);

  const plans = [0, MUST - 1, Infinity]
    .map((most) => options.filter((option) => option.price <= most))
    .filter((pool, index, pools) => pool.length !== pools[index - 1]?.length)
    .flatMap((pool) => [pool, ...Map.groupBy(pool, (option) => option.building).values()])
    .map((pool) => fewest(pool, seats))
    .map((plan) => ({ plan, faults: faultsOf(occupancy, group, plan, seats) }))
    .sort(byFaults);
  return plans[0].plan.map((option) => option.room).sort((a, b) => a - b);
}
