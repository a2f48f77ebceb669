import { MINUTES_PER_DAY } from '../model/clock';
import type { Course, Dataset } from '../model/dataset';
import { type Exam, type ExtraPaper, type IndexedDataset, papersOf } from '../model/indexed-dataset';
import { finderOf } from '../model/text-keys';
import { recordWithoutEnrolments, setAsideOf } from './imported';
import { patched } from './patch';

export function codesInUse(courses: readonly Course[]): string[] {
  return courses.flatMap(papersOf).map(({ code }) => code);
}

export function examOf(data: IndexedDataset, course: Course): Exam | undefined {
  const index = course.noExam ? undefined : data.examIndex.get(course.code);
  const exam = index === undefined ? undefined : data.exams[index];
  return exam?.papers?.find(({ courses }) => courses.some(({ code }) => code === course.code)) ?? exam;
}

/** The duration stated for a course's exam, by it or by a course that shares it. The usual length is not one, nor is reading time. */
export function ownMinutesOf(data: IndexedDataset, course: Course): number | undefined {
  const exam = examOf(data, course);
  return exam?.courses.some(({ minutes }) => minutes) ? exam.minutes! - exam.readingMinutes : undefined;
}

/** The other courses that share this one's exam. */
export function partnersOf(courses: readonly Course[], course: Course): Course[] {
  const lead = course.sitsWith ?? course.code;
  return courses.filter((each) => each !== course && (each.sitsWith ?? each.code) === lead);
}

/** `joining`, and any that already sit with it, share the exam of `course`. */
export function merge(courses: readonly Course[], course: Course, joining: Course): Course[] {
  const lead = course.sitsWith ?? course.code;
  const movers = new Set([joining, ...partnersOf(courses, joining)]);
  return courses.map((each) => (movers.has(each) && each.code !== lead ? { ...each, sitsWith: lead } : each));
}

/** Takes courses out of their shared exams. Those left behind stay together, under the first of their codes. */
export function separate(courses: readonly Course[], codes: ReadonlySet<string>): Course[] {
  const heirs = new Map<string, string>();
  return courses.map((course) => {
    const { code, sitsWith } = course;
    if (!sitsWith) return course;
    if (codes.has(code)) return patched(course, { sitsWith: undefined });
    if (!codes.has(sitsWith)) return course;
    const heir = heirs.get(sitsWith);
    if (!heir) heirs.set(sitsWith, code);
    return patched(course, { sitsWith: heir });
  });
}

/** The codes of each shared exam that would lose one of these, were they to have no exam. */
export function mergesUndoneBy(courses: readonly Course[], codes: ReadonlySet<string>): string[][] {
  const shared = Map.groupBy(courses, ({ code, sitsWith }) => sitsWith ?? code);
  const merges = Array.from(shared.values(), (own) => own.map(({ code }) => code));
  return merges.filter((own) => own.length > 1 && own.some((code) => codes.has(code)));
}

/** These belong to the exam, so they are set for every code that shares it. */
const OF_THE_EXAM: readonly string[] = [
  'minutes',
  'fixedAt',
  'readingMinutes',
  'workMinutes',
  'mode',
  'needs',
  'sittings',
] satisfies (keyof Course)[];

function isOverADay({ minutes = 0 }: Pick<Course, 'minutes'>): boolean {
  return minutes > MINUTES_PER_DAY;
}

export function hasLongPaper(course: Course): boolean {
  return papersOf(course).some(isOverADay);
}

/** A course that is no longer a take-home window loses any length of over a day. */
function withPossibleLengths(course: Course): Course {
  if (course.mode === 'window' || !hasLongPaper(course)) return course;
  const shortened = <Paper extends ExtraPaper>(paper: Paper): Paper =>
    isOverADay(paper) ? patched(paper, { minutes: undefined } as Partial<Paper>) : paper;
  return patched(shortened(course), { extraPapers: course.extraPapers?.map(shortened) });
}

export function changeCourses(
  courses: readonly Course[],
  codes: ReadonlySet<string>,
  changes: Partial<Course>,
): Course[] {
  const base = changes.noExam ? separate(courses, codes) : courses;
  const shared = Object.entries(changes).filter(([field]) => OF_THE_EXAM.includes(field));
  const leads = new Set(base.filter(({ code }) => codes.has(code)).map(({ code, sitsWith }) => sitsWith ?? code));
  return base.map((course) => {
    const isChosen = codes.has(course.code);
    if (!isChosen && (shared.length === 0 || !leads.has(course.sitsWith ?? course.code))) return course;
    const changed = patched(course, isChosen ? changes : Object.fromEntries(shared));
    return 'mode' in changes ? withPossibleLengths(changed) : changed;
  });
}

/** A course that files have dropped has its details again, but for any that are given now or that name other courses. */
export function addCourse(dataset: Dataset, course: Course): Partial<Dataset> {
  const earlier: Partial<Course> = setAsideOf(dataset, 'courses', course.code) ?? {};
  const details = patched(earlier, {
    noExam: undefined,
    sitsWith: undefined,
    extraPapers: undefined,
    expected: undefined,
  });
  return { courses: [...dataset.courses, { ...details, ...course }], ...recordWithoutEnrolments(dataset, course) };
}

export function removeCourse(courses: readonly Course[], code: string): Course[] {
  return separate(courses, new Set([code])).filter((course) => course.code !== code);
}

export function nextPaper(courses: readonly Course[], course: Course): ExtraPaper {
  const isTaken = finderOf(codesInUse(courses));
  let number = 2;
  while (isTaken(`${course.code}-${number}`)) number++;
  return { code: `${course.code}-${number}`, title: `${course.title ?? course.code}, Paper ${number}` };
}

/** Each course sits with one that has an exam of its own, or with none. A chain is followed to its end, and a ring is cut. */
export function withSoundLinks(courses: readonly Course[]): Course[] {
  const leads = new Map(courses.filter(({ noExam }) => !noExam).map(({ code, sitsWith }) => [code, sitsWith]));
  function leadOf(code: string): string {
    const passed = new Set([code]);
    for (let next = leads.get(code); next !== undefined && leads.has(next) && !passed.has(next); next = leads.get(code))
      passed.add((code = next));
    leads.set(code, undefined);
    return code;
  }
  return courses.map((course) => {
    if (!course.sitsWith) return course;
    const lead = course.noExam ? course.code : leadOf(course.code);
    return lead === course.sitsWith ? course : patched(course, { sitsWith: lead === course.code ? undefined : lead });
  });
}
