import { allowingAlternatives } from '../../shared/model/alternative-policy';
import type { Controls } from '../../shared/contract/call';
import type { FewestDays } from '../../shared/contract/solving';
import { type Calendar, type Period, periodsOf, slotsOn } from '../../shared/model/calendar';
import { dateOf, dayOf } from '../../shared/model/clock';
import type { Dataset } from '../../shared/model/dataset';
import { enrolmentCount, indexDataset } from '../../shared/model/indexed-dataset';
import { LIMITS } from '../../shared/model/limits';
import { DEFAULT_SETTINGS, type SolveProgress } from '../../shared/model/solving';
import { fewestDaysPossible } from '../../shared/rules/diagnose';
import { evaluate } from '../../shared/rules/evaluate';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { solve } from './solve';

// Whatever fits some first days of a calendar fits any more of them. So the search lengthens the
// calendar until everything fits, and then halves the gap between too few days and enough.

/** A length that fits ends its try at once, so only the tight ones take this long. */
const SECONDS_PER_TRY = 4;
const ENROLMENTS_PER_FURTHER_SECOND = 50_000;
/** Past this many times the present length or the proved bound, it is not days that are lacking. */
const MOST_GROWTH = 4;

/** The calendar cut to one exam day, to two, and so on, going on by its pattern as far as the limits allow. */
function calendarsByLength(calendar: Calendar): Calendar[] {
  if (calendar.kind === 'numbered') {
    return Array.from({ length: LIMITS.periods }, (_, index) => ({ kind: 'numbered', count: index + 1 }));
  }
  const calendars: Calendar[] = [];
  const first = dayOf(calendar.firstDate);
  for (let day = first, periods = 0; day < first + LIMITS.days; day++) {
    const slots = slotsOn(calendar, dateOf(day)).length;
    if ((periods += slots) > LIMITS.periods) break;
    if (slots > 0) calendars.push({ ...calendar, lastDate: dateOf(day) });
  }
  return calendars;
}

function daysIn(periods: readonly Period[]): number {
  return new Set(periods.map((period) => period.day)).size;
}

export async function fewestDays(given: Dataset, controls: Controls<SolveProgress>): Promise<FewestDays> {
  // With alternative times for enough students, almost any calendar would do.
  const dataset = allowingAlternatives(given, false);
  const { onProgress, signal } = controls;
  const started = performance.now();
  const present = daysIn(periodsOf(dataset.calendar));
  const calendars = calendarsByLength(dataset.calendar);
  const enrolments = enrolmentCount(dataset.courses);
  const settings = { ...DEFAULT_SETTINGS, seconds: SECONDS_PER_TRY + enrolments / ENROLMENTS_PER_FURTHER_SECOND };
  const atLeast = fewestDaysPossible(indexDataset({ ...dataset, calendar: calendars.at(-1) ?? dataset.calendar }));
  // Where no length at all would do, the obstacle is not the days, and a bound on them would mislead.
  if (atLeast > calendars.length) return { found: null, atLeast: 0 };
  const first = Math.max(1, present, atLeast);
  const longest = Math.min(calendars.length, MOST_GROWTH * first);
  let [tooFew, enough, tries] = [Math.max(0, atLeast - 1), Infinity, 0];

  async function attempt(days: number, triesLeft: number): Promise<void> {
    const data = indexDataset({ ...dataset, calendar: calendars[days - 1] });
    const done = tries++;
    const report = (progress: SolveProgress): void => {
      const fraction = (done + progress.fraction) / (done + triesLeft);
      onProgress({ ...progress, seconds: (performance.now() - started) / 1000, fraction });
    };
    const { timetable } = await solve({ dataset: data.dataset, settings, goal: 'fit' }, { onProgress: report, signal });
    if (evaluate(resolveTimetable(data, timetable)).feasible) enough = days;
    else tooFew = days;
  }

  const halvings = (gap: number): number => Math.max(1, Math.ceil(Math.log2(gap)));
  while (enough === Infinity && tooFew < longest && !signal.aborted) {
    const days = Math.min(longest, tries === 0 ? first : 2 * tooFew);
    await attempt(days, 1 + halvings(days - tooFew));
  }
  while (enough !== Infinity && enough - tooFew > 1 && !signal.aborted) {
    await attempt(Math.ceil((tooFew + enough) / 2), halvings(enough - tooFew));
  }

  if (enough === Infinity) return { found: null, atLeast };
  const periods = periodsOf(calendars[enough - 1]);
  return { found: { days: enough, periods: periods.length, lastDate: periods[periods.length - 1].date }, atLeast };
}
