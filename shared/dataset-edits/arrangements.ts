import { arrangementsOf, codesNotSat } from '../model/arrangements';
import type { Arrangements, Student } from '../model/dataset';
import { codesOf, type Exam, type IndexedDataset, papersOfStudent } from '../model/indexed-dataset';
import { keyOf } from '../model/text-keys';
import { coursesByStudent } from '../timetable/attendances';
import { patched } from './patch';

/** For each field, the value that takes it away. */
export const NO_ARRANGEMENTS: Required<Arrangements> = {
  extraTimePercent: 0,
  extraMinutes: 0,
  restMinutesPerHour: 0,
  separateRoom: false,
  roomAtMost: 0,
  needs: [],
  reader: false,
  scribe: false,
  note: '',
  comment: '',
};
const FIELDS = Object.keys(NO_ARRANGEMENTS) as (keyof Arrangements)[];

/** The fields in which the first differs from the second. An absent one is the same as none. */
export function differences(wanted: Arrangements, usual: Arrangements = {}): Arrangements {
  const valueIn = (each: Arrangements, field: keyof Arrangements): unknown => each[field] ?? NO_ARRANGEMENTS[field];
  const differing = FIELDS.filter(
    (field) => JSON.stringify(valueIn(wanted, field)) !== JSON.stringify(valueIn(usual, field)),
  );
  return Object.fromEntries(differing.map((field) => [field, valueIn(wanted, field)]));
}

/** Changes what the student has in every paper that does not differ. */
export function withDefaults(student: Student, changes: StudentArrangements): Student {
  const entries = Object.entries(changes).map(([field, value]) => [field, value === 0 ? undefined : value]);
  return patched(student, Object.fromEntries(entries));
}

export function withoutPapers(student: Student, codes: readonly string[]): Student {
  const left = Object.entries(student.exams ?? {}).filter(([code]) => !codes.includes(code));
  return patched(student, { exams: left.length > 0 ? Object.fromEntries(left) : undefined });
}

/** The code that the student knows the exam by, which stays theirs if its codes are separated. */
export function ownCodeOf({ id }: Student, exam: Exam): string {
  return (coursesByStudent(exam).get(id) ?? exam).code;
}

/** Changes what the student has in one exam. Only what then differs from their defaults is kept. */
export function withPaper(student: Student, exam: Exam, changes: Arrangements): Student {
  const own = differences({ ...arrangementsOf(student, exam), ...changes }, student);
  const rest = withoutPapers(student, codesOf(exam));
  return Object.keys(own).length > 0 ? { ...rest, exams: { ...rest.exams, [ownCodeOf(student, exam)]: own } } : rest;
}

/** Codes whose arrangements have no effect: the student does not sit them, or they are merged with one that has its own. */
export function unusedPapers(data: IndexedDataset, student: number): string[] {
  const { exams } = data.students[student];
  if (!exams) return [];
  const overruled = papersOfStudent(data, student).flatMap((paper) =>
    codesOf(paper)
      .filter((code) => Object.hasOwn(exams, code))
      .slice(1),
  );
  return [...codesNotSat(data, student), ...overruled];
}

/** A student's arrangements, with the one that cannot differ for a paper. */
export type StudentArrangements = Arrangements & Pick<Student, 'maxPerDay'>;

/** Those of the arrangements `before` that are lowered, replaced or taken away `after`, with their old values. */
export function arrangementsLost(before: StudentArrangements, after: StudentArrangements): StudentArrangements {
  const isLost = (field: keyof StudentArrangements): boolean => {
    const [was, now] = [before[field], after[field]];
    if (Array.isArray(was)) return was.some((tag) => !after.needs?.some((each) => keyOf(each) === keyOf(tag)));
    if (!was || typeof was !== 'number') return !!was && was !== now;
    const isLimit = field === 'roomAtMost' || field === 'maxPerDay';
    return !now || (isLimit ? Number(now) > was : Number(now) < was);
  };
  return Object.fromEntries([...FIELDS, 'maxPerDay' as const].filter(isLost).map((field) => [field, before[field]]));
}
