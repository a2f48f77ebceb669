// The one merge: what files said before, what they say now and what the dataset has make the new dataset.

import { isDeepStrictEqual } from 'node:util';
import type { ImportPreview } from '../../../shared/contract/importing';
import { codesInUse } from '../../../shared/dataset-edits/courses';
import { firstRowsAfter } from '../../../shared/model/layout';
import { withinLayout } from '../../../shared/dataset-edits/rooms';
import { counted, figure } from '../../../shared/format/words';
import type { Course, Dataset, Room } from '../../../shared/model/dataset';
import type { ImportedItem, Values } from '../../../shared/model/imported';
import type { ImportMode } from '../../../shared/model/importing';
import { enrolmentCount } from '../../../shared/model/indexed-dataset';
import {
  type Asking,
  ENROLLED_LATER,
  QUESTION_SUBJECTS,
  type QuestionSubject,
  withAskings,
} from '../../../shared/model/question';
import type { Staff } from '../../../shared/model/staff';
import { sum } from '../../../shared/model/sum';
import { idFinderOf } from '../../../shared/model/text-keys';
import type { FileValues } from '../reading/file-values';
import { Changes, type MergeChoices } from './changes';
import { mergedStudentsAndCourses } from './enrolments';
import { type MergeContext, mergedList, type MergedList, type Sides } from './items';

const NOUNS = { enrolments: 'enrolment', exams: 'exam', rooms: 'room', staff: 'person' };

export interface Merged extends Pick<ImportPreview, 'replaces' | 'mode' | 'changes'> {
  dataset: Dataset;
  warnings: string[];
}

/** Whether a later file would give the item all that it has again. */
function isAsInFiles(item: Values, { values = {} }: ImportedItem): boolean {
  return Object.keys(item).every((field) => field === 'id' || isDeepStrictEqual(values[field], item[field]));
}

/** The dataset with an import's questions, and with none about an item that it neither has nor awaits. */
export function withQuestions(dataset: Dataset, askings: readonly Asking[]): Dataset {
  if (!dataset.questions && askings.every(({ questions }) => questions.length === 0)) return dataset;
  const { students, courses, rooms, staff = [] } = dataset;
  const idsOf = (items: { id: string }[]): Set<string> => new Set(items.map(({ id }) => id));
  const keys = {
    students: idsOf(students),
    courses: new Set(codesInUse(courses)),
    rooms: idsOf(rooms),
    staff: idsOf(staff),
  };
  const findId = idFinderOf([...keys.students]);
  const questions = withAskings(dataset.questions ?? [], askings).flatMap((question) => {
    const { of, key, text } = question;
    if (text === ENROLLED_LATER) return { ...question, key: findId(key) ?? key };
    return keys[of].has(key) ? question : [];
  });
  return { ...dataset, questions };
}

/** `earlier` are the changes that other files of the same import have made. */
export function mergeFiles(
  before: Dataset,
  values: FileValues,
  choices: MergeChoices & { mode?: ImportMode },
  layer: MergeContext['layer'] = 'values',
  earlier?: Merged['changes'],
): Merged {
  const context: MergeContext = { values, layer, changes: new Changes(before.questions, choices, earlier) };
  const merged: Omit<Merged, 'dataset' | 'changes'> = { replaces: null, mode: choices.mode ?? 'replace', warnings: [] };

  /** Unless the officer has chosen, files much smaller than the dataset's list add to it. A set-up file's rooms and staff never do. */
  function isWhole(replaces: keyof typeof NOUNS, inFiles: number, stored: number): boolean {
    if (inFiles === 0 || layer === 'setup') return inFiles > 0 && replaces !== 'exams';
    const mode = choices.mode ?? (inFiles >= stored / 2 ? 'replace' : 'add');
    if (stored > 0 && !merged.replaces) Object.assign(merged, { replaces, mode });
    if (mode === 'add' && !choices.mode)
      merged.warnings.push(
        `This brings ${counted(inFiles, NOUNS[replaces], replaces === 'staff' ? 'people' : undefined)} to a dataset of ${figure(stored)}, so it is read as an addition.`,
      );
    return mode === 'replace';
  }

  const courses = [...values.stated.courses.values()];
  const enrolments = sum(courses.map(({ students = [] }) => students.length));
  const sized = courses.filter((course) => course.values.expected).length;
  const isOnlyListed = ({ code, expected }: Course): boolean =>
    values.record.courses.get(code)?.source === 'list' && !values.stated.courses.has(code) && (sized > 0 || !!expected);
  const described = courses.filter(({ isExported, values }) => !isExported && !values.sitsWith).length;
  const whole = {
    hasSizes: sized > 0,
    export: isWhole('enrolments', enrolments, enrolmentCount(before.courses)),
    examList: before.courses.some(isOnlyListed) && isWhole('exams', sized || described, before.courses.length),
  };
  const { parts, lists } = mergedStudentsAndCourses(before, whole, context);
  if (whole.export && context.changes.all.counts.file > 0 && before.imported?.some(({ isAssumed }) => isAssumed))
    merged.warnings.push(
      'The version of Sittings that stored this dataset did not record which enrolments you changed by hand. This export undoes any such changes, so look for them among the differences.',
    );

  function mergedById(of: 'rooms' | 'staff'): MergedList | undefined {
    const [stated, stored] = [[...values.stated[of].values()], before[of] ?? []];
    if (stated.length === 0) return undefined;
    // A sheet without seats only describes rooms. Beside enrolments, Replace is about those alone.
    const lists = (each: Sides['stated']): boolean => !!each && (of === 'staff' || each.values.seats !== undefined);
    const lacking = isWhole(of, enrolments > 0 ? 0 : stated.filter(lists).length, stored.length) ? null : undefined;
    const items = new Map(stored.map((item) => [item.id, item as Values]));
    return mergedList(
      {
        of,
        items,
        isForgotten: isAsInFiles,
        isFirst: items.size === 0,
        sourceOf: (sides) => (lists(sides.stated) ? 'list' : lacking),
      },
      context,
    );
  }

  const all: Partial<Record<QuestionSubject, MergedList>> = {
    ...lists,
    rooms: mergedById('rooms'),
    staff: mergedById('staff'),
  };
  if (all.staff) parts.staff = [...all.staff.items.values()] as Staff[];
  if (all.rooms) {
    const known = values.rooms.byId;
    for (const [id, entry] of all.rooms.record)
      all.rooms.record.set(id, { ...entry, listedAs: known.get(id)!.listedAs });
    const roomsBefore = new Map(before.rooms.map((room) => [room.id, room]));
    parts.rooms = Array.from(all.rooms.items, ([id, item]) => {
      const { firstRows: _, ...room } = { ...item, name: known.get(id)!.name } as Room;
      const firstRows = firstRowsAfter(roomsBefore.get(id), room.layout);
      return withinLayout({ ...room, ...(firstRows && { firstRows }) }, (text) => merged.warnings.push(text));
    });
  }
  const imported = QUESTION_SUBJECTS.flatMap((of) => [...(all[of]?.record ?? values.record[of]).values()]);
  const dataset = withQuestions({ ...before, ...parts, imported }, context.changes.askings);
  return { ...merged, dataset, changes: context.changes.all };
}
