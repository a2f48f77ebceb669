// Better places for an exam. Besides each free period it tries those where a few exams are in the
// way: these trade places with it (a swap, or a Kempe chain), or step aside to periods of their own.
import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import { overlap } from '../model/clock';
import { type Exam, sharedStudents } from '../model/indexed-dataset';
import { companions } from '../model/links';
import { examsIn, type ResolvedTimetable } from '../timetable/resolve';
import { sittingOf } from '../timetable/schedule';
import { type Effect, type Move, pointsOf, trialOf } from './effect';
import { effectOf, type Preview, previewOf } from './preview';

const MOST_EXAMS_MOVED = 5;
const MOST_IN_THE_WAY = 2;
/** Of each kind, single moves and chains: how many are shown, and how many are given rooms to find them. */
const SHOWN = 3;
const SEATED = 12;

interface Option {
  moves: Move[];
  effect: Effect;
}

/** The ways to make room for the exam in a period, each as the whole list of moves. */
function chainFinder(timetable: ResolvedTimetable, exam: Exam): (target: Period) => Move[][] {
  const { data, periodOf } = timetable;
  const home = periodOf[exam.index];
  const neighbours = cached((of: Exam) => [...sharedStudents(data, of).keys()]);
  const group = cached((of: Exam) => companions(data, of));
  const send = (of: Exam, period: Period): Move[] => group(of).map((member) => ({ exam: member, period }));
  const isFree = (of: Exam): boolean => !group(of).some((member) => timetable.placed.get(member)?.pinned);

  /** The exams outside the moves that would clash with one of them. */
  function inTheWay(moves: readonly Move[], of: readonly Move[] = moves): Exam[] {
    const found = of.flatMap((move) =>
      neighbours(move.exam).filter((other) => {
        const period = periodOf[other.index];
        return period && overlap(sittingOf(move.exam, move.period), sittingOf(other, period));
      }),
    );
    return [...new Set(found)].filter((other) => !moves.some((move) => move.exam === other));
  }

  function trade(start: Move[], target: Period, origin: Period): Move[] | null {
    const moves = [...start];
    for (let [other] = inTheWay(moves); other; [other] = inTheWay(moves)) {
      if (!isFree(other) || moves.length >= MOST_EXAMS_MOVED) return null;
      moves.push(...send(other, periodOf[other.index] === origin ? target : origin));
    }
    return moves;
  }

  function stepAside(start: Move[], others: readonly Exam[]): Move[] | null {
    let moves = start;
    for (const other of others) {
      if (moves.some((move) => move.exam === other)) continue;
      if (!isFree(other)) return null;
      const settled = moves;
      const trial = trialOf(timetable, [...settled.map((move) => move.exam), ...group(other)]);
      const options = data.periods
        .map((period) => send(other, period))
        .filter((own) => inTheWay([...settled, ...own], own).length === 0)
        .map((own) => [...settled, ...own])
        .map((all) => ({ moves: all, effect: trial(all.map((move) => move.period)) }));
      const last = other === others.at(-1);
      const [best] = ranked(timetable, last ? options.filter(isAllowed) : options);
      if (!best) return null;
      moves = best.moves;
    }
    return moves;
  }

  /** Where no student is in the way, seats may be: an exam of about its size can take its place. */
  function likeForLike(start: Move[], target: Period, origin: Period): Move[] | null {
    const other = examsIn(timetable, target)
      .filter((each) => isFree(each) && !group(exam).includes(each))
      .sort((a, b) => Math.abs(a.seats - exam.seats) - Math.abs(b.seats - exam.seats))
      .find((each) => inTheWay([...start, ...send(each, origin)]).length === 0);
    return other ? [...start, ...send(other, origin)] : null;
  }

  return (target) => {
    const start = send(exam, target);
    const others = inTheWay(start);
    const limited = data.rooms.length > 0 || data.rules.some(({ kind }) => kind === 'max-seats-per-period');
    const chains =
      others.length === 0
        ? [home && limited && likeForLike(start, target, home)]
        : [home && trade(start, target, home), others.length <= MOST_IN_THE_WAY && stepAside(start, others)];
    return chains.filter((moves) => !!moves);
  };
}

function isAllowed({ effect }: Option): boolean {
  return effect.objections.length === 0;
}

function ranked(timetable: ResolvedTimetable, candidates: readonly Option[]): Option[] {
  return candidates.toSorted((a, b) => pointsOf(timetable, a.effect) - pointsOf(timetable, b.effect));
}

function keyOf(moves: readonly Move[]): string {
  return String(moves.map(({ exam, period }) => `${exam.index}>${period.index}`).sort());
}

/** Yields the best found so far after each small piece of work, so that the caller can pause. None breaks a must. */
export function* suggestionsFor(timetable: ResolvedTimetable, exam: Exam): Generator<Preview[], void> {
  const group = companions(timetable.data, exam);
  const targets = timetable.data.periods.filter((period) => period !== timetable.periodOf[exam.index]);
  const singles = new Map<Period, Preview>();
  let best: Preview[] = [];

  function* keepBest(candidates: Option[]): Generator<Preview[], void> {
    let kept = 0;
    for (const { moves, effect } of ranked(timetable, candidates.filter(isAllowed)).slice(0, SEATED)) {
      const preview = previewOf(timetable, moves, effect);
      const single = singles.get(moves[0].period);
      if (preview.objections.length === 0 && !(single && single.points <= preview.points)) {
        if (moves.length === group.length) singles.set(moves[0].period, preview);
        best = [...best, preview].sort((a, b) => a.points - b.points || a.moves.length - b.moves.length);
        kept++;
      }
      yield best;
      if (kept === SHOWN) return;
    }
  }

  const trial = trialOf(timetable, group);
  const alone: Option[] = [];
  for (const period of targets) {
    alone.push({ moves: group.map((member) => ({ exam: member, period })), effect: trial(group.map(() => period)) });
    yield best;
  }
  yield* keepBest(alone);

  const chainsTo = chainFinder(timetable, exam);
  const chains = new Map<string, Option>();
  for (const period of targets) {
    for (const moves of chainsTo(period)) chains.set(keyOf(moves), { moves, effect: effectOf(timetable, moves) });
    yield best;
  }
  yield* keepBest([...chains.values()]);
}
