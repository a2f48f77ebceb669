import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HISTORY_STEPS } from '../../../main/store/history';
import type { DatedCalendar } from '../../../shared/model/calendar';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { LIMITS } from '../../../shared/model/limits';
import { nextSteps, openAfter, storeIn, withDataset } from './example';
import { addExample, contentsOf, DATASET, TIMETABLE } from './example-data';
import { cases } from '../../support/cases';
import { searchFor } from '../../support/traces';

const hall = (seats: number) => ({ rooms: [{ id: 'Hall', name: 'Hall', seats }] });

test('everything is there after a restart, Undo included', () => {
  const { store, folder, id, edit } = withDataset();
  const example = addExample(store);
  edit(hall(9), 'Replace the rooms');
  const before = contentsOf(store, example);
  store.close();
  const again = storeIn(folder);
  expect(contentsOf(again, example)).toEqual(before);
  expect(again.datasets.open(id)).toMatchObject({ students: 3, exams: 3 });
  expect(nextSteps(again, id)).toEqual({ undo: 'Replace the rooms', redo: null });
  expect(openAfter(again, id, 'undo').dataset).toEqual(DATASET);
});

test('any run of edits, undos and redos matches a plain list of states', async () => {
  const { store, institutionId } = withDataset();
  const moves = fc.array(fc.oneof(fc.nat(3), fc.constantFrom('undo' as const, 'redo' as const)), { minLength: 8 });
  const property = fc.property(moves, (list) => {
    const { id } = store.datasets.create(institutionId, 'Run', hall(0));
    let [states, at] = [[0], 0];
    for (const move of list) {
      if (typeof move === 'number') {
        store.datasets.update(id, store.datasets.open(id).revision, `To ${move}`, hall(move));
        if (move !== states[at]) states = [...states.slice(0, ++at), move];
      } else {
        openAfter(store, id, move);
        at = Math.max(0, Math.min(states.length - 1, at + (move === 'undo' ? -1 : 1)));
      }
      expect({ ...store.datasets.open(id), ...nextSteps(store, id) }).toMatchObject({
        dataset: hall(states[at]),
        undo: at > 0 ? `To ${states[at]}` : null,
        redo: at < states.length - 1 ? `To ${states[at + 1]}` : null,
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: cases(25) });
});

test('the history is bounded', () => {
  const { store, id, edit } = withDataset();
  store.transaction(() => {
    for (let seats = 1; seats <= HISTORY_STEPS + 5; seats++) edit(hall(seats));
    for (let step = 0; step < HISTORY_STEPS + 5; step++) openAfter(store, id, 'undo');
  });
  expect(store.datasets.open(id).dataset).toMatchObject(hall(5));
  expect(nextSteps(store, id).undo).toBeNull();
});

test('an edit made from an older revision is refused, even after an undo', () => {
  const { store, id, edit } = withDataset();
  const { revision } = store.datasets.open(id);
  edit(hall(1));
  openAfter(store, id, 'undo');
  expect(() => store.datasets.update(id, revision, 'Late', hall(2))).toThrow(/another window/);
});

test('a new dataset takes nothing from the institution’s others', () => {
  const { store, institutionId, edit } = withDataset();
  edit({ usualMinutes: 90 });
  expect(store.datasets.open(store.datasets.create(institutionId, 'Next').id).dataset).toEqual(emptyDataset());
});

describe('a faulty change is refused by its cause and changes nothing', () => {
  const dated = (changes: Partial<DatedCalendar>) => ({
    calendar: { ...(DATASET.calendar as DatedCalendar), ...changes },
  });
  const many = <Item>(length: number, make: (name: string) => Item) => Array.from({ length }, (_, n) => make(`${n}`));
  const course = (code: string, ...students: string[]) => ({ code, students });
  const slot = { id: 'am', start: '09:00', minutes: 60 };
  const crowd = many(1000, String);
  test.each<[RegExp, () => Partial<Dataset>]>([
    [/Two exams have the code MATH101-2/, () => ({ courses: [...DATASET.courses, course('MATH101-2')] })],
    [/Two students have the id 0040214/, () => ({ students: [...DATASET.students, { id: '0040214' }] })],
    [/MATH101 lists 0040213/, () => ({ students: DATASET.students.slice(1) })],
    [/0040213 is enrolled twice in A/, () => ({ courses: [course('A', '0040213', '0040213')] })],
    [/Two rooms are called Hall/, () => ({ rooms: [...hall(1).rooms, ...hall(2).rooms] })],
    [/ends .* before it starts/, () => dated({ lastDate: '2026-01-01' })],
    [/at most 3,660/, () => dated({ lastDate: '9999-12-31' })],
    [/periods, and Sittings takes at most 600/, () => dated({ lastDate: '2029-01-01' })],
    [/period 2027-01-11\/am twice/, () => dated({ pattern: [slot, slot] })],
    [/two exceptions/, () => dated({ exceptions: many(2, () => ({ date: '2027-01-12', slots: [] })) })],
    [/30,001 exams/, () => ({ courses: many(LIMITS.exams + 1, course) })],
    [/400,001 students/, () => ({ students: many(LIMITS.students + 1, (id) => ({ id })) })],
    [/2,501,000 enrolments/, () => ({ courses: many(2501, (code) => ({ code, students: crowd })) })],
    [/5,001 rooms/, () => ({ rooms: many(LIMITS.rooms + 1, (name) => ({ name, seats: 1 })) })],
  ])('%s', (message, parts) => {
    const { store, id, edit } = withDataset();
    const before = store.datasets.open(id);
    expect(() => edit(parts())).toThrow(message);
    expect(store.datasets.open(id)).toEqual(before);
  });
});

test('an unknown time zone is refused, and an absent field is left alone', () => {
  const { store, institutionId: id } = withDataset();
  expect(() => store.institutions.update({ id, timeZone: 'Mars/Olympus' })).toThrow(/Mars\/Olympus/);
  expect(store.institutions.update({ id, name: undefined, paper: 'Letter' }).name).toBe('Wexcombe College');
});

test('duplicates hold everything, under their own ids', async () => {
  const store = storeIn();
  const original = addExample(store);
  const copy = store.copies.duplicateInstitution(original, 'Copy');
  const expected = contentsOf(store, original);
  store.copies.duplicateDataset(store.datasets.of(original).find(({ name }) => name === 'Winter')!.id, 'Winter 2');
  expect(contentsOf(store, original).datasets[2]).toEqual({ ...expected.datasets[1], name: 'Winter 2' });
  expect(new Set(store.datasets.list().map(({ uid }) => uid)).size).toBe(5);
  await store.institutions.delete(original);
  expect(contentsOf(store, copy.id)).toEqual({ ...expected, institution: { ...expected.institution, name: 'Copy' } });
});

test.each(['datasets', 'institutions'] as const)(
  "deleting from %s removes the students' bytes from the disk",
  async (kind) => {
    const { store, folder, id, institutionId, edit } = withDataset();
    store.timetables.publish(store.timetables.create(id, { name: 'Draft', timetable: TIMETABLE }).id);
    edit(
      { students: [...DATASET.students, ...Array.from({ length: 3000 }, (_, n) => ({ id: `Ashgrove${n}` }))] },
      'Add Ashgrove',
    );
    const holding = searchFor(folder, ['Ashgrove', '0040214']);
    expect(holding()).not.toEqual([]);
    await store[kind].delete(kind === 'datasets' ? id : institutionId);
    expect(holding()).toEqual([]);
    expect(() => store.datasets.open(id)).toThrow(UserError);
    expect(store.datasets.create(store.institutions.create({ name: 'Next' }).id, 'Next').id).toBeGreaterThan(id);
  },
);
