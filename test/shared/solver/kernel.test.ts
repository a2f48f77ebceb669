import { expect, test } from 'vitest';
import { KernelMemory } from '../../../shared/solver/kernel/kernel';
import { compileKernel } from '../../../.scripts/kernel.js';
import { KERNEL_HEX } from '../../../shared/solver/kernel/binary';

test('the kernel in use is what its source compiles to; `npm run kernel` renews it', async () => {
  expect(KERNEL_HEX.replace(/\s/g, '')).toBe(Buffer.from(await compileKernel()).toString('hex'));
});

test('one kernel after another shares a memory, and finds it cleared', () => {
  const source = new KernelMemory();
  const first = source.take(1000);
  new Uint8Array(first.buffer).fill(7);
  expect(source.take(2000)).toBe(first);
  expect(new Uint8Array(first.buffer, 0, 2000).some(Boolean)).toBe(false);
  expect(source.take(100_000).buffer.byteLength).toBeGreaterThanOrEqual(100_000);
});
