import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fixture, folderWith, storeIn } from '../main/store/example';
import { addExample } from '../main/store/example-data';
import { temporaryFolder } from '../support/folders';
import { sittings } from './support/cli';

const rowsOf = (path: string) => Papa.parse(readFileSync(path, 'utf8').trim(), { header: true }).data;
const outputs = (...names: string[]) => names.map((name) => join(temporaryFolder(), name));

const stateOf = (folder: string) =>
  ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })].map((name) => {
    const { size, mtimeMs } = statSync(join(folder, name));
    return [name, size, mtimeMs];
  });

test('export gives the seats and duties of a folder of format 2, and leaves the folder as it was', async () => {
  const folder = folderWith('format-2-office/sittings.db');
  const before = stateOf(folder);
  const [seats, duties, page] = outputs('seats.csv', 'duties.csv', 'page.html');
  const flags = ['--dataset', 'winter', '--seats', seats, '--duties', duties, '--out', page];
  expect(await sittings('export', folder, ...flags)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('version 1 of “Winter”'),
  });
  expect(rowsOf(seats)).toMatchObject(rowsOf(fixture('format-2-office/seats.csv')));
  expect(rowsOf(duties)).toMatchObject(rowsOf(fixture('format-2-office/duties.csv')));
  expect(readFileSync(page, 'utf8')).toContain('Version 1');
  expect(stateOf(folder)).toEqual(before);
});

test.each([
  [[], 2],
  [['--timetable-version', '1'], 1],
])('export %j of a file of format 1 gives version %i', async (flags, version) => {
  const [seats] = outputs('seats.csv');
  await sittings('export', fixture('release-0.1.0/college.sittings'), '--seats', seats, ...flags);
  expect(rowsOf(seats)).toMatchObject(rowsOf(fixture(`release-0.1.0/version-${version}-seats.csv`)));
});

test('export reads a folder that is in use, and says that a version is not complete', async () => {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  addExample(store);
  const [calendar] = outputs('exams.ics');
  const { code, stderr } = await sittings('export', folder, '--dataset', 'Winter', '--out', calendar);
  expect([code, stderr]).toEqual([3, expect.stringContaining('not complete: 1 exam unplaced')]);
  // 09:00 in Auckland, which is the institution's zone.
  expect(readFileSync(calendar, 'utf8')).toMatch(/Pacific\/Auckland|20270110T200000Z/);
});

test('export takes a password from the environment', async () => {
  const [seats] = outputs('seats.csv');
  const run = () => sittings('export', fixture('encrypted-1.sittings'), '--dataset', 'Winter', '--seats', seats);
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('SITTINGS_PASSWORD') });
  vi.stubEnv('SITTINGS_PASSWORD', 'Zoë’s long password');
  onTestFinished(() => void vi.unstubAllEnvs());
  await run();
  expect(rowsOf(seats)).toContainEqual(expect.objectContaining({ student: '0040213', room: 'Quiet Room' }));
});

function damagedFolder() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'sittings.db'), 'rubbish'.repeat(999));
  return folder;
}

test.each<[string, () => string, ...string[]]>([
  ['Give --dataset "Winter" or "Resits"', () => fixture('format-2.sittings')],
  ['no dataset called “Spring”', () => fixture('format-2.sittings'), '--dataset', 'Spring'],
  ['no published version', () => fixture('format-2.sittings'), '--dataset', 'Resits'],
  ['no version 9. It has 1 and 2', () => fixture('release-0.1.0/college.sittings'), '--timetable-version', '9'],
  ['not a Sittings file', () => fixture('format-2-office/seats.csv')],
  ['not a data folder', temporaryFolder],
  ['damaged', damagedFolder],
])('export refuses by the cause, and writes nothing: %s', async (cause, source, ...flags) => {
  const folder = temporaryFolder();
  const result = await sittings('export', source(), '--out', join(folder, 'exams.csv'), ...flags);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(readdirSync(folder)).toEqual([]);
});
