// The rota as the command line writes it, checked from the files alone.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders';
import { referenceOrSkip } from '../support/reference';
import { madeUpStaff } from '../support/staff';
import { sittings } from './support/cli';

type Row = Record<string, string>;

async function solveWithDuties(enrolments: string, setup: object, ...flags: string[]) {
  const folder = temporaryFolder();
  const [setupFile, out, seats, duties] = ['setup.json', 'out.csv', 'seats.csv', 'duties.csv'].map((name) =>
    join(folder, name),
  );
  writeFileSync(setupFile, JSON.stringify(setup));
  const files = ['--setup', setupFile, '--out', out, '--seats', seats, '--duties', duties];
  const { code, stdout } = await sittings('solve', enrolments, ...files, '--json', '--threads', '1', ...flags);
  const rows = (path: string) =>
    Papa.parse<Row>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;
  return { code, result: JSON.parse(stdout), seats: rows(seats), duties: rows(duties), seatsFile: seats };
}

test('an unfilled duty is named, with why, and a mended timetable says that its rota is new', async () => {
  const enrolments = join(temporaryFolder(), 'enrolments.csv');
  writeFileSync(enrolments, 'student,exam\n001,MATH101\n002,MATH101\n');
  const setup = {
    periods: [{ date: '2027-01-11', start: '09:00', minutes: 120 }],
    rooms: [{ name: 'Hall', seats: 5 }],
    staff: [{ id: 'T1' }, { id: 'T2', unavailable: ['2027-01-11'] }],
    invigilation: { least: 2 },
  };
  const { code, result, duties, seatsFile } = await solveWithDuties(enrolments, setup, '--steps', '1000');
  expect(code).toBe(3);
  expect(duties.map(({ staff }) => staff).sort()).toEqual(['', 'T1']);
  expect(result).toMatchObject({
    duties: 2,
    unfilledDuties: 1,
    problems: [expect.stringContaining('T2 is not available')],
  });

  const mended = await solveWithDuties(enrolments, setup, '--steps', '1000', '--from', seatsFile);
  expect(mended.result.warnings).toContainEqual(expect.stringContaining('The rota is made anew'));
});

test('Nottingham with 200 staff: every duty is filled, no must is broken, and the loads are fair', async (context) => {
  const given = JSON.parse(readFileSync(referenceOrSkip(context, 'data/nottingham/setup.json'), 'utf8'));
  const dates = [...new Set<string>(given.periods.map(({ date }: Row) => date))];
  const staff = madeUpStaff(
    200,
    dates,
    given.exams.map(({ code }: Row) => code),
  );
  const setup = { ...given, staff, invigilation: { least: 2, per: 30, reserves: 1, ownExam: 'barred' } };
  const enrolments = referenceOrSkip(context, 'data/nottingham/enrolments.csv');
  const { code, seats, duties } = await solveWithDuties(enrolments, setup, '--steps', '2000000');
  expect(code).toBe(0);

  const placeOf = ({ date, start, room }: Row) => `${date} ${start} ${room}`;
  const [seated, staffed] = [seats, duties].map((rows) => Map.groupBy(rows, placeOf));
  for (const [place, students] of seated) {
    const own = staffed.get(place) ?? [];
    const lastEnd = students
      .map(({ end }) => end)
      .sort()
      .at(-1);
    expect(
      own.map(({ end }) => end),
      place,
    ).toEqual(Array(Math.max(2, Math.ceil(students.length / 30))).fill(lastEnd));
    expect(
      own.filter(({ role }) => role === 'chief'),
      place,
    ).toHaveLength(1);
    expect(staffed.get(placeOf({ ...students[0], room: '' })), place).toMatchObject([{ role: 'reserve' }]);
  }

  const byPerson = Map.groupBy(duties, (duty) => duty.staff);
  expect(byPerson.has('')).toBe(false);
  const shares = staff.reduce((total, { share }) => total + share!, 0);
  for (const { id, share, chief, maxPerDay, unavailable, exams } of staff) {
    const own = byPerson.get(id) ?? [];
    for (const duty of own) {
      const during = (start: string, end: string) => start < duty.end && duty.start < end;
      const thatDay = own.filter(({ date }) => date === duty.date);
      const away = unavailable!.filter((time) => time.startsWith(duty.date));
      const broken = {
        chief: duty.role === 'chief' && !chief,
        limit: thatDay.length > maxPerDay!,
        overlap: thatDay.some((other) => other !== duty && during(other.start, other.end)),
        away: away.some((time) => time === duty.date || during(time.slice(11, 16), time.slice(17))),
        ownExam: !!seated.get(placeOf(duty))?.some(({ exam }) => exams!.includes(exam)),
      };
      expect(Object.values(broken), JSON.stringify({ duty, broken })).not.toContain(true);
    }
    const daysFree = dates.length - unavailable!.length;
    const fair = (duties.length * share!) / shares;
    expect(own.length, id).toBeLessThanOrEqual(fair + 1);
    if (daysFree >= fair) expect(own.length, id).toBeGreaterThanOrEqual(fair - 1);
  }
});
