// The exact way to give rooms: tries every number of every block's seats in every room, until all have one.
// Blocks go in time order, those who stay longest first, so the very first try succeeds wherever any seat is
// as good as any other.

import type { Block } from './moments';
import type { Occupancy } from './occupancy';
import { isBound } from './requests';

/** `unknown` when the effort ran out. */
export type Packing = 'packed' | 'impossible' | 'unknown';

interface Option {
  room: number;
  space: number;
  price: number;
}

function optionsOf(occupancy: Occupancy, block: Block, below: number): Option[] {
  const left = occupancy.left(block);
  const options: Option[] = [];
  for (const room of block.rooms) {
    const space = Math.min(left, occupancy.space(block, room));
    const price = space > 0 ? occupancy.price(block, room, space) : Infinity;
    if (price < below) options.push({ room, space, price });
  }
  return options.sort((a, b) => b.space - a.space || a.price - b.price);
}

function spaceIn(options: readonly Option[]): number {
  return options.reduce((sum, { space }) => sum + space, 0);
}

/** Whether a block, or all those under way at some moment, need more seats than there are for them. */
function isShortOfSeats(occupancy: Occupancy, blocks: readonly Block[], below: number): boolean {
  const needed = new Map<number, number>();
  for (const block of blocks.filter(({ request }) => !request.empty)) {
    for (let moment = block.moment; moment < block.end; moment++)
      needed.set(moment, (needed.get(moment) ?? 0) + occupancy.left(block));
  }
  const vacant = (moment: number): number =>
    occupancy.table.rooms.reduce(
      (sum, { seats }, room) => sum + Math.max(0, seats - occupancy.usedAt(moment, room)),
      0,
    );
  return (
    [...needed].some(([moment, seats]) => seats > vacant(moment)) ||
    blocks.some((block) => spaceIn(optionsOf(occupancy, block, below)) < occupancy.left(block))
  );
}

/**
 * Gives every waiting seat of the blocks a room that costs less than `below`, or changes nothing. `effort` is how many
 * choices it may take back.
 */
export function packRooms(occupancy: Occupancy, all: readonly Block[], below: number, effort: number): Packing {
  const isParticular = ({ need, request }: Block): number => Number(!need.ordinary || isBound(request));
  const blocks = all
    .filter((block) => occupancy.left(block) > 0)
    .sort(
      (a, b) =>
        a.moment - b.moment ||
        isParticular(b) - isParticular(a) ||
        a.rooms.length - b.rooms.length ||
        b.end - a.end ||
        b.seats - a.seats,
    );
  if (isShortOfSeats(occupancy, blocks, below)) return 'impossible';
  let effortLeft = 0;

  /** Stops at each way to seat the rest of the block in the options. Unless `thorough`, a room takes all that it can or none. */
  function* ways(block: Block, options: readonly Option[], thorough: boolean): Generator<void> {
    const left = occupancy.left(block);
    if (left === 0) return yield;
    const kept = occupancy.heldBy(block.request).length;
    let beyond = spaceIn(options);
    for (const [index, { room, space }] of options.entries()) {
      beyond -= space;
      const most = Math.min(left, space);
      for (let seats = most; seats >= Math.max(left - beyond, thorough ? 1 : most) && effortLeft >= 0; seats--) {
        if (occupancy.price(block, room, seats) >= below) break;
        occupancy.enter({ block, room, seats });
        yield* ways(block, options.slice(index + 1), thorough);
        occupancy.leave(block.request, kept);
        effortLeft--;
      }
    }
  }

  for (const thorough of [false, true]) {
    effortLeft += effort / 2;
    const chosen: Generator<void>[] = [];
    do {
      if (chosen.length === blocks.length) return 'packed';
      const block = blocks[chosen.length];
      chosen.push(ways(block, optionsOf(occupancy, block, below), thorough));
      while (chosen.length > 0 && chosen[chosen.length - 1].next().done) chosen.pop();
    } while (chosen.length > 0);
  }
  return effortLeft >= 0 ? 'impossible' : 'unknown';
}
