import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { openStore, type Store } from '../../../main/store';
import { Institutions } from '../../../main/store/institutions';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { upgradeLists } from '../../../shared/model/upgrade';
import { LISTS_DATASET_NAME } from '../../../shared/model/upgrades/institution-lists';
import { dutyTable, seatTable } from '../../../shared/reports/lists';
import { evaluate } from '../../../shared/rules/evaluate';
import { verdictOf } from '../../../shared/rules/verdict';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { placing, undoOrRedo } from '../../support/drafts';
import { fixture, folderWith, nextSteps, openFile, restoreFixture, storeIn } from './example';

/** The default rules, as they were then. */
const RULES_OF_FORMAT_2 = DEFAULT_RULES.filter(({ kind }) => kind !== 'few-periods');

// The last build of format 2 wrote these files of a made-up college, and listed the seats and duties of its published
// version. Winter has imported records, bars by period id, a one-a-day rule and a rota. The Gym, one of the staff and
// an impossible must were removed from it, and so were left only in the institution's lists.

const DATABASE = 'format-2-office/sittings.db';
const bytesOf = (name: string) => readFileSync(fixture(`format-2-office/${name}`));
const rowsOf = (csv: Uint8Array | string) => Papa.parse(Buffer.from(csv).toString().trim(), { header: true }).data;
const namesIn = (store: Store) => store.datasets.list().map(({ name }) => name);
const named = (store: Store, name: string) =>
  store.datasets.open(store.datasets.list().find((each) => each.name === name)!.id);

async function storeAfter(work: (store: Store) => Promise<unknown>) {
  const store = storeIn();
  await work(store);
  return store;
}

describe.each<[string, () => Promise<Store> | Store]>([
  ['a database', () => storeIn(folderWith(DATABASE))],
  ['a backup', () => storeAfter((store) => restoreFixture(store, DATABASE))],
  ['an institution’s hand-over file', () => storeAfter((store) => openFile(store, bytesOf('college.sittings')))],
  ['a dataset’s hand-over file', () => storeAfter((store) => openFile(store, bytesOf('winter.sittings')))],
])('%s of format 2', (_, open) => {
  test('gives the seats and duties that it gave, in its draft and its published version', async () => {
    const store = await open();
    const { id, dataset } = named(store, 'Winter');
    const timetables = store.timetables.list(id).map((each) => store.timetables.open(each.id));
    expect(timetables).toMatchObject([1, null].map((version) => ({ version, stale: false })));
    for (const { timetable, frozen } of timetables) {
      const resolved = resolveTimetable(indexDataset(frozen ?? dataset), timetable);
      expect(rowsOf(csvOf(seatTable(resolved)))).toMatchObject(rowsOf(bytesOf('seats.csv')));
      expect(rowsOf(csvOf(dutyTable(resolved)))).toMatchObject(rowsOf(bytesOf('duties.csv')));
      expect(verdictOf(resolved).reasons).toEqual([]);
    }
  });

  test('has its institution’s lists as a dataset, which comes after the others', async () => {
    const store = await open();
    expect(namesIn(store).at(-1)).toBe(LISTS_DATASET_NAME);
    const { rooms, rules, staff, invigilation } = named(store, LISTS_DATASET_NAME).dataset;
    expect(rooms.map(({ name, seats }) => `${name} ${seats}`)).toEqual([
      'Old Hall 12',
      'Lab 6',
      'Quiet Room 1',
      'Gym 40',
    ]);
    expect(staff!.map(({ id }) => id)).toEqual(['T1', 'T2', 'T3', 'T4', 'T5', 'T9']);
    expect(rules).toEqual([
      ...RULES_OF_FORMAT_2,
      { kind: 'max-per-day', max: 1, must: true, students: ['S101', 'S106', 'S999'] },
      { kind: 'days-apart', must: true, exams: ['ART101', 'BIO110'], days: 9 },
    ]);
    expect(invigilation).toEqual({ reserves: 1 });
    expect(Object.keys(store.institutions.list()[0])).not.toContain('rooms');
  });
});

test('its bars by period id and its limit of one exam a day still bind', () => {
  const store = storeIn(folderWith(DATABASE));
  const { id, dataset } = named(store, 'Winter');
  const { timetable } = store.timetables.open(store.timetables.list(id)[0].id);
  const brokenBy = (exam: string, period: string) => {
    const moved = resolveTimetable(indexDataset(dataset), placing({ exam, period, rooms: [] })(timetable));
    return evaluate(moved).broken.map(({ kind }) => kind);
  };
  expect(brokenBy('LAW200', '2027-01-14/am')).toContain('barred-times');
  expect(brokenBy('LAW200', '2027-01-15/pm')).toContain('barred-periods');
  expect(brokenBy('BIO110', '2027-01-11/pm')).toContain('max-per-day');
  expect(brokenBy('BIO110', '2027-01-12/am')).not.toContain('max-per-day');
});

test('a dataset’s file that joins an institution adds that dataset alone', async () => {
  const store = storeIn();
  store.institutions.create({ name: 'Wexcombe College' });
  await openFile(store, bytesOf('winter.sittings'));
  expect(namesIn(store)).toEqual(['Winter']);
});

test('a file whose lists are faulty is refused', async () => {
  const text = gunzipSync(bytesOf('college.sittings')).toString();
  const store = storeIn();
  await expect(openFile(store, gzipSync(text.replace('"seats":40', '"seats":"forty"')))).rejects.toThrow(
    /Part 1 of it/,
  );
  expect(namesIn(store)).toEqual([]);
});

test('lists become a dataset only for what the newest dataset lacks, beyond the default rules and dates', () => {
  const hall = { name: 'Hall', seats: 9 };
  const fixed = { kind: 'allowed-periods', must: true, exams: ['A'], times: ['2026-05-11'] };
  const lists = { rooms: [{ ...hall, unavailable: ['2026-05-11'] }], rules: [...RULES_OF_FORMAT_2, fixed] };
  expect(upgradeLists(lists, { rooms: [{ seats: 9, name: 'Hall', id: 'Old name' }], rules: [] })).toBeNull();
  expect(upgradeLists({ rooms: [], rules: RULES_OF_FORMAT_2 }, {})).toBeNull();
  expect(upgradeLists(lists, { rooms: [{ ...hall, seats: 8 }], rules: [] })).toMatchObject({ rooms: [hall] });
  expect(upgradeLists(lists, {})).toMatchObject({ rooms: [hall] });
});

test('an upgrade that is cut short is finished at the next start, and done only once', () => {
  const folder = folderWith(DATABASE);
  const cutShort = vi.spyOn(Institutions.prototype, 'detailsOf').mockImplementationOnce(() => {
    throw new Error('Cut short');
  });
  onTestFinished(() => cutShort.mockRestore());
  expect(() => openStore(folder)).toThrow('Cut short');
  openStore(folder).close();
  expect(namesIn(storeIn(folder))).toEqual(['Winter', 'Trial', LISTS_DATASET_NAME]);
});

test('steps that Undo and Redo could not reach stay out of reach, and the rest are there', () => {
  const store = storeIn(folderWith(DATABASE));
  const [winter, trial] = ['Winter', 'Trial'].map((name) => named(store, name).id);
  const undoAll = (id: number) => {
    const labels = [];
    for (let step; (step = undoOrRedo(store, id, 'undo'));) labels.push(step.label);
    return labels;
  };
  expect(nextSteps(store, winter)).toEqual({ undo: 'Make the rota', redo: null });
  expect(undoAll(winter).slice(0, 4)).toEqual([
    'Make the rota',
    'Generate “First”',
    'Remove what is not needed',
    'Set up the session',
  ]);
  expect(store.datasets.open(winter).dataset.students).toEqual([]);
  expect(store.transaction(() => undoAll(trial))).toEqual(Array(100).fill('Move A'));
  expect(store.datasets.open(trial).dataset.usualMinutes).toBe(45);
});
