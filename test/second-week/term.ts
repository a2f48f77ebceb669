// The made-up term that the officer starts from.

import type { Rule } from '../../shared/model/rule';
import { inWords, type Must, type Person, type Time, type Tracked } from './record';

export const CODES = ['ART101', 'BIO102', 'LAW103', 'MED104', 'GEO105'];
/** The last code is a take-home window of four hours, and only the last but one ever leaves the files. */
export const [TIMED, LEAVING, WINDOW] = [CODES.slice(0, 3), CODES[3], CODES[4]];
export const IDS = ['7000101', '7000102', '7000103', '7000104', '7000105', '7000106'];
export const STARTS = [
  ['09:00', '14:00'],
  ['09:30', '13:30'],
  ['08:30', '14:30'],
];

export const pick = <Item>(items: readonly Item[], choice: number): Item => items[choice % items.length];
export const tracked = <Value>(value: Value): Tracked<Value> => ({ value, inFile: value });
export const person = (): Person => ({
  percent: tracked(0),
  extraMinutes: 0,
  oneADay: false,
  noMornings: false,
  away: [],
});
export const csv = (rows: unknown[][]) => rows.map((row) => row.join()).join('\n');
export const patternOf = (starts: string[]) => starts.map((start, at) => ({ id: `${at + 1}`, start, minutes: 180 }));

export function ruleOf(must: Must): Rule {
  if ('apart' in must) return { kind: 'days-apart', must: true, days: 2, exams: must.apart };
  const [kind, time] = 'onlyAt' in must ? ['allowed-periods', must.onlyAt] : ['barred-periods', must.notAt];
  return { kind, must: true, exams: [must.exam], times: [inWords(time as Time)] } as Rule;
}
