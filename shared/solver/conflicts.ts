// Places every exam where some students may sit one at another time, and as few as can be. It looks for the times
// with the fewest conflicts, improves them with those students left out, and then gives each their sitting.

import { withAlternativeTimes } from '../editing/alternative-times';
import { enrolmentCount, type Exam, type IndexedDataset } from '../model/indexed-dataset';
import { companions, sittingTogether } from '../model/links';
import { forbiddenTimesOf } from '../model/named-students';
import { compareInTurn } from '../model/order';
import type { Random } from '../model/random';
import type { Rule } from '../model/rule';
import type { SolveRequest } from '../model/solving';
import { evaluate } from '../rules/evaluate';
import { seat } from '../seating/seat';
import { shortfallOf } from '../seating/shortfall';
import { withAlternatives } from '../timetable/edit';
import {
  unfixedAlternativesOf,
  type ResolvedTimetable,
  resolveTimetable,
  type AlternativeTime,
  studentsDue,
} from '../timetable/resolve';
import type { Counting } from './compile/student-rules';

/** One search. */
export interface Stage {
  from: ResolvedTimetable;
  goal: SolveRequest['goal'];
  /** It constructs, and keeps only the pins and special sittings of `from`. */
  anew: boolean;
  /** Of the budget that is left. */
  share: number;
  counting?: Counting;
}

const SHARES = { fit: 0.08, pairs: 0.45, exact: 0.1 };

/** Nothing costs points in it but a student's must, which is a point for each breach. */
function withMustsAlone(data: IndexedDataset): IndexedDataset {
  const barredTimes: Rule = { kind: 'barred-times', must: false, weight: 1 };
  return {
    ...data,
    rules: [...data.rules.filter(({ must, kind }) => must && kind !== barredTimes.kind), barredTimes],
    students: data.students.map((student) => ({ ...student, unavailable: forbiddenTimesOf(data, student) })),
    periods: data.periods.map((period) => ({ ...period, penalty: 0 })),
    rooms: data.rooms.map((room) => ({ ...room, penalty: 0 })),
  };
}

/** A special sitting without a time takes its student out of the exam, as far as the search can see. */
function leftOut({ student, exam }: Pick<AlternativeTime, 'student' | 'exam'>): AlternativeTime {
  return { student, exam, period: null, room: null, seat: null, note: '', carried: false, fixed: false };
}

/** A student who has several of some exams that must sit together can sit only one of them with the others. */
function certainConflicts(timetable: ResolvedTimetable): AlternativeTime[] {
  return sittingTogether(timetable.data).flatMap((exams: Exam[]) => {
    const all = exams.flatMap((exam) =>
      (exam.mode === 'window' ? [] : studentsDue(timetable, exam)).map((student) => ({ student, exam })),
    );
    return [...Map.groupBy(all, ({ student }) => student).values()].flatMap((own) => own.slice(1).map(leftOut));
  });
}

/** Lower is better, and an earlier figure outweighs all that follow. */
function standingOf(timetable: ResolvedTimetable): number[] {
  const { broken, unplaced, unseatable } = shortfallOf(timetable);
  return [broken, unplaced, unseatable, unfixedAlternativesOf(timetable).length, evaluate(timetable).points];
}

function bestOf(timetables: ResolvedTimetable[]): ResolvedTimetable {
  return timetables.reduce((best, each) => (compareInTurn(standingOf(each), standingOf(best)) < 0 ? each : best));
}

/** In enrolments and rooms looked at, which leaves a large dataset no tries. */
const TRYING = { work: 40_000, least: 20, most: 600, takesWorse: 0.15 };

/**
 * The counting takes it that a student has some other time for every exam. In a calendar of a few periods they may not,
 * so there other periods are tried at random, each with the conflict sittings that it really needs.
 */
function afterTrying(start: ResolvedTimetable, random: Random): ResolvedTimetable {
  const { data } = start;
  const tries = Math.min(
    TRYING.most,
    TRYING.work / (enrolmentCount(data.dataset.courses) + data.exams.length * data.rooms.length),
  );
  const movable = data.exams.filter((exam) => !companions(data, exam).some((each) => start.placed.get(each)?.pinned));
  if (tries < TRYING.least || movable.length === 0) return start;
  let [best, now] = [start, start];
  for (let left = tries; left > 0; left--) {
    const bare = withAlternatives(now, unfixedAlternativesOf(now));
    const [moving, target] = [companions(data, random.pick(movable)), random.pick(data.periods)];
    const bookings = data.exams.flatMap((exam) => {
      const period = moving.includes(exam) ? target : bare.periodOf[exam.index];
      return period ? { exam: exam.code, period: period.id, pinned: bare.placed.get(exam)?.pinned } : [];
    });
    const tried = withAlternativeTimes(seat(data, bookings, bare));
    if (random.fraction() < TRYING.takesWorse || bestOf([tried, now]) === tried) now = tried;
    best = bestOf([best, tried]);
  }
  return best;
}

/** `asked` is the search that would have been made without conflict sittings. */
export async function withFewestConflicts(
  asked: Stage,
  run: (stage: Stage) => Promise<ResolvedTimetable>,
  random: Random,
): Promise<ResolvedTimetable> {
  const { data } = asked.from;
  const from = withAlternatives(asked.from, unfixedAlternativesOf(asked.from));
  const earlier = asked.anew ? [] : [withAlternativeTimes(asked.from)];
  const unplacedIn = (timetable: ResolvedTimetable): number => data.exams.length - timetable.placed.size;
  const fitted = await run({ ...asked, from, goal: 'fit', share: SHARES.fit });

  /** Pins can still conflict. */
  async function withoutAny(): Promise<ResolvedTimetable> {
    const found = asked.goal === 'fit' ? [] : [await run({ ...asked, from })];
    return bestOf([...found, fitted].map((each) => withAlternativeTimes(each)).concat(earlier));
  }
  if (unplacedIn(fitted) === 0) return withoutAny();

  const start = withAlternatives(fitted, [], certainConflicts(fitted));
  const counted = { goal: 'improve', anew: false } as const;
  const byPairs = await run({
    ...counted,
    from: resolveTimetable(withMustsAlone(data), start.stored),
    counting: 'pairs',
    share: SHARES.pairs,
  });
  if (unplacedIn(byPairs) >= unplacedIn(fitted)) return withoutAny();
  const exact = await run({ ...counted, from: byPairs, counting: 'exact', share: SHARES.exact });
  const given = [exact, byPairs].map(({ stored }) => withAlternativeTimes(resolveTimetable(data, stored)));
  const fewest = afterTrying(bestOf([...given, ...earlier]), random);
  if (asked.goal === 'fit') return bestOf([fewest, fitted]);

  const conflicts = unfixedAlternativesOf(fewest);
  const improved = await run({
    ...counted,
    from: withAlternatives(fewest, conflicts, conflicts.map(leftOut)),
    share: 1,
  });
  return bestOf([withAlternativeTimes(improved), fewest, fitted]);
}
