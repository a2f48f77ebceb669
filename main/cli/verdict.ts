import { counted, figure, listed } from '../../shared/format/words';
import { alternativePolicyOf, forbidsAlternatives } from '../../shared/model/alternative-policy';
import { paperByPaper } from '../../shared/model/indexed-dataset';
import type { Obstacle } from '../../shared/rules/diagnose';
import { evaluate, type Finding, problemsOf } from '../../shared/rules/evaluate';
import { type QualityMeasure, qualityOf } from '../../shared/rules/quality';
import { type RoomCounts, roomCountsOf } from '../../shared/rules/room-counts';
import { needsMending, type Verdict, verdictOf } from '../../shared/rules/verdict';
import { unfixedAlternativesOf, type ResolvedTimetable } from '../../shared/timetable/resolve';
import { isUnconfirmed, unresolvedIn } from '../../shared/timetable/unresolved';
import { type LoadedDataset, warned } from './dataset';
import { EXIT } from './exit';
import { type PrintedQuestion, printedQuestions, questionLines } from './questions';

/** Of unplaced exams in a sentence. `unplaced` has them all. */
export const MOST_NAMED = 50;

/** What `solve --json` and `check --json` both print. */
export interface Outcome {
  /** The timetable is complete. */
  feasible: boolean;
  /** Carter's cost with numbered periods, and otherwise the points, which for ITC2007 are its penalty. */
  cost: number;
  unplaced: string[];
  problems: string[];
  questions: PrintedQuestion[];
  /** No timetable at all can keep every must, however long the search. */
  provedImpossible: boolean;
  points: number;
  carterCost: number;
  exams: number;
  students: number;
  /** How many students each affects. */
  quality: Record<QualityMeasure, number>;
  conflictSittings: number;
  /** What it asks of rooms and staff. Null without rooms. */
  roomCounts: RoomCounts | null;
  rules: (Pick<Finding, 'kind' | 'title' | 'must' | 'points' | 'applies'> & { breaches: number; students: number })[];
  warnings: string[];
}

/** Why a timetable falls short. Each is asked only if it does. */
export interface Explanations {
  obstacles: () => Obstacle[];
  unplaced: (codes: string[]) => string[];
}

export function provedSentence({ cause, remedy, avoidable }: Obstacle): string {
  const otherwise = avoidable ? ' Or allow alternative times, with "conflictSittings": true in a set-up file.' : '';
  return `Proved impossible: ${cause} ${remedy}${otherwise}`;
}

/** Nobody is there to confirm an alternative time. Only one that departs from a policy which the set-up file states is a problem. */
function unconfirmedIn(timetable: ResolvedTimetable): Record<'problems' | 'warnings', string[]> {
  const { dataset, rooms } = timetable.data;
  const isStated = !alternativePolicyOf(dataset).lastResort || forbidsAlternatives(dataset);
  const { problems = [], warnings = [] } = Object.groupBy(unresolvedIn(timetable).filter(isUnconfirmed), ({ kind }) =>
    // With one room, there is nowhere else for a student who is in sight of their later paper.
    isStated && (kind !== 'sees-paper' || rooms.length > 1) ? 'problems' : 'warnings',
  );
  const toAccept = 'To accept it, write yes under "special" in its row of the seat list, and give that list to --from.';
  return {
    problems: problems.map(({ sentence }) => `${sentence} ${toAccept}`),
    warnings: warnings.map(({ sentence }) => sentence),
  };
}

function commandLineVerdictOf(timetable: ResolvedTimetable): Verdict {
  const verdict = verdictOf(timetable);
  const reasons = verdict.reasons.filter(
    ({ kind }) => kind !== 'unconfirmed' || unconfirmedIn(timetable).problems.length > 0,
  );
  return { ...verdict, reasons, complete: reasons.length === 0 };
}

export function outcomeOf(
  { data, warnings }: LoadedDataset,
  timetable: ResolvedTimetable,
  explain: Explanations,
): Outcome {
  const verdict = commandLineVerdictOf(timetable);
  const evaluation = evaluate(timetable);
  const { points, findings } = evaluation;
  const { carterCost, clashes, backToBack, twoInADay, threeInADay } = qualityOf(timetable);
  const unplaced = paperByPaper(evaluation.unplaced.map((exam) => data.exams[exam])).map(({ code }) => code);
  const proofs = needsMending(verdict) ? explain.obstacles().map(provedSentence) : [];
  const unconfirmed = unconfirmedIn(timetable);
  return {
    feasible: verdict.complete,
    cost: data.dataset.calendar.kind === 'numbered' ? carterCost : points,
    unplaced,
    problems: [
      ...proofs,
      ...(unplaced.length > 0 ? explain.unplaced(unplaced) : []),
      ...problemsOf(evaluation),
      ...unconfirmed.problems,
      ...questionLines(data),
    ],
    questions: printedQuestions(data),
    provedImpossible: proofs.length > 0,
    points,
    carterCost,
    exams: paperByPaper(data.exams).length,
    students: data.students.length,
    quality: {
      clashes: clashes.students.length,
      backToBack: backToBack.students.length,
      twoInADay: twoInADay.students.length,
      threeInADay: threeInADay.students.length,
    },
    conflictSittings: unfixedAlternativesOf(timetable).length,
    roomCounts: roomCountsOf(timetable),
    rules: findings.map(({ kind, title, must, count, students, points, applies }) => ({
      kind,
      title,
      must,
      applies,
      breaches: count,
      students: students.length,
      points,
    })),
    warnings: [...warnings, ...warned(unconfirmed.warnings.filter((each) => !warnings.includes(each)))],
  };
}

function roomsLine(counts: RoomCounts): string {
  return (
    `Room sittings: ${figure(counts.roomSittings)}; invigilator duties: ${figure(counts.invigilators)}; ` +
    (counts.helpers > 0 ? `reader or scribe duties: ${figure(counts.helpers)}; ` : '') +
    `exams split: ${figure(counts.splitExams)}; sittings of mixed length: ${figure(counts.mixedSittings)}; ` +
    `seats in the busiest period: ${figure(counts.busiestPeriod)}.`
  );
}

export function summaryOf(timetable: ResolvedTimetable, outcome: Outcome): string[] {
  const { complete, reasons, clashesKnown } = commandLineVerdictOf(timetable);
  const { exams, unplaced, quality, conflictSittings, roomCounts, rules } = outcome;
  const counts = [
    ...(conflictSittings > 0 ? [`Alternative times: ${figure(conflictSittings)}.`] : []),
    ...(roomCounts ? [roomsLine(roomCounts)] : []),
  ];
  const placed = `${figure(exams - unplaced.length)} of ${counted(exams, 'exam')} placed`;
  const faults = reasons.flatMap(({ kind, words }) => (kind === 'unplaced' ? [] : words));
  const headline = `${complete ? 'Feasible' : 'Not feasible'}: ${placed}; ${listed(faults) || 'every must holds'}.`;
  if (!clashesKnown) return [headline, 'Nobody is enrolled, so clashes cannot be known.', ...counts];
  const carter = `Carter's proximity cost: ${outcome.carterCost.toFixed(4)} per student.`;
  if (timetable.data.dataset.calendar.kind === 'numbered') return [headline, ...counts, carter];
  return [
    headline,
    `Students with a clash: ${figure(quality.clashes)}; back-to-back: ${figure(quality.backToBack)}; ` +
      `two in a day: ${figure(quality.twoInADay)}; three in a day: ${figure(quality.threeInADay)}.`,
    ...counts,
    `Cost: ${counted(outcome.points, 'point')}.`,
    ...rules.filter((rule) => rule.points > 0).map((rule) => `  ${figure(rule.points).padStart(11)}  ${rule.title}`),
    carter,
  ];
}

/** Problems go to stderr, and the result to stdout. */
export function conclude(outcome: Outcome, summary: string[], json: boolean | undefined): void {
  for (const problem of outcome.problems) console.error(problem);
  console.log(json ? JSON.stringify(outcome) : summary.join('\n'));
  process.exitCode = outcome.feasible ? EXIT.done : EXIT.infeasible;
}
