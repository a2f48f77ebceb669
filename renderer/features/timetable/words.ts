import type { Effect } from '../../../shared/editing/effect';
import type { Preview } from '../../../shared/editing/preview';
import { rotaFaultsText } from '../../../shared/wording/duties';
import { examList } from '../../../shared/format/words';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { TimetableSummary } from '../../../shared/model/library';
import { checksOf } from '../../../shared/rules/checks';
import { gapScorer, measuresOf, type QualityMeasure } from '../../../shared/rules/quality';
import type { Affected, Scores } from '../../../shared/rules/scores';
import type { StudentScorer } from '../../../shared/rules/students/scorer';
import { reasonsText } from '../../../shared/rules/verdict';
import type { Schedule } from '../../../shared/timetable/schedule';
import type { Today } from '../../analysis/analyses';
import { format } from '../../ui';
import type { EffectLine } from './effect-line';
import { isAboutRunning, runningCostLines } from './running-costs';

/** Each follows "12 students". */
const MEASURES: [QualityMeasure, string][] = [
  ['clashes', 'with a clash'],
  ['backToBack', 'back-to-back'],
  ['twoInADay', 'with two in a day'],
  ['threeInADay', 'with three in a day'],
];

export const WITH_ALTERNATIVE_TIME = 'with an alternative time';

export function isDated(data: IndexedDataset): boolean {
  return data.dataset.calendar.kind === 'dated';
}

export interface Count extends Affected {
  label: string;
  scorerIn(data: IndexedDataset): StudentScorer | undefined;
  trouble?: 'musts' | 'threeInADay';
}

export function gapsOf({ gaps, dated }: Scores): Count[] {
  const apart = (days: number): string => `${days}${days === gaps.length - 1 ? ' or more' : ''} apart`;
  return gaps.map(({ students, days, label }) => ({
    students,
    label: dated ? label : days ? apart(days) : 'Same period',
    scorerIn: () => gapScorer(days),
  }));
}

/** The few counts of students by which a timetable is judged. Numbered periods have no days to count in. */
export function countsOf(scores: Scores): Count[] {
  if (!scores.verdict.clashesKnown) return [];
  const counts = MEASURES.map(([measure, label]): Count => ({
    ...scores[measure],
    label,
    scorerIn: (data) => measuresOf(data)[measure],
    trouble: measure === 'clashes' ? 'musts' : measure === 'threeInADay' ? measure : undefined,
  }));
  const usual = scores.dated ? counts : [counts[0], { ...gapsOf(scores)[1], label: 'in adjacent periods' }];
  const { students } = scores.withAlternativeTime;
  return students.length > 0
    ? [...usual, { students, label: WITH_ALTERNATIVE_TIME, scorerIn: () => undefined }]
    : usual;
}

/** What keeps a timetable from being finished: `2 exams unplaced and 1 must broken`. */
export function faultsText({ verdict }: Scores): string {
  return reasonsText(format, verdict.reasons);
}

/** The heading for a timetable that is not complete. It says which data it speaks of, once that has changed. */
export function unfinishedTitle({ stale, version }: TimetableSummary, scores: Scores): string {
  const lead = !stale ? 'Not finished' : version === null ? 'The data has changed' : 'Not finished as it was published';
  return `${lead}: ${faultsText(scores)}`;
}

export function changedSinceTitle({ version }: TimetableSummary): string {
  return `The data has changed since version ${version} was published`;
}

/** `12 students and 2 of the staff`, or `nobody`. */
export function toTellText(students: number, staff: number): string {
  const groups = [
    students > 0 && format.plural(students, 'student'),
    staff > 0 && `${format.count(staff)} of the staff`,
  ];
  return groups.filter(Boolean).join(' and ') || 'nobody';
}

function changeLine(change: number, text: (amount: string, many: boolean) => string): EffectLine[] {
  if (change === 0) return [];
  const amount = `${format.count(Math.abs(change))} ${change < 0 ? 'fewer' : 'more'}`;
  return [{ text: text(amount, Math.abs(change) > 1), tone: change < 0 ? 'success' : 'warning' }];
}

/** What a move would change, the gravest first. */
export function linesOf({ data }: Schedule, effect: Effect | Preview, placed: boolean): EffectLine[] {
  const objections = effect.objections.map((text): EffectLine => ({ text, tone: 'danger' }));
  const students = MEASURES.flatMap(([measure, label]) => {
    if (measure === 'clashes' && effect.students.clashes > 0) return [];
    return changeLine(effect.students[measure], (amount, many) => `${amount} student${many ? 's' : ''} ${label}`);
  });
  const lengths = effect.lengthChanges.map((text): EffectLine => ({ text, tone: 'warning' }));
  const rules = checksOf(data).flatMap((check, index): EffectLine[] => {
    const { kind, rule, title, must } = check;
    const change = effect.breaches[index];
    const alreadySaid =
      isAboutRunning(check) ||
      kind === 'clash' ||
      kind === 'alternative-price' ||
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
  const { fewer = 0, changed = 0, sentences = [] } = 'alternatives' in effect ? effect.alternatives : {};
  const alternatives: EffectLine[] = [];
  if (fewer > 0)
    alternatives.push({ text: `Alternative time taken back for ${format.plural(fewer, 'student')}`, tone: 'success' });
  if (changed > 0)
    alternatives.push({ text: `Alternative time changes for ${format.plural(changed, 'student')}`, tone: 'neutral' });
  alternatives.push(...sentences.map((text): EffectLine => ({ text, tone: 'neutral' })));
  const reseated = 'reseated' in effect ? effect.reseated : [];
  const rooms: EffectLine[] =
    reseated.length > 0 ? [{ text: `Seats change for ${examList(reseated, 3)}`, tone: 'neutral' }] : [];
  return [
    ...objections,
    ...lengths,
    ...alternatives,
    ...students,
    ...rules,
    ...runningCostLines(data, effect, placed),
    ...rooms,
  ];
}

/** A move in a word or two. Better and worse are by the dataset's own preferences. */
export function moveLabelOf({ data }: Schedule, effect: Effect | Preview, placed: boolean): EffectLine {
  if (effect.objections.length > 0) return { text: 'Not allowed', tone: 'danger' };
  if (!('points' in effect)) return { text: data.rooms.length > 0 ? 'Finding rooms…' : 'Checking…', tone: 'neutral' };
  if (effect.lengthChanges.length > 0) return { text: 'Changes length', tone: 'warning' };
  if (!placed) return { text: 'Allowed', tone: 'success' };
  const mends = checksOf(data).some(({ must }, index) => must && effect.breaches[index] < 0);
  if (mends || effect.points < 0) return { text: 'Better', tone: 'success' };
  return effect.points === 0 ? { text: 'Just as good', tone: 'info' } : { text: 'Allowed, but worse', tone: 'warning' };
}

/** Whether a published version would mislead anyone, or not be complete, with today's data. */
export function isOutOfDate({ scores, students, staff }: Today): boolean {
  return students + staff > 0 || !scores.verdict.complete || rotaFaultsText(format, scores.rota) !== '';
}

/** Which musts are broken, and for how many. */
export function brokenText({ broken }: Scores): string {
  const each = broken.map(
    ({ title, students }) => `“${title}”${students.length ? ` for ${format.plural(students.length, 'student')}` : ''}`,
  );
  return each.length > 0 ? `Broken: ${each.slice(0, 2).join('; ')}${each.length > 2 ? '; and more' : ''}.` : '';
}

export function todayText({ scores, students, staff }: Today): string {
  const misled = `It no longer gives ${format.plural(students, 'student')} their exams, times or seats as they now are.`;
  const faults = `With today’s data it would have ${faultsText(scores)}. ${brokenText(scores)}`;
  const rotaFaults = rotaFaultsText(format, scores.rota);
  const rota = rotaFaults
    ? `Its rota now has ${rotaFaults}.`
    : staff > 0 && `The duties of ${format.count(staff)} of the staff differ.`;
  const text = [students > 0 && misled, !scores.verdict.complete && faults, rota].filter(Boolean).join(' ');
  return (
    text ||
    'It is shown with the data of its day. With today’s, no student’s exams would differ, and it would be complete.'
  );
}
