// Turns a dataset into plain data for the search, which can be sent to any thread.

import { MINUTES_PER_DAY, runsInto } from '../../model/clock';
import { examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import { lecturersOf } from '../../model/lecturers';
import { evenSeatsOf } from '../../model/running-costs';
import { nextPeriodsOf, runFault, runFrom } from '../../model/sittings';
import { sum } from '../../model/sum';
import { type ResolvedTimetable, resolveTimetable } from '../../timetable/resolve';
import { type Link, NEXT_SITTING } from '../constraints/links';
import type { SeatLimit } from '../constraints/seat-cap';
import { SideConstraints } from '../constraints/side-constraints';
import type { ExtraRules, LoadLimit } from '../constraints/extra-rules';
import { suitsWholeRooms } from '../constraints/whole-rooms';
import { type Problem, UNPLACED } from '../problem';
import { type Graph, graphOf } from './graph';
import { ownPointsOf, priced, priceOf } from './own-points';
import { requestsOf, roomRulesOf, roomsHeld, type SittingRequest } from './room-requests';
import { rulesIn } from '../../model/rule-groups';
import { studentRulesOf } from './student-rules';
import { takeHomeCohortsOf } from './take-home';
import { type ExamSitting, runsOf, type Units, unitsOf } from './units';

/** All that a thread needs. */
export interface Compiled {
  problem: Problem;
  extraRules: ExtraRules;
}

/** What the numbers of `Compiled` stand for. */
export interface IndexMap extends Units {
  requests: SittingRequest[];
}

/** The most that one unit may cost in one period, which leaves the search room in 32 bits. */
const MOST_POINTS = 2 ** 28;

/**
 * `from` supplies the pins and the alternative times that are fixed. With `givesAlternatives`, a student's must can be
 * broken, at the price of the alternative time that will mend it.
 */
export function compile(
  data: IndexedDataset,
  from: ResolvedTimetable = resolveTimetable(data),
  givesAlternatives: boolean = false,
): Compiled & { indexMap: IndexMap } {
  const layout = unitsOf(from, givesAlternatives);
  const graph = graphOf(layout.units, data.students.length);
  const pin = Int16Array.from(layout.units, (unit) => unit.pin ?? UNPLACED);
  const { pairPoints, loads, limits, cohorts, dearest, mustPrice, clashPoints } = studentRulesOf(
    data,
    layout.sittings,
    pin,
    givesAlternatives,
  );
  const own = ownPointsOf(data, layout, mustPrice);
  const scale = scaleFor(graph, own, pairPoints, limits);
  const finite = (points: number): number => (points === Infinity ? 0 : Math.ceil(points * scale));
  const problem: Problem = {
    units: layout.units.length,
    periods: data.periods.length,
    ...graph,
    pairPoints: new Int32Array(pairPoints.map(finite)),
    barred: new Uint8Array(pairPoints.map((points) => Number(points === Infinity))),
    clashPoints: Math.ceil(clashPoints * scale),
    allowed: new Uint8Array(own.map((points) => Number(points < Infinity))),
    ownPoints: new Int32Array(own.map(finite)),
  };

  const seatCaps = seatCapsOf(data);
  const requests = data.rooms.length > 0 || seatCaps.length > 0 ? requestsOf(data, layout.sittings, problem) : [];
  const pinned = requests.filter(({ sitting }) => layout.units[sitting.unit].pin !== null);
  const extraRules: ExtraRules = {
    periods: data.periods,
    pin,
    links: linksOf(data, layout),
    nextPeriod: Int16Array.from(nextPeriodsOf(data), (period) => period?.index ?? UNPLACED),
    loads,
    limits,
    cohorts,
    takeHome: takeHomeCohortsOf(data, layout.sittings, mustPrice),
    seatCaps,
    requests: requests.map(({ request }) => request),
    unitOfRequest: Int32Array.from(requests, ({ sitting }) => sitting.unit),
    rooms: roomRulesOf(data, requests, dearest),
    wholeRooms: false,
    pinnedRooms: roomsHeld(data, pinned),
    scale,
  };
  forbidHopeless(problem, extraRules);
  forbidBrokenRuns(data, layout, problem);
  extraRules.wholeRooms = suitsWholeRooms(problem, extraRules);
  return { problem, extraRules, indexMap: { ...layout, requests } };
}

/** The price of opening a period goes with the first cap, which counts its seats anyway. */
function seatCapsOf(data: IndexedDataset): SeatLimit[] {
  const caps: SeatLimit[] = [];
  let opening = 0;
  for (const { rule, price } of priced(rulesIn(data, 'seats'))) {
    if (rule.kind === 'max-seats-per-period') caps.push({ max: rule.max, price });
    else if (data.rooms.length === 0) continue;
    else if (rule.kind === 'even-seats') caps.push({ max: evenSeatsOf(data), price });
    else opening += price;
  }
  const [first = { max: Infinity, price: 0 }, ...others] = caps;
  return opening > 0 ? [{ ...first, opening }, ...others] : caps;
}

function linksOf(data: IndexedDataset, layout: Units): Link[] {
  const { units, sittings } = layout;
  const memberOf = ({ unit, exam, turns }: ExamSitting): Link['members'][number] => ({
    unit,
    minutes: exam.minutes,
    turns,
  });
  const runs = runsOf(layout).map((run) => ({ rule: NEXT_SITTING, price: Infinity, members: run.map(memberOf) }));
  const rules = [...rulesIn(data, 'links'), ...lecturersOf(data).map(({ rule }) => rule)];
  const links = rules.flatMap((rule) => {
    const members = examsNamed(data, rule.exams).map(({ index }) => memberOf(sittings[index]));
    const moving = new Set(members.map(({ unit }) => unit).filter((unit) => !units[unit].impossible));
    const settled = priceOf(rule) === 0 || (rule.kind === 'same-period' && moving.size < 2);
    return settled ? [] : [{ rule, price: priceOf(rule), members }];
  });
  return [...runs, ...links];
}

/** Takes away the periods that a unit cannot have even with nothing but the pins in place. */
function forbidHopeless({ periods, allowed }: Problem, rules: ExtraRules): void {
  const side = new SideConstraints({ ...rules, loads: [], limits: [] });
  if (!side.needed) return;
  const closures = rules.rooms?.table.rooms.flatMap((room) => room.closures) ?? [];
  const pinnedDays = new Set(Array.from(rules.pin, (period) => rules.periods[period]?.day));
  // Every room is empty and open in these, so what the rooms say of one is true of all.
  const isClear = rules.periods.map(
    ({ day, from }) =>
      !rules.rooms?.table.prices.staffShort &&
      ![day - 1, day, day + 1].some((each) => pinnedDays.has(each)) &&
      !closures.some((closure) => runsInto({ from, to: from + MINUTES_PER_DAY }, closure)),
  );
  for (let unit = 0; unit < rules.pin.length; unit++) {
    if (rules.pin[unit] !== UNPLACED) continue;
    let whenClear: boolean | undefined;
    for (let period = 0, cell = unit * periods; period < periods; period++, cell++) {
      if (!allowed[cell]) continue;
      const hasNoRooms = isClear[period]
        ? (whenClear ??= side.hasNoRooms(unit, period))
        : side.hasNoRooms(unit, period);
      if (hasNoRooms || side.constraintPoints(unit, period) === Infinity) allowed[cell] = 0;
    }
  }
}

/** Leaves each of an exam's sittings only the periods from which all the others can follow. */
function forbidBrokenRuns(data: IndexedDataset, layout: Units, { periods, allowed }: Problem): void {
  for (const run of runsOf(layout).filter(([{ unit }]) => layout.units[unit].pin === null)) {
    const [{ exam, turns }] = run;
    const possible = data.periods
      .filter((first) => !runFault(data, exam, first, turns))
      .map((first) => runFrom(data, first, turns).map(({ index }, turn) => run[turn].unit * periods + index))
      .filter((cells) => cells.every((cell) => allowed[cell]));
    for (const { unit } of run) allowed.fill(0, unit * periods, (unit + 1) * periods);
    for (const cell of possible.flat()) allowed[cell] = 1;
  }
}

/** 1, unless the weights are so large that the search must work with a fraction of them. */
function scaleFor({ first, shared }: Graph, own: Float64Array, pairs: Float64Array, limits: LoadLimit[]): number {
  const largest = (table: Float64Array): number =>
    table.reduce((most, points) => (points > most && points < Infinity ? points : most), 0);
  let mostShared = 1;
  for (let unit = 0; unit + 1 < first.length; unit++) {
    const students = shared.subarray(first[unit], first[unit + 1]).reduce((total, count) => total + count, 0);
    mostShared = Math.max(mostShared, students);
  }
  const loads = sum(limits.map(({ price, sets }) => (price < Infinity ? Math.abs(price) * largest(sets) : 0)));
  return Math.min(1, MOST_POINTS / (mostShared * largest(pairs) + largest(own) + loads));
}
