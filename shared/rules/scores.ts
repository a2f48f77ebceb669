// All that the screens show of how a timetable stands, as plain data that can leave the thread that works it out.

import type { IndexedDataset } from '../model/indexed-dataset';
import { staffNoticesSinceTold } from '../rota/changes';
import { type RotaCounts, rotaCountsOf } from '../rota/objections';
import { type ResolvedTimetable } from '../timetable/resolve';
import { diaryOf, type Schedule, type Sitting } from '../timetable/schedule';
import { type Unresolved, unresolvedIn } from '../timetable/unresolved';
import { type Check, checksOf, type Demand, demandKey } from './checks';
import { evaluate, type Finding } from './evaluate';
import { type Obstacle, restsOn } from './proofs/obstacle';
import { type Quality, type QualityMeasure, qualityOf } from './quality';
import { type RoomCounts, roomCountsOf } from './room-counts';
import type { StudentScorer } from './students/scorer';
import type { Tally } from './tally';
import { whyUnplaced } from './unplaced';
import { type Verdict, verdictOf } from './verdict';

const EXAMPLES_OF_A_RULE = 6;
const EXAMPLES_OF_AN_EXAM = 3;
const MOST_BREACHES_READ = 20_000;

/** Indexes into `IndexedDataset.students`. A typed array crosses threads at once, however long. */
export interface Affected {
  students: Int32Array;
}

export interface RuleScore extends Demand, Affected {
  count: number;
  points: number;
  applies: boolean;
  /** The exams that are part of a breach. Left out for a preference about students, where nearly all are. */
  exams: Set<number>;
  /** A proof that rests on it keeps exams out, so that it can be unbroken and yet not hold. */
  impossible: boolean;
  /** The first few breaches of a must. */
  examples: { exams: number[]; sentence: string }[];
}

export interface Scores extends Pick<Quality, 'seatsPerPeriod' | 'carterCost'>, Record<QualityMeasure, Affected> {
  verdict: Verdict;
  points: number;
  /** Whether the calendar has dates. */
  dated: boolean;
  unplaced: number[];
  /** The unplaced exams' codes, by the proof that keeps them out. Null stands for no proof. */
  leftOut: { codes: string[]; obstacle: Obstacle | null }[];
  rules: RuleScore[];
  broken: RuleScore[];
  /** By exam index: how many breaches of musts it is part of, and the first few. */
  faults: Map<number, { count: number; sentences: string[] }>;
  gaps: (Affected & { days: number; label: string })[];
  /** Null without rooms. */
  roomCounts: RoomCounts | null;
  rota: RotaCounts | null;
  withAlternativeTime: Affected;
  /** How many of the staff have other duties than they were last told of. */
  staffToTell: number;
  unresolved: Unresolved[];
}

function affected({ students }: Tally): Affected {
  return { students: Int32Array.from(students) };
}

export function scoresOf(timetable: ResolvedTimetable): Scores {
  const { data } = timetable;
  const { points, unplaced, findings } = evaluate(timetable);
  const quality = qualityOf(timetable);
  const faults: Scores['faults'] = new Map();
  const leftOut = Array.from(
    Map.groupBy(whyUnplaced(timetable), ({ obstacle }) => obstacle),
    ([obstacle, own]) => ({ obstacle, codes: own.map(({ exam }) => data.exams[exam].code) }),
  );

  function scoreOf(finding: Finding): RuleScore {
    const { kind, rule, title, must, weight, count, applies } = finding;
    const breaches = must || checkOf(data, finding).reads !== 'diary' ? finding.breaches(MOST_BREACHES_READ) : [];
    for (const breach of must ? breaches : []) {
      for (const exam of breach.exams) {
        const own = faults.get(exam) ?? { count: 0, sentences: [] };
        if (own.count++ < EXAMPLES_OF_AN_EXAM) own.sentences.push(breach.sentence());
        faults.set(exam, own);
      }
    }
    const examples = breaches
      .slice(0, must ? EXAMPLES_OF_A_RULE : 0)
      .map(({ exams, sentence }) => ({ exams, sentence: sentence() }));
    const exams = new Set(breaches.flatMap((breach) => breach.exams));
    const impossible = leftOut.some(({ obstacle }) => obstacle && restsOn(obstacle, finding));
    return {
      kind,
      rule,
      title,
      must,
      weight,
      count,
      applies,
      points: finding.points,
      ...affected(finding),
      exams,
      examples,
      impossible,
    };
  }

  const rules = findings.map(scoreOf);
  return {
    verdict: verdictOf(timetable),
    points,
    dated: data.dataset.calendar.kind === 'dated',
    unplaced,
    leftOut,
    rules,
    broken: rules.filter(({ must, count }) => must && count > 0),
    faults,
    clashes: affected(quality.clashes),
    backToBack: affected(quality.backToBack),
    twoInADay: affected(quality.twoInADay),
    threeInADay: affected(quality.threeInADay),
    gaps: quality.gaps.map((gap) => ({ ...affected(gap), days: gap.days, label: gap.label })),
    seatsPerPeriod: quality.seatsPerPeriod,
    carterCost: quality.carterCost,
    roomCounts: roomCountsOf(timetable),
    rota: rotaCountsOf(timetable),
    withAlternativeTime: { students: Int32Array.from(timetable.alternativesByStudent.keys()).sort() },
    staffToTell: staffNoticesSinceTold(timetable).length,
    unresolved: unresolvedIn(timetable),
  };
}

/** The check behind a finding or a score, which may have been copied from another thread. */
export function checkOf(data: IndexedDataset, demand: Demand): Check {
  return checksOf(data).find((check) => demandKey(check) === demandKey(demand)) as Check;
}

/** The sittings for which a scorer counts a student. */
export function sittingsCounted(schedule: Schedule, student: number, scorer: StudentScorer): Sitting[] {
  const diary = diaryOf(schedule, student);
  const counted = new Set<Sitting>();
  scorer(diary, schedule.data.students[student], (_count, sittings) => sittings.forEach((each) => counted.add(each)));
  return diary.filter((sitting) => counted.has(sitting));
}
