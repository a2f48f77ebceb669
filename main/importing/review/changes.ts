import type { EnrolmentChange, ImportChanges } from '../../../shared/contract/importing';
import type { Dataset } from '../../../shared/model/dataset';

const CHANGES_LISTED = 5000;

/** What the first dataset has and the second lacks. */
function surplus(
  first: Dataset,
  second: Dataset,
  change: EnrolmentChange['change'],
): { count: number; listed: EnrolmentChange[]; exams: string[] } {
  const others = new Map(second.courses.map((course) => [course.code, course.students]));
  const names = new Map(first.students.map(({ id, name = '' }) => [id, name]));
  const listed: EnrolmentChange[] = [];
  let count = 0;
  for (const { code, students } of first.courses) {
    const shared = new Set(others.get(code));
    for (const student of students) {
      if (!shared.has(student) && count++ < CHANGES_LISTED)
        listed.push({ change, student, name: names.get(student) ?? '', exam: code });
    }
  }
  return { count, listed, exams: first.courses.map(({ code }) => code).filter((code) => !others.has(code)) };
}

export function changesOf(before: Dataset, after: Dataset): ImportChanges {
  const [added, dropped] = [surplus(after, before, 'added'), surplus(before, after, 'dropped')];
  return {
    added: added.count,
    dropped: dropped.count,
    enrolments: [...added.listed, ...dropped.listed].sort((a, b) => a.student.localeCompare(b.student)),
    newExams: added.exams,
    goneExams: dropped.exams,
  };
}
