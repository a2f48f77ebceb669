// The table of fields: all that a column can hold. Columns are matched, and the wizard lists them, in this order.

import { capitalised } from '../../../shared/format/words';
import type { Kind } from '../../../shared/model/importing';
import type { QuestionSubject } from '../../../shared/model/question';
import { remembering } from '../../../shared/model/cached';
import { EXAM_FIELDS } from './exam-fields';
import type { Field } from './field';
import { ROOM_FIELDS, STAFF_FIELDS } from './room-fields';
import { ROW_FIELDS } from './row-fields';
import { STUDENT_DETAILS, STUDENT_FIELDS } from './student-fields';

const TABLE = { ...STAFF_FIELDS, ...STUDENT_FIELDS, ...EXAM_FIELDS, ...STUDENT_DETAILS, ...ROOM_FIELDS, ...ROW_FIELDS };

/** These are also the roles of `--column`, and are stored in remembered mappings, so none is ever renamed. */
export type FieldName = keyof typeof TABLE;
export const FIELDS: Record<FieldName, Field> = TABLE;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

export function isField(name: string): name is FieldName {
  return Object.hasOwn(FIELDS, name);
}

export const fieldsOf: (kind: Kind) => readonly FieldName[] = remembering((kind) =>
  FIELD_NAMES.filter((name) => FIELDS[name].in[kind as Kind]),
);

/** The columns that a student's arrangements are read from. */
export const ARRANGEMENT_FIELDS: FieldName[] = [
  ...FIELD_NAMES.filter((name) => FIELDS[name].isArrangement),
  'note',
  'comment',
];

/** The fields that each kind of sheet cannot do without: one from each group. */
export const REQUIRED: Record<Kind, FieldName[][]> = {
  enrolments: [
    ['student', 'students'],
    ['exam', 'exams', 'part', 'section'],
  ],
  exams: [['exam', 'part']],
  students: [['student']],
  rooms: [['room'], ['capacity', 'rows']],
  staff: [['staff', 'name']],
  timetable: [
    ['exam', 'part', 'sitting'],
    ['date', 'period', 'start', 'sitting'],
  ],
  'cross-listings': [['exam', 'exams']],
};

/** The list in the dataset that each kind of list fills. */
export const SUBJECTS = { exams: 'courses', students: 'students', rooms: 'rooms', staff: 'staff' } as const;
export type ListKind = keyof typeof SUBJECTS;

/** A property in the review's words. One that only a set-up file gives is spelt out: `extraPapers` is “Extra papers”. */
export function labelOf(of: QuestionSubject, property: string): string {
  const kind = of === 'courses' ? 'exams' : of;
  for (const { label, unit, in: kinds, alsoFills = {} } of Object.values(FIELDS)) {
    if (kinds[kind] === property) return unit ? `${label}, ${unit}` : label;
    if (Object.hasOwn(alsoFills, property)) return alsoFills[property as keyof typeof alsoFills]!;
  }
  return capitalised(property.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
