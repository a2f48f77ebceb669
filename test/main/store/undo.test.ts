import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Store } from '../../../main/store';
import { HISTORY_STEPS } from '../../../main/store/history';
import { storeIn, travelData, withDataset, withDraft } from './example';
import { DATASET, LATER, ORIGIN, TIMETABLE } from './example-data';

const pinned = { ...TIMETABLE.placements[1], pinned: true };
const PIN = { put: [pinned], unplace: [], label: 'Pin HIST210' };

test('A10: after an import, a mend and a pin, Undo takes back the pin first, even after a restart', () => {
  const { store, folder, timetables, id, edit } = withDraft();
  edit(LATER, 'Import enrolments');
  const origin = { ...ORIGIN, report: { ...ORIGIN.report, goal: 'mend' as const } };
  const mended = timetables.create(id, { name: 'Mended', timetable: TIMETABLE, origin }).id;
  timetables.update(mended, PIN);
  store.close();

  const again = storeIn(folder);
  const { revision } = again.datasets.open(id);
  expect(again.undo.travel(id, 'undo')).toMatchObject({ label: 'Pin HIST210', timetableId: mended });
  expect(again.timetables.open(mended).timetable).toEqual(TIMETABLE);
  expect(again.undo.travel(id, 'undo')).toMatchObject({ label: 'Mend into “Mended”', timetableId: mended });
  expect(() => again.timetables.open(mended)).toThrow(/no longer exists/);
  expect(again.datasets.open(id)).toMatchObject({ revision, dataset: LATER, timetables: 1 });
  expect(again.undo.travel(id, 'undo')).toMatchObject({ label: 'Import enrolments', timetableId: null });
  expect(again.datasets.open(id).dataset).toEqual(DATASET);
});

test('any run of changes to the data and the drafts, with Undo and Redo, matches a plain list of states', async () => {
  const { store, institutionId } = withDataset();
  const { datasets, timetables, undo } = store;
  const stateOf = (id: number) => ({
    minutes: datasets.open(id).dataset.usualMinutes,
    drafts: timetables.list(id).map((each) => [each.id, each.stale, timetables.open(each.id).timetable]),
  });
  const actions = {
    data: (id: number, n: number) => datasets.update(id, datasets.open(id).revision, 'Data', { usualMinutes: n + 1 }),
    create: (id: number) => timetables.create(id, { name: 'New', timetable: TIMETABLE }),
    move: (_id: number, n: number, draft?: number) =>
      draft && timetables.update(draft, { put: [{ ...pinned, period: `${n}` }], unplace: [] }),
    duplicate: (_id: number, _n: number, draft?: number) => draft && timetables.duplicate(draft, 'Copy'),
    delete: (_id: number, _n: number, draft?: number) => draft && timetables.delete(draft),
  };
  const names = fc.constantFrom(...Object.keys(actions), 'undo', 'undo', 'redo', 'collect');
  const property = fc.asyncProperty(fc.array(fc.tuple(names, fc.nat(3)), { minLength: 25 }), async (moves) => {
    const { id } = datasets.create(institutionId, 'Run');
    let [states, at] = [[stateOf(id)], 0];
    for (const [name, n] of moves) {
      if (name === 'collect') {
        await store.queue.run(store.chunks.deleteUnused());
      } else if (name === 'undo' || name === 'redo') {
        if (undo.travel(id, name)) at += name === 'undo' ? -1 : 1;
      } else {
        actions[name](id, n, timetables.list(id).at(n % 2)?.id);
        const now = stateOf(id);
        if (JSON.stringify(now) !== JSON.stringify(states[at])) states = [...states.slice(0, ++at), now];
      }
      expect(stateOf(id)).toEqual(states[at]);
      expect(Object.values(undo.state(id)).map(Boolean)).toEqual([at > 0, at < states.length - 1]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

test('publishing is not undone', () => {
  const { store, timetables, id, draft } = withDraft();
  timetables.update(draft, PIN);
  const version = timetables.publish(draft).id;
  while (store.undo.travel(id, 'undo'));
  expect(timetables.list(id).map((each) => each.id)).toEqual([version]);
  expect(timetables.open(version).timetable.placements[1]).toEqual(pinned);
});

test('the data’s own Undo and Redo pass over what was done to drafts', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  edit(LATER, 'Add a student');
  timetables.update(draft, PIN);
  expect(travelData(store, id, 'undo')).toMatchObject({ dataset: DATASET, redo: 'Add a student' });
  timetables.update(draft, { put: [], unplace: ['MATH101'] });
  expect(store.undo.state(id).redo).toBeNull();
  expect(travelData(store, id, 'redo').dataset).toEqual(LATER);
  expect(timetables.open(draft).timetable.placements).toEqual([pinned]);
});

test('Undo stops where steps are forgotten, and never passes over them to an older one', () => {
  const { store, timetables, id, draft, edit } = withDraft();
  edit(LATER, 'Add a student');
  const undoAll = ({ undo }: Store) => Array.from({ length: 2 * HISTORY_STEPS }, () => undo.travel(id, 'undo'));
  store.transaction(() => {
    for (let n = 0; n <= HISTORY_STEPS; n++)
      timetables.update(draft, { put: [{ ...pinned, period: `${n}` }], unplace: [] });
    expect(undoAll(store).filter(Boolean)).toHaveLength(HISTORY_STEPS);
  });
  expect(store.datasets.open(id)).toMatchObject({ dataset: LATER, undo: 'Add a student' });
});

test('Undo is refused when another window has done something since its step was shown', () => {
  const { store, timetables, id, draft } = withDraft();
  const expected = store.undo.state(id).undo!.id;
  timetables.update(draft, PIN);
  expect(() => store.undo.travel(id, 'undo', { expected })).toThrow(/another window/);
  expect(timetables.open(draft).timetable.placements[1]).toEqual(pinned);
});
