import type { Handlers } from '../../shared/contract/call';
import type { datasetCalls, institutionCalls, timetableCalls } from '../../shared/contract/library';
import { freeName } from '../../shared/model/library';
import { withRoomsBy } from '../../shared/model/room-ids';
import { SAMPLE_DATASET_NAME, SAMPLE_INSTITUTION, sampleDataset } from '../../shared/sample';
import type { Context } from './context';

export function institutionHandlers({ store }: Context): Handlers<typeof institutionCalls> {
  const { institutions, copies } = store;
  return {
    'institutions.list': () => institutions.list(),
    'institutions.create': (details) => institutions.create(details),
    'institutions.update': (changes) => institutions.update(changes),
    'institutions.duplicate': ({ id, name }) => copies.duplicateInstitution(id, name),
    'institutions.delete': ({ id }) => institutions.delete(id),
  };
}

export function datasetHandlers({ store }: Context): Handlers<typeof datasetCalls> {
  const { institutions, datasets, copies } = store;
  return {
    'datasets.list': () => datasets.list(),
    'datasets.create': ({ institutionId, name, parts }) => datasets.create(institutionId, name, parts),
    'datasets.createSample': () =>
      store.transaction(() => {
        const present = institutions.list().find(({ name }) => name === SAMPLE_INSTITUTION.name);
        const { id } = present ?? institutions.create(SAMPLE_INSTITUTION);
        return datasets.create(id, freeName(SAMPLE_DATASET_NAME, datasets.of(id)), sampleDataset());
      }),
    'datasets.open': ({ id }) => datasets.open(id),
    'datasets.update': ({ id, revision, label, parts }) => datasets.update(id, revision, label, parts),
    'datasets.undo': ({ id }) => datasets.travel(id, 'undo'),
    'datasets.redo': ({ id }) => datasets.travel(id, 'redo'),
    'datasets.rename': ({ id, name }) => datasets.rename(id, name),
    'datasets.duplicate': ({ id, name }) => copies.duplicateDataset(id, name),
    'datasets.delete': ({ id }) => datasets.delete(id),
  };
}

export function timetableHandlers({ store: { datasets, timetables } }: Context): Handlers<typeof timetableCalls> {
  return {
    'timetables.list': ({ datasetId }) => timetables.list(datasetId),
    'timetables.create': ({ datasetId, name, timetable, roomIds }) =>
      timetables.create(datasetId, {
        name,
        timetable: roomIds ? timetable : withRoomsBy('id', timetable, datasets.roomsOf(datasetId)),
      }),
    'timetables.open': ({ id, roomIds }) => {
      const stored = timetables.open(id);
      if (roomIds) return stored;
      const rooms = stored.frozen?.rooms ?? datasets.roomsOf(stored.datasetId);
      return { ...stored, timetable: withRoomsBy('name', stored.timetable, rooms) };
    },
    'timetables.update': ({ id, roomIds, put, ...edit }) => {
      const given = { ...edit, placements: put };
      const { placements, ...rest } = roomIds
        ? given
        : withRoomsBy('id', given, datasets.roomsOf(timetables.summary(id).datasetId));
      return timetables.update(id, { ...rest, put: placements });
    },
    'timetables.publish': ({ id }) => timetables.publish(id),
    'timetables.rename': ({ id, name }) => timetables.rename(id, name),
    'timetables.duplicate': ({ id, name }) => timetables.duplicate(id, name),
    'timetables.delete': ({ id }) => timetables.delete(id),
  };
}
