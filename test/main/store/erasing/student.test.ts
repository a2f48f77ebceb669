import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeHandOver } from '../../../../main/hand-over/write';
import { openStore, type Store } from '../../../../main/store';
import { studentErasure } from '../../../../main/store/erasing/plans';
import { removeStudent } from '../../../../shared/dataset-edits/enrolments';
import type { Student } from '../../../../shared/model/dataset';
import { holdingsOfOnePerson } from '../../../../shared/model/erasure';
import { ENROLLED_LATER } from '../../../../shared/model/question';
import { EMPTY_TIMETABLE } from '../../../../shared/timetable/resolve';
import { editDraft, undoOrRedo, unplacing } from '../../../support/drafts';
import { temporaryFolder } from '../../../support/folders';
import { searchFor } from '../../../support/traces';
import { fixture, folderWith, nextSteps, openAfter, storeIn } from '../example';
import { contentsOf } from '../example-data';
import { addOffice, eraseStudent, erasureOf, holdingsOf, publishedSeats, WINTER, ZOE, ZOES_WORDS } from './example';

async function office() {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  return { folder, store, ...(await addOffice(store)), traces: searchFor(folder, ZOES_WORDS) };
}

const othersSeats = (store: Store, id = ZOE.id) => publishedSeats(store).filter(([student]) => student !== id);

test('an erased student is in no file of the data folder, nor in a new hand-over file, and others keep their seats', async () => {
  const { store, institutionId, traces } = await office();
  const seats = othersSeats(store);
  expect(traces().filter((name) => name.startsWith('backups'))).toHaveLength(2);
  expect(await eraseStudent(store, ZOE.id)).toEqual([]);
  expect(traces()).toEqual([]);
  expect(gunzipSync(await writeHandOver(store, institutionId)).toString()).not.toMatch(RegExp(ZOES_WORDS.join('|')));
  expect(publishedSeats(store)).toEqual(seats);
  expect(await holdingsOf(store, ZOE.id)).toEqual([]);
});

test('the officer is told first where the student is, and looking changes no file', async () => {
  const { store } = await office();
  const { folder, backups } = store.backups.state();
  const bytes = () => backups.map(({ name }) => readFileSync(join(folder, name), 'base64'));
  const before = bytes();
  expect(await holdingsOf(store, '40213')).toMatchObject([
    { dataset: { name: 'Summer' }, today: 'student', drafts: 0, versions: [], inUndo: false, backups: 1 },
    {
      dataset: { name: 'Winter' },
      ids: [ZOE.id],
      names: [ZOE.name],
      drafts: 1,
      versions: [1],
      inUndo: true,
      backups: 2,
    },
  ]);
  expect(bytes()).toEqual(before);
});

test('all else stays: rules for others, the count, whether a draft is stale, and every step of Undo', async () => {
  const { store, id, draft, version } = await office();
  await eraseStudent(store, ZOE.id);
  const { dataset, students } = store.datasets.open(id);
  expect(dataset.rules).toEqual([{ ...WINTER.rules[1], students: ['0040214'] }]);
  expect([students, dataset.students[0].note]).toEqual([202, 'Not beside [erased]']);
  // Today's data still expects as many for MATH101, and so needs a seat that the version has not.
  expect(store.timetables.summary(version)).toMatchObject({ stale: true, name: 'Moved for [erased]' });
  expect(nextSteps(store, id).undo).toBe('Change the extra time of student [erased]');
  expect(openAfter(store, id, 'undo')).toMatchObject({ dataset, students });
  expect(store.timetables.summary(draft).stale).toBe(false);
  expect(undoOrRedo(store, id, 'undo')!.label).toBe('Delete “Spare”');
  expect(store.timetables.list(id)).toHaveLength(3);
  store.datasets.update(id, store.datasets.open(id).revision, 'The same again', dataset);
  expect(nextSteps(store, id).redo).toBe('Delete “Spare”');
});

test('a backup is restored whole but for the student', async () => {
  const { store, institutionId, traces } = await office();
  traces();
  await eraseStudent(store, ZOE.id);
  const erased = contentsOf(store, institutionId);
  await store.backups.restore(store.backups.state().backups[0].name);
  expect([contentsOf(store, institutionId), traces()]).toEqual([erased, []]);
});

test('a window that still shows the student cannot store its edit', async () => {
  const { store, id, draft } = await office();
  const [{ revision }, before] = [store.datasets.open(id), store.timetables.summary(draft)];
  await eraseStudent(store, ZOE.id);
  expect(() => store.datasets.update(id, revision, 'Stale', { students: WINTER.students })).toThrow(/another window/);
  expect(store.timetables.summary(draft).revision).not.toBe(before.revision);
  editDraft(store, draft, unplacing('HIST210'));
});

test('a removed student leaves only an id in the record of imports, and is found and erased all the same', async () => {
  const { store, id, edit, traces } = await office();
  edit(`Remove student ${ZOE.id}`, removeStudent(store.datasets.open(id).dataset, ZOE.id));
  const record = store.datasets.open(id).dataset.imported!.find(({ key }) => key === ZOE.id);
  expect(record).toEqual({ of: 'students', key: ZOE.id, source: 'export' });
  expect((await holdingsOf(store, ZOE.id))[1]).toMatchObject({ today: 'traces', names: [ZOE.name] });
  traces();
  await eraseStudent(store, ZOE.id);
  expect([openAfter(store, id, 'undo').students, traces()]).toEqual([202, []]);
});

test('so is one who was set aside, never enrolled, or in a dataset that only backups hold', async () => {
  const { store, institutionId, id, summer, traces } = await office();
  store.datasets.create(institutionId, 'Autumn', {
    imported: [{ of: 'students', key: ZOE.id, setAside: ZOE, termsAgo: 3 }],
    questions: [{ of: 'students', key: '40213', topic: 'Arrangements', text: ENROLLED_LATER }],
  });
  for (const each of [id, summer]) await store.datasets.delete(each);
  expect(await holdingsOf(store, ZOE.id)).toMatchObject([
    { today: 'traces', names: [ZOE.name], ids: [ZOE.id, '40213'] },
    { dataset: { name: 'Summer', isDeleted: true }, today: null, backups: 1 },
    { dataset: { name: 'Winter', isDeleted: true }, today: null, backups: 2 },
  ]);
  traces();
  await eraseStudent(store, ZOE.id);
  expect([traces(), store.datasets.open(summer + 1).dataset.questions]).toEqual([[], []]);
});

test('someone else with the same id, or nearly, is not taken for the student', async () => {
  const { store, institutionId, id } = await office();
  const add = (owner: number, name: string, ...students: Student[]) =>
    store.datasets.create(owner, name, { students }).id;
  const elsewhere = store.institutions.create({ name: 'Elsewhere' }).id;
  const others = [
    add(institutionId, 'Id given again', { id: ZOE.id, name: 'Tom Field' }),
    add(institutionId, 'Without zeros', { id: '40213' }),
    add(elsewhere, 'Nameless', { id: ZOE.id }),
  ];
  const both = add(institutionId, 'Both', { id: '40213' }, { id: ZOE.id });
  add(elsewhere, 'Handed over', { id: ZOE.id, name: ZOE.name });
  const chosen = holdingsOfOnePerson(await holdingsOf(store, ZOE.id), ZOE.id, { id, institutionId });
  expect(chosen.map(({ dataset }) => dataset.name)).toEqual(['Handed over', 'Both', 'Summer', 'Winter']);
  const before = others.map((each) => store.datasets.open(each));
  await store.erasures.erase(
    studentErasure(
      await store.erasures.search(ZOE.id),
      chosen.map(({ key }) => key),
    ),
  );
  expect(others.map((each) => store.datasets.open(each))).toEqual(before);
  expect(store.datasets.open(both).dataset.students).toEqual([{ id: '40213' }]);
});

test('damaged copies and unreadable backups are named first, and deleted', async () => {
  const { store, folder, traces } = await office();
  const names = ['damaged-2027-01-01T09-00-00.000Z.db-wal', '2027-01-01T09-00-00.000Z-manual.db'];
  for (const path of [names[0], `backups/${names[1]}`, 'backups/unfinished.tmp'])
    writeFileSync(join(folder, path), ZOE.name.repeat(99));
  expect((await store.erasures.search(ZOE.id)).unreadable).toEqual(names);
  expect(await eraseStudent(store, ZOE.id)).toEqual(names.toReversed());
  expect([traces(), store.backups.state().backups.length]).toEqual([[], 2]);
});

describe.each([
  ['format-1-history.db', ZOE.id],
  ['format-2-history.db', '0040214'],
  ['release-0.1.0/sittings.db', 'S101'],
  ['format-2-office/sittings.db', 'S101'],
])('from %s', (name, studentId) => {
  test('a student leaves its Undo and the backups of its format, which are restored whole', async () => {
    const folder = folderWith(name);
    const store = storeIn(folder);
    const backup = '2026-12-01T09-00-00.000Z-manual.db';
    copyFileSync(fixture(name), join(store.backups.state().folder, backup));
    const { names } = (await holdingsOf(store, studentId)).at(-1)!;
    const traces = searchFor(folder, [studentId, ...names]);
    const stale = (all = store.timetables.list(1)) => all.map((each) => each.stale);
    const staleDrafts = () => stale(store.timetables.list(1).filter(({ version }) => !version));
    const [seats, drafts] = [othersSeats(store, studentId), staleDrafts()];
    expect(traces()).toContain(join('backups', backup));
    await eraseStudent(store, studentId);
    expect([traces(), publishedSeats(store), staleDrafts()]).toEqual([[], seats, drafts]);
    const erased = [contentsOf(store, 1), stale()];
    await store.backups.restore(backup);
    expect([contentsOf(store, 1), stale()]).toEqual(erased);
    while (undoOrRedo(store, 1, 'undo'))
      expect(store.datasets.open(1).students).toBe(store.datasets.open(1).dataset.students.length);
    expect(traces()).toEqual([]);
  });
});

test('an erasure that is cut short at any point loses nothing else, and is finished at the next start', async () => {
  const whole = await office();
  await eraseStudent(whole.store, ZOE.id);
  const expected = contentsOf(whole.store, whole.institutionId);
  for (let turns = 0, isDone = false; !isDone; turns += 1 + turns) {
    const { store, folder, institutionId, traces } = await office();
    traces();
    const erasing = store.erasures.erase(await erasureOf(store, ZOE.id)).then(() => (isDone = true), String);
    for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
    store.close();
    await erasing;
    expect(existsSync(join(folder, 'erasing.json'))).toBe(!isDone);
    const next = openStore(folder);
    expect([contentsOf(next, institutionId), traces()]).toEqual([expected, []]);
    expect(next.backups.state().backups.filter(({ reason }) => reason === 'manual')).toHaveLength(2);
    next.close();
  }
});

test('a first name or a short id goes from the texts that the officer says mean the student, and from no other', async () => {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  const notes = [
    'Twin of Zoe',
    'Not beside 25',
    '25% for reading',
    'Shares a lift with Zoë Ashgrove',
    'Ask Mr Ashgrove',
  ];
  const students = [
    { id: '25', name: ZOE.name, note: 'Zoë faints' },
    ...notes.map((note, n) => ({ id: `S${n}`, note })),
  ];
  const { id } = store.datasets.create(store.institutions.create({ name: 'College' }).id, 'Term', {
    students,
  });
  store.timetables.create(id, { name: 'Moved for Zoë', timetable: EMPTY_TIMETABLE });
  await store.backups.create();
  store.datasets.update(id, store.datasets.open(id).revision, 'Edit', {
    students: students.with(1, { id: 'S0', note: 'None' }),
  });
  const erasure = await erasureOf(store, '25');
  const texts = (await store.erasures.doubtfulTexts(erasure)).map(({ text }) => text);
  expect(texts.toSorted()).toEqual([notes[2], notes[4], 'Moved for Zoë', notes[1], notes[0]]);
  const traces = searchFor(folder, ['Zoe', 'Zoë', 'beside 25']);
  expect(traces()).not.toEqual([]);
  await store.erasures.erase({ ...erasure, confirmed: [notes[0], notes[1], 'Moved for Zoë'] });
  expect(traces()).toEqual([]);
  expect(openAfter(store, id, 'undo').dataset.students.map(({ note }) => note)).toEqual([
    'Twin of [erased]',
    'Not beside [erased]',
    notes[2],
    'Shares a lift with [erased]',
    notes[4],
  ]);
});
