/**
 * Finds the unit with the largest key, the earliest among equals. Keys change dozens of times for
 * each unit taken, so a change must cost less than in a heap: units stand in blocks of about the
 * square root of their number, and a change only raises its block's ceiling.
 */
export class Queue {
  private readonly shift: number;
  private readonly keys: Float64Array;
  /** No key in the block is larger. It may be too high after a key has fallen. */
  private readonly ceilings: Float64Array;

  constructor(units: number) {
    this.shift = Math.floor(Math.log2(units + 1) / 2);
    this.ceilings = new Float64Array((units >> this.shift) + 1);
    this.keys = new Float64Array(this.ceilings.length << this.shift);
  }

  clear(): void {
    this.keys.fill(-Infinity);
    this.ceilings.fill(-Infinity);
  }

  set(unit: number, key: number): void {
    const block = unit >> this.shift;
    this.keys[unit] = key;
    if (key > this.ceilings[block]) this.ceilings[block] = key;
  }

  raise(unit: number, by: number): void {
    this.set(unit, this.keys[unit] + by);
  }

  remove(unit: number): void {
    this.keys[unit] = -Infinity;
    this.settle(unit >> this.shift);
  }

  /** The queue must not be empty. */
  top(): number {
    const { keys, ceilings, shift } = this;
    for (;;) {
      const block = largest(ceilings, 0, ceilings.length);
      const ceiling = ceilings[block];
      const end = (block + 1) << shift;
      for (let unit = block << shift; unit < end; unit++) if (keys[unit] === ceiling) return unit;
      this.settle(block);
    }
  }

  /** All the units with the key of the top one, in order. */
  tiedWith(top: number): number[] {
    const { keys, ceilings, shift } = this;
    const tied: number[] = [];
    for (let block = top >> shift; block < ceilings.length; block++) {
      if (ceilings[block] < keys[top]) continue;
      for (let unit = block << shift; unit < (block + 1) << shift; unit++)
        if (keys[unit] === keys[top]) tied.push(unit);
    }
    return tied;
  }

  private settle(block: number): void {
    this.ceilings[block] = this.keys[largest(this.keys, block << this.shift, (block + 1) << this.shift)];
  }
}

function largest(values: Float64Array, from: number, to: number): number {
  let best = from;
  let most = values[from];
  for (let index = from + 1; index < to; index++) {
    if (values[index] > most) {
      most = values[index];
      best = index;
    }
  }
  return best;
}
