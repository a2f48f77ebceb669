// Mending changes as little of a timetable as puts it right. A clash can be mended in two ways: by moving an exam, which
// is the search's work, or by giving its few students an alternative time.

import { withAlternativeTimes } from '../editing/alternative-times';
import { allowingAlternatives, forbidsAlternatives } from '../model/alternative-policy';
import { indexDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import type { MendRequest, SolveOutcome, SolveReport } from '../model/solving';
import { sum } from '../model/sum';
import { withRota } from '../rota/make-rota';
import { reseat } from '../seating/reseat';
import { shortfallOf } from '../seating/shortfall';
import { outsidePolicyOf, withNewDeparturesToConfirm } from '../timetable/alternative-limits';
import { changesBetween, studentsToTell } from '../timetable/changes';
import { hasRota } from '../timetable/duties';
import { withAlternatives, withFixedExamsPlaced } from '../timetable/edit';
import {
  allowsAlternatives,
  type ResolvedTimetable,
  resolveTimetable,
  unfixedAlternativesOf,
} from '../timetable/resolve';
import { lacksSeats } from '../timetable/stays';
import { withBystandersBack, withoutBarredExams, withUnplacedSqueezedIn } from './squeeze-in';

/** Moves the exams of as few students as it can, and gives no alternative time. */
export type Search = (request: MendRequest) => Promise<SolveOutcome>;

/** One way of mending, done. */
export interface Way {
  after: ResolvedTimetable;
  report: SolveReport;
}

/** Of the time allowed: the first way's share where there will be two, and the least that any search has. */
const [FIRST_SHARE, LEAST_SHARE] = [0.5, 0.1];

function startOf({ dataset, from }: MendRequest, allowed: boolean): ResolvedTimetable {
  return withFixedExamsPlaced(resolveTimetable(indexDataset(allowingAlternatives(dataset, allowed)), from));
}

function givesMore(before: ResolvedTimetable, after: ResolvedTimetable): boolean {
  return unfixedAlternativesOf(after).some(
    ({ student, exam }) => !before.alternativesByStudent.get(student)?.has(exam.index),
  );
}

/** The share of the time allowed that has gone since the call. It stays 0 in a run that is bounded by steps. */
function clockFor({ settings }: MendRequest): () => number {
  const began = Date.now();
  return () => (Date.now() - began) / 1000 / (settings.seconds ?? Infinity);
}

async function searchedFrom(
  start: ResolvedTimetable,
  request: MendRequest,
  share: number,
  search: Search,
): Promise<Way> {
  const { seconds } = request.settings;
  const settings = { ...request.settings, seconds: seconds && seconds * Math.max(LEAST_SHARE, share) };
  const { timetable, report } = await search({
    goal: 'mend',
    dataset: start.data.dataset,
    settings,
    from: start.stored,
  });
  return { after: resolveTimetable(start.data, timetable), report };
}

/** With no alternative time but those that the officer fixed. */
function byMoving(request: MendRequest, share: number, search: Search): Promise<Way> {
  return searchedFrom(withAlternativeTimes(startOf(request, false)), request, share, search);
}

/** By alternative times as far as the policy lets them go, and by moving exams for the rest. */
async function byAlternatives(before: ResolvedTimetable, request: MendRequest, search: Search): Promise<Way> {
  const spent = clockFor(request);
  const isLate = (): boolean => spent() > FIRST_SHARE;
  const allowed = withoutBarredExams(before);
  // Late enrolments are seated first, so that they can keep that seat for a paper straight after.
  const unseated = allowed.groups.filter((group) => lacksSeats(before.data, group));
  const given = withAlternativeTimes(reseat(allowed, unseated).timetable, undefined, isLate);
  const lastResorts = outsidePolicyOf(given).filter(({ fixed }) => !fixed);
  const start = withUnplacedSqueezedIn(withAlternatives(given, lastResorts), before, false, isLate);
  const share = (givesMore(before, start) ? FIRST_SHARE : 1) - spent();
  const { after: found, report } = await searchedFrom(start, request, share, search);
  const placed = withUnplacedSqueezedIn(withAlternativeTimes(found), before, true);
  return { after: withBystandersBack(placed, before, () => report.stopped || spent() > 1 - LEAST_SHARE), report };
}

/** Mends by alternative times and, if that gives any new ones, without them too. Only without, where they are forbidden. */
export async function waysToMend(
  request: MendRequest,
  search: Search,
  isEnough: (before: ResolvedTimetable, first: ResolvedTimetable) => boolean = () => false,
): Promise<Way[]> {
  if (forbidsAlternatives(request.dataset)) return [await byMoving(request, 1, search)];
  const [spent, before] = [clockFor(request), startOf(request, true)];
  const first = await byAlternatives(before, request, search);
  if (first.report.stopped || !givesMore(before, first.after) || isEnough(before, first.after)) return [first];
  return [first, await byMoving(request, 1 - spent(), search)];
}

/** The way's timetable as it is to be stored. A rota is mended with it. */
export function outcomeOf(before: ResolvedTimetable, { after, report }: Way): SolveOutcome {
  const mended = withNewDeparturesToConfirm(before, resolveTimetable(before.data, after.stored));
  return { timetable: (hasRota(before) ? withRota(mended, 'mend') : mended).stored, report };
}

/** What a way leaves unmended. Lower is better, and an earlier figure outweighs all that follow. */
export function faultsOf(after: ResolvedTimetable): number[] {
  const { unplaced, broken, unseatable } = shortfallOf(after);
  return [unplaced, broken, unseatable];
}

function standingOf(before: ResolvedTimetable, after: ResolvedTimetable): number[] {
  const told = studentsToTell(changesBetween(before, after).notices);
  return [...faultsOf(after), outsidePolicyOf(after).length, told, unfixedAlternativesOf(after).length];
}

/** Whether alternative times have mended all and moved no exam, where any exam moved in their place would tell somebody more. */
function isUnbeatable(before: ResolvedTimetable, after: ResolvedTimetable): boolean {
  const { data } = after;
  const isMoved = after.periodOf.some((period, exam) => period !== before.periodOf[exam]);
  if (isMoved || sum(faultsOf(after)) + outsidePolicyOf(after).length > 0) return false;
  const told = new Set(changesBetween(before, after).notices.map(({ student }) => student.id));
  const tellsMore = (exam: number): boolean =>
    data.exams[exam].students.some((student) => !told.has(data.students[student].id));
  return unfixedAlternativesOf(after).some(({ student }) => data.examsOfStudent[student].every(tellsMore));
}

/** Mends without asking: where alternative times are allowed, in the way that changes less. */
export async function mend(request: MendRequest, search: Search): Promise<SolveOutcome> {
  const before = resolveTimetable(indexDataset(request.dataset), request.from);
  const ways = allowsAlternatives(before)
    ? await waysToMend(request, search, isUnbeatable)
    : [await byMoving(request, 1, search)];
  const [first, second] = ways.length > 1 ? ways.map(({ after }) => standingOf(before, after)) : [];
  const { after, report } = ways[Number(!!second && compareInTurn(second, first) < 0)];
  return outcomeOf(before, { after, report: { ...report, seconds: sum(ways.map((way) => way.report.seconds)) } });
}
