import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, test, vi } from 'vitest';
import { useDataset } from '../../../renderer/features/dataset/store';
import { toasts } from '../../../renderer/ui/toasts';
import { emptyDataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';

const { call } = vi.hoisted(() => ({ call: vi.fn() }));
vi.mock('../../../renderer/api', () => ({ call }));

const hall = { name: 'Hall', seats: 100 };
const lab = { name: 'Lab', seats: 20 };
let stored, refusals: number;

beforeEach(async () => {
  stored = { id: 1, institutionId: 1, revision: 1, undo: null, redo: null, dataset: emptyDataset() };
  refusals = 0;
  call.mockImplementation(async (name, input) => {
    if (name.endsWith('.list')) return [];
    if (name === 'history.state') return { undo: null, redo: null };
    if (name === 'datasets.open') return stored;
    await new Promise((resolve) => setTimeout(resolve));
    if (refusals-- > 0) throw new UserError('The disk is full.');
    if (input.revision !== stored.revision) throw new UserError('Out of date.');
    return (stored = { ...stored, revision: stored.revision + 1, dataset: { ...stored.dataset, ...input.parts } });
  });
  setActivePinia(createPinia());
  await useDataset().open(1);
});

test('quick edits show at once and are saved in turn', async () => {
  const store = useDataset();
  const saves = [store.update('Add Hall', { rooms: [hall] }), store.update('Add Lab', { rooms: [hall, lab] })];
  expect(store.data.rooms).toEqual([hall, lab]);
  expect(await Promise.all(saves)).toEqual([true, true]);
  expect(stored.dataset.rooms).toEqual([hall, lab]);
});

test('a failed save says why and leaves the screen as stored, with the edits that were built on it', async () => {
  const store = useDataset();
  refusals = 1;
  const saves = [store.update('Add Hall', { rooms: [hall] }), store.update('Add Lab', { rooms: [hall, lab] })];
  expect(await Promise.all(saves)).toEqual([false, false]);
  expect([store.dataset.rooms, stored.dataset.rooms]).toEqual([[], []]);
  expect(toasts.value.map(({ message }) => message)).toEqual([
    'The disk is full.',
    expect.stringContaining('“Add Lab” was not saved'),
  ]);
  expect(await store.update('Add Lab', { rooms: [lab] })).toBe(true);
});
