// The one place that knows what earlier versions of the model looked like. Whatever is stored or handed over
// carries its version, and passes through `upgrade` when it is read.

import { withAlternativePolicy, withSpecialSittingsAsAlternatives } from './upgrades/alternative-times';
import { withNoteColumnsAsComments } from './upgrades/comment-columns';
import { withDailyLimitsOnStudents, withQuestionsForNotes } from './upgrades/own-arrangements';
import { withRecordOfItems } from './upgrades/imported-record';
import { datasetOfLists, withoutLists } from './upgrades/institution-lists';
import { withTimesAsSaid } from './upgrades/times-as-said';

export type StoredKind = 'institution' | 'dataset' | 'timetable';

type Fields = Record<string, unknown>;

function withNamesAsRoomIds(value: Fields): Fields {
  return { ...value, rooms: (value.rooms as Fields[]).map((room) => ({ ...room, id: room.name })) };
}

/** What format 3 changes of a dataset, in order. */
const DATASET_STEPS_TO_3: readonly ((dataset: Fields) => Fields)[] = [
  withDailyLimitsOnStudents,
  withQuestionsForNotes,
  withRecordOfItems,
  withTimesAsSaid,
  withAlternativePolicy,
];

/** Entry n takes version n to n + 1, counting from 1. Add to the end; never edit one that is released. */
const UPGRADES: readonly Partial<Record<StoredKind, (value: Fields) => Fields>>[] = [
  // Timetables held rooms' names, which these ids equal.
  { institution: (value) => ({ ...withNamesAsRoomIds(value), lacksRunningCosts: true }), dataset: withNamesAsRoomIds },
  {
    institution: (institution) => withNoteColumnsAsComments(withoutLists(institution)),
    dataset: (dataset) => DATASET_STEPS_TO_3.reduce((each, step) => step(each), dataset),
    timetable: withSpecialSittingsAsAlternatives,
  },
];

export const MODEL_VERSION = UPGRADES.length + 1;

/** A value of an earlier version of the model, as today's has it. */
export function upgrade(kind: StoredKind, value: unknown, version: number): unknown {
  return UPGRADES.slice(version - 1).reduce((each, step) => step[kind]?.(each) ?? each, value as Fields);
}

/** The last version in which an institution had rooms, rules and staff of its own. */
export const LAST_VERSION_WITH_LISTS = 2;

/** What `upgrade` takes from such an institution, as one of today's datasets. Both are given as they were stored. */
export function upgradeLists(institution: Fields, newestDataset: Fields): unknown {
  const dataset = datasetOfLists(institution, newestDataset);
  return dataset && upgrade('dataset', dataset, LAST_VERSION_WITH_LISTS);
}
