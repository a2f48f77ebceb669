import type { IndexedDataset } from '../../model/indexed-dataset';
import type { Cohorts } from '../constraints/load';
import { runningTotals } from './graph';
import type { ExamSitting } from './units';

/** Groups the students who have the same exams and extra time. */
export function cohortsOf(data: IndexedDataset, all: ExamSitting[]): Cohorts {
  const sat = all.length > 0 ? data.students.map((): ExamSitting[] => []) : [];
  for (const sitting of all) for (const student of sitting.students) sat[student].push(sitting);
  const groups = new Map<string, { sittings: ExamSitting[]; percent: number; students: number }>();
  sat.forEach((sittings, student) => {
    if (sittings.length < 2) return;
    const percent = data.students[student].extraTimePercent ?? 0;
    const key = `${percent} ${sittings.map((sitting) => `${sitting.unit}/${sitting.exam.minutes}`).join()}`;
    const group = groups.get(key);
    if (group) group.students++;
    else groups.set(key, { sittings, percent, students: 1 });
  });
  const cohorts = [...groups.values()];
  const entries = cohorts.flatMap((cohort) => cohort.sittings);
  return {
    students: Int32Array.from(cohorts, (cohort) => cohort.students),
    percent: Float64Array.from(cohorts, (cohort) => cohort.percent),
    first: runningTotals(Int32Array.from(cohorts, (cohort) => cohort.sittings.length)),
    unit: Int32Array.from(entries, (sitting) => sitting.unit),
    minutes: Int32Array.from(entries, (sitting) => sitting.exam.minutes ?? 0),
  };
}
