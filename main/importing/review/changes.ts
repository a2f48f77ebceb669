import type { Breakage, EnrolmentChange, ImportChanges } from '../../../shared/contract/importing';
import type { Dataset } from '../../../shared/model/dataset';
import type { Term } from '../../../shared/model/term';
import type { Timetable } from '../../../shared/model/timetable';
import { evaluate } from '../../../shared/rules/evaluate';

const CHANGES_LISTED = 5000;
const FAULTS_COMPARED = 5000;
const FAULTS_LISTED = 50;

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

function faultsOf(term: Term, timetable: Timetable): Map<string, string[]> {
  const { unplaced, broken } = evaluate(term, timetable);
  return new Map([
    ...broken.map(({ title, breaches }): [string, string[]] => [
      title,
      breaches(FAULTS_COMPARED).map((breach) => breach.sentence()),
    ]),
    ['Every exam has a period', unplaced.map((exam) => `${term.exams[exam].code} is not placed.`)],
  ]);
}

/** The musts that the timetable breaks under the new data, less those that it broke under the old. */
export function newFaults(timetable: Timetable, after: Term, before?: Term): Breakage['faults'] {
  const known = new Set(before ? [...faultsOf(before, timetable).values()].flat() : []);
  return [...faultsOf(after, timetable)]
    .map(([title, all]) => ({ title, sentences: all.filter((sentence) => !known.has(sentence)) }))
    .filter(({ sentences }) => sentences.length > 0)
    .map(({ title, sentences }) => ({ title, count: sentences.length, sentences: sentences.slice(0, FAULTS_LISTED) }));
}
