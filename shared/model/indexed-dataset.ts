import { alternativePolicyOf } from './alternative-policy';
import { type Period, periodsOf } from './calendar';
import type { Course, Dataset, Room, Student } from './dataset';
import type { Exam } from './exam';
import { fixedDateMusts, withFixedDates } from './fixed-dates';
import type { Rule } from './rule';
import { sum } from './sum';

export type { Exam };

/** A dataset worked out into exams and periods, and indexed for look-up. */
export interface IndexedDataset {
  dataset: Dataset;
  students: Student[];
  exams: Exam[];
  periods: Period[];
  rooms: Room[];
  /** The dataset's rules, then the musts that students' own `maxPerDay` and fixed dates come to. Edit `dataset.rules`. */
  rules: Rule[];
  /** For each student, indexes into `exams`. */
  examsOfStudent: number[][];
  /** The same without take-home windows, which clash with nothing and tire nobody, but see `take-home.ts`. */
  timedExamsOfStudent: number[][];
  studentIndex: Map<string, number>;
  /** Cross-listed codes lead to the exam that they share. */
  examIndex: Map<string, number>;
  periodIndex: Map<string, number>;
  /** By the room's id. */
  roomIndex: Map<string, number>;
}

function indexBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, number> {
  const indexes = new Map<string, number>();
  items.forEach((item, index) => indexes.set(keyOf(item), index));
  return indexes;
}

/** Courses that have an exam, each followed by those that sit with it. */
function crossListings(courses: readonly Course[]): Course[][] {
  const examined = courses.filter((course) => !course.noExam);
  const leads = new Map(examined.filter((course) => !course.sitsWith).map((course) => [course.code, [course]]));
  const groups: Course[][] = [];
  for (const course of examined) {
    const lead = course.sitsWith ? leads.get(course.sitsWith) : undefined;
    if (lead) lead.push(course);
    else groups.push(leads.get(course.code) ?? [course]);
  }
  return groups;
}

function examsOf({ courses, usualMinutes = null }: Dataset, studentIndex: Map<string, number>): Exam[] {
  const exams: Exam[] = [];
  for (const group of crossListings(courses)) {
    const [lead] = group;
    const ids = group.length === 1 ? lead.students : [...new Set(group.flatMap((course) => course.students))];
    const students = ids.map((id) => studentIndex.get(id)).filter((index) => index !== undefined);
    const { mode = 'room' } = lead;
    const awaited = group.map((course) => Math.max(0, (course.expected ?? 0) - course.students.length));
    const spare = mode === 'room' ? sum(awaited) : 0;
    const needs = [...new Set(group.flatMap((course) => course.needs ?? []))];
    const most = (field: 'minutes' | 'readingMinutes' | 'workMinutes'): number =>
      Math.max(...group.map((course) => course[field] ?? 0));
    const [minutes, readingMinutes] = [most('minutes') || usualMinutes, most('readingMinutes')];
    const papers = [
      { code: lead.code, title: lead.title, minutes },
      ...group.flatMap((each) => each.extraPapers ?? []),
    ];
    for (const paper of papers) {
      const writing = paper.minutes ?? minutes;
      const fixedAt = paper.code === lead.code && group.find((course) => course.fixedAt)?.fixedAt;
      exams.push({
        index: exams.length,
        code: paper.code,
        title: paper.title ?? lead.title ?? '',
        department: lead.department ?? '',
        minutes: writing && writing + readingMinutes,
        readingMinutes,
        workMinutes: most('workMinutes') || null,
        courses: group,
        students,
        seats: mode === 'room' ? students.length + spare : 0,
        spare,
        mode,
        needs,
        sittings: mode === 'room' ? Math.max(...group.map((course) => course.sittings ?? 1)) : 1,
        ...(fixedAt && { fixedAt }),
      });
    }
  }
  return exams;
}

/** How many exams the courses come to, without working out who sits them. */
export function examCount(courses: readonly Course[]): number {
  const groups = crossListings(courses);
  return groups.length + sum(groups.flat().map((course) => course.extraPapers?.length ?? 0));
}

export function enrolmentCount(courses: readonly Course[]): number {
  return sum(courses.map((course) => course.students.length));
}

export type ExtraPaper = NonNullable<Course['extraPapers']>[number];

/** A course's papers: itself, then its extra ones. */
export function papersOf<Paper extends Pick<Course, 'extraPapers'>>(course: Paper): (Paper | ExtraPaper)[] {
  return [course, ...(course.extraPapers ?? [])];
}

/** The codes that an exam goes by: its own, then the cross-listed ones. */
export function codesOf(exam: Exam): string[] {
  return exam.code === exam.courses[0].code ? exam.courses.map((course) => course.code) : [exam.code];
}

/** The exams as the officer lists them: each of an exam's several papers stands for itself. */
export function paperByPaper(exams: readonly Exam[]): Exam[] {
  return exams.flatMap((exam) => exam.papers ?? exam);
}

/** The papers that one student sits. */
export function papersOfStudent({ exams, examsOfStudent }: IndexedDataset, student: number): Exam[] {
  return examsOfStudent[student].flatMap(
    (index) => exams[index].papers?.filter(({ students }) => students.includes(student)) ?? exams[index],
  );
}

export function isTimed({ mode }: Exam): boolean {
  return mode !== 'window';
}

/** A take-home window only opens in its period. */
export function isTooLong(exam: Exam, period: Period): boolean {
  return isTimed(exam) && (exam.minutes ?? 0) > period.minutes;
}

/** One must for all the students who have the same `maxPerDay`. */
function dailyLimitsOf(students: readonly Student[]): Rule[] {
  const limited = students.filter(({ maxPerDay }) => maxPerDay);
  return Array.from(
    Map.groupBy(limited, ({ maxPerDay }) => maxPerDay!),
    ([max, own]) => ({ kind: 'max-per-day', must: true, max, students: own.map(({ id }) => id) }),
  );
}

export function indexDataset(dataset: Dataset): IndexedDataset {
  const { students, rooms } = dataset;
  const studentIndex = indexBy(students, (student) => student.id);
  const periods = periodsOf(dataset.calendar);
  const { breakMinutes } = alternativePolicyOf(dataset);
  const exams = withFixedDates(examsOf(dataset, studentIndex), periods, breakMinutes, dataset.keptPapers);
  const rules = [...dataset.rules, ...dailyLimitsOf(students), ...fixedDateMusts(exams, periods)];
  const examsOfStudent = students.map((): number[] => []);
  const examIndex = new Map<string, number>();
  for (const exam of exams) {
    for (const student of exam.students) examsOfStudent[student].push(exam.index);
    for (const code of codesOf(exam)) examIndex.set(code, exam.index);
  }
  const periodIndex = indexBy(periods, (period) => period.id);
  const roomIndex = indexBy(rooms, (room) => room.id);
  return {
    dataset,
    students,
    exams,
    periods,
    rooms,
    rules,
    examsOfStudent,
    timedExamsOfStudent: exams.every(isTimed)
      ? examsOfStudent
      : examsOfStudent.map((own) => own.filter((exam) => isTimed(exams[exam]))),
    studentIndex,
    examIndex,
    periodIndex,
    roomIndex,
  };
}

/** The exams that a rule names, in order and each once; all of them when it names none. */
export function examsNamed(data: IndexedDataset, codes: readonly string[] | undefined): Exam[] {
  if (!codes) return data.exams;
  const indexes = codes.map((code) => data.examIndex.get(code)).filter((index) => index !== undefined);
  return [...new Set(indexes)].map((index) => data.exams[index]);
}

/** The other exams that could clash with this one for its students, and how many. */
export function sharedStudents(data: IndexedDataset, exam: Exam): Map<Exam, number> {
  const shared = new Map<Exam, number>();
  for (const student of isTimed(exam) ? exam.students : []) {
    for (const index of data.timedExamsOfStudent[student]) {
      const other = data.exams[index];
      if (other !== exam) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
  }
  return shared;
}
