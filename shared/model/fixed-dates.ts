// Dates that are not the office's to choose, such as an exam board's, and papers that they put in one sitting.

import type { Period } from './calendar';
import { dayOf, MINUTES_PER_DAY, minutesOf } from './clock';
import type { Exam, Paper } from './exam';
import { compareText } from './order';
import type { Rule } from './rule';
import { sum } from './sum';
import { fixedTimeOf, hasStart, timeOfPeriod } from './when';

/** The most minutes of writing in one sitting of several papers. */
const LONGEST_SITTING = 180;
/** A paper that is fixed to start within so many minutes of another's end follows it in one sitting. */
const LONGEST_BREAK = 20;
/** The share of each paper's students who must sit the other too. With fewer it is a clash of those students alone. */
const SAME_STUDENTS = { usual: 0.8, inOneSubject: 0.5 };

/** Whether most exams have a fixed date, as in a school's season of board exams. */
export function isMostlyFixed(exams: readonly Pick<Exam, 'fixedAt'>[]): boolean {
  return exams.filter(({ fixedAt }) => fixedAt).length > exams.length / 2;
}

/** Whether no exam's period is left to choose. */
export function areAllFixed(exams: readonly Exam[]): boolean {
  return exams.length > 0 && exams.every(({ fixedPeriod }) => fixedPeriod);
}

/** The period at that time that is long enough, and of several that whose start is the most usual. A date alone leaves the period to be chosen. */
function periodAt({ fixedAt = '', minutes }: Exam, periods: readonly Period[]): Period | undefined {
  const time = fixedTimeOf(fixedAt);
  if (!time?.start && !time?.part) return undefined;
  const named = periods.filter(({ date, start }) => date === time.date && hasStart(time, start!));
  const daysWith = ({ start }: Period): number => periods.filter((other) => other.start === start).length;
  named.sort((a, b) => daysWith(b) - daysWith(a));
  return named.find((period) => period.minutes >= (minutes ?? 0)) ?? named.at(0);
}

/** On the calendar's clock. A paper that follows another needs no period of its own. */
function startOf(exam: Exam, periods: readonly Period[]): number | undefined {
  const time = fixedTimeOf(exam.fixedAt ?? '');
  return time?.start ? dayOf(time.date) * MINUTES_PER_DAY + minutesOf(time.start) : periodAt(exam, periods)?.from;
}

/** The code of a board's specification, such as 8652 of 8652/LH, or 1FR0 of 1FR0 1H. */
const subjectOf = ({ code }: Exam): string => code.replace(/(?<=\d.*)[/ _.-]\w+$/, '');

function haveSameStudents(a: Exam, b: Exam): boolean {
  const shared = a.students.length + b.students.length - new Set([...a.students, ...b.students]).size;
  const least = SAME_STUDENTS[subjectOf(a) === subjectOf(b) ? 'inOneSubject' : 'usual'];
  return shared >= least * Math.max(a.students.length, b.students.length);
}

const lengthOf = (papers: readonly Paper[]): number => sum(papers.map((paper) => paper.breakBefore + paper.minutes));

/** A sitting as it is gathered, with the minute at which it starts. */
interface Gathered {
  from: number;
  papers: Paper[];
}

/** As `Dataset.keptPapers`. Where it is given, it decides which papers share a sitting, whoever sits them. */
type Kept = readonly (readonly string[])[] | undefined;

/** `day` has one day's papers in order. */
function sittingsOfDay(day: readonly { from: number; paper: Paper }[], breakMinutes: number, kept: Kept): Paper[][] {
  const all: Gathered[] = [];
  const byStudent = new Map<number, Gathered[]>();
  for (const { from, paper } of day) {
    const waitAfter = (sitting: Gathered): number => from - sitting.from - lengthOf(sitting.papers);
    const suits = (each: Gathered): boolean =>
      waitAfter(each) <= LONGEST_BREAK &&
      sum([...each.papers, paper].map(({ minutes }) => minutes)) <= LONGEST_SITTING &&
      haveSameStudents(each.papers[0], paper);
    const sitting = kept
      ? all.find(({ papers }) => kept.some((codes) => codes[0] === papers[0].code && codes.includes(paper.code)))
      : [...new Set(paper.students.flatMap((student) => byStudent.get(student) ?? []))].find(suits);
    if (sitting) {
      sitting.papers.push({ ...paper, breakBefore: waitAfter(sitting) < 0 ? breakMinutes : waitAfter(sitting) });
      continue;
    }
    const own = { from, papers: [paper] };
    all.push(own);
    for (const student of paper.students) byStudent.set(student, [...(byStudent.get(student) ?? []), own]);
  }
  return all.map(({ papers }) => papers);
}

/** The papers of each sitting that has several, in the order of their starts and then of their codes. */
function sittingsOfSeveral(
  exams: readonly Exam[],
  periods: readonly Period[],
  breakMinutes: number,
  kept: Kept,
): Paper[][] {
  const fixed = exams
    .flatMap((exam) => {
      const from = exam.mode === 'room' && exam.sittings === 1 ? startOf(exam, periods) : undefined;
      return from !== undefined && exam.minutes
        ? { from, paper: { ...exam, minutes: exam.minutes, breakBefore: 0 } }
        : [];
    })
    .sort((a, b) => a.from - b.from || compareText(a.paper.code, b.paper.code));
  const days = Map.groupBy(fixed, ({ from }) => Math.floor(from / MINUTES_PER_DAY));
  return [...days.values()].flatMap((day) => sittingsOfDay(day, breakMinutes, kept)).filter(({ length }) => length > 1);
}

function examOfPapers(papers: Paper[]): Exam {
  const students = [...new Set(papers.flatMap((paper) => paper.students))];
  const spare = Math.max(...papers.map((paper) => paper.spare));
  const { breakBefore: _breakBefore, ...first } = papers[0];
  return {
    ...first,
    title: papers.flatMap(({ title }) => title || []).join(', then '),
    minutes: lengthOf(papers),
    readingMinutes: 0,
    courses: papers.flatMap(({ courses }) => courses),
    students,
    seats: students.length + spare,
    spare,
    needs: [...new Set(papers.flatMap(({ needs }) => needs))],
    papers,
  };
}

/**
 * The exams, each with its fixed period. Papers that the same students sit one after another become one exam, so that
 * they have one room, one seat each and one set of invigilators.
 */
export function withFixedDates(exams: Exam[], periods: readonly Period[], breakMinutes: number, kept: Kept): Exam[] {
  if (!exams.some(({ fixedAt }) => fixedAt)) return exams;
  const sittings = sittingsOfSeveral(exams, periods, breakMinutes, kept);
  const sittingOf = new Map(sittings.flatMap((papers) => papers.map(({ index }) => [index, papers])));
  return exams
    .flatMap((exam) => {
      const papers = sittingOf.get(exam.index);
      return !papers ? exam : papers[0].index === exam.index ? examOfPapers(papers) : [];
    })
    .map((exam, index) => {
      const place = { index, fixedPeriod: periodAt(exam, periods) };
      return { ...exam, ...place, papers: exam.papers?.map((paper) => ({ ...paper, ...place })) };
    });
}

/** One must for all the exams that are fixed at one time. */
export function fixedDateMusts(exams: readonly Exam[], periods: readonly Period[]): Rule[] {
  const byTime = Map.groupBy(
    exams.filter(({ fixedAt }) => fixedAt),
    ({ fixedAt, fixedPeriod }) => (fixedPeriod ? timeOfPeriod(fixedPeriod, periods) : fixedAt!),
  );
  return Array.from(byTime, ([time, own]) => ({
    kind: 'allowed-periods',
    must: true,
    exams: own.map(({ code }) => code),
    times: [time],
  }));
}
