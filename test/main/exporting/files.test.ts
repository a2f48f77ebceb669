import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkOutput, writeSeats, writeTimetable } from '../../../main/exporting/files';
import { writeAtomically } from '../../../main/exporting/write';
import { temporaryFolder } from '../../support/folders';
import { AWKWARD_BOOKINGS, awkwardContext, awkwardDataset, contextOf } from '../../support/reports';

const numbered = contextOf({ ...awkwardDataset(), calendar: { kind: 'numbered', count: 3 }, rooms: [] });

async function written(name: string, write = writeTimetable, { timetable } = awkwardContext()) {
  const path = join(temporaryFolder(), name);
  await write(path, timetable);
  return readFileSync(path, 'utf8');
}

test('the timetable CSV has a row per exam, periods from 1, and no formula', async () => {
  const text = await written('t.CSV', writeTimetable, awkwardContext({}, AWKWARD_BOOKINGS.slice(0, 2)));
  expect(text.replace(/c\w+\.\w+/g, 'c').split('\r\n')).toEqual([
    'exam,period,date,start,end,rooms,students,seats,title,department,cross_listed,pinned,seating,special_sittings',
    "0101,1,2027-03-26,09:00,11:00,'+Lab; Quiet room,3,2; 1,'=1+1,../A/B,,yes,c 1.1*2 2.1*1,",
    'MATH307,3,2027-03-29,09:00,10:30,"""Hall; """"Old""""""; +Lab",3,2; 2,<b>x</b>,Maths,COMP307,,c 1.1*2 2.1*2,',
    "'-LAW,,,,,,2,,</style></script>_x0041_,maths,,,c none*2,",
    '',
  ]);
  expect(await written('t.csv', writeTimetable, numbered)).toMatch(/^0101,\d,,,,,3,/m);
});

test('the seats CSV has a row per student and exam, whose end includes extra time', async () => {
  const lines = (await written('s.csv', writeSeats)).trim().split('\r\n');
  expect(lines[0]).toBe('student,exam,date,start,end,room,seat,period,note,special,empty_seats');
  expect(lines).toHaveLength(9);
  expect(lines).toContainEqual(expect.stringMatching(/^007,0101,2027-03-26,09:00,11:30,'\+Lab,\d,1,,,$/));
});

test('a CSV with more than ASCII in it tells Excel that it is UTF-8', async () => {
  const dataset = { ...awkwardDataset(), courses: [{ code: 'FR1', title: 'Molière 中文', students: ['007'] }] };
  expect(await written('t.csv', writeTimetable, contextOf(dataset))).toMatch(/^\uFEFFexam,.*Molière 中文/s);
});

test('the extension chooses the format, and the web page holds no student', async () => {
  expect(await written('t.ics')).toMatch(/^BEGIN:VCALENDAR/);
  expect(await written('t.xlsx')).toMatch(/^PK/);
  const page = await written('t.html');
  expect(page).toContain('COMP307');
  expect(page).not.toMatch(/Zoë|0012|Quiet room|<b>x<\/b>|https?:/);
});

test('an output that cannot be written is refused beforehand', () => {
  const folder = temporaryFolder();
  expect(() => checkOutput(join(folder, 't.pdf'), numbered.data)).toThrow(/\.sol, \.csv, \.xlsx, \.ics, \.html/);
  expect(() => checkOutput(join(folder, 't.ics'), numbered.data)).toThrow(/needs dates/);
  expect(() => checkOutput(join(folder, 'no', 't.csv'), numbered.data)).toThrow(/folder does not exist/);
  expect(() => checkOutput(join(folder, 't.ics'), awkwardContext().data)).not.toThrow();
});

test('a write that fails half way says why, and leaves the old file and nothing else', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'old.csv');
  writeFileSync(path, 'old');
  const handle = await open(path);
  await handle.close();
  const full = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile').mockImplementation(async function (this: unknown) {
    await (this as FileHandle).write('half');
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
  onTestFinished(() => full.mockRestore());
  await expect(writeAtomically(path, 'new')).rejects.toThrow(`Could not write ${path}: the disk is full.`);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['old.csv'], 'old']);

  full.mockRestore();
  mkdirSync(join(folder, 'taken'));
  await expect(writeAtomically(join(folder, 'taken'), 'new')).rejects.toThrow(/Could not write/);
  await writeAtomically(path, 'new');
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['old.csv', 'taken'], 'new']);
});

test.skipIf(process.platform === 'win32').each([0o600, 0o640, 0o666])(
  'a file that is written over keeps its permissions (%#)',
  async (mode) => {
    const path = join(temporaryFolder(), 'seats.csv');
    writeFileSync(path, 'old');
    chmodSync(path, mode);
    await writeAtomically(path, 'new');
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', mode]);
  },
);
