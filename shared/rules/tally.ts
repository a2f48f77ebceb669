import { examAt, listed } from '../format/words';
import { diaryOf, type Schedule } from '../timetable/schedule';
import { type Breach, breachOf } from './breach';
import type { StudentScorer } from './students/scorer';

/** How often something happens in a timetable, and to whom. */
export interface Tally {
  count: number;
  /** Indexes into `IndexedDataset.students`, in order and each once. */
  students: number[];
  /** Worked out only when asked for, since there can be millions. */
  breaches: (limit?: number) => Breach[];
}

function breachesAmong(schedule: Schedule, students: number[], scorer: StudentScorer, limit: number): Breach[] {
  const breaches: Breach[] = [];
  for (const index of students) {
    if (breaches.length >= limit) break;
    const student = schedule.data.students[index];
    scorer(diaryOf(schedule, index), student, (count, sittings) => {
      const sentence = (): string => `Student ${student.id} has ${listed(sittings.map(examAt))}.`;
      const breach = breachOf(sittings, sentence, { count, students: [index] });
      if (breaches.length < limit) breaches.push({ ...breach, key: () => student.id + breach.key() });
    });
  }
  return breaches;
}

/** Runs every scorer over every student, in one pass. */
export function tallyStudents(schedule: Schedule, scorers: readonly StudentScorer[]): Tally[] {
  const tallies = scorers.map((scorer): Tally => {
    const students: number[] = [];
    return { count: 0, students, breaches: (limit = Infinity) => breachesAmong(schedule, students, scorer, limit) };
  });
  schedule.data.students.forEach((student, index) => {
    const diary = diaryOf(schedule, index);
    scorers.forEach((scorer, which) => {
      const count = scorer(diary, student);
      tallies[which].count += count;
      if (count > 0) tallies[which].students.push(index);
    });
  });
  return tallies;
}

export function tallyBreaches(breaches: Breach[]): Tally {
  const students = new Set<number>();
  for (const breach of breaches) for (const student of breach.students()) students.add(student);
  return {
    count: breaches.reduce((sum, breach) => sum + breach.count, 0),
    students: [...students].sort((a, b) => a - b),
    breaches: (limit) => breaches.slice(0, limit),
  };
}
