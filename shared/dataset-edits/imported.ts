// Edits that also touch the record of what files have said.

import { hasArrangements } from '../model/has-arrangements';
import type { Dataset, Student } from '../model/dataset';
import { idsIn, idsText, type ImportedItem, type Values } from '../model/imported';
import type { QuestionSubject } from '../model/question';
import { idFinderOf } from '../model/text-keys';
import { isDated, TIME_FIELDS } from '../model/when';

/** How many terms in a row a student or a course can sit out before its details are forgotten. */
const TERMS_KEPT = 5;

/** All that is kept of an item that the officer has removed: enough to know it, so that the same file leaves it out. */
export function withoutValues({ of, key, source, listedAs, values, students }: ImportedItem): ImportedItem {
  return { of, key, source, listedAs, students, ...(values?.building && { values: { building: values.building } }) };
}

/** The record, with nothing of these students but their ids. Those stay in their courses too, so that a new enrolment shows. */
export function recordWithout({ imported }: Dataset, ids: ReadonlySet<string>): Pick<Dataset, 'imported'> {
  const isRemoved = ({ of, key }: ImportedItem): boolean => of === 'students' && ids.has(key);
  return imported
    ? { imported: imported.flatMap((item) => (!isRemoved(item) ? item : item.source ? withoutValues(item) : [])) }
    : {};
}

/** The record without the enrolments of a student or a course that is added by hand, so that the next export gives it them all. */
export function recordWithoutEnrolments(
  { imported }: Dataset,
  { id, code }: { id?: string; code?: string },
): Pick<Dataset, 'imported'> {
  const left = (item: ImportedItem): string | undefined =>
    idsText(idsIn(item).filter((each) => each !== id && item.key !== code));
  const hasAny = (item: ImportedItem): unknown =>
    item.students && (item.key === code || (id && item.students.includes(id)));
  return imported?.some(hasAny)
    ? { imported: imported.map((item) => (hasAny(item) ? { ...item, students: left(item) } : item)) }
    : {};
}

/** The details that a student or a course had when files dropped it, for the officer who adds it again by hand. */
export function setAsideOf({ imported = [] }: Dataset, of: QuestionSubject, key: string): Values | undefined {
  const items = imported.filter((item) => item.setAside && item.of === of);
  const found = idFinderOf(items.map((item) => item.key))(key);
  return items.find((item) => item.key === found)?.setAside;
}

/** The dataset with its students, courses and rooms counted as a file's, as those of a sample or a research set are. */
export function asImported(dataset: Dataset): Dataset {
  const { students, courses, rooms, staff = [] } = dataset;
  const imported = [
    ...students.map(({ id, exams: _exams, ...values }) => ({ of: 'students', key: id, source: 'export', values })),
    ...courses.map(({ code, students: ids, ...values }) => ({
      of: 'courses',
      key: code,
      source: 'export',
      values,
      students: idsText(ids),
    })),
    ...rooms.map(({ id, name, ...values }) => ({ of: 'rooms', key: id, source: 'list', values, listedAs: name })),
    ...staff.map(({ id, ...values }) => ({ of: 'staff', key: id, source: 'list', values })),
  ];
  return { ...dataset, imported: imported as ImportedItem[] };
}

function withoutSizeAndDate<Item extends { expected?: unknown; fixedAt?: unknown }>({
  expected: _expected,
  fixedAt: _fixedAt,
  ...rest
}: Item): Omit<Item, 'expected' | 'fixedAt'> {
  return rest;
}

/** The record of an item without what belongs to one term: its expected size, its fixed date and its dated times. */
function withoutTerm(item: ImportedItem): ImportedItem {
  function lasting(values: Values): Values {
    const entries = Object.entries(withoutSizeAndDate(values)).flatMap(([field, value]) => {
      if (!TIME_FIELDS.some((each) => each === field)) return [[field, value]];
      const times = (value as string[]).filter((time) => !isDated(time));
      return times.length > 0 ? [[field, times]] : [];
    });
    return Object.fromEntries(entries);
  }
  const { values, columns, setup, setAside } = item;
  return {
    ...item,
    values: values && lasting(values),
    columns: columns?.map((column) => ({ ...column, given: lasting(column.given) })),
    setup: setup && lasting(setup),
    setAside: setAside && lasting(setAside),
    students: undefined,
    isAssumed: undefined,
  };
}

/**
 * A dataset for next term. It has every course, with no students, expected size or fixed date, and the students who have
 * arrangements, corrected values or an open question. All of them count as a file's, so the first export sets aside those that it lacks.
 */
export function withoutEnrolments(dataset: Dataset, keepsStudents = true): Dataset {
  const { questions } = dataset;
  const imported = dataset.imported?.filter(({ of }) => keepsStudents || of !== 'students') ?? [];
  const recordOf = (of: QuestionSubject): Map<string, ImportedItem> =>
    new Map(imported.filter((item) => item.of === of).map((item) => [item.key, item]));
  const record = { students: recordOf('students'), courses: recordOf('courses') };
  const isCorrected = (student: Student): boolean => {
    const { values } = record.students.get(student.id) ?? {};
    return !!values && (['name', 'email', 'campus'] as const).some((field) => student[field] !== values[field]);
  };
  const asked = new Set(questions?.flatMap(({ of, key, answered }) => (of === 'students' && !answered ? key : [])));
  const students = dataset.students.filter(
    (student) => keepsStudents && (hasArrangements(student) || isCorrected(student) || asked.has(student.id)),
  );
  const courses = dataset.courses.map((course) => ({ ...withoutSizeAndDate(course), students: [] }));

  const older = (item: ImportedItem): ImportedItem => ({ ...withoutTerm(item), termsAgo: (item.termsAgo ?? 0) + 1 });
  const copied = (of: 'students' | 'courses', key: string): ImportedItem =>
    older({ ...record[of].get(key), of, key, source: 'list', setAside: undefined });
  const papers = new Set(courses.flatMap(({ extraPapers = [] }) => extraPapers.map(({ code }) => code)));
  const present = {
    students: new Set(students.map(({ id }) => id)),
    courses: new Set(courses.map(({ code }) => code)),
  };
  const others = imported.flatMap((item) => {
    const { of, key, setAside, termsAgo = 0 } = item;
    if (of === 'students' || of === 'courses') {
      if (present[of].has(key)) return [];
      if (!setAside) return of === 'courses' && papers.has(key) ? item : [];
    }
    return !setAside ? withoutTerm(item) : termsAgo < TERMS_KEPT ? older(item) : [];
  });
  return {
    ...dataset,
    students,
    courses,
    imported: [
      ...students.map(({ id }) => copied('students', id)),
      ...courses.map(({ code }) => copied('courses', code)),
      ...others,
    ],
    ...(questions && {
      questions: questions.filter(
        ({ of, key, answers }) =>
          (of !== 'students' || present.students.has(key)) && !answers?.some(({ remove }) => remove),
      ),
    }),
  };
}
