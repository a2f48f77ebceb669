import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { openStore } from '../../main/store';
import { merge } from '../../shared/dataset-edits/courses';
import { addStudent } from '../../shared/dataset-edits/enrolments';
import { withFixedAlternative } from '../../shared/editing/fixed-alternatives';
import { seat } from '../../shared/seating/seat';
import { editDraft } from '../support/drafts';
import { at, days, example, people } from '../support/examples';
import { temporaryFolder } from '../support/folders';
import { ROOT } from '../support/reference';
import { openApp } from './support/app';
import { sittings } from './support/cli';
import { addTimetable } from './support/printing';
import { button, pick, submit } from './support/screens';

describe('on the command line', () => {
  const fixture = (name: string, file: string) => join(ROOT, 'test/fixtures/second-week', name, file);
  const inputs = (name: string) => [fixture(name, 'enrolments.csv'), '--setup', fixture(name, 'setup.json'), '--json'];
  const run = async (...words: string[]) => {
    const { code, stdout } = await sittings(...words);
    return { code, ...JSON.parse(stdout) };
  };
  const placesIn = (path: string) =>
    new Map(
      Papa.parse<Record<string, string>>(readFileSync(path, 'utf8').trim(), { header: true }).data.map((row) => [
        `${row.student} ${row.exam}`,
        [row.date, row.start, row.end, row.room, row.seat].join(' '),
      ]),
    );

  async function solved(given: string[], ...more: string[]) {
    const [out, seats] = ['t.csv', 's.csv'].map((file) => join(temporaryFolder(), file));
    return {
      out,
      seats,
      ...(await run('solve', ...given, '--steps', '5000', '--threads', '1', '--out', out, '--seats', seats, ...more)),
    };
  }

  test('A1: a late student does not take the separate room of another', async () => {
    const name = 'mend-evicts-from-separate-room';
    const { seats, notices } = await solved(inputs(name), '--from', fixture(name, 'before.csv'));
    expect(placesIn(seats).get('S101 MATH101')).toMatch(/Quiet 1$/);
    expect(notices).toMatchObject([{ student: 'S102', text: expect.stringMatching(/^New: .*Hall/) }]);
  });

  test.each(['mend-untold-late-enrolment', 'mend-untold-separate', 'mend-untold-displaced'])(
    'A2: the notices are the rows that differ between the seat files: %s',
    async (name) => {
      const { seats, notices } = await solved(inputs(name), '--from', fixture(name, 'before.csv'));
      const [before, after] = [fixture(name, 'before.csv'), seats].map(placesIn);
      const differing = [...new Set([...before.keys(), ...after.keys()])].filter(
        (key) => before.get(key) !== after.get(key),
      );
      expect(differing).not.toEqual([]);
      expect(notices.map(({ student, exam }) => `${student} ${exam}`).sort()).toEqual(differing.sort());
    },
  );

  test.each(['own-seats-file-fails-check', 'own-seats-file-spare-room', 'own-timetable-csv-fails-check'])(
    'A3: our own files come back with the same verdict and score: %s',
    async (name) => {
      const { out, seats, code, cost, rules, warnings } = await solved(inputs(name));
      for (const file of [out, seats]) {
        expect(await run('check', ...inputs(name), '--timetable', file)).toMatchObject({
          code,
          cost,
          rules,
          warnings,
        });
      }
    },
  );

  test('A16: exams out of order are counted in pairs, as the manual says', async () => {
    const name = 'in-order-counts-pairs';
    const { rules } = await run('check', ...inputs(name), '--timetable', fixture(name, 'given.csv'));
    expect(rules).toContainEqual(expect.objectContaining({ kind: 'in-order', breaches: 2 }));
    expect(readFileSync(join(ROOT, 'docs/setup-file.md'), 'utf8')).toMatch(/^\| `in-order` .*\| two of them/m);
  });

  test('A12: a mend that changes the length of an exam without one says so', async () => {
    const folder = temporaryFolder();
    const file = (name: string, text: string) => (writeFileSync(join(folder, name), text), join(folder, name));
    const periods = [
      ['09:00', 180],
      ['13:30', 120],
    ].map(([start, minutes]) => ({ date: '2027-05-10', start, minutes }));
    const given = [
      file('e.csv', 'Student ID,Exam code\nS101,ART101\nS102,ART101\nS101,LAW200'),
      '--setup',
      file('s.json', JSON.stringify({ periods })),
      '--json',
    ];
    const { warnings } = await solved(
      given,
      '--from',
      file('b.csv', 'exam,date,start\nART101,2027-05-10,09:00\nLAW200,2027-05-10,09:00'),
    );
    expect(warnings).toContainEqual(expect.stringContaining('LAW200 (180 to 120 minutes)'));
  });
});

test('A5, A8, A11, A12: in the app, whatever the data changes under a timetable is said, and can be put right', async () => {
  const data = example(
    {
      ART101: { students: people('A', 6), title: 'Drawing', minutes: 120 },
      DES101: { students: people('D', 2), title: 'Design', minutes: 120 },
      LAW200: { students: ['A1', 'L1'], title: 'Torts' },
    },
    {
      calendar: days(3, ['09:00+180', '13:30+120']),
      rooms: [
        { name: 'Hall', seats: 20 },
        { name: 'Lab', seats: 5 },
      ],
    },
  );
  const first = seat(data, at(data, { ART101: 0, DES101: [1, 'Lab'], LAW200: 2 }));
  await using app = await openApp(async (folder) => {
    const store = openStore(folder);
    const alternative = { period: data.periods[4], room: null, note: 'Hospital' };
    const draft = addTimetable(
      store,
      data.dataset,
      withFixedAlternative(first, data.studentIndex.get('A2')!, data.exams[0], alternative).stored,
    );
    store.timetables.publish(draft.id);
    const [art, design] = data.dataset.courses;
    const { students, courses } = addStudent(
      { ...data.dataset, courses: merge(data.dataset.courses, art, design) },
      { id: 'LATE1' },
      ['ART101'],
    );
    const parts = { students, courses, calendar: days(2, ['09:00+180', '13:30+120']) };
    store.datasets.update(draft.datasetId, store.datasets.open(draft.datasetId).revision, 'Second week', parts);
    await store.close();
  });
  const { page } = app;
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const find = (text: string) => pick(page, 'Find an exam, student or room', text);

  await app.goto('/datasets/1/print');
  await see('May be out of date');
  await see(/It no longer gives 4 students their exams/);
  await button(page, 'Print').click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  await page.getByRole('link', { name: 'Mend…' }).click();
  await button(page.getByRole('dialog'), 'Mend').click();
  await see('Not fully mended: 1 must broken');
  await page.getByRole('cell', { name: 'ART101 No time yet' }).waitFor();

  await button(page, 'Open the mended draft').click();
  await see(/A2’s alternative time for ART101 was in a period that the calendar no longer has/);
  await app.checkAccessibility();
  await button(page, 'Open A2').click();
  await button(page, 'Alternative time for ART101').click();
  await submit(page, 'Save');
  await see('Complete');

  await find('D1');
  await page.getByRole('cell', { name: 'DES101 Design', exact: true }).waitFor();

  await find('LAW200');
  await button(page, 'Move').click();
  await page.getByRole('option', { name: /12 Jan, 13:30.*Changes length/ }).click();
  await see(/LAW200 would last 2 h, not 3 h/);
  await submit(page, 'Change the length');
  await see(/LAW200 is now in/);
});

test('work on a draft is not left behind, and students are told what differs from the version last published', async () => {
  const data = example(
    { ART101: { students: people('A', 3), minutes: 60 }, LAW200: { students: people('L', 2), minutes: 60 } },
    { calendar: days(2, ['09:00+180']), rooms: [{ name: 'Hall', seats: 20 }] },
  );
  const first = seat(data, at(data, { ART101: 0, LAW200: 1 }));
  await using app = await openApp(async (folder) => {
    const store = openStore(folder);
    const draft = addTimetable(store, data.dataset, first.stored);
    store.timetables.publish(draft.id);
    await setTimeout(5);
    const alternative = { period: data.periods[1], room: null, note: '' };
    const edited = withFixedAlternative(first, data.studentIndex.get('A2')!, data.exams[0], alternative).stored;
    editDraft(store, draft.id, () => edited);
    await store.close();
  });
  const { page } = app;
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();

  await app.goto('/datasets/1/timetable');
  await see('Draft, saved as you go');
  await button(page, 'Publish…').click();
  await see('It replaces version 1, and 1 student must be told of a change.');
  await submit(page, 'Publish');
  await page.getByRole('cell', { name: 'ART101 New time' }).waitFor();

  await button(page, 'Open the new version').click();
  await page.getByLabel('Timetable shown').selectOption({ label: 'Version 1: First try' });
  await page.getByRole('link', { name: 'Next: Go to version 2' }).click();
  await page.getByRole('link', { name: 'Timetable Version 2' }).waitFor();
  await page.getByLabel('Timetable shown').selectOption({ label: 'Version 1: First try' });
  await see('Version 1 has been replaced');
  await button(page, 'More for this timetable').click();
  await page.getByRole('menuitem', { name: 'Mend…' }).click();
  await see('“Version 2: First try” is more recent.');
  await button(page.getByRole('dialog'), 'Mend').click();
  await see('0 exams moved since “Version 2: First try”, and 1 student must be told.');
});
