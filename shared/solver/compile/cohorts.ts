import { extraTimeKey, extraTimeOf, extraTimesOf } from '../../model/arrangements';
import type { Student } from '../../model/dataset';
import { namedByAnyRule } from '../../model/named-students';
import type { IndexedDataset } from '../../model/indexed-dataset';
import type { Cohorts } from '../constraints/load';
import { runningTotals } from './graph';
import type { ExamSitting } from './units';

/** Groups the students who have the same exams and extra time. One whom rules treat apart is alone. `members` has one of each. */
export function cohortsOf(data: IndexedDataset, all: ExamSitting[]): { cohorts: Cohorts; members: Student[] } {
  const sat = all.length > 0 ? data.students.map((): ExamSitting[] => []) : [];
  for (const sitting of all) for (const student of sitting.students) sat[student].push(sitting);
  const groups = new Map<string, { sittings: ExamSitting[]; member: Student; students: number }>();
  sat.forEach((sittings, index) => {
    if (sittings.length < 2) return;
    const member = data.students[index];
    const isUnique = member.exams || member.unavailable?.length || namedByAnyRule(data).has(member.id);
    const exams = sittings.map((sitting) => `${sitting.unit}/${sitting.exam.minutes}`);
    const key = isUnique ? `${index}` : `${extraTimeKey(member)} ${exams.join()}`;
    const group = groups.get(key);
    if (group) group.students++;
    else groups.set(key, { sittings, member, students: 1 });
  });
  const found = [...groups.values()];
  const entries = found.flatMap(({ sittings, member }) => sittings.map(({ unit, exam }) => ({ unit, exam, member })));
  const extraTimes = extraTimesOf(data);
  const places = new Map(extraTimes.map((each, index) => [extraTimeKey(each), index]));
  const cohorts = {
    students: Int32Array.from(found, (cohort) => cohort.students),
    first: runningTotals(Int32Array.from(found, (cohort) => cohort.sittings.length)),
    unit: Int32Array.from(entries, ({ unit }) => unit),
    minutes: Int32Array.from(entries, ({ exam }) => exam.minutes ?? 0),
    extraTime: Int32Array.from(
      entries,
      ({ member, exam }) => places.get(extraTimeKey(extraTimeOf(member, exam))) as number,
    ),
    extraTimes,
  };
  return { cohorts, members: found.map(({ member }) => member) };
}
