// Finds the limits on a student's load, such as two exams in a day, that the periods alone decide. Annealing holds
// those in its tables.

import { withExtraTime } from '../../model/arrangements';
import type { Period } from '../../model/calendar';
import type { ExtraRules, LoadLimit, StudentLoad } from '../constraints/extra-rules';
import type { Cohorts } from '../constraints/load';
import { choose } from '../constraints/load-rules';
import { pairRuleOf } from '../constraints/pair-rules';
import { UNPLACED } from '../problem';

/** The work of a move grows steeply with a limit's `max`. */
const LARGEST_MAX = 3;

/** The load as a limit, for the cohorts whose exams' lengths cannot tip it. */
function limitOf(load: StudentLoad, cohorts: Cohorts, periods: Period[], pin: Int16Array): LoadLimit | undefined {
  const { rule } = load;
  if (load.undecided || !('max' in rule) || rule.max > LARGEST_MAX) return undefined;
  const isWithin = pairRuleOf({ ...rule, max: 1 }, periods);
  const shortest = cohorts.minutes.reduce(
    (least, minutes) => Math.min(least, minutes || least),
    Math.min(...periods.map(({ minutes }) => minutes)),
  );
  const fits = (a: Period, b: Period, minutes: number): boolean => !!isWithin?.(a, b, a.from, b.from + minutes);
  if (!periods.every((period) => fits(period, period, shortest))) return undefined;
  const last = periods.map((a) => periods.findLastIndex((b) => fits(a, b, shortest)));
  const windows = Int32Array.from(last.flatMap((end, period) => [last.findIndex((each) => each >= period), end]));

  const known = new Map<string, boolean>();
  function alwaysFits(entry: number): boolean {
    const [minutes, extraTime] = [cohorts.minutes[entry], cohorts.extraTime[entry]];
    // Only a pin can hold an exam in a period that is too short for it.
    const isPinned = pin[cohorts.unit[entry]] !== UNPLACED;
    const key = `${minutes} ${extraTime} ${isPinned}`;
    const lengthIn = (period: Period): number =>
      withExtraTime(
        minutes && (isPinned || minutes < period.minutes) ? minutes : period.minutes,
        cohorts.extraTimes[extraTime],
      );
    if (!known.has(key))
      known.set(
        key,
        periods.every((b) => fits(periods[windows[2 * b.index]], b, lengthIn(b))),
      );
    return known.get(key) as boolean;
  }
  const sets = new Float64Array(pin.length);
  const among = load.among.filter((cohort) => {
    const [first, end] = [cohorts.first[cohort], cohorts.first[cohort + 1]];
    if (end - first <= rule.max) return false;
    for (let entry = first; entry < end && rule.kind === 'max-in-hours'; entry++) if (!alwaysFits(entry)) return false;
    const own = cohorts.students[cohort] * choose(end - first - 1, rule.max);
    for (let entry = first; entry < end; entry++) sets[cohorts.unit[entry]] += own;
    return true;
  });
  return among.length > 0 ? { ...load, among, max: rule.max, windows, sets } : undefined;
}

/** Takes the limits out of the loads, and leaves each load the cohorts that its limit does not hold. */
export function withLimitsApart(
  all: StudentLoad[],
  cohorts: Cohorts,
  periods: Period[],
  pin: Int16Array,
): Pick<ExtraRules, 'loads' | 'limits'> {
  const limits: LoadLimit[] = [];
  const loads = all.flatMap((load) => {
    const limit = limitOf(load, cohorts, periods, pin);
    if (!limit) return load;
    limits.push(limit);
    const held = new Set(limit.among);
    const among = load.among.filter(
      (each) => !held.has(each) && cohorts.first[each + 1] - cohorts.first[each] > limit.max,
    );
    return among.length > 0 ? { ...load, among } : [];
  });
  return { loads, limits };
}
