import { crc32 } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ZipFile } from '../../../main/exporting/zip';

test('thousands of small files take little more memory than they hold', () => {
  const before = process.memoryUsage().arrayBuffers;
  const zip = new ZipFile();
  for (let number = 0; number < 5000; number++) zip.add(`${number}.ics`, `Student ${number}\n`.repeat(50));
  expect((process.memoryUsage().arrayBuffers - before) / 5000).toBeLessThan(8000);
  const files = unzipSync(zip.finish());
  expect([Object.keys(files).length, strFromU8(files['4999.ics'])]).toEqual([5000, 'Student 4999\n'.repeat(50)]);
});

test('a text that is added in pieces comes out whole, with the right checksum', () => {
  const pieces = Array.from({ length: 40 }, (_, number) => `Zoë ${number} `.repeat(number * 100));
  const zip = new ZipFile();
  zip.addInPieces('a.xml', pieces);
  const bytes = Buffer.from(zip.finish());
  expect(strFromU8(unzipSync(bytes)['a.xml'])).toBe(pieces.join(''));
  expect(bytes.readUInt32LE(bytes.lastIndexOf('PK\x01\x02') + 16)).toBe(crc32(pieces.join('')));
});
