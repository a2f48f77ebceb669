// What the office has said of its staff that a rota does not follow.

import { counted, listed } from '../format/words';
import { isAmong } from '../model/calendar';
import type { IndexedDataset } from '../model/indexed-dataset';
import { distinctName, invigilationOf } from '../model/staff';
import { hasRota, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { ownExamsOf } from './objections';

const DATE_AND_START = /^(\S+) \d\d:\d\d$/;

/** An absence that goes by a period's start is of no effect where the calendar has no such start. */
function missedAbsences({ dataset, periods }: IndexedDataset): string | false {
  const byDate = Map.groupBy(periods, ({ date }) => date);
  const misses = (time: string): boolean =>
    byDate.get(DATE_AND_START.exec(time)?.[1] ?? '')?.every((period) => !isAmong(period, [time])) ?? false;
  const missed = (dataset.staff ?? []).flatMap((person) => {
    const time = person.unavailable?.find(misses);
    return time ? `${distinctName(dataset, person)} (${time})` : [];
  });
  return (
    missed.length > 0 &&
    `${counted(missed.length, 'person is', 'people are')} unavailable at a time when no period starts, which the rota takes no notice of: ${listed(missed, 'and', 3)}. Import their availability again, or change it under Staff.`
  );
}

function noOwnExams(data: IndexedDataset): string | false {
  const { staff = [] } = data.dataset;
  const { ownExam } = invigilationOf(data.dataset);
  return (
    ownExam !== 'any' &&
    staff.length > 0 &&
    staff.every((person) => ownExamsOf(data)(person).size === 0) &&
    `Lecturers are to be ${ownExam === 'barred' ? 'kept out of' : 'in'} their own exam’s room, but nobody on the staff has an own exam. Add them under Staff, or name the lecturers under Exams.`
  );
}

/** A sentence for each. */
export function staffDoubtsOf(data: IndexedDataset): string[] {
  return [missedAbsences(data), noOwnExams(data)].filter((sentence) => sentence !== false);
}

/** Lecturers who are wanted at their own exams come after every must and a fair load. Empty when all are there. */
export function absentLecturersText(timetable: ResolvedTimetable): string {
  const { data } = timetable;
  if (!hasRota(timetable) || invigilationOf(data.dataset).ownExam !== 'preferred') return '';
  const atExams = rotaOf(timetable).duties.flatMap(({ exams, staff }) => exams.map((exam) => ({ exam, staff })));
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
