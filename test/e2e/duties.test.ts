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
  return {
    code,
    result: JSON.parse(stdout),
    seats: rows(seats),
    duties: rows(duties),
    seatsFile: seats,
    dutiesFile: duties,
  };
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

test('a rota is mended from its file: only the duties of someone who falls ill change, and all concerned are told', async () => {
  const enrolments = join(temporaryFolder(), 'enrolments.csv');
  writeFileSync(
    enrolments,
    `student,exam\n${['ART', 'LAW', 'MATH', 'PHYS'].map((name) => `001,${name}101`).join('\n')}`,
  );
  const setup = {
    periods: [11, 12, 13, 14].map((day) => ({ date: `2027-01-${day}`, start: '09:00', minutes: 120 })),
    rooms: [{ name: 'Hall', seats: 5 }],
    staff: ['T1', 'T2', 'T3', 'T4', 'T5'].map((id) => ({ id })),
    invigilation: { least: 2, before: 30, after: 15 },
  };
  const first = await solveWithDuties(enrolments, setup, '--steps', '1000');
  const [{ staff: ill, date }] = first.duties;
  const staff = setup.staff.map(({ id }) => ({ id, unavailable: id === ill ? [date] : [] })).reverse();
  const from = ['--from', first.seatsFile, '--from-duties', first.dutiesFile];
  const { code, result, duties } = await solveWithDuties(enrolments, { ...setup, staff }, '--steps', '1000', ...from);

  const known = new Set(first.duties.map((row) => row.staff + row.date));
  const changed = duties.filter((row) => !known.has(row.staff + row.date));
  expect([code, changed, result.warnings]).toEqual([
    0,
    [expect.objectContaining({ date, start: '08:30', end: '11:15' })],
    [],
  ]);
  const duty = 'Mon 11 Jan, 08:30–11:15, Hall, Invigilator';
  expect(new Set(result.staffNotices)).toEqual(
    new Set([
      { staff: ill, lost: [duty], gained: [] },
      { staff: changed[0].staff, lost: [], gained: [duty] },
    ]),
  );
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
  const minutesIn = (rows: Row[]) =>
    rows.reduce(
      (total, { date, start, end }) =>
        total + (Date.parse(`${date}T${end}Z`) - Date.parse(`${date}T${start}Z`)) / 60_000,
      0,
    );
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
    const fair = (minutesIn(duties) * share!) / shares;
    expect(minutesIn(own), id).toBeLessThanOrEqual(fair + 60);
    if (daysFree * 120 >= fair) expect(minutesIn(own), id).toBeGreaterThanOrEqual(fair - 60);
  }
});
