// Rules that cannot apply to the dataset as it is. Nothing breaks them, and yet they are not kept. A must is asked about.

import { counted, examList, listed } from '../../format/words';
import { cached } from '../../model/cached';
import { isIdle } from '../../model/closures';
import { examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import { allMergedLinksOf, isLink } from '../../model/links';
import { type OpenQuestion, TOPICS } from '../../model/open-question';
import type { Answer } from '../../model/question';
import type { Rule, RuleKind, RuleOf } from '../../model/rule';
import { isMeaningless } from './facts';

type Need = 'dates' | 'rooms' | 'layouts' | 'staff';

const LACKS: Record<Need, { isMet: (data: IndexedDataset) => boolean; text: string }> = {
  dates: {
    isMet: ({ periods }) => periods[0]?.date !== null,
    text: 'It needs dates and times, and the calendar has only numbered periods.',
  },
  rooms: { isMet: ({ rooms }) => rooms.length > 0, text: 'It is about rooms, and there are none.' },
  layouts: { isMet: ({ rooms }) => rooms.some(({ layout }) => layout), text: 'No room has a layout of desks.' },
  staff: {
    isMet: ({ dataset }) => !!dataset.staff?.some(({ share }) => share !== 0),
    text: 'It counts the staff, and there are none who take duties.',
  },
};

/** What a dataset must have for each kind of rule to mean anything. */
const NEEDS: Record<RuleKind, Need[]> = {
  spread: [],
  proximity: [],
  'max-per-day': ['dates'],
  'max-in-days': ['dates'],
  'max-in-periods': [],
  'max-in-hours': ['dates'],
  'no-back-to-back': ['dates'],
  'no-two-apart-in-a-day': ['dates'],
  'no-evening-then-morning': ['dates'],
  'min-rest': ['dates'],
  'max-days-running': ['dates'],
  'max-hours-per-day': ['dates'],
  'barred-times': [],
  'same-period': [],
  'different-period': [],
  'same-day': ['dates'],
  'days-apart': ['dates'],
  'in-order': [],
  'straight-after': ['dates'],
  'allowed-periods': [],
  'barred-periods': [],
  'exams-early': ['dates'],
  'large-exams-early': [],
  'early-in-the-day': ['dates'],
  'large-exams-not-last': ['dates'],
  'max-seats-per-period': [],
  'even-seats': [],
  'few-rooms': ['rooms'],
  'few-periods': ['rooms'],
  'few-invigilators': ['rooms'],
  'enough-staff': ['rooms', 'staff'],
  'gather-extra-time': ['rooms'],
  'alternate-papers': ['rooms', 'layouts'],
  'required-rooms': [],
  'room-to-itself': ['rooms'],
  'one-room': ['rooms'],
  'no-small-parts': ['rooms'],
  'one-building': ['rooms'],
  'no-mixed-durations': ['rooms'],
};

const DELETE: Answer = { label: 'Delete the rule', remove: true };

/** Names in one of a rule's lists to which it cannot apply, and why. */
interface Stray {
  field: 'exams' | 'rooms' | 'times';
  names: string[];
  text: string;
}

/** A bar on a date without periods is kept, so it is no stray. Allowed times are, once none of them has a period. */
function strayTimesOf(rule: RuleOf<'allowed-periods' | 'barred-periods'>, data: IndexedDataset): string[] {
  const allowsNone = rule.kind === 'allowed-periods' && rule.times.every((time) => isIdle(data, rule, time));
  return rule.times.filter((time) => data.periods.length > 0 && (allowsNone || isMeaningless(data, time)));
}

function straysOf(rule: Rule, data: IndexedDataset): Stray[] {
  const codes = ('exams' in rule && rule.exams) || [];
  const gone = codes.filter((code) => !data.examIndex.has(code));
  const roomless = rule.kind === 'required-rooms' ? codes.filter((code) => usesNoRoom(data, code)) : [];
  const rooms = 'rooms' in rule ? rule.rooms.filter((name) => !data.rooms.some((room) => room.name === name)) : [];
  const times = 'times' in rule ? strayTimesOf(rule, data) : [];
  const strays: Stray[] = [
    { field: 'exams', names: gone, text: `There is no exam for ${listed(gone, 'or')}.` },
    { field: 'exams', names: roomless, text: `No room is used for ${examList(examsNamed(data, roomless))}.` },
    { field: 'rooms', names: rooms, text: `There is no room called ${listed(rooms, 'or')}.` },
    {
      field: 'times',
      names: times,
      text: `It names ${counted(times.length, 'time')} that this calendar does not have.`,
    },
  ];
  return strays.filter(({ names }) => names.length > 0);
}

function usesNoRoom(data: IndexedDataset, code: string): boolean {
  return examsNamed(data, [code]).some(({ mode }) => mode !== 'room');
}

/** The answer that takes the strays out of the rule, unless too little of it would be left. */
function withoutStrays(rule: Rule, strays: Stray[]): Answer[] {
  const set: Record<string, string[]> = {};
  for (const { field, names } of strays) {
    const before = set[field] ?? (rule as Partial<Record<Stray['field'], string[]>>)[field] ?? [];
    set[field] = before.filter((name) => !names.includes(name));
  }
  const isEnough = Object.values(set).every(({ length }) => length >= (isLink(rule) ? 2 : 1));
  return isEnough ? [{ label: 'Keep the rule for the rest', set }] : [];
}

function lackOf(rule: Rule, data: IndexedDataset): (typeof LACKS)[Need] | undefined {
  return NEEDS[rule.kind].map((need) => LACKS[need]).find(({ isMet }) => !isMet(data));
}

/** Musts and preferences alike, with those that would keep merged codes apart. */
export const rulesThatCannotApply = cached(
  (data: IndexedDataset): Set<Rule> =>
    new Set([
      ...data.dataset.rules.filter((rule) => lackOf(rule, data) || straysOf(rule, data).length > 0),
      ...allMergedLinksOf(data).map(({ rule }) => rule),
    ]),
);

export function mustQuestions(data: IndexedDataset): OpenQuestion[] {
  return data.dataset.rules.flatMap((rule, index): OpenQuestion | [] => {
    if (!rule.must) return [];
    const lack = lackOf(rule, data);
    const strays = straysOf(rule, data);
    if (!lack && strays.length === 0) return [];
    return {
      of: 'rules',
      keys: [String(index)],
      topic: TOPICS.must,
      text: lack?.text ?? strays.map(({ text }) => text).join(' '),
      answers: [...(lack ? [] : withoutStrays(rule, strays)), DELETE],
      canSettle: false,
    };
  });
}
