// What the office has said of its staff that a rota does not follow.

import { listed } from '../format/words';
import type { IndexedDataset } from '../model/indexed-dataset';
import { distinctName, invigilationOf } from '../model/staff';
import { hasRota, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { ownExamsOf } from './objections';

export function noOwnExamsText(data: IndexedDataset): string | false {
  const { staff = [] } = data.dataset;
  const { ownExam } = invigilationOf(data.dataset);
  return (
    ownExam !== 'any' &&
    staff.length > 0 &&
    staff.every((person) => ownExamsOf(data)(person).size === 0) &&
    `Lecturers are to be ${ownExam === 'barred' ? 'kept out of' : 'in'} their own exam’s room, but nobody on the staff has an own exam. Add them under Staff, or name the lecturers under Exams.`
  );
}

/** Lecturers who are wanted at their own exams come after every must and a fair load. Empty when all are there. */
export function absentLecturersText(timetable: ResolvedTimetable): string {
  const { data } = timetable;
  if (!hasRota(timetable) || invigilationOf(data.dataset).ownExam !== 'preferred') return '';
  const atExams = rotaOf(timetable)
    .duties.filter(({ gaps }) => !gaps)
    .flatMap(({ exams, staff }) => exams.map((exam) => ({ exam, staff })));
  const byExam = Map.groupBy(atExams, ({ exam }) => exam);
  const absent = (data.dataset.staff ?? []).flatMap((person) =>
    [...ownExamsOf(data)(person)]
      .filter((exam) => byExam.get(exam)?.every(({ staff }) => staff !== person))
      .map(({ code }) => `${distinctName(data.dataset, person)} (${code})`),
  );
  return absent.length > 0
    ? `Not every lecturer is in their own exam’s room, since the musts and fair loads come first: ${listed(absent, 'and', 5)}.`
    : '';
}
