import { expect, test } from 'vitest';
import { HISTORY_STEPS } from '../../../main/store/history';
import { editDraft, editOf, placing, undoOrRedo, unplacing } from '../../support/drafts';
import { withDataset, withDraft } from './example';
import { DATASET, LATER, ORIGIN, TIMETABLE } from './example-data';

test('an edit sets and removes placements, and leaves the rest', () => {
  const { store, timetables, draft } = withDraft();
  const added = { exam: 'MATH101-2', period: '2027-01-14/am', rooms: [] };
  const moved = { ...TIMETABLE.placements[0], period: '2027-01-12/am' };
  editDraft(store, draft, (before) => ({ ...before, placements: [moved, added] }));
  expect(timetables.open(draft)).toMatchObject({ origin: ORIGIN, frozen: null });
  expect(timetables.open(draft).timetable).toEqual({ ...TIMETABLE, placements: [moved, added] });
  editDraft(store, draft, (before) => ({ ...before, alternativeTimes: [] }));
  expect(timetables.open(draft).timetable.alternativeTimes).toEqual([]);
});

test('an edit that places an exam twice changes nothing', () => {
  const { store, timetables, draft } = withDraft();
  const [placement] = TIMETABLE.placements;
  expect(() =>
    editDraft(store, draft, (before) => ({ ...before, placements: [before.placements[0], placement] })),
  ).toThrow(/MATH101 twice/);
  expect(timetables.open(draft).timetable).toEqual(TIMETABLE);
});

test('a draft is stale exactly while its data differs from when it was saved', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  const stale = () => timetables.summary(draft).stale;
  expect(stale()).toBe(false);
  edit(LATER);
  expect(stale()).toBe(true);
  undoOrRedo(store, id, 'undo');
  expect(stale()).toBe(false);
  undoOrRedo(store, id, 'redo');
  expect(timetables.duplicate(draft, 'Copy').stale).toBe(true);
  editDraft(store, draft, (same) => same);
  expect(stale()).toBe(false);
  edit({ imported: [{ of: 'courses', key: 'HIST210', values: { title: 'History' } }] });
  expect(stale()).toBe(false);
  edit(DATASET);
  expect(stale()).toBe(true);
});

test('a published version keeps its data and placements through any later edits', () => {
  const { store, timetables, draft, edit } = withDraft();
  const { id, version } = timetables.publish(draft);
  editDraft(store, draft, unplacing('MATH101'));
  store.transaction(() => {
    for (let seats = 0; seats <= HISTORY_STEPS; seats++)
      edit({ ...LATER, rooms: [{ id: 'Hall', name: 'Hall', seats }] });
  });
  timetables.delete(draft);
  expect(version).toBe(1);
  expect(timetables.open(id)).toMatchObject({ timetable: TIMETABLE, frozen: DATASET, stale: true });
  expect(() => editDraft(store, id, unplacing('MATH101'))).toThrow(/published/);
  expect(() => timetables.publish(id)).toThrow(/published/);
  expect(timetables.duplicate(id, 'Again').version).toBeNull();
});

test('a version number is never given twice', () => {
  const { timetables, id, draft } = withDraft();
  timetables.delete(timetables.publish(draft).id);
  timetables.publish(draft);
  expect(timetables.list(id).map(({ version }) => version)).toEqual([2, null]);
});

test('of two windows that each save an alternative time in one draft, the second is refused', () => {
  const { store, timetables, id, draft } = withDraft();
  const [shown, { revision }] = [timetables.open(draft), store.datasets.open(id)];
  const adding = (student: string) => [...TIMETABLE.alternativeTimes, { ...TIMETABLE.alternativeTimes[0], student }];
  const save = (student: string) =>
    timetables.update(
      draft,
      editOf(shown, revision, (before) => ({ ...before, alternativeTimes: adding(student) })),
    );
  save('0040213');
  expect(() => save('__proto__')).toThrow(/“First” has changed since, perhaps in another window/);
  expect(timetables.open(draft).timetable.alternativeTimes).toEqual(adding('0040213'));
});

test('of two windows that move the same exam, the second is refused', () => {
  const { store, timetables, id, draft } = withDraft();
  const [shown, { revision }] = [timetables.open(draft), store.datasets.open(id)];
  const moveTo = (period: string) => editOf(shown, revision, placing({ ...TIMETABLE.placements[1], period }));
  timetables.update(draft, moveTo('one'));
  expect(() => timetables.update(draft, moveTo('two'))).toThrow(/another window/);
  expect(timetables.open(draft).timetable.placements[1].period).toBe('one');
});

test('an edit made on older data is refused, and so does not pass as checked against today’s', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  const late = editOf(timetables.open(draft), store.datasets.open(id).revision, unplacing('HIST210'));
  edit(LATER);
  expect(() => timetables.update(draft, late)).toThrow(/another window/);
  expect(timetables.open(draft)).toMatchObject({ stale: true, timetable: TIMETABLE });
});

test('a published version of 34,000 seats adds less than half a megabyte', async () => {
  const { store, id } = withDataset();
  const studentAt = (n: number) => `A${890_000_000 + ((n * n) % 7901) * 977}`;
  const placements = Array.from({ length: 850 }, (_, exam) => ({
    exam: `EX${exam}`,
    period: '2027-01-11/am',
    rooms: [
      {
        room: 'Great Hall',
        seats: Array.from({ length: 40 }, (_, seat) => ({ seat: seat + 1, student: studentAt(exam * 40 + seat) })),
      },
    ],
  }));
  const timetable = { ...TIMETABLE, placements };
  const version = store.timetables.publish(store.timetables.create(id, { name: 'Large', timetable }).id);
  await store.backups.create();
  expect(store.backups.state().backups[0].bytes).toBeLessThan(500_000);
  expect(store.timetables.open(version.id).timetable).toEqual(timetable);
});
