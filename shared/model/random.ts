/** A seeded generator (Mulberry32): the same seed gives the same run on every machine. */
export class Random {
  private readonly state = new Int32Array(1);

  /** Different streams of one seed are independent, so that each thread can have its own. */
  constructor(seed: number, stream: number = 0) {
    this.state[0] = seed;
    this.state[0] = this.bits() ^ Math.imul(stream + 1, 0x9e3779b1);
    this.state[0] = this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    let mixed = (this.state[0] + 0x6d2b79f5) | 0;
    this.state[0] = mixed;
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return mixed ^ (mixed >>> 14);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }
}
