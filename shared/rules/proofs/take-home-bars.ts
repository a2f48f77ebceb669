import { alternativePolicyOf } from '../../model/alternative-policy';
import { examList, studentList } from '../../format/words';
import type { Period } from '../../model/calendar';
import { type Exam, type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { extraTimeKey, extraTimeOf } from '../../model/arrangements';
import { sittingOf } from '../../timetable/schedule';
import type { Check } from '../checks';
import { shortagesOf } from '../students/time-to-work';
import type { Bar } from './obstacle';

/** Shuts the periods in which a window, with the exams that must start with it, leaves a student too little time. */
export function takeHomeBars(data: IndexedDataset, together: Exam[], musts: Check[]): Bar[] {
  // An alternative time could take a timed exam out of a student's way.
  const exams = together.filter((exam) => !isTimed(exam) || !alternativePolicyOf(data.dataset).allowed);
  const windows = exams.filter((exam) => !isTimed(exam));
  if (windows.length === 0) return [];
  const examsOf = (index: number): Exam[] => exams.filter((exam) => data.examsOfStudent[index].includes(exam.index));
  const alike = Map.groupBy(new Set(windows.flatMap(({ students }) => students)), (index) => {
    const student = data.students[index];
    const own = examsOf(index).map((exam) => `${exam.index} ${extraTimeKey(extraTimeOf(student, exam))}`);
    return student.unavailable?.length ? index : own.join();
  });
  function isShort(index: number, period: Period): boolean {
    const student = data.students[index];
    const sittings = Map.groupBy(
      examsOf(index).map((exam) => sittingOf(exam, period, student)),
      ({ exam }) => isTimed(exam),
    );
    return shortagesOf(data, student, sittings.get(false) ?? [], sittings.get(true) ?? []).length > 0;
  }
  const groups = [...alike.values()];
  const explain: Bar['explain'] = (periods) => {
    const students = groups.filter(([first]) => periods.some((period) => isShort(first, period))).flat();
    const people = students.map((index) => data.students[index]);
    const isBarred = people.every(({ unavailable }) => unavailable?.length);
    const beside = exams.length > windows.length ? `, beside ${examList(exams.filter(isTimed))}` : '';
    return {
      cause: `the window for ${examList(windows)} leaves ${studentList(people)} too little time to do it${isBarred ? ' outside their barred times' : beside}`,
      remedy: `keep ${examList(windows)} open for longer, or shorten its working time`,
      step: 'exams',
      students,
    };
  };
  const shut = new Set(data.periods.filter((period) => groups.some(([first]) => isShort(first, period))));
  return [{ shuts: (period) => shut.has(period), explain, musts }];
}
