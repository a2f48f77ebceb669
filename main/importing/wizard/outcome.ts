import type { ImportPreview } from '../../../shared/contract/importing';
import { periodsOf } from '../../../shared/model/calendar';
import { checkDataset } from '../../../shared/model/consistency';
import type { Dataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import type { ImportMode } from '../../../shared/model/importing';
import { enrolmentCount, examCount, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { assemble, isSettled } from '../reading/assemble';
import { hasArrangements } from '../reading/merge';
import type { Reading } from '../reading/reading';
import { newFaults } from '../review/breakage';
import { changesOf } from '../review/changes';
import { assembleTimetable } from '../timetables/assemble';
import { calendarOfTimetable } from '../timetables/calendar';

/** What an import is made into. */
export interface Base {
  dataset: Dataset;
  latest: { id: number; name: string; timetable: Timetable } | null;
}

/** What would be stored, and what the officer is shown of it. */
export interface Outcome extends Pick<ImportPreview, 'warnings' | 'figures' | 'replaces' | 'changes' | 'breakage'> {
  parts: Partial<Dataset>;
  timetable?: Timetable;
}

export const NO_OUTCOME: Outcome = {
  parts: {},
  warnings: [],
  figures: null,
  replaces: null,
  changes: null,
  breakage: null,
};

function figuresOf(dataset: Dataset, parts: Partial<Dataset>): Outcome['figures'] {
  const { students, courses, rooms } = dataset;
  const arranged = students.filter(hasArrangements);
  const figures: [shown: unknown, label: string, count: number][] = [
    [parts.students, 'student', students.length],
    [parts.courses, 'exam', examCount(courses)],
    [parts.students && parts.courses, 'enrolment', enrolmentCount(courses)],
    [!parts.students && parts.courses, 'known duration', courses.filter((course) => course.minutes).length],
    [parts.students && !parts.courses, 'arrangement', arranged.length],
    [parts.rooms, 'room', rooms.length],
    [parts.rooms, 'seat', rooms.reduce((sum, room) => sum + room.seats, 0)],
  ];
  return figures.filter(([shown]) => shown).map(([, label, count]) => ({ label, count }));
}

/** For a dataset that is ready to take the place of the present one. */
export function datasetOutcome(
  { dataset: before, latest }: Base,
  after: Dataset,
  warnings: string[],
  replaces: Outcome['replaces'],
): Outcome {
  const names = (Object.keys(after) as (keyof Dataset)[]).filter((name) => after[name] !== before[name]);
  const parts: Partial<Dataset> = Object.fromEntries(names.map((name) => [name, after[name]]));
  checkDataset(parts);
  return {
    parts,
    warnings,
    figures: figuresOf(after, parts),
    replaces,
    changes: parts.students && parts.courses && enrolmentCount(before.courses) > 0 ? changesOf(before, after) : null,
    breakage: latest && {
      timetableId: latest.id,
      name: latest.name,
      faults: newFaults(latest.timetable, indexDataset(after), indexDataset(before)),
    },
  };
}

export function listsOutcome(base: Base, readings: Reading[], mode: ImportMode): Outcome {
  const { dataset, warnings } = assemble(readings, base.dataset, mode);
  if (!isSettled(readings)) return NO_OUTCOME;
  const hasEnrolments = readings.some(({ mapping }) => mapping.kind === 'enrolments');
  const hasRooms = dataset.rooms !== base.dataset.rooms && base.dataset.rooms.length > 0;
  const hadEnrolments = enrolmentCount(base.dataset.courses) > 0;
  const replaces = hasEnrolments ? (hadEnrolments ? 'enrolments' : null) : hasRooms ? 'rooms' : null;
  return datasetOutcome(base, dataset, warnings, replaces);
}

export function timetableOutcome({ dataset }: Base, readings: Reading[]): Outcome {
  if (dataset.courses.length === 0)
    throw new UserError('Import the enrolments first: a timetable is checked against them.');
  const hasCalendar = periodsOf(dataset.calendar).length > 0;
  const parts = hasCalendar ? {} : { calendar: calendarOfTimetable(readings, indexDataset(dataset)) };
  const data = indexDataset({ ...dataset, ...parts });
  const { timetable, warnings } = assembleTimetable(readings, data);
  if (!isSettled(readings)) return NO_OUTCOME;
  if (!hasCalendar) warnings.unshift('This dataset has no calendar, so one is made from the timetable’s own periods.');
  return {
    ...NO_OUTCOME,
    parts,
    timetable: timetable.stored,
    warnings,
    figures: [
      { label: 'placed exam', count: timetable.placed.size },
      { label: 'unplaced exam', count: data.exams.length - timetable.placed.size },
    ],
    breakage: { timetableId: null, name: '', faults: newFaults(timetable.stored, data) },
  };
}
