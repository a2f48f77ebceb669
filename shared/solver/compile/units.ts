// Exams that must share a period are joined into one unit, so the search never pulls them apart.

import { type Exam, isTimed } from '../../model/indexed-dataset';
import { mergedLinksOf, sittingTogether } from '../../model/links';
import { divisionsToPlace } from '../../timetable/edit';
import { type Group, groupsOf, type ResolvedTimetable, studentsDue } from '../../timetable/resolve';

/** An exam as its students sit it together, one of its several sittings, or the alternative time of one of them. */
export interface ExamSitting {
  exam: Exam;
  /** None for a take-home window, which clashes with nothing. */
  students: number[];
  /** Those who need a seat: the students, and any who have another exam in the same unit. */
  seated: number[];
  /** The students of a take-home window. */
  atHome: number[];
  spare: number;
  alternative: boolean;
  /** Which of its exam's sittings it is, from 0, and of how many. */
  turn: number;
  turns: number;
  /** Where it is in the timetable that the search starts from. */
  group: Group | undefined;
  unit: number;
}

export interface Unit {
  sittings: ExamSitting[];
  /** The period that the officer fixed, whatever rule it breaks. */
  pin: number | null;
  /** It has no period: it must sit with an exam that shares a student, or a must keeps its own codes apart. */
  impossible: boolean;
}

export interface Units {
  units: Unit[];
  /** One for each exam, in the same order, then the later sittings and the special ones. */
  sittings: ExamSitting[];
  /** The fixed alternative times that do not start with a period. They are no unit, but bar their students' time. */
  offPeriod: Group[];
}

/** With `givesAlternatives`, exams that must sit together do so even if they share students. */
export function unitsOf(from: ResolvedTimetable, givesAlternatives: boolean): Units {
  const { data } = from;
  const pins = new Map<ExamSitting, number>();
  function examSittingOf(
    exam: Exam,
    { students, spare }: Pick<Group, 'students' | 'spare'>,
    group: Group | undefined,
    turn: number = 0,
    turns: number = 1,
  ): ExamSitting {
    const alternative = !!group?.alternative;
    const who = isTimed(exam) ? { students, atHome: [] } : { students: [], atHome: students };
    const sitting = { exam, ...who, seated: who.students, spare, alternative, turn, turns, group, unit: -1 };
    if (group?.pinned) pins.set(sitting, group.period.index);
    return sitting;
  }
  const divisions = divisionsToPlace(from, data.exams);
  const byExam = data.exams.map((exam) => {
    const all = divisions.get(exam)?.sittings ?? [{ students: studentsDue(from, exam), spare: exam.spare }];
    const groups = groupsOf(from, exam);
    // A pin holds even where the calendar ends before the exam's last sitting.
    const held = groups.at(0)?.pinned ? all.slice(0, groups.length) : all;
    return held.map((who, turn) => examSittingOf(exam, who, groups.at(turn), turn, all.length));
  });
  const sittings = [
    ...byExam.map(([first]) => first),
    ...byExam.flatMap((own) => own.slice(1)),
    ...from.groups
      .filter(({ alternative, period }) => alternative && !period.within)
      .map((group) => examSittingOf(group.exam, group, group)),
  ];

  const groups = new Map<ExamSitting, ExamSitting[]>();
  for (const exams of sittingTogether(data).filter(({ length }) => length > 1)) {
    const group = exams.map((exam) => sittings[exam.index]);
    for (const sitting of group) groups.set(sitting, group);
  }
  const units: Unit[] = [];
  const add = (members: ExamSitting[], impossible: boolean): void => {
    for (const member of members) member.unit = units.length;
    units.push({ sittings: members, pin: pins.get(members[0]) ?? null, impossible });
  };
  const merged = new Set(mergedLinksOf(data).map(({ exam }) => exam));
  for (const sitting of sittings) if (merged.has(sitting.exam) && !pins.has(sitting)) add([sitting], true);
  for (const sitting of sittings) {
    if (sitting.unit >= 0) continue;
    const group = groups.get(sitting);
    if (!group || pins.has(sitting)) add([sitting], false);
    else {
      const { together, apart } = withoutSharing(
        group.filter((member) => member.unit < 0 && !pins.has(member)),
        givesAlternatives,
      );
      add(together, false);
      for (const member of apart) add([member], true);
    }
  }
  return {
    units,
    sittings,
    offPeriod: from.groups.filter(({ alternative, period }) => alternative?.fixed && period.within),
  };
}

/** Keeps the largest exams that share no student, or all of them with each student counted in only the largest. */
function withoutSharing(group: ExamSitting[], keepsAll: boolean): { together: ExamSitting[]; apart: ExamSitting[] } {
  const taken = new Set<number>();
  const together: ExamSitting[] = [];
  const apart: ExamSitting[] = [];
  for (const sitting of group.toSorted((a, b) => b.students.length - a.students.length)) {
    if (keepsAll) sitting.students = sitting.students.filter((student) => !taken.has(student));
    if (sitting.students.some((student) => taken.has(student))) apart.push(sitting);
    else {
      together.push(sitting);
      for (const student of sitting.students) taken.add(student);
    }
  }
  return { together, apart };
}

/** For each exam that has several sittings, those in turn. */
export function runsOf({ sittings }: Units): ExamSitting[][] {
  return [
    ...Map.groupBy(
      sittings.filter(({ turns }) => turns > 1),
      ({ exam }) => exam,
    ).values(),
  ];
}
