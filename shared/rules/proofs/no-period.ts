import { alternativePolicyOf } from '../../model/alternative-policy';
import { capitalised, counted, examList, listed, periodName, studentList } from '../../format/words';
import type { Period } from '../../model/calendar';
import { type Exam, type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { type MergedLink, mergedLinksOf, sittingTogether } from '../../model/links';
import type { Check } from '../checks';
import { barsOf } from './bars';
import { type Bar, indexesOf, mustList, type Obstacle, titlesOf } from './obstacle';
import type { ExamSet } from './units';

function noPeriod(data: IndexedDataset, exams: Exam[], bars: Bar[]): Obstacle {
  const who = exams.length === 1 ? exams[0].code : `${examList(exams)}, which must sit together`;
  const reasons: string[] = [];
  const students = new Set<number>();
  const musts: Check[] = [];
  let open = data.periods;
  const shutBy = (bar: Bar): Period[] => open.filter(bar.shuts);
  for (const bar of bars.toSorted((a, b) => shutBy(b).length - shutBy(a).length)) {
    const shut = shutBy(bar);
    if (shut.length === 0) continue;
    const { cause, students: named = [] } = bar.explain(shut);
    for (const student of named) students.add(student);
    musts.push(...(bar.musts ?? []));
    reasons.push(
      shut.length === data.periods.length
        ? cause.replace(/^the /, 'The ')
        : `in ${counted(shut.length, 'period')}, ${cause}`,
    );
    open = open.filter((period) => !bar.shuts(period));
  }

  const barsAt = data.periods.map((period) => bars.filter((bar) => bar.shuts(period)));
  const fewest = Math.min(...barsAt.map((own) => own.length));
  // A fixed exam has only its own period to open.
  const fixed = exams.find(({ fixedPeriod }) => fixedPeriod)?.fixedPeriod;
  const ownBars = fixed && barsAt[fixed.index];
  const nearest = ownBars?.length ? ownBars : (barsAt.find((own) => own.length === fewest) ?? []);
  const alike = data.periods.filter(({ index }) => barsAt[index].every((bar) => nearest.includes(bar)));
  const remedies = nearest.map((bar) => bar.explain(alike));
  const remedy = listed(remedies.map((each) => each.remedy));
  const staysIn = barsAt.some((own) => own.every((bar) => bar.ofOwnNeeds));
  const verdict = staysIn ? 'no period seats everyone' : 'no period will do';
  return {
    cause:
      reasons.length === 1
        ? `${reasons[0]}, so ${verdict}.`
        : `${capitalised(verdict)} for ${who}: ${reasons.join('; ')}.`,
    remedy: `${capitalised(alike.length === 1 && data.periods.length > 1 ? `for ${periodName(alike[0])}, ${remedy}` : remedy)}.`,
    step: remedies[0].step,
    exams: indexesOf(exams),
    students: [...students],
    musts: titlesOf(musts),
    ...(staysIn && { explains: 0 }),
  };
}

/** An obstacle for each two of the exams that share students. */
function sharedStudents(data: IndexedDataset, exams: Exam[], checks: readonly Check[]): Obstacle[] {
  const firstOf = new Map<number, Exam>();
  const shared: { pair: Exam[]; student: number }[] = [];
  for (const exam of exams.filter(isTimed)) {
    for (const student of exam.students) {
      const first = firstOf.get(student);
      if (first) shared.push({ pair: [first, exam], student });
      else firstOf.set(student, exam);
    }
  }
  return [...Map.groupBy(shared, ({ pair }) => indexesOf(pair).join()).values()].map((own) => {
    const [{ pair }] = own;
    const students = own.map(({ student }) => student);
    const joins = checks.filter(
      (check) =>
        check.must &&
        check.kind === 'same-period' &&
        check.reads === 'schedule' &&
        pair.some((exam) => check.exams.includes(exam)),
    );
    const names = studentList(students.map((student) => data.students[student]));
    return {
      cause: `${examList(pair)} must sit in the same period, but ${names} ${own.length === 1 ? 'takes' : 'take'} both.`,
      remedy: `Take one of the two out of its same-period rule, or remove one enrolment of ${names}.`,
      step: 'rules',
      exams: indexesOf(pair),
      students,
      musts: titlesOf(joins),
    };
  });
}

function mergedCodes({ rule, exam, codes }: MergedLink, checks: readonly Check[]): Obstacle {
  const musts = checks.filter((check) => check.rule === rule);
  return {
    cause: `${listed(codes)} are merged into one exam, but ${mustList(musts)} keeps them apart.`,
    remedy: 'Separate the codes, or take one of them out of that must.',
    step: 'rules',
    exams: [exam.index],
    students: [],
    musts: titlesOf(musts),
  };
}

/** The exams that have no period even in an empty timetable, and the others as units. */
export function withoutPeriod(
  data: IndexedDataset,
  checks: readonly Check[],
): { obstacles: Obstacle[]; units: ExamSet[] } {
  const barsFor = barsOf(data, checks);
  const obstacles = mergedLinksOf(data).map((each) => mergedCodes(each, checks));
  const merged = new Set(mergedLinksOf(data).map(({ exam }) => exam));
  const units: ExamSet[] = [];
  const known = new Map<string, Period[]>();

  /** Adds the exams as a unit or as an obstacle, and gives the unit. */
  function unitOf(exams: Exam[]): ExamSet[] {
    const bars = barsFor(exams);
    const open = data.periods.filter((period) => !bars.some((bar) => bar.shuts(period)));
    if (open.length === 0) {
      obstacles.push(noPeriod(data, exams, bars));
      return [];
    }
    // Its students are not all in one period, which every proof about units takes for granted.
    if (exams[0].sittings > 1) return [];
    const key = open.length === data.periods.length ? '' : open.map((period) => period.index).join();
    const periods = known.get(key) ?? open;
    known.set(key, periods);
    return [{ exams, periods, seats: exams.reduce((sum, exam) => sum + exam.seats, 0) }];
  }

  for (const group of sittingTogether(data)) {
    const singles = group.flatMap((exam) => (merged.has(exam) ? [] : unitOf([exam])));
    const exams = singles.flatMap((unit) => unit.exams);
    const shared = exams.length > 1 ? sharedStudents(data, exams, checks) : [];
    if (!alternativePolicyOf(data.dataset).allowed) for (const obstacle of shared) obstacles.push(obstacle);
    if (shared.length > 0) continue;
    for (const unit of exams.length > 1 ? unitOf(exams) : singles) units.push(unit);
  }
  return { obstacles, units };
}
