import { expect, test } from 'vitest';
import { compileKernel } from '../../../.scripts/kernel.js';
import { KERNEL_HEX } from '../../../shared/solver/kernel/binary';

test('the kernel in use is what its source compiles to; `npm run kernel` renews it', async () => {
  expect(KERNEL_HEX.replace(/\s/g, '')).toBe(Buffer.from(await compileKernel()).toString('hex'));
});
