import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalJson, hashOf } from '../../../main/store/canonical';
import { readList, spliceList, splicesOfChunks, writeList } from '../../../main/store/chunking';
import { DATABASE_NAME } from '../../../main/store/database';
import { changeCourses } from '../../../shared/dataset-edits/courses';
import { type DatasetSplices, differenceOf } from '../../../shared/dataset-edits/difference';
import { addStudent, removeStudent } from '../../../shared/dataset-edits/enrolments';
import type { Dataset } from '../../../shared/model/dataset';
import { atOnce } from '../../../shared/model/sliced';
import { applySplices, splicesBetween } from '../../../shared/model/splice';
import { editDraft } from '../../support/drafts';
import { people } from '../../support/examples';
import { storeIn, withDataset, withDraft } from './example';
import { DATASET, TIMETABLE } from './example-data';
import { cases } from '../../support/cases';

function backwards(value) {
  if (Array.isArray(value)) return value.map(backwards);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, field]) => [key, backwards(field)]),
  );
}

function withLargeDataset() {
  const kept = withDataset();
  const ids = people('Student ', 20_000);
  const courses = people('EXAM', 2000).map((code, n) => ({
    code,
    title: code.repeat(20),
    students: ids.slice(9 * n, 9 * n + 40),
  }));
  kept.edit({ students: ids.map((id) => ({ id, name: `Name of ${id}` })), courses });
  return kept;
}

test('A17: equal data saved by two routes is one snapshot, so nothing is said to have changed', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  const { revision } = store.datasets.open(id);
  expect(edit(backwards(DATASET))).toEqual({ revision });
  edit({ rules: [], courses: [] });
  edit({ ...backwards(DATASET), usualMinutes: undefined });
  expect(timetables.summary(draft).stale).toBe(false);
  const before = timetables.revisionOf(draft);
  expect(editDraft(store, draft, backwards).revision).toBe(before);
  expect(canonicalJson({ b: [{ d: null, c: 1 }], a: undefined })).toBe('{"b":[{"c":1,"d":null}]}');
});

test('a field that is not a list is saved, even as null', () => {
  const { store, folder, id, edit } = withDataset();
  edit({ usualMinutes: null });
  store.close();
  const { dataset } = storeIn(folder).datasets.open(id);
  expect(dataset).toEqual({ ...DATASET, usualMinutes: null });
});

test('a spliced list has the chunks that it would have if it were written whole', async () => {
  const stored = new Map<string, string>();
  const chunks = {
    put: (json: string) => (stored.set(hashOf(json), json), hashOf(json)),
    get: (hash: string) => JSON.parse(stored.get(hash)!),
  };
  const items = people('', 30).map((n) => n.padEnd(20_000));
  const lists = fc.oneof(fc.subarray(items), fc.shuffledSubarray(items), fc.array(fc.constantFrom(...items)));
  const property = fc.property(lists, lists, (before, after) => {
    const refs = spliceList(atOnce(writeList(before, chunks)), splicesBetween(before, after), chunks);
    expect(refs).toEqual(atOnce(writeList(after, chunks)));
    expect(atOnce(readList(refs, chunks))).toEqual(after);
    expect(applySplices(before, splicesOfChunks(atOnce(writeList(before, chunks)), refs, chunks, Infinity))).toEqual(
      after,
    );
  });
  await fc.assert(property, { seed: 1, numRuns: cases(150) });
  expect(atOnce(writeList(items, chunks)).length).toBeGreaterThan(3);
});

test('a small edit to a large dataset is a small message and a small write', () => {
  const { store, id, edit } = withLargeDataset();
  const edits: ((before: Dataset) => Partial<Dataset>)[] = [
    ({ courses }) => ({ courses: changeCourses(courses, new Set(['EXAM900']), { title: 'Algebra' }) }),
    (before) => addStudent(before, { id: 'Late' }, ['EXAM7', 'EXAM1900']),
    (before) => removeStudent(before, 'Student 9000'),
  ];
  for (const partsOf of edits) {
    const { dataset, revision } = store.datasets.open(id);
    const [before, difference] = [store.datasets.snapshotOf(id), differenceOf(dataset, partsOf(dataset))];
    const state = atOnce(store.datasets.updating(id, revision, { label: 'Edit', ...difference }));
    expect(JSON.stringify(difference).length).toBeLessThan(5000);
    const written = store.chunks.bytesOnlyIn(store.datasets.snapshotOf(id), before);
    expect(written).toBeLessThan(JSON.stringify(dataset).length / 4);
    // Saving it whole would be a further step if it differed at all.
    expect(edit(partsOf(dataset))).toEqual(state);
  }
  expect(store.datasets.summary(id)).toMatchObject({ students: 20_000, exams: 2000 });
});

test.each<[RegExp, DatasetSplices]>([
  [/past the end/, { students: [{ at: 3, remove: 1, insert: [] }] }],
  [/unpaired/, { courses: [{ at: 0, remove: 0, insert: [{ code: 'NEW' }] }] }],
  [/Two exams have the code MATH101/, { courses: [{ at: 2, remove: 1, insert: [{ code: 'MATH101' }] }] }],
  [/MATH101 lists 0040213/, { students: [{ at: 0, remove: 1, insert: [] }] }],
  [/HIST210 lists nobody/, { enrolments: [{ at: 2, remove: 1, insert: [['nobody']] }] }],
])('faulty splices are refused by their cause and change nothing: %s', (message, splices) => {
  const { store, id } = withDataset();
  const before = store.datasets.open(id);
  expect(() => atOnce(store.datasets.updating(id, before.revision, { label: '', parts: {}, splices }))).toThrow(
    message,
  );
  expect(store.datasets.open(id)).toEqual(before);
});

test('work that is done between the slices of a backup or a deletion is kept, and is in the backup', async () => {
  const { store, id, institutionId, edit } = withLargeDataset();
  const other = store.datasets.create(institutionId, 'Other', DATASET).id;
  // Too much to copy in one slice, even zipped.
  const students = people('', 300).map((id) => ({ id, note: randomBytes(20_000).toString('base64') }));
  store.datasets.create(institutionId, 'Large', { students });
  let [edits, done] = [0, false];
  const long = store.datasets.delete(other).then(() => store.backups.create());
  void long.finally(() => (done = true));
  for (; !done; await new Promise(setImmediate)) edit({ usualMinutes: ++edits });
  await long;
  await store.backups.restore(store.backups.state().backups[0].name);
  expect(edits).toBeGreaterThan(1);
  expect(store.datasets.open(id).dataset).toMatchObject({ usualMinutes: edits, students: { length: 20_000 } });
});

test('a chunk that is needed again while the unused are being deleted is kept', () => {
  const { store, institutionId } = withDataset();
  const students = [{ id: 'Returning' }];
  store.chunks.put(canonicalJson(students));
  const deleting = store.chunks.deleteUnused();
  deleting.next();
  const { id } = store.datasets.create(institutionId, 'Again', { students });
  atOnce(deleting);
  expect(store.datasets.open(id).dataset.students).toEqual(students);
});

test('deleting gives the space back', async () => {
  const { store, folder, id } = withLargeDataset();
  await store.datasets.delete(id);
  expect(statSync(join(folder, DATABASE_NAME)).size).toBeLessThan(100_000);
});

test('closing abandons long work, which leaves nothing half done', async () => {
  const { store, folder, id } = withDataset();
  const creating = store.timetables.createInSlices(id, { name: 'Late', timetable: TIMETABLE });
  store.close();
  await expect(creating).rejects.toThrow(/closed before/);
  expect(storeIn(folder).timetables.list(id)).toEqual([]);
});
