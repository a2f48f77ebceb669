import { readFileSync } from 'node:fs';
import { crc32, gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encrypted } from '../../../main/hand-over/password';
import { writeHandOver } from '../../../main/hand-over/write';
import { UserError } from '../../../shared/model/errors';
import { fixture, openFile, storeIn } from '../store/example';
import { addExample, contentsOf } from '../store/example-data';
import { cases } from '../../support/cases';

async function handed() {
  const [from, to] = [storeIn(), storeIn()];
  const institutionId = addExample(from);
  const bytes = Buffer.from(await writeHandOver(from, institutionId));
  const open = (file: Uint8Array) => openFile(to, file);
  return { from, to, institutionId, bytes, text: gunzipSync(bytes).toString(), open };
}

test('an institution opens whole on another machine, and a second time beside the first', async () => {
  const { from, to, institutionId, bytes, open } = await handed();
  expect(contentsOf(to, (await open(bytes)).institutionId)).toEqual(contentsOf(from, institutionId));
  await open(bytes);
  expect(to.institutions.list().map(({ name }) => name)).toEqual(['Wexcombe College', 'Wexcombe College (2)']);
});

test('a dataset travels alone, joins its institution, and keeps its lasting id and its numbering', async () => {
  const { from, to, institutionId, open } = await handed();
  const winter = from.datasets.list().find(({ name }) => name === 'Winter')!;
  from.timetables.delete(from.timetables.publish(from.timetables.list(winter.id)[0].id).id);
  const home = to.institutions.create({ name: 'Wexcombe College' });
  const added = await open(await writeHandOver(from, institutionId, winter.id));
  expect(to.institutions.list()).toEqual([home]);
  expect(contentsOf(to, added.institutionId).datasets).toEqual([contentsOf(from, institutionId).datasets[1]]);
  expect(to.datasets.list()[0].uid).toBe(winter.uid);
  expect(to.timetables.publish(to.timetables.list(added.datasetIds[0])[0].id).version).toBe(3);
});

function declaring(size: number, bytes: Buffer) {
  bytes.writeUInt32LE(size, bytes.length - 4);
  return bytes;
}

test.each<[RegExp, (text: string) => Uint8Array]>([
  [/not a Sittings file/, () => Buffer.from('student,exam\n0040213,MATH101\n')],
  [/not a Sittings file/, () => gzipSync('student,exam\n')],
  [/newer version/, (text) => gzipSync(text.replace(/"sittings":\d+/, '"sittings":99'))],
  [/damaged/, (text) => gzipSync(text).subarray(0, 500)],
  [/limit of 1,024 MB/, (text) => declaring(2 ** 31, gzipSync(text))],
  [/damaged/, () => declaring(100, gzipSync(Buffer.alloc(2 ** 22)))],
  [/limit of 2,500,000 enrolments/, (text) => gzipSync(`${text}[${'{},'.repeat(8e6)}{}]\n`, { level: 1 })],
  [/Part 1 of it/, (text) => gzipSync(text.replace('"exam":[1]', `"exam":${'['.repeat(1e5)}${']'.repeat(1e5)}`))],
  [/Part 3 of it/, (text) => gzipSync(text.replace('"seat":1', '"seat":"one"'))],
  [/not among the students/, (text) => gzipSync(text.replace('"id":"0040214"', '"id":"x"'))],
  [/out of order/, (text) => gzipSync(text.replace(/^\{"kind":"dataset".*\n/m, ''))],
  [/have the number 1/, (text) => gzipSync(text.replace(/^.*"version":1.*\n/m, '$&$&'))],
])('a bad file is refused by its cause and adds nothing: %s', async (message, spoil) => {
  const { to, text, open } = await handed();
  await expect(open(spoil(text))).rejects.toThrow(message);
  expect(to.institutions.list()).toEqual([]);
});

test('any damage to the bytes or to the text gives a readable result or a plain error', async () => {
  const { to, bytes, text, open } = await handed();
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[\w.]+|[^]/g)!;
  const values = fc.oneof(fc.constantFrom(...tokens, '', '-1', '1e999', '"9999-12-31"'), fc.json({ maxDepth: 1 }));
  const files = fc.oneof(
    fc.uint8Array(),
    fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)).map(([at, byte]) => Buffer.from(bytes).fill(byte, at, at + 1)),
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.nat(tokens.length - 1), values)
        .map(([at, value]) => gzipSync(tokens.with(at, value).join(''))),
    },
  );
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(files, async (file) => {
    const before = to.datasets.list().length;
    try {
      contentsOf(to, (await open(file)).institutionId);
      outcomes.add('opened');
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      expect(to.datasets.list()).toHaveLength(before);
      outcomes.add('refused');
    }
  });
  await fc.assert(property, { seed: 1, numRuns: cases(500) });
  expect(outcomes.size).toBe(2);
});

describe('a file with a password', () => {
  const PASSWORD = 'Zoë’s long password';

  test('opens whole with it, however its accents were typed, and holds nothing of the plain file', async () => {
    const { from, to, institutionId, bytes } = await handed();
    const file = Buffer.from(await encrypted(bytes, PASSWORD));
    expect(file.includes(bytes.subarray(100, 110))).toBe(false);
    await expect(openFile(to, file)).rejects.toThrow('Winter.sittings was not opened. It has a password.');
    await expect(openFile(to, file, PASSWORD.toLowerCase())).rejects.toThrow(/The password is wrong/);
    expect(to.institutions.list()).toEqual([]);
    const added = await openFile(to, file, ` ${PASSWORD.normalize('NFD')} `);
    expect(contentsOf(to, added.institutionId)).toEqual(contentsOf(from, institutionId));
  });

  test('is refused once any byte has changed, even with its checksum put right', async () => {
    const { to, bytes } = await handed();
    const file = Buffer.from(await encrypted(bytes, PASSWORD));
    const changedAt = (at: number) => Buffer.from(file).fill(file[at] ^ 1, at, at + 1);
    for (let at = 0; at < file.length; at++) {
      await expect(openFile(to, changedAt(at), PASSWORD)).rejects.toThrow(/damaged|not a Sittings file/);
    }
    for (const length of [20, 30, 500]) {
      await expect(openFile(to, file.subarray(0, length), PASSWORD)).rejects.toThrow(/damaged or incomplete/);
    }
    const altered = changedAt(500);
    altered.writeUInt32BE(crc32(altered.subarray(0, -4)), altered.length - 4);
    await expect(openFile(to, altered, PASSWORD)).rejects.toThrow(/has been altered/);
    expect(to.institutions.list()).toEqual([]);
  });

  test('that an earlier version saved still opens', async () => {
    const store = storeIn();
    await openFile(store, readFileSync(fixture('encrypted-1.sittings')), PASSWORD);
    expect(store.datasets.list().map(({ name }) => name)).toContain('Winter');
  });
});
