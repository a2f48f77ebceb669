import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DATABASE_NAME } from '../../../main/store/database';
import { HAND_OVER_FORMAT, openHandOver } from '../../../main/store/hand-over';
import { MIGRATIONS } from '../../../main/store/migrations';
import { temporaryFolder } from '../../support/folders';
import { ROOT } from '../../support/reference';
import { storeIn } from './example';
import { contentsOf, DATASET, INSTITUTION, LATER, ORIGIN, TIMETABLE } from './example-data';

// Each fixture holds what `addExample` stored when its format was new. A new format fails here until it has one.

const fixture = (name: string) => join(ROOT, 'test/fixtures', name);
const formatsUpTo = (newest: number) => Array.from({ length: newest }, (_, index) => index + 1);

const WHOLE = {
  institution: { ...INSTITUTION, rooms: DATASET.rooms, rules: DATASET.rules },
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
  const folder = temporaryFolder();
  copyFileSync(fixture(`format-${format}.db`), join(folder, DATABASE_NAME));
  const store = storeIn(folder);
  expect(contentsOf(store, 1)).toMatchObject(WHOLE);
  expect(store.datasets.travel(1, 'undo')).toMatchObject({ dataset: DATASET, redo: 'Add a student' });
});

test.each(formatsUpTo(HAND_OVER_FORMAT))('a hand-over file of format %i opens whole', (format) => {
  const store = storeIn();
  const name = `format-${format}.sittings`;
  const { institutionId } = openHandOver(store.copies, { name, bytes: readFileSync(fixture(name)) });
  expect(contentsOf(store, institutionId)).toMatchObject(WHOLE);
});
