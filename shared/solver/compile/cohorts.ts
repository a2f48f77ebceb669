import type { IndexedDataset } from '../../model/indexed-dataset';
import type { Cohorts } from '../constraints/load';
import { runningTotals } from './graph';
import type { Paper } from './units';

/** Groups the students who have the same exams and extra time. */
export function cohortsOf(data: IndexedDataset, all: Paper[]): Cohorts {
  const sat = all.length > 0 ? data.students.map((): Paper[] => []) : [];
  for (const paper of all) for (const student of paper.students) sat[student].push(paper);
  const groups = new Map<string, { papers: Paper[]; percent: number; students: number }>();
  sat.forEach((papers, student) => {
    if (papers.length < 2) return;
    const percent = data.students[student].extraTimePercent ?? 0;
    const key = `${percent} ${papers.map((paper) => `${paper.unit}/${paper.exam.minutes}`).join()}`;
    const group = groups.get(key);
    if (group) group.students++;
    else groups.set(key, { papers, percent, students: 1 });
  });
  const cohorts = [...groups.values()];
  const entries = cohorts.flatMap((cohort) => cohort.papers);
  return {
    students: Int32Array.from(cohorts, (cohort) => cohort.students),
    percent: Float64Array.from(cohorts, (cohort) => cohort.percent),
    first: runningTotals(Int32Array.from(cohorts, (cohort) => cohort.papers.length)),
    unit: Int32Array.from(entries, (paper) => paper.unit),
    minutes: Int32Array.from(entries, (paper) => paper.exam.minutes ?? 0),
  };
}
