// Exams that must share a period are joined into one unit, so the search never pulls them apart.

import type { Exam } from '../../model/indexed-dataset';
import { sittingTogether } from '../../model/links';
import { type Group, type ResolvedTimetable, studentsDue } from '../../timetable/resolve';

/** An exam as its students sit it together, or the special sitting of one of them. */
export interface Paper {
  exam: Exam;
  students: number[];
  seats: number;
  special: boolean;
  /** Where it is in the timetable that the search starts from. */
  group: Group | undefined;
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

export function unitsOf(from: ResolvedTimetable): Units {
  const { data } = from;
  const pins = new Map<Paper, number>();
  function paperOf(exam: Exam, students: number[], spare: number, group: Group | undefined): Paper {
    const paper = { exam, students, seats: students.length + spare, special: !!group?.special, group, unit: -1 };
    if (group?.pinned) pins.set(paper, group.period.index);
    return paper;
  }
  const papers = [
    ...data.exams.map((exam) =>
      paperOf(exam, studentsDue(from, exam), exam.seats - exam.students.length, from.placed.get(exam)),
    ),
    ...from.groups.filter(({ special }) => special).map((group) => paperOf(group.exam, group.students, 0, group)),
  ];

  const groups = new Map<Paper, Paper[]>();
  for (const exams of sittingTogether(data).filter(({ length }) => length > 1)) {
    const group = exams.map((exam) => papers[exam.index]);
    for (const paper of group) groups.set(paper, group);
  }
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
