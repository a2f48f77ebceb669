import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders';
import { sittings } from './support/cli';

// From a disability office's sheet to the seats, through the command line.

const IDS = Array.from({ length: 12 }, (_, index) => `S${101 + index}`);
const HALL = { name: 'Hall', seats: 50 };

async function seatsWith(sheet: string, codes: string[], rooms: object[] = [HALL]) {
  const folder = temporaryFolder();
  const written = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const periods = codes.map((_, day) => ({ date: `2027-05-1${day}`, start: '09:00', minutes: 180 }));
  const enrolments = IDS.flatMap((id) => codes.map((code) => `${id},${code}`));
  const seats = join(folder, 'seats.csv');
  const { code, stderr } = await sittings(
    'solve',
    written('enrolments.csv', ['student,exam', ...enrolments].join('\n')),
    written('arrangements.csv', sheet),
    ...[
      '--setup',
      written('setup.json', JSON.stringify({ periods, rooms, exams: codes.map((code) => ({ code, minutes: 120 })) })),
    ],
    ...['--steps', '200', '--threads', '1', '--out', join(folder, 'timetable.csv'), '--seats', seats],
  );
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('warning')]);
  return Papa.parse<Record<string, string>>(readFileSync(seats, 'utf8'), { header: true, skipEmptyLines: true }).data;
}

test('C4: 25% in one exam and 0% in another give 150 and 120 minutes', async () => {
  const seats = await seatsWith('Student ID,Exam,Extra time\nS101,ART1,25%\nS101,LAW2,0%', ['ART1', 'LAW2']);
  const own = seats.filter(({ student }) => student === 'S101');
  expect(own.map(({ exam, start, end }) => `${exam} ${start} ${end}`).sort()).toEqual([
    'ART1 09:00 11:30',
    'LAW2 09:00 11:00',
  ]);
});

test('C5: rest breaks count, in a column of their own or among the extra time', async () => {
  const sheet =
    'Student ID,Extra time,Rest breaks\nS101,25%,10 min per hour\nS102,,15 min per hour\nS103,25% + 10 min per hour rest breaks,';
  const ends = new Map((await seatsWith(sheet, ['ART1'])).map(({ student, end }) => [student, end]));
  expect(IDS.slice(0, 4).map((id) => ends.get(id))).toEqual(['11:55', '11:30', '11:55', '11:00']);
});

test('C6: each student with a room of their own is alone, and one with a computer has the set-up file’s', async () => {
  const sheet = 'Student ID,Separate room,PC\nS101,Own room,\nS102,Own room,\nS103,Yes,\nS104,,Y';
  const separate = [8, 1, 1].map((seats, index) => ({ name: `Side ${index}`, seats, separate: true }));
  const seats = await seatsWith(
    sheet,
    ['ART1'],
    [HALL, ...separate, { name: 'Lab', seats: 5, tags: ['PCs'], reserved: true }],
  );
  const roomOf = (id: string) => seats.find(({ student }) => student === id)!.room;
  const company = (id: string) => seats.filter(({ room }) => room === roomOf(id)).length;
  expect([company('S101'), company('S102'), roomOf('S103'), roomOf('S104')]).toEqual([1, 1, 'Side 0', 'Lab']);
});
