import type { ImportPreview, ImportRevision } from '../../../shared/contract/importing';
import { figure } from '../../../shared/format/words';
import { periodsOf } from '../../../shared/model/calendar';
import { hasArrangements } from '../../../shared/model/has-arrangements';
import { checkDataset } from '../../../shared/model/consistency';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { enrolmentCount, examCount, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { type ImportChoices, assembleDataset } from '../assembling/dataset';
import type { TextFile } from '../decoding/text';
import { NO_CHANGES } from '../merging/changes';
import { isSettled } from '../reading/accounts';
import { describesExams } from '../reading/exam-list';
import type { SheetReading } from '../reading/reading';
import { newFaults, raisedQuestions } from '../review/breakage';
import { roomsAndDatesIn } from '../setup/apply';
import { assembleTimetable } from '../timetables/assemble';
import { calendarForTimetable } from '../timetables/calendar';
import { givesEnds } from '../timetables/written-times';
import { commonest } from '../text/tally';
import { mergeSetup } from './merge-setup';

const SUGGESTED_MINUTES = 120;
/** Of the enrolments. */
const LARGE_DROP = 0.1;

export type WizardChoices = ImportChoices & Pick<ImportRevision, 'usualMinutes'> & { setup?: TextFile };

/** What an import is made into. */
export interface ImportBase {
  dataset: Dataset;
  latest: { id: number; name: string; timetable: Timetable } | null;
}

/** What would be stored, and what the officer is shown of it. */
export interface ImportOutcome extends Pick<
  ImportPreview,
  'warnings' | 'figures' | 'replaces' | 'mode' | 'changes' | 'usualLength' | 'breakage'
> {
  parts: Partial<Dataset>;
  timetable?: Timetable;
}

export const NO_OUTCOME: ImportOutcome = {
  parts: {},
  warnings: [],
  figures: null,
  replaces: null,
  mode: 'replace',
  changes: NO_CHANGES,
  usualLength: null,
  breakage: null,
};

function figuresOf(dataset: Dataset, parts: Partial<Dataset>): ImportOutcome['figures'] {
  const { students, courses, rooms, staff = [] } = dataset;
  const arranged = students.filter(hasArrangements);
  const fixed = courses.filter(({ fixedAt }) => fixedAt).length;
  const figures: [shown: unknown, label: string, count: number][] = [
    [parts.students, 'student', students.length],
    [parts.courses, 'exam', examCount(courses)],
    [parts.courses && fixed > 0, 'fixed date', fixed],
    [parts.students && parts.courses, 'enrolment', enrolmentCount(courses)],
    [!parts.students && parts.courses, 'known duration', courses.filter((course) => course.minutes).length],
    [parts.students && (arranged.length > 0 || !parts.courses), 'arrangement', arranged.length],
    [parts.rooms, 'room', rooms.length],
    [parts.rooms, 'seat', rooms.reduce((sum, room) => sum + room.seats, 0)],
    [parts.staff, 'invigilator', staff.length],
  ];
  return figures.filter(([shown]) => shown).map(([, label, count]) => ({ label, count }));
}

/** For a dataset that is ready to take the place of the present one. */
export function datasetOutcome(
  { dataset: before, latest }: ImportBase,
  after: Dataset,
  warnings: string[],
): ImportOutcome {
  const names = (Object.keys(after) as (keyof Dataset)[]).filter((name) => after[name] !== before[name]);
  const parts: Partial<Dataset> = Object.fromEntries(names.map((name) => [name, after[name]]));
  checkDataset(parts);
  return {
    ...NO_OUTCOME,
    parts,
    warnings,
    figures: figuresOf(after, parts),
    breakage: latest && {
      timetableId: latest.id,
      name: latest.name,
      faults: newFaults(latest.timetable, indexDataset(after), indexDataset(before)),
    },
  };
}

function usualLengthOf({ courses, usualMinutes }: Dataset): ImportOutcome['usualLength'] {
  if (usualMinutes !== undefined) return null;
  const lengths = indexDataset({
    ...emptyDataset(),
    courses: courses.map((course) => ({ ...course, students: [] })),
  }).exams.map(({ minutes }) => minutes);
  const known = lengths.filter((minutes) => minutes !== null);
  const exams = lengths.length - known.length;
  return exams > 0 ? { exams, suggested: commonest(known) ?? SUGGESTED_MINUTES } : null;
}

/** A set-up file is applied to what the other files make. */
function withSetup(base: ImportBase, lists: ImportOutcome, setup: TextFile, choices: WizardChoices): ImportOutcome {
  const before = { ...base.dataset, ...lists.parts };
  if (enrolmentCount(before.courses) === 0)
    throw new UserError(
      `${setup.name} is a set-up file, and has no enrolments. Import those first, or choose them together with it.`,
    );
  const { dataset, warnings, changes } = mergeSetup(before, setup, choices, lists.changes);
  const { parts, figures, breakage } = datasetOutcome(base, dataset, []);
  return {
    ...lists,
    parts,
    changes,
    breakage,
    usualLength: lists.usualLength && usualLengthOf({ ...dataset, usualMinutes: undefined }),
    warnings: [
      `The calendar and rules of ${setup.name} take the place of this dataset’s.`,
      ...warnings,
      ...lists.warnings,
    ],
    figures: [
      ...figures!,
      { label: 'period', count: periodsOf(dataset.calendar).length },
      { label: 'rule', count: dataset.rules.length },
    ],
  };
}

function listsOutcome(base: ImportBase, readings: SheetReading[], choices: WizardChoices): ImportOutcome {
  const before = base.dataset;
  const { dataset, warnings, mode, replaces, changes } = assembleDataset(readings, before, choices);
  if (!isSettled(readings)) return NO_OUTCOME;
  const usualLength = dataset.courses === before.courses ? null : usualLengthOf(dataset);
  const chosen = choices.usualMinutes === 'suggested' ? usualLength?.suggested : choices.usualMinutes;
  const after = { ...dataset, ...(usualLength && { usualMinutes: chosen }) };
  warnings.push(...raisedQuestions(before, after));
  const outcome = datasetOutcome(base, after, warnings);

  const [stored, dropped] = [enrolmentCount(before.courses), changes.enrolments.dropped];
  if (dropped > LARGE_DROP * stored)
    warnings.unshift(
      `This drops ${figure(dropped)} of the ${figure(stored)} enrolments. If it is only part of them, choose “Add to them”.`,
    );
  return { ...outcome, replaces, mode, changes, usualLength };
}

function timetableOutcome(dataset: Dataset, readings: SheetReading[]): ImportOutcome {
  if (dataset.courses.length === 0)
    throw new UserError('Import the enrolments first: a timetable is checked against them.');
  const hasCalendar = periodsOf(dataset.calendar).length > 0;
  const calendar = calendarForTimetable(readings, indexDataset(dataset));
  const parts = calendar === dataset.calendar ? {} : { calendar };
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

/** A timetable that came with lists is read onto what they make. They are imported even if it cannot be. */
function withTimetable(base: ImportBase, lists: ImportOutcome, timetables: SheetReading[]): ImportOutcome {
  try {
    const own = timetableOutcome({ ...base.dataset, ...lists.parts }, timetables);
    if (!own.figures) return NO_OUTCOME;
    return {
      ...lists,
      timetable: own.timetable,
      breakage: own.breakage,
      parts: { ...lists.parts, ...own.parts },
      warnings: [...lists.warnings, ...own.warnings],
      figures: [...lists.figures!, ...own.figures],
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (!isSettled(timetables)) return NO_OUTCOME;
    if (Object.values(lists.parts).length === 0) throw error;
    return { ...lists, warnings: [`The timetable is not imported. ${error.message}`, ...lists.warnings] };
  }
}

/** Lists go into the dataset first, then a set-up file, and then a timetable. */
export function outcomeOf(base: ImportBase, readings: SheetReading[], choices: WizardChoices): ImportOutcome {
  const { setup } = choices;
  const timetables = readings.filter(({ mapping }) => mapping.kind === 'timetable');
  const hasLists = readings.some((each) =>
    timetables.includes(each) ? describesExams(each) || givesEnds(each) : each.mapping.kind,
  );
  if (!hasLists && !setup && timetables.length > 0) return timetableOutcome(base.dataset, readings);
  let outcome = NO_OUTCOME;
  if (hasLists || !setup) {
    outcome = listsOutcome(base, readings, { ...choices, fromSetup: setup && roomsAndDatesIn(setup) });
    if (!outcome.figures) return outcome;
  }
  if (setup) outcome = withSetup(base, outcome, setup, choices);
  return timetables.length > 0 ? withTimetable(base, outcome, timetables) : outcome;
}
