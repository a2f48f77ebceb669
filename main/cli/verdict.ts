import { counted, figure } from '../../shared/format/words';
import type { Obstacle } from '../../shared/rules/diagnose';
import { evaluate, type Finding, problemsOf } from '../../shared/rules/evaluate';
import { type QualityMeasure, qualityOf } from '../../shared/rules/quality';
import { type RoomCounts, roomCountsOf } from '../../shared/rules/room-counts';
import { conflictSittingsOf, type ResolvedTimetable } from '../../shared/timetable/resolve';
import type { LoadedDataset } from './dataset';
import { EXIT } from './exit';

/** Of unplaced exams in a sentence. `unplaced` has them all. */
export const MOST_NAMED = 50;

/** What `solve --json` and `check --json` both print. */
export interface Verdict {
  feasible: boolean;
  /** Carter's cost with numbered periods, and otherwise the points, which for ITC2007 are its penalty. */
  cost: number;
  unplaced: string[];
  problems: string[];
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
  rules: (Pick<Finding, 'kind' | 'title' | 'must' | 'points'> & { breaches: number; students: number })[];
  warnings: string[];
}

/** Why a timetable falls short. Each is asked only if it does. */
export interface Reasons {
  obstacles: () => Obstacle[];
  unplaced: (codes: string[]) => string[];
}

export function provedSentence({ cause, remedy, avoidable }: Obstacle): string {
  const otherwise = avoidable ? ' Or allow conflict sittings, with "conflictSittings": true in a set-up file.' : '';
  return `Proved impossible: ${cause} ${remedy}${otherwise}`;
}

export function verdictOf({ data, warnings }: LoadedDataset, timetable: ResolvedTimetable, reasons: Reasons): Verdict {
  const evaluation = evaluate(timetable);
  const { feasible, points, findings } = evaluation;
  const { carterCost, clashes, backToBack, twoInADay, threeInADay } = qualityOf(timetable);
  const unplaced = evaluation.unplaced.map((exam) => data.exams[exam].code);
  const proofs = feasible ? [] : reasons.obstacles().map(provedSentence);
  return {
    feasible,
    cost: data.dataset.calendar.kind === 'numbered' ? carterCost : points,
    unplaced,
    problems: [...proofs, ...(unplaced.length > 0 ? reasons.unplaced(unplaced) : []), ...problemsOf(evaluation)],
    provedImpossible: proofs.length > 0,
    points,
    carterCost,
    exams: data.exams.length,
    students: data.students.length,
    quality: {
      clashes: clashes.students.length,
      backToBack: backToBack.students.length,
      twoInADay: twoInADay.students.length,
      threeInADay: threeInADay.students.length,
    },
    conflictSittings: conflictSittingsOf(timetable).length,
    roomCounts: roomCountsOf(timetable),
    rules: findings.map(({ kind, title, must, count, students, points }) => ({
      kind,
      title,
      must,
      breaches: count,
      students: students.length,
      points,
    })),
    warnings,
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

export function summaryOf({ data }: LoadedDataset, verdict: Verdict): string[] {
  const { exams, unplaced, quality, conflictSittings, roomCounts, rules } = verdict;
  const counts = [
    ...(conflictSittings > 0 ? [`Conflict sittings: ${figure(conflictSittings)}.`] : []),
    ...(roomCounts ? [roomsLine(roomCounts)] : []),
  ];
  const broken = rules.filter((rule) => rule.must && rule.breaches > 0).length;
  const placed = `${figure(exams - unplaced.length)} of ${counted(exams, 'exam')} placed`;
  const musts = broken === 0 ? 'every must holds' : `${counted(broken, 'must')} broken`;
  const headline = `${verdict.feasible ? 'Feasible' : 'Not feasible'}: ${placed}; ${musts}.`;
  const carter = `Carter's proximity cost: ${verdict.carterCost.toFixed(4)} per student.`;
  if (data.dataset.calendar.kind === 'numbered') return [headline, ...counts, carter];
  return [
    headline,
    `Students with a clash: ${figure(quality.clashes)}; back-to-back: ${figure(quality.backToBack)}; ` +
      `two in a day: ${figure(quality.twoInADay)}; three in a day: ${figure(quality.threeInADay)}.`,
    ...counts,
    `Cost: ${counted(verdict.points, 'point')}.`,
    ...rules.filter((rule) => rule.points > 0).map((rule) => `  ${figure(rule.points).padStart(11)}  ${rule.title}`),
    carter,
  ];
}

/** Problems go to stderr, and the result to stdout. */
export function conclude(verdict: Verdict, summary: string[], json: boolean | undefined): void {
  for (const problem of verdict.problems) console.error(problem);
  console.log(json ? JSON.stringify(verdict) : summary.join('\n'));
  process.exitCode = verdict.feasible ? EXIT.done : EXIT.infeasible;
}
