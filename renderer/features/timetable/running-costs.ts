import type { Effect } from '../../../shared/editing/effect';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { type Check, checksOf } from '../../../shared/rules/checks';
import type { EffectLine } from './effect-line';

/** What less of each running cost means, and what more does. */
const CHANGES: Partial<Record<Check['kind'], [less: string, more: string]>> = {
  'one-room': ['fewer splits', 'more splits'],
  'no-small-parts': ['splits more even', 'a small part of a split'],
  'one-building': ['fewer buildings', 'more buildings'],
  'no-mixed-durations': ['lengths less mixed', 'lengths more mixed'],
  'few-periods': ['a period closed', 'another period opened'],
  'few-rooms': ['fewer rooms', 'more rooms'],
  'few-invigilators': ['fewer invigilators', 'more invigilators'],
  'even-seats': ['periods more even', 'a busier period'],
  'early-in-the-day': ['earlier in the day', 'later in the day'],
  'large-exams-not-last': ['a large exam off the last day', 'a large exam on the last day'],
};

export function isAboutRunning({ kind, must }: Check): boolean {
  return !must && kind in CHANGES;
}

/** All that a move does to the running costs, in a line for the better and one for the worse. */
export function runningCostLines(data: IndexedDataset, { breaches }: Effect, placed: boolean): EffectLine[] {
  const changed = (sign: -1 | 1): string[] =>
    checksOf(data).flatMap((check, index) => {
      // Placing an exam anywhere takes rooms and staff, so that would say nothing.
      const isCertain = !placed && (check.kind === 'few-rooms' || check.kind === 'few-invigilators');
      if (!isAboutRunning(check) || isCertain || Math.sign(breaches[index]) !== sign) return [];
      return CHANGES[check.kind]![sign < 0 ? 0 : 1];
    });
  const line = (lead: string, changes: string[], tone: EffectLine['tone']): EffectLine[] =>
    changes.length > 0 ? [{ text: `${lead}: ${[...new Set(changes)].join(', ')}`, tone }] : [];
  return [...line('Costs more', changed(1), 'warning'), ...line('Costs less', changed(-1), 'success')];
}
