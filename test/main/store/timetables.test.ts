import { expect, test } from 'vitest';
import { HISTORY_STEPS } from '../../../main/store/history';
import { travelData, withDraft } from './example';
import { DATASET, LATER, ORIGIN, TIMETABLE } from './example-data';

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
  travelData(store, id, 'undo');
  expect(stale()).toBe(false);
  travelData(store, id, 'redo');
  timetables.update(draft, { put: [], unplace: [] });
  expect(stale()).toBe(false);
  travelData(store, id, 'undo');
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

test('A9: of two windows that each save a special sitting in one draft, the second is refused', () => {
  const { timetables, draft } = withDraft();
  const { revision, timetable } = timetables.open(draft);
  const adding = (student: string) => [...timetable.specialSittings, { ...timetable.specialSittings[0], student }];
  const save = (student: string) =>
    timetables.update(draft, { put: [], unplace: [], specialSittings: adding(student), revision });
  save('0040213');
  expect(() => save('__proto__')).toThrow(/“First” has changed since, perhaps in another window/);
  expect(timetables.open(draft).timetable.specialSittings).toEqual(adding('0040213'));
});

test('of two windows that move the same exam the second is refused, unless it gives no revision', () => {
  const { timetables, draft } = withDraft();
  const { revision } = timetables.summary(draft);
  const moveTo = (period: string) => ({ put: [{ ...TIMETABLE.placements[1], period }], unplace: [] });
  const period = () => timetables.open(draft).timetable.placements[1].period;
  timetables.update(draft, { ...moveTo('one'), revision });
  expect(() => timetables.update(draft, { ...moveTo('two'), revision })).toThrow(/another window/);
  expect(period()).toBe('one');
  timetables.update(draft, moveTo('two'));
  expect(period()).toBe('two');
});

test('an edit made on older data is refused, and so does not pass as checked against today’s', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  const datasetRevision = store.datasets.open(id).revision;
  edit(LATER);
  expect(() => timetables.update(draft, { put: [], unplace: ['HIST210'], datasetRevision })).toThrow(/another window/);
  expect(timetables.open(draft)).toMatchObject({ stale: true, timetable: TIMETABLE });
});
