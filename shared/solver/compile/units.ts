// Exams that must share a period are joined into one unit, so the search never pulls them apart.

import { type Exam, examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import type { Timetable } from '../../model/timetable';

/** An exam as its students sit it together, or the special sitting of one of them. */
export interface Paper {
  exam: Exam;
  students: number[];
  seats: number;
  special: boolean;
  unit: number;
}

export interface Unit {
  papers: Paper[];
  /** The period that the officer fixed, whatever rule it breaks. */
  pin: number | null;
  /** It must sit with an exam that shares a student, so it has no period. */
  impossible: boolean;
}

export interface Units {
  units: Unit[];
  /** One for each exam, in the same order, then the special sittings. */
  papers: Paper[];
}

export function unitsOf(data: IndexedDataset, from?: Timetable): Units {
  const papers = data.exams.map((exam) => ({
    exam,
    students: exam.students,
    seats: exam.seats,
    special: false,
    unit: -1,
  }));
  const pins = new Map<Paper, number>();
  for (const { exam, period, pinned } of from?.placements ?? []) {
    const [index, at] = [data.examIndex.get(exam), data.periodIndex.get(period)];
    if (pinned && index !== undefined && at !== undefined) pins.set(papers[index], at);
  }
  for (const sitting of from?.specialSittings ?? []) {
    const paper = papers[data.examIndex.get(sitting.exam) ?? -1] as Paper | undefined;
    const [student, at] = [data.studentIndex.get(sitting.student), data.periodIndex.get(sitting.period)];
    if (student === undefined || at === undefined || !paper?.students.includes(student)) continue;
    paper.students = paper.students.filter((each) => each !== student);
    paper.seats--;
    papers.push({ exam: paper.exam, students: [student], seats: 1, special: true, unit: -1 });
    pins.set(papers[papers.length - 1], at);
  }

  const groups = samePeriodGroups(data, papers);
  const units: Unit[] = [];
  const add = (members: Paper[], impossible: boolean): void => {
    for (const member of members) member.unit = units.length;
    units.push({ papers: members, pin: pins.get(members[0]) ?? null, impossible });
  };
  for (const paper of papers) {
    if (paper.unit >= 0) continue;
    const group = groups.get(paper);
    if (!group || pins.has(paper)) add([paper], false);
    else {
      const { together, apart } = withoutSharing(group.filter((member) => !pins.has(member)));
      add(together, false);
      for (const member of apart) add([member], true);
    }
  }
  return { units, papers };
}

function samePeriodGroups(data: IndexedDataset, papers: Paper[]): Map<Paper, Paper[]> {
  const groups = new Map<Paper, Paper[]>();
  for (const rule of data.rules) {
    if (rule.kind !== 'same-period' || !rule.must) continue;
    const named = examsNamed(data, rule.exams).map((exam) => papers[exam.index]);
    const group = [...new Set(named.map((paper) => groups.get(paper) ?? [paper]))].flat();
    for (const paper of group) groups.set(paper, group);
  }
  return groups;
}

/** Keeps the largest exams that share no student. */
function withoutSharing(group: Paper[]): { together: Paper[]; apart: Paper[] } {
  const taken = new Set<number>();
  const together: Paper[] = [];
  const apart: Paper[] = [];
  for (const paper of group.toSorted((a, b) => b.students.length - a.students.length)) {
    if (paper.students.some((student) => taken.has(student))) apart.push(paper);
    else {
      together.push(paper);
      for (const student of paper.students) taken.add(student);
    }
  }
  return { together, apart };
}
