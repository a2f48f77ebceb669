import { expect, test } from 'vitest';
import { HISTORY_STEPS } from '../../../main/store/history';
import { withDataset } from './example';
import { DATASET, LATER, ORIGIN, TIMETABLE } from './example-data';

function withDraft() {
  const kept = withDataset();
  const { timetables } = kept.store;
  const draft = timetables.create(kept.id, { name: 'First', timetable: TIMETABLE, origin: ORIGIN }).id;
  return { ...kept, timetables, draft };
}

test('an edit sets and removes placements, and leaves the rest', () => {
  const { timetables, draft } = withDraft();
  const added = { exam: 'MATH101-2', period: '2027-01-14/am', rooms: [] };
  const moved = { ...TIMETABLE.placements[0], period: '2027-01-12/am' };
  timetables.update(draft, { put: [added, moved], unplace: ['HIST210'] });
  expect(timetables.open(draft)).toMatchObject({ origin: ORIGIN, frozen: null });
  expect(timetables.open(draft).timetable).toEqual({ ...TIMETABLE, placements: [moved, added] });
  timetables.update(draft, { put: [], unplace: [], specialSittings: [] });
  expect(timetables.open(draft).timetable.specialSittings).toEqual([]);
});

test('an edit that places an exam twice changes nothing', () => {
  const { timetables, draft } = withDraft();
  const [placement] = TIMETABLE.placements;
  expect(() => timetables.update(draft, { put: [placement, placement], unplace: ['HIST210'] })).toThrow(
    /MATH101 twice/,
  );
  expect(timetables.open(draft).timetable).toEqual(TIMETABLE);
});

test('a draft is stale exactly while its data differs from when it was saved', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  const stale = () => timetables.summary(draft).stale;
  expect(stale()).toBe(false);
  edit(LATER);
  expect(stale()).toBe(true);
  expect(timetables.duplicate(draft, 'Copy').stale).toBe(true);
  store.datasets.travel(id, 'undo');
  expect(stale()).toBe(false);
  store.datasets.travel(id, 'redo');
  timetables.update(draft, { put: [], unplace: [] });
  expect(stale()).toBe(false);
  store.datasets.travel(id, 'undo');
  expect(stale()).toBe(true);
});

test('a published version keeps its data and placements through any later edits', () => {
  const { store, timetables, draft, edit } = withDraft();
  const { id, version } = timetables.publish(draft);
  timetables.update(draft, { put: [], unplace: ['MATH101'] });
  store.transaction(() => {
    for (let seats = 0; seats <= HISTORY_STEPS; seats++) edit({ ...LATER, rooms: [{ name: 'Hall', seats }] });
  });
  timetables.delete(draft);
  expect(version).toBe(1);
  expect(timetables.open(id)).toMatchObject({ timetable: TIMETABLE, frozen: DATASET, stale: true });
  expect(() => timetables.update(id, { put: [], unplace: ['MATH101'] })).toThrow(/published/);
  expect(() => timetables.publish(id)).toThrow(/published/);
  expect(timetables.duplicate(id, 'Again').version).toBeNull();
});

test('a version number is never given twice', () => {
  const { timetables, id, draft } = withDraft();
  timetables.delete(timetables.publish(draft).id);
  timetables.publish(draft);
  expect(timetables.list(id).map(({ version }) => version)).toEqual([2, null]);
});
