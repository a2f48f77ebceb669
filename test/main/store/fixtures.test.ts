import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Store } from '../../../main/store';
import { MIGRATIONS } from '../../../main/store/migrations';
import type { StoredDataset } from '../../../shared/model/library';
import { MODEL_VERSION } from '../../../shared/model/upgrade';
import { editDraft, undoOrRedo, unplacing } from '../../support/drafts';
import { fixture, folderWith, nextSteps, openAfter, openFile, restoreFixture, storeIn } from './example';
import { contentsOf, DATASET, INSTITUTION, LATER, ORIGIN, TIMETABLE } from './example-data';

// Each fixture holds what `addExample` stored when its format was new. A new format fails here until it has one.

const formatsUpTo = (newest: number) => Array.from({ length: newest }, (_, index) => index + 1);

const storeFrom = (name: string) => storeIn(folderWith(name));

/** Without the record of what files said, which the upgrade adds. */
const dataOf = ({ dataset: { imported: _imported, ...data } }: StoredDataset) => data;

const WHOLE = {
  institution: INSTITUTION,
  datasets: [
    { name: 'Resits', dataset: { calendar: { kind: 'numbered', count: 5 } }, timetables: [] },
    {
      name: 'Winter',
      dataset: LATER,
      timetables: [
        { name: 'Second', version: null, stale: false, origin: null, timetable: TIMETABLE, frozen: null },
        { name: 'First', version: 1, stale: true, origin: ORIGIN, timetable: TIMETABLE, frozen: DATASET },
        { name: 'First', version: null, stale: true, origin: ORIGIN, timetable: TIMETABLE, frozen: null },
      ],
    },
  ],
};

test.each(formatsUpTo(MIGRATIONS.length))('a database of format %i opens whole, with its Undo', (format) => {
  const store = storeFrom(`format-${format}.db`);
  expect(contentsOf(store, 1)).toMatchObject(WHOLE);
  while (nextSteps(store, 1).redo !== 'Add a student' && undoOrRedo(store, 1, 'undo'));
  expect([dataOf(store.datasets.open(1)), nextSteps(store, 1).redo]).toEqual([DATASET, 'Add a student']);
});

test.each(formatsUpTo(MODEL_VERSION))('a hand-over file of format %i opens whole', async (format) => {
  const store = storeIn();
  const name = `format-${format}.sittings`;
  const { institutionId } = await openFile(store, readFileSync(fixture(name)));
  expect(contentsOf(store, institutionId)).toMatchObject(WHOLE);
});

test('a backup of format 1 is restored whole, and can be edited', async () => {
  const store = storeIn();
  await restoreFixture(store, 'format-1.db');
  expect(contentsOf(store, 1)).toMatchObject(WHOLE);
  editDraft(store, 3, unplacing('HIST210'));
  expect(store.timetables.open(3).timetable.placements).toEqual([TIMETABLE.placements[0]]);
});

describe('a database of format 1 with two published versions, and steps to undo and to redo', () => {
  const oneRoom = { ...LATER, rooms: DATASET.rooms.slice(0, 1) };
  const fresh = (store: Store, id = 1) =>
    store.timetables.list(id).flatMap(({ name, version, stale }) => (stale ? [] : `${name} ${version ?? 'draft'}`));

  test('goes through every step, and each timetable is fresh exactly at its own data', () => {
    const store = storeFrom('format-1-history.db');
    expect(nextSteps(store, 1)).toEqual({
      undo: 'Add a student',
      redo: 'Remove room Quiet Room',
    });
    expect([fresh(store), fresh(store, 2)]).toEqual(Array(2).fill(['Second 2', 'Second draft']));
    const seen = (['undo', 'redo', 'redo', 'redo'] as const).map((direction) => {
      const { label } = undoOrRedo(store, 1, direction)!;
      const opened = store.datasets.open(1);
      return [label, dataOf(opened), opened.students, fresh(store)];
    });
    expect(seen).toEqual([
      ['Add a student', DATASET, 3, ['First 1', 'First draft']],
      ['Add a student', LATER, 4, ['Second 2', 'Second draft']],
      ['Remove room Quiet Room', oneRoom, 4, ['Third draft']],
      ['Remove the rules', { ...oneRoom, rules: [] }, 4, []],
    ]);
  });

  test('keeps each version and step through a backup, which deletes what is unused', async () => {
    const store = storeFrom('format-1-history.db');
    await store.backups.create();
    expect(store.timetables.open(2)).toMatchObject({ version: 1, timetable: TIMETABLE, frozen: DATASET });
    const timetable = { placements: [TIMETABLE.placements[0]], alternativeTimes: [] };
    expect(store.timetables.open(4)).toMatchObject({ version: 2, timetable, frozen: LATER });
    expect(dataOf(openAfter(store, 1, 'redo'))).toEqual(oneRoom);
  });

  test('is not taken as changed when its data is saved again in the new format', () => {
    const store = storeFrom('format-1-history.db');
    const { dataset } = openAfter(store, 1, 'undo');
    store.datasets.update(1, openAfter(store, 1, 'redo').revision, 'Import', dataset);
    expect(fresh(store)).toEqual(['First 1', 'First draft']);
  });
});

test('a database of format 2 keeps its drafts’ Undo, its rooms’ ids and its usual length', () => {
  const store = storeFrom('format-2-history.db');
  expect(store.datasets.open(1).dataset).toMatchObject({
    usualMinutes: 90,
    rooms: [{ id: 'Great Hall', name: 'Old Hall' }, {}],
  });
  expect(store.undo.state(1)).toMatchObject({ undo: { label: 'Delete “First”' }, redo: { label: 'Remove the rules' } });
  const labels = [1, 2, 3].map(() => undoOrRedo(store, 1, 'undo')!.label);
  expect(labels).toEqual(['Delete “First”', 'Rename Great Hall', 'Unplace HIST210']);
  expect(store.timetables.open(1)).toMatchObject({ stale: false, timetable: TIMETABLE });
});

test('the database and the hand-over file of release 0.1.0 hold what that release read from them, Undo included', async () => {
  const { institution, database, steps, handOver } = JSON.parse(
    readFileSync(fixture('release-0.1.0/contents.json'), 'utf8').replaceAll('"specialSittings"', '"alternativeTimes"'),
  );
  const store = storeFrom('release-0.1.0/sittings.db');
  const held = (id: number) => ({
    opened: store.datasets.open(id),
    timetables: store.timetables
      .list(id)
      .map((each) => store.timetables.open(each.id))
      .reverse(),
  });
  expect(store.institutions.get(1)).toMatchObject(institution);
  expect(held(1)).toMatchObject(database);
  for (const { direction, ...after } of steps) {
    const opened = openAfter(store, 1, direction);
    expect({ opened, next: nextSteps(store, 1), timetables: store.timetables.list(1) }).toMatchObject(after);
  }
  await openFile(store, readFileSync(fixture('release-0.1.0/college.sittings')));
  expect(held(2)).toMatchObject(handOver);
});
