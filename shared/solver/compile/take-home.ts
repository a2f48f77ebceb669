import { extraTimeAlone, extraTimeOf } from '../../model/arrangements';
import { type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { barredIntervalsOf } from '../../model/take-home';
import type { TakeHomeCohort } from '../constraints/take-home';
import type { ExamSitting } from './units';

/** `mustPrice` is charged for each student whom a timed exam leaves too little time. */
export function takeHomeCohortsOf(data: IndexedDataset, sittings: ExamSitting[], mustPrice: number): TakeHomeCohort[] {
  const sat = new Map(
    sittings.flatMap(({ atHome }) => atHome.map((student): [number, ExamSitting[]] => [student, []])),
  );
  if (sat.size === 0) return [];
  for (const sitting of sittings)
    for (const student of [...sitting.students, ...sitting.atHome]) sat.get(student)?.push(sitting);
  const cohorts = Array.from(sat, ([index, own]): Omit<TakeHomeCohort, 'price'> => {
    const student = data.students[index];
    const exams = own.map(({ unit, exam }) => ({
      unit,
      minutes: exam.minutes,
      workMinutes: exam.workMinutes,
      isWindow: !isTimed(exam),
      extraTime: extraTimeAlone(extraTimeOf(student, exam)),
    }));
    return { exams, barred: barredIntervalsOf(data, student) };
  });
  const alike = Map.groupBy(cohorts, (cohort) => JSON.stringify(cohort));
  return Array.from(alike.values(), (own) => ({ ...own[0], price: own.length * mustPrice }));
}
