// Which of one student's sittings break their musts.

import type { Student } from '../model/dataset';
import { isTimed } from '../model/indexed-dataset';
import { checksOf } from '../rules/checks';
import type { StudentScorer } from '../rules/students/scorer';
import { crowdingWindows } from '../rules/students/time-to-work';
import type { Schedule, Sitting } from '../timetable/schedule';

/** All that a diary must keep to, with the take-home windows where the timetable has them. */
export function studentMustsOf(schedule: Schedule): StudentScorer[] {
  const musts = checksOf(schedule.data).flatMap((check) => (check.must && check.reads === 'diary' ? check.count : []));
  return schedule.data.exams.every(isTimed) ? musts : [...musts, crowdingWindows(schedule)];
}

/** The sittings of each breach. */
export function breachesIn(diary: Sitting[], student: Student, musts: readonly StudentScorer[]): Sitting[][] {
  const breaches: Sitting[][] = [];
  for (const count of musts) count(diary, student, (_, sittings) => breaches.push(sittings));
  return breaches;
}

/** The sittings of the breaches, with those that share a sitting made one trouble. */
export function separateTroubles(breaches: readonly Sitting[][]): Sitting[][] {
  return breaches.reduce<Sitting[][]>((troubles, breach) => {
    const isLinked = (trouble: Sitting[]): boolean => trouble.some((sitting) => breach.includes(sitting));
    const joined = [...new Set([...troubles.filter(isLinked).flat(), ...breach])];
    return [...troubles.filter((trouble) => !isLinked(trouble)), joined];
  }, []);
}
