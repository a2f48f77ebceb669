import { expect, test } from 'vitest';
import { dispatch } from '../../../main/services/dispatch';
import { allHandlers } from '../../../main/services';
import { pack, unpack } from '../../../shared/contract/packing';
import { valueOf } from '../../e2e/support/cli';
import { withDraft } from '../store/example';
import { DATASET, TIMETABLE } from '../store/example-data';

const [HALL, QUIET] = DATASET.rooms;

function withRenamedHall() {
  const kept = withDraft();
  const [handlers, log] = [allHandlers({ store: kept.store }), { info() {}, error() {} }];
  const call = async (name, input) => valueOf(unpack(await dispatch(handlers, log, pack({ name, input }))));
  const version = kept.timetables.publish(kept.draft).id;
  kept.edit({ rooms: [{ ...HALL, name: 'Old Hall' }, QUIET] });
  async function roomsIn(id, roomIds?) {
    const { placements, specialSittings } = (await call('timetables.open', { id, roomIds })).timetable;
    return [placements[0].rooms[0].room, specialSittings[0].room];
  }
  return { ...kept, call, version, roomsIn };
}

test('a timetable gives its rooms by their names of the time, unless ids are asked for', async () => {
  const { draft, version, roomsIn } = withRenamedHall();
  expect(await roomsIn(draft)).toEqual(['Old Hall', 'Old Hall']);
  expect(await roomsIn(draft, true)).toEqual(['Great Hall', 'Great Hall']);
  expect(await roomsIn(version)).toEqual(['Great Hall', 'Great Hall']);
});

test('a caller that knows only names creates and updates timetables by them', async () => {
  const { call, id, timetables } = withRenamedHall();
  const timetable = JSON.parse(JSON.stringify(TIMETABLE).replaceAll('Great Hall', 'Old Hall'));
  const made = await call('timetables.create', { datasetId: id, name: 'By name', timetable });
  expect(timetables.open(made.id).timetable).toEqual(TIMETABLE);
  const { placements: put, specialSittings } = timetable;
  await call('timetables.update', { id: made.id, put, unplace: [], specialSittings });
  expect(timetables.open(made.id).timetable).toEqual(TIMETABLE);
});

test('rooms sent without ids keep the ids of the rooms of their names', async () => {
  const { call, id } = withRenamedHall();
  const { revision } = await call('datasets.open', { id });
  const rooms = ['Great Hall', 'Old Hall'].map((name) => ({ name, seats: 9 }));
  await call('datasets.update', { id, revision, label: 'Replace the rooms', parts: { rooms } });
  const { dataset } = await call('datasets.open', { id });
  expect(dataset.rooms.map((room) => room.id)).toEqual(['Great Hall (2)', 'Great Hall']);
  expect(await call('datasets.undo', { id })).toMatchObject({
    redo: 'Replace the rooms',
    dataset: { rooms: [{ name: 'Old Hall' }, QUIET] },
  });
  expect(await call('history.redo', { datasetId: id })).toMatchObject({
    label: 'Replace the rooms',
    timetableId: null,
  });
});
