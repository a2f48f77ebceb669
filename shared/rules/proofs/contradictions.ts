import { capitalised, counted, examList, listed, periodName, studentList } from '../../format/words';
import type { Period } from '../../model/calendar';
import { type Exam, type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { lecturersOf } from '../../model/lecturers';
import { isLink, joined, type LinkRule } from '../../model/links';
import { type Sitting, sittingOf } from '../../timetable/schedule';
import type { Check } from '../checks';
import { breaksLink, linkedPairs } from '../exams/broken-links';
import { cannotHold, type Tie } from './link-search';
import type { StudentMust } from './most-sittings';
import { Effort, essential, indexesOf, mustList, type Obstacle, titlesOf } from './obstacle';
import type { ExamSet } from './units';

const STEPS = 4_000_000;
const STEPS_PER_SEARCH = 400_000;
/** Ties grow with the square of this. Larger webs are only searched for circles. */
const MOST_EXAMS = 200;

interface Link {
  title: string;
  rule: LinkRule;
  exams: Exam[];
  /** Whose exams they are, where that and no rule keeps them apart. */
  lecturer?: string;
}

/** Links that put an exam after itself, whatever the calendar. */
function circleAmong(links: readonly Link[], unitOf: Map<Exam, ExamSet>): Link[] {
  const steps = links
    .filter(({ rule }) => rule.kind === 'in-order' || rule.kind === 'straight-after')
    .flatMap((link) =>
      link.exams.slice(1).map((exam, index) => ({ link, from: unitOf.get(link.exams[index]), to: unitOf.get(exam) })),
    );
  const [leaving, arriving] = [Map.groupBy(steps, ({ from }) => from), Map.groupBy(steps, ({ to }) => to)];
  // Peel off every unit that nothing comes before. Each one left then has another left before it.
  const waiting = new Map([...arriving].map(([unit, own]) => [unit, own.length]));
  const free = [...leaving.keys()].filter((unit) => !waiting.has(unit));
  for (const unit of free) {
    for (const { to } of leaving.get(unit) ?? []) {
      waiting.set(to, (waiting.get(to) ?? 0) - 1);
      if (waiting.get(to) === 0) free.push(to);
    }
  }
  const walked = new Set<(typeof steps)[number]>();
  let step = steps.find(({ from }) => waiting.get(from));
  while (step && !walked.has(step)) {
    walked.add(step);
    step = arriving.get(step.from)?.find(({ from }) => waiting.get(from));
  }
  const circle = step ? [...walked].slice([...walked].indexOf(step)) : [];
  return [...new Set(circle.reverse().map(({ link }) => link))];
}

/** Two exams that share a student are bound by every must on that student's days. */
function sharingTies(
  data: IndexedDataset,
  exams: Exam[],
  musts: readonly StudentMust[],
): (Tie & { student: number })[] {
  const inside = new Set(exams);
  const ties = new Map<string, Tie & { student: number }>();
  for (const exam of exams.filter(isTimed)) {
    for (const student of exam.students) {
      const own = data.students[student];
      for (const other of data.timedExamsOfStudent[student].map((index) => data.exams[index])) {
        const key = other.index > exam.index && inside.has(other) && `${exam.index} ${other.index}`;
        if (!key || ties.has(key)) continue;
        function broken(a: Sitting, b: Sitting): boolean {
          const diary = (a.from <= b.from ? [a, b] : [b, a]).map((each) => sittingOf(each.exam, each.period, own));
          return musts.some((must) => must.count(diary, own) > 0);
        }
        ties.set(key, { exams: [exam, other], broken, student });
      }
    }
  }
  return [...ties.values()];
}

function examsOf(links: readonly Link[]): Exam[] {
  return [...new Set(links.flatMap((link) => link.exams))];
}

function obstacleOf(links: Link[], cause: string, students: number[] = []): Obstacle {
  const lecturers = links.flatMap(({ lecturer }) => lecturer ?? []);
  const rules = links.length - lecturers.length;
  const remedies = [
    lecturers.length > 0 && `take ${listed(lecturers, 'or')} off one of these exams`,
    rules > 0 ? `remove ${rules > 1 ? 'one of these rules' : 'this rule'}, or make it a preference` : 'add a period',
  ];
  const remedy = `${capitalised(remedies.filter(Boolean).join(', or '))}.`;
  return {
    cause,
    remedy,
    step: rules > 0 ? 'rules' : 'exams',
    exams: indexesOf(examsOf(links)),
    students,
    musts: titlesOf(links),
  };
}

/** Musts between exams that cannot all hold: in themselves, in this calendar, or for the students that they share. */
export function contradictions(
  data: IndexedDataset,
  checks: readonly Check[],
  units: ExamSet[],
  musts: StudentMust[],
): Obstacle[] {
  const unitOf = new Map(units.flatMap((unit) => unit.exams.map((exam) => [exam, unit] as const)));
  const periodsOf = (exam: Exam): Period[] => unitOf.get(exam)?.periods ?? [];
  const ruleLinks = checks.flatMap((check): Link[] => {
    if (!check.must || !check.rule || !isLink(check.rule) || check.reads !== 'schedule') return [];
    const { title, rule, exams } = check;
    return exams.length > 1 && exams.every((exam) => unitOf.has(exam)) ? [{ title, rule, exams }] : [];
  });
  const lecturers = lecturersOf(data).map(({ name, rule, exams }): Link => {
    const title = `${name} has no two exams at once`;
    return { title, rule, exams: exams.filter((exam) => unitOf.has(exam)), lecturer: name };
  });
  const total = new Effort(STEPS);

  function fails(some: Link[], shared: Tie[], periods: typeof periodsOf = periodsOf): boolean {
    if (total.spent) return false;
    const ties = some.flatMap(({ rule, exams }) =>
      Array.from(linkedPairs(rule, exams), (pair): Tie => ({
        exams: pair,
        broken: (a, b) => breaksLink(rule, data.periods, a, b),
      })),
    );
    const named = new Set(examsOf(some));
    const all = [...ties, ...shared.filter(({ exams }) => exams.every((exam) => named.has(exam)))];
    total.spend(all.length);
    return cannotHold(all, periods, new Effort(STEPS_PER_SEARCH, total));
  }

  function searched(own: Link[]): Obstacle[] {
    const shared = sharingTies(data, examsOf(own), musts);
    if (!fails(own, shared)) return [];
    const core = essential(own, (some) => fails(some, shared));
    const exams = examsOf(core);
    const relevant = shared.filter((tie) => tie.exams.every((exam) => exams.includes(exam)));
    const sharing = essential(relevant, (some) => fails(core, some));
    const reasons = sharing.map((tie) => `${examList(tie.exams)} share ${studentList([data.students[tie.student]])}`);
    const rules = musts.filter((must) => must.rule);
    const boundBy = (some: StudentMust[]): Tie[] =>
      sharingTies(data, exams, [...musts.filter((must) => !must.rule), ...some]);
    const needed = sharing.length > 0 ? essential(rules, (some) => fails(core, boundBy(some))) : [];
    if (needed.length > 0) reasons.push(`there ${needed.length > 1 ? 'are' : 'is'} also ${mustList(needed)}`);
    if (!fails(core, sharing, () => data.periods)) {
      for (const exam of exams.filter((each) => periodsOf(each).length < data.periods.length)) {
        reasons.push(`${exam.code} can only take ${listed(periodsOf(exam).map(periodName), 'or', 4)}`);
      }
    }
    const cannot = `${capitalised(mustList(core))} cannot ${core.length > 1 ? 'all ' : ''}hold`;
    const given = reasons.length > 0 ? `: ${listed(reasons)}` : '';
    const students = [...new Set(sharing.map((tie) => tie.student))];
    return [
      obstacleOf(core, `${cannot} in the calendar’s ${counted(data.periods.length, 'period')}${given}.`, students),
    ];
  }

  function among(links: Link[]): Obstacle[] {
    const webs = joined(
      examsOf(links),
      links.map((link) => link.exams),
    );
    const webOf = new Map(webs.flatMap((web) => web.map((exam) => [exam, web] as const)));
    return [...Map.groupBy(links, (link) => webOf.get(link.exams[0]) ?? [])].flatMap(([web, own]) => {
      // A unit by itself is already known to have a period.
      if (own.every(({ rule }) => rule.kind === 'same-period')) return [];
      const circle = circleAmong(own, unitOf);
      if (circle.length === 0) return web.length > MOST_EXAMS || total.spent ? [] : searched(own);
      const ordered = new Set(examsOf(circle).map((exam) => unitOf.get(exam)));
      const joins = own.filter(({ rule, exams }) => rule.kind === 'same-period' && ordered.has(unitOf.get(exams[0])));
      const all = [...circle, ...joins];
      return [obstacleOf(all, `${capitalised(mustList(all))} go round in a circle, putting an exam after itself.`)];
    });
  }

  const starts = new Set(data.periods.map(({ from }) => from)).size;
  const overworked = lecturers
    .filter(({ exams }) => exams.length > starts)
    .map((link) =>
      obstacleOf(
        [link],
        `${link.lecturer} has ${link.exams.length} exams, and the calendar has ${counted(starts, 'start time')}.`,
      ),
    );
  const found = [...among(ruleLinks), ...overworked];
  // Lecturers can join many small webs into one that is too large to search, so they come second.
  return found.length > 0 || lecturers.length === 0
    ? found
    : among([...ruleLinks, ...lecturers.filter(({ exams }) => exams.length > 1)]);
}
