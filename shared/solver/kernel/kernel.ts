// Loads `kernel.as`, and lays typed arrays over its memory.

import { KERNEL_HEX } from './binary';

// Every runtime has WebAssembly, but TypeScript declares it only with the DOM.
interface Memory {
  buffer: ArrayBuffer;
}
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (size: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

type Table =
  | 'cost'
  | 'neighboursIn'
  | 'edges'
  | 'first'
  | 'period'
  | 'sidePoints'
  | 'pairPoints'
  | 'barred'
  | 'order'
  | 'scratch'
  | 'limits'
  | 'seats'
  | 'vacant'
  | 'seatPrices'
  | 'offer';
type Setting = 'row' | 'orderLength' | 'visits' | 'temperature' | 'state' | 'countsSeats';

export type Kernel = Record<Table | Setting, { value: number }> & {
  shift(unit: number, from: number, to: number): void;
  seek(): number;
  shiftLimit(
    unit: number,
    at: number,
    sign: 1 | -1,
    first: number,
    last: number,
    windows: number,
    most: number,
  ): number;
  chargeSets(
    cohort: number,
    windows: number,
    next: number,
    lacking: number,
    low: number,
    high: number,
    points: number,
  ): number;
};

export type Tables = Record<Table, Int32Array>;

const PAGE = 65_536;
const CACHE_LINE = 64;

let compiled: object | undefined;

/**
 * Memory for one kernel after another. Electron lets a process have only about 125 memories, and one that is dropped
 * counts until it is collected.
 */
export class KernelMemory {
  private memory: Memory | undefined;

  /** All zeros. The kernel that had it before is spoilt. */
  take(bytes: number): Memory {
    if (this.memory && this.memory.buffer.byteLength >= bytes) new Uint8Array(this.memory.buffer, 0, bytes).fill(0);
    else this.memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
    return this.memory;
  }
}

/** Each table has its `words`, and a `margin` of them before its start for indexes below 0. */
export function loadKernel(
  layout: Record<Table, { words: number; margin?: number }>,
  source: KernelMemory,
): {
  kernel: Kernel;
  tables: Tables;
} {
  compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_HEX.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16)));
  let end = 0;
  const places = Object.entries(layout).map(([name, { words, margin = 0 }]) => {
    const start = Math.ceil((end + 4 * margin) / CACHE_LINE) * CACHE_LINE;
    end = start + 4 * words;
    return { name: name as Table, start, words };
  });
  const memory = source.take(end);
  const kernel = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernel;
  const tables = {} as Tables;
  for (const { name, start, words } of places) {
    kernel[name].value = start;
    tables[name] = new Int32Array(memory.buffer, start, words);
  }
  return { kernel, tables };
}
