// Compiles the search's AssemblyScript kernel into a module that any bundler or test can import.
// `npm run kernel` writes it, and a test fails when it is out of date.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const folder = new URL('../shared/solver/kernel/', import.meta.url);

export async function compileKernel() {
  const source = readFileSync(new URL('kernel.as', folder), 'utf8');
  const options = { optimizeLevel: 3, runtime: 'stub', importMemory: true, noAssert: true, enable: ['simd'] };
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error) throw new Error(stderr.toString());
  return binary;
}

if (process.argv[1] === import.meta.filename) {
  const hex = Buffer.from(await compileKernel()).toString('hex');
  const text = `// Written by \`npm run kernel\` from kernel.as.\nexport const KERNEL_HEX = \`\n${hex.replace(/.{1,120}/g, '$&\n')}\`;\n`;
  writeFileSync(new URL('binary.ts', folder), text);
}
