// The one matcher, which gives the columns of any kind of sheet their fields.

import type { Kind } from '../../../shared/model/importing';
import { isCounter, isUnique } from '../fields/column';
import type { MatchedSheet } from '../fields/field';
import { isArrangement } from '../fields/headings';
import { holdsArrangements, holdsPercentages } from '../fields/student-fields';
import { type FieldName, FIELDS, fieldsOf } from '../fields/table';
import { narrowed, share } from '../text/tally';
import { namesArrangement } from '../values/arrangements';
import type { Surroundings } from './surroundings';
import type { SheetColumn, SheetTable } from './table';

const CELLS_TRIED = 300;
/** These say whom or what a row is about. Each kind's layout finds them, and the matcher finds the rest. */
const KEY_FIELDS: FieldName[] = ['student', 'students', 'exam', 'part', 'ignore'];

export type Keys = Partial<Record<FieldName, SheetColumn[]>>;

/** The fraction of the values that a field's parser takes, or that look as its cells do. */
export function shareFitting(name: FieldName, values: string[], column?: SheetColumn): number {
  const { looksLike, parser } = FIELDS[name];
  const parse = column && parser?.(column, () => {});
  return share(values.slice(0, CELLS_TRIED), looksLike ?? ((cell) => !parse || parse(cell) !== undefined));
}

/** A heading that is known whole is enough. The less that it says, the more of the cells must fit. */
function holds(name: FieldName, column: SheetColumn, sheet: MatchedSheet): boolean {
  const { guess, suits, isArrangement } = FIELDS[name];
  const isHeaded = column.names.has(name)
    ? !column.isPartial || isArrangement || shareFitting(name, column.values, column) >= 0.5
    : column.hints.includes(name) && shareFitting(name, column.values, column) >= 0.8;
  return (isHeaded || (column.values.length > 0 && !!guess?.(column, sheet))) && (suits?.(column, sheet) ?? true);
}

/** The columns that are best for a field. More than one means that nothing decides between them. */
export function bestFor(name: FieldName, columns: SheetColumn[]): SheetColumn[] {
  const left = narrowed(
    columns,
    ({ values }) => values.length > 0,
    FIELDS[name].prefers ?? Boolean,
    (column) => shareFitting(name, column.values, column) >= 0.5,
    ({ names }) => names.has(name),
    ({ isPartial }) => !isPartial,
  );
  const place = ({ names, isPartial }: SheetColumn): number => (isPartial ? 0 : (names.get(name) ?? 0));
  return left.filter((column) => place(column) === Math.min(...left.map(place)));
}

/** The column that names the students or the rooms of a list: above all, the one whose values are known already. */
export function keyColumn(name: 'student' | 'room', { columns }: SheetTable, around: Surroundings): SheetColumn[] {
  const isHeaded = ({ names, hints }: SheetColumn): boolean => names.has(name) || hints.includes(name);
  const isKnown = (column: SheetColumn): boolean =>
    (column.names.has(name) || !isCounter(column)) && around.shareKnown(name, column.values) >= 0.3;
  const mayBe = (column: SheetColumn): boolean =>
    isHeaded(column) || !column.field || (['email', 'name'].includes(column.field) && isKnown(column));
  const left = narrowed(
    columns.filter((column) => column.values.length > 0 && mayBe(column)),
    isKnown,
    isHeaded,
    (column) => !isCounter(column),
    (column) => name === 'room' || column.idLike > 0.5,
    ({ names }) => names.has(name),
    isUnique,
    ({ values }) => name === 'student' || values.some((value) => /\p{L}/u.test(value)),
  );
  return bestFor(name, left).slice(0, 1);
}

export function isOfArrangements({ columns }: SheetTable): boolean {
  const isInNotes = ({ field, values }: SheetColumn): boolean =>
    (field === 'comment' || field === 'title') && share(values, namesArrangement) >= 0.5;
  return columns.some(
    (each) => isArrangement(each) || holdsArrangements(each) || holdsPercentages(each) || isInNotes(each),
  );
}

/** The field of each column, around the `keys` that are settled already. */
export function matchColumns(table: SheetTable, kind: Kind, keys: Keys, around: Surroundings): FieldName[] {
  const fields = table.columns.map((): FieldName => 'ignore');
  for (const [name, columns] of Object.entries(keys))
    for (const { index } of columns) fields[index] = name as FieldName;
  const student = keys.student?.length === 1 && !keys.students?.length ? keys.student[0] : undefined;
  const exam = [...(keys.exam ?? []), ...(keys.part ?? [])];
  const isArranged = kind === 'students' && isOfArrangements(table);
  const sheet: MatchedSheet = { ...around, kind, columns: table.columns, student, exam, isArranged };
  // A row of several exams says nothing more of any one of them, and likewise a row of several students.
  const hasOneExam =
    (keys.exam?.length ?? 0) <= 1 && !(['exams', 'roster', 'sitting'] as const).some((name) => keys[name]?.length);
  const describesExam = hasOneExam && !(student && keys.tick?.length);

  for (const name of fieldsOf(kind)) {
    const { in: kinds, several, pick } = FIELDS[name];
    const lacksOwner = kinds.exams ? !describesExam : kind === 'enrolments' && kinds.students && !student;
    if (KEY_FIELDS.includes(name) || keys[name]?.length || (lacksOwner && name !== 'status')) continue;
    const found = table.columns.filter((column) => fields[column.index] === 'ignore' && holds(name, column, sheet));
    const bestFirst = [...new Set([...bestFor(name, found), ...found])];
    const chosen = pick && found.length > 0 ? pick(bestFirst, sheet) : several ? found : bestFirst.slice(0, 1);
    for (const { index } of chosen) fields[index] = name;
  }
  return fields;
}
