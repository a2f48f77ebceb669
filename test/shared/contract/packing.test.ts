import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { pack, unpack, unpackStream } from '../../../shared/contract/packing';

const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'length'));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean(), fc.constant(null), fc.uint8Array()),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));

async function* cut(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test('any mixture of JSON and bytes comes back the same, however the stream is cut', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.record({ value })),
    fc.integer({ min: 1, max: 99 }),
    async (sent, size) => {
      const received = await Array.fromAsync(unpackStream(cut(Buffer.concat(sent.map(pack)), size)));
      expect(fc.stringify(received)).toBe(fc.stringify(sent.map((message) => ({ ...message }))));
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('bytes are carried as they are, and the message given is left alone', () => {
  const file = Object.freeze({ name: 'a.csv', bytes: Buffer.alloc(100_000, 200) });
  expect(pack({ file }).length).toBeLessThan(100_100);
});

test('a Vue proxy becomes plain data', () => {
  expect(structuredClone(unpack(pack(reactive({ rooms: [{ name: 'Hall' }] }))))).toEqual({ rooms: [{ name: 'Hall' }] });
});

test('what JSON would lose without a word is refused', () => {
  expect(() => pack({ input: { sizes: new Map() } })).toThrow('"input.sizes"');
  expect(() => pack({ input: new Int32Array(1) })).toThrow('"input"');
});

test('a message that is cut short, or that aims its bytes at a prototype, is refused', () => {
  expect(() => unpack(pack({ name: 'x' }).slice(0, -1))).toThrow('not whole');
  const packed = Buffer.from(pack({ ordinary_: { x: new Uint8Array(1) } }));
  packed.write('__proto__', packed.lastIndexOf('ordinary_'));
  expect(() => unpack(packed)).toThrow('no place');
});

test('a message has the bytes that release 0.1.0 gave it', () => {
  const message = { name: 'handOver.open', input: { file: { name: 'é', bytes: Uint8Array.of(1, 2, 255) } } };
  const json = '[{"name":"handOver.open","input":{"file":{"name":"é","bytes":null}}},[[["input","file","bytes"],3]]]';
  const released = Uint8Array.of(0, 0, 0, 112, 0, 0, 0, 101, ...Buffer.from(json), 1, 2, 255);
  expect([pack(message), unpack(released)]).toEqual([released, message]);
});
