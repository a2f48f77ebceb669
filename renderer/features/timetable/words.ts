import type { Desk } from '../../../shared/editing/desk';
import type { Effect } from '../../../shared/editing/effect';
import type { Preview } from '../../../shared/editing/preview';
import type { TimetableSummary } from '../../../shared/model/library';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Evaluation } from '../../../shared/rules/evaluate';
import type { Measure, Quality } from '../../../shared/rules/quality';
import type { Tally } from '../../../shared/rules/tally';
import { examList } from '../../../shared/format/words';
import { format, type Tone } from '../../ui';

/** Each follows "12 students". */
const MEASURES: [Measure, string][] = [
  ['clashes', 'with a clash'],
  ['backToBack', 'back-to-back'],
  ['twoInADay', 'with two in a day'],
  ['threeInADay', 'with three in a day'],
];

export function isDated(data: IndexedDataset): boolean {
  return data.dataset.calendar.kind === 'dated';
}

export interface Count {
  label: string;
  tally: Tally;
}

/** The few counts of students by which a timetable is judged. Numbered periods have no days to count in. */
export function countsOf(data: IndexedDataset, quality: Quality): Count[] {
  const counts = MEASURES.map(([measure, label]) => ({ label, tally: quality[measure] }));
  return isDated(data) ? counts : [counts[0], { label: 'in adjacent periods', tally: quality.gaps[1] }];
}

export function gapsOf(data: IndexedDataset, { gaps }: Quality): Count[] {
  const apart = (days: number): string => `${days}${days === gaps.length - 1 ? ' or more' : ''} apart`;
  return gaps.map((tally) => ({
    tally,
    label: isDated(data) ? tally.label : tally.days ? apart(tally.days) : 'Same period',
  }));
}

export function timetableName({ name, version }: TimetableSummary): string {
  return `${version === null ? 'Draft' : `Version ${version}`}: ${name}`;
}

/** What keeps a timetable from being finished: `2 exams unplaced and 1 must broken`. */
export function faultsText({ unplaced, broken }: Evaluation): string {
  return [
    unplaced.length > 0 && `${format.plural(unplaced.length, 'exam')} unplaced`,
    broken.length > 0 && `${format.plural(broken.length, 'must')} broken`,
  ]
    .filter(Boolean)
    .join(' and ');
}

export interface Line {
  text: string;
  tone: Tone;
}

function changeLine(change: number, text: (amount: string, many: boolean) => string): Line[] {
  if (change === 0) return [];
  const amount = `${format.count(Math.abs(change))} ${change < 0 ? 'fewer' : 'more'}`;
  return [{ text: text(amount, Math.abs(change) > 1), tone: change < 0 ? 'success' : 'warning' }];
}

/** What a move would change, the gravest first. */
export function linesOf({ checks }: Desk, effect: Effect | Preview, placed: boolean): Line[] {
  const objections = effect.objections.map((text): Line => ({ text, tone: 'danger' }));
  const students = MEASURES.flatMap(([measure, label]) => {
    if (measure === 'clashes' && effect.students.clashes > 0) return [];
    return changeLine(effect.students[measure], (amount, many) => `${amount} student${many ? 's' : ''} ${label}`);
  });
  const rules = checks.flatMap(({ kind, rule, title, must }, index): Line[] => {
    const change = effect.breaches[index];
    const alreadySaid =
      kind === 'clash' ||
      kind === 'no-back-to-back' ||
      (must && change > 0) ||
      (rule?.kind === 'max-per-day' && rule.max <= 2);
    if (change === 0 || alreadySaid) return [];
    const tone = change < 0 ? 'success' : 'warning';
    if (kind === 'spread' || kind === 'proximity') {
      // Placing an exam anywhere adds to these, so it would say nothing.
      if (!placed) return [];
      return [{ text: change < 0 ? 'Exams further apart' : 'Exams closer together', tone }];
    }
    if (kind === 'period-penalty' || kind === 'room-penalty') {
      return [
        { text: `${change < 0 ? 'Leaves' : 'Uses'} a ${kind === 'room-penalty' ? 'room' : 'period'} to avoid`, tone },
      ];
    }
    return changeLine(change, (amount, many) => `${amount} breach${many ? 'es' : ''} of “${title}”`);
  });
  const reseated = 'reseated' in effect ? effect.reseated : [];
  const rooms: Line[] =
    reseated.length > 0 ? [{ text: `Seats change for ${examList(reseated, 3)}`, tone: 'neutral' }] : [];
  return [...objections, ...students, ...rules, ...rooms];
}

/** A move in a word or two. Better and worse are by the dataset's own preferences. */
export function verdictOf({ checks }: Desk, effect: Effect | Preview, placed: boolean): Line {
  if (effect.objections.length > 0) return { text: 'Not allowed', tone: 'danger' };
  if (!('points' in effect)) return { text: 'Finding rooms…', tone: 'neutral' };
  if (!placed) return { text: 'Allowed', tone: 'success' };
  const mends = checks.some(({ must }, index) => must && effect.breaches[index] < 0);
  if (mends || effect.points < 0) return { text: 'Better', tone: 'success' };
  return effect.points === 0 ? { text: 'Just as good', tone: 'info' } : { text: 'Allowed, but worse', tone: 'warning' };
}
