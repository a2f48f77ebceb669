import { allowingAlternatives, type StoredAlternativePolicy } from '../../../shared/model/alternative-policy';
import type { Dataset } from '../../../shared/model/dataset';
import { useDataset } from '../dataset/store';

/** One choice of how late an alternative time may be. */
interface Limit extends Pick<StoredAlternativePolicy, 'within' | 'rules'> {
  label: string;
  hint: string;
}

const STRICT = 'Sittings gives none that is later, or before the others. You can still choose any time yourself.';
const jcq = (hours: string): string =>
  `Papers of up to 3 hours in all are sat one after the other, and otherwise one moves to the other half of the day. Only a day of over ${hours} hours lets one move to the next morning.`;

export const LIMITS: readonly Limit[] = [
  {
    label: 'The next exam day, or else ask me',
    hint: 'Where nothing else will do, a later or an earlier time waits for you to accept it.',
  },
  { label: 'The same day', within: 'day', hint: STRICT },
  { label: 'The next exam day', within: 'next-day', hint: STRICT },
  {
    label: 'Any later day',
    within: 'any',
    hint: 'Where nothing else will do, a time before the others waits for you to accept it.',
  },
  { label: 'JCQ’s rules for GCSE', rules: 'jcq', hint: jcq('5½') },
  { label: 'JCQ’s rules for A level', rules: 'jcq-a-level', hint: jcq('6') },
];

export function limitOf({ alternativePolicy: { within, rules } = {} }: Dataset): Limit {
  return LIMITS.find((each) => each.rules === rules && (rules || each.within === within)) as Limit;
}

export function allowAlternativeTimes(allowed: boolean): unknown {
  const store = useDataset();
  const { alternativePolicy } = allowingAlternatives(store.dataset, allowed);
  return store.update(`${allowed ? 'Allow' : 'Disallow'} alternative times`, { alternativePolicy });
}
