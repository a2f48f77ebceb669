// All that is held about one student, for the office to hand to them. It names no other student.

import { capitalised, listed } from '../../format/words';
import { type Student, studentSchema } from '../../model/dataset';
import type { HeldItem, Holding } from '../../model/erasure';
import type { ImportedItem } from '../../model/imported';
import type { IndexedDataset } from '../../model/indexed-dataset';
import { namedStudentsOf } from '../../model/named-students';
import type { Question } from '../../model/question';
import type { Rule } from '../../model/rule';
import { sentenceOf } from '../../rules/sentences';
import { attendancesOfStudent } from '../../timetable/attendances';
import { madeFor } from '../audience';
import { type DocumentColumn, type DocumentPart, type DocumentTable, dotted, tableOf } from '../document';
import * as field from '../fields';

type Row = [detail: string, value: string];

/** A field that is not here is printed under its own name, so a new one is never left out. */
const LABELS = new Map(
  Object.entries({
    id: 'Student ID',
    email: 'E-mail',
    extraTimePercent: 'Extra time (%)',
    extraMinutes: 'Extra time (minutes)',
    restMinutesPerHour: 'Rest breaks (minutes an hour)',
    roomAtMost: 'Most in their room',
    maxPerDay: 'Most exams a day',
    unavailable: 'Barred times',
  }),
);

/** Last first, so that a field which the schema lacks comes at the end. */
const ORDER = Object.keys(studentSchema.shape).reverse();

function labelOf(name: string): string {
  const [own, paper] = name.split(/ in (.*)/);
  const label = LABELS.get(own) ?? capitalised(own.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
  return paper ? `${label} in ${paper}` : label;
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function rowsOf({ exams = {}, ...details }: Partial<Student> = {}, paper?: string): Row[] {
  return [
    ...Object.entries(details)
      .sort(([a], [b]) => ORDER.indexOf(b) - ORDER.indexOf(a))
      .flatMap(([name, value]): Row[] =>
        value === null ? [] : [[labelOf(paper ? `${name} in ${paper}` : name), textOf(value)]],
      ),
    ...Object.entries(exams).flatMap(([code, own]) => rowsOf(own, code)),
  ];
}

function importedRows({ values, setup, columns = [] }: ImportedItem): Row[] {
  const byColumn = columns.flatMap(({ heading, paper, given }) =>
    rowsOf(given, paper).map(([detail, value]): Row => [`${detail}, from “${heading}”`, value]),
  );
  return [...rowsOf(values), ...rowsOf(setup), ...byColumn];
}

/** The rows of an item, by the caption of the table that they belong in. */
function sectionsOf({ part, item }: HeldItem): Record<string, Row[]> {
  if (part === 'students') return { Details: rowsOf(item as Student) };
  if (part === 'imported') {
    const record = item as ImportedItem;
    return { 'Kept in case they return': rowsOf(record.setAside), 'What imported files said': importedRows(record) };
  }
  if (part === 'questions') {
    const { topic, text, answered } = item as Question;
    return { 'Questions for the office': [[dotted(topic, answered && 'answered'), text]] };
  }
  const { exam, note } = item as { exam?: string; note?: string };
  return note ? { 'Notes in timetables': [[exam ?? '', note]] } : {};
}

function listOf(caption: string, rows: readonly Row[], labels: Row = ['Detail', 'Value']): DocumentTable[] {
  const columns = labels.map((label, at): DocumentColumn => ({ label, kind: 'text', share: at === 0 ? 2 : 4 }));
  return rows.length > 0 ? [{ sheet: null, caption, columns, rows: [...rows] }] : [];
}

/** What is only in Undo, published versions and backups is listed where it differs from today's. */
function heldTables(items: readonly HeldItem[]): DocumentTable[] {
  const rows = items
    .toSorted((a, b) => +(b.part === 'students') - +(a.part === 'students'))
    .flatMap((held) =>
      Object.entries(sectionsOf(held)).flatMap(([section, own]) => {
        const isCurrent = held.isToday || section === 'Notes in timetables';
        return own.map((row) => ({ caption: isCurrent ? section : 'Earlier details', isCurrent, row }));
      }),
    );
  const [current, earlier] = [true, false].map((wanted) => rows.filter(({ isCurrent }) => isCurrent === wanted));
  const shown = new Set(current.map(({ row }) => row.join('\n')));
  const sections = Map.groupBy(
    [...current, ...earlier.filter(({ row }) => !shown.has(row.join('\n')))],
    (each) => each.caption,
  );
  return [...sections].flatMap(([caption, own]) =>
    listOf(caption, [...new Map(own.map(({ row }) => [row.join('\n'), row])).values()]),
  );
}

function todaysTables(data: IndexedDataset, id: string): DocumentTable[] {
  const { courses, rules } = data.dataset;
  const enrolled = courses.filter(({ students }) => students.includes(id));
  const own = rules.filter((rule) => namedStudentsOf(rule)?.has(id));
  return [
    ...listOf(
      'Enrolments',
      enrolled.map(({ code, title = '' }) => [code, title]),
      ['Course', 'Title'],
    ),
    ...listOf(
      'Rules that name them',
      own.map((rule) => [rule.must ? 'Must' : 'Preference', sentenceOf({ ...rule, students: [id] } as Rule, data)]),
    ),
  ];
}

/** The student's exams in one timetable. Undefined if they have none there. */
export const seatsTable = madeFor('record', (context, id: string): DocumentTable | undefined => {
  const { timetable, data, version } = context;
  const student = data.studentIndex.get(id);
  const own = student === undefined ? [] : attendancesOfStudent(timetable, student);
  const fields = [...field.when(context), ...field.paper(context), field.room(context), field.seat(context)];
  const caption = version === null ? 'a draft' : `version ${version}`;
  return own.length > 0 ? tableOf(fields, own, { sheet: null, caption }) : undefined;
});

/** `today` is absent for a dataset that only backups hold. Timetables that seat the student alike share a table. */
export function studentRecord(
  { dataset, ids, names, items, inUndo, backups }: Holding & { items: HeldItem[] },
  today: IndexedDataset | undefined,
  seats: readonly DocumentTable[],
): DocumentPart {
  const alike = Map.groupBy(seats, ({ rows }) => JSON.stringify(rows)).values();
  const timetables = Array.from(alike, (same) => ({
    ...same[0],
    caption: `Exams in ${listed([...new Set(same.map(({ caption = '' }) => caption))], 'and', Infinity)}`,
  }));
  const copies = [inUndo && 'Undo', backups > 0 && 'backups'].filter((each) => each !== false);
  return {
    title: names[0] ?? `Student ${ids[0]}`,
    subtitle: dotted(`Student ${ids[0]}`, `${dataset.name}${dataset.isDeleted ? ', which has been deleted' : ''}`),
    tables: [...heldTables(items), ...(today ? todaysTables(today, ids[0]) : []), ...timetables],
    notes: [
      ...(copies.length > 0
        ? [`Earlier copies are in ${listed(copies)}. Their details are above, but not their enrolments or seats.`]
        : []),
      'Notes about other students are left out, even if they mention this one.',
    ],
  };
}
