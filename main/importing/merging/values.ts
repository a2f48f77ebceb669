// Merges what files say of one item's fields, and of the members of a list.

import { hasLongPaper } from '../../../shared/dataset-edits/courses';
import { WITHOUT_ROOM } from '../../../shared/format/exams';
import { whenName } from '../../../shared/format/words';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import type { Course, ExamMode } from '../../../shared/model/dataset';
import type { Values } from '../../../shared/model/imported';
import { keyOf } from '../../../shared/model/text-keys';
import { TIME_FIELDS } from '../../../shared/model/when';
import { labelOf } from '../fields/table';
import { shownValue, type Stated, type StatedValues, withValues } from '../reading/file-values';
import { partsOfField } from '../reading/paper-fields';
import { quoted } from '../text/words';
import { type Changes, type Subject, whoChanged } from './changes';

/** These bear on nobody's exams, times, lengths or rooms, so a conflict in one leaves no question with the dataset. */
const NOT_BINDING = [
  'name',
  'email',
  'title',
  'department',
  'note',
  'comment',
  'building',
  'share',
  'chief',
  'penalty',
];

/** An item's `false` or empty list is no value at all. For one paper it is one, since it takes a default away. */
function plain(value: unknown, paper?: string): unknown {
  const isNone = value === false || value === '' || (Array.isArray(value) && value.length === 0);
  return isNone && paper === undefined ? undefined : (value ?? undefined);
}

/** A value as the screens write it. */
function shown(field: string, value: unknown): string {
  if (value && field === 'mode') return WITHOUT_ROOM[value as ExamMode] ?? 'In a room';
  const isTimes = value && [...TIME_FIELDS, 'fixedAt'].includes(field);
  return shownValue(isTimes ? [value].flat().map((time) => whenName(time as string, [])) : value);
}

function isList(value: unknown): value is string[] | undefined {
  return value === undefined || (Array.isArray(value) && value.every((member) => typeof member === 'string'));
}

/**
 * Each member is a value of its own, which is there or not, so two changes of one list never conflict. Unless the
 * file's list `isWhole`, it says nothing of the members that it lacks.
 */
export function mergedMembers(
  { before = [], inFile = [], mine = [] }: Partial<Record<'before' | 'inFile' | 'mine', readonly string[]>>,
  isWhole: boolean,
  takesFile: (member: string, by: 'file' | 'officer', isInFile: boolean) => boolean,
  identify = (member: string): string => member,
): string[] {
  const [had, has, own] = [before, inFile, mine].map((list) => new Set(list.map(identify)));
  const isTaken = (member: string, isInFile: boolean): boolean =>
    takesFile(member, had.has(identify(member)) === isInFile ? 'officer' : 'file', isInFile);
  return [
    ...mine.filter((member) => !isWhole || has.has(identify(member)) || !isTaken(member, false)),
    ...inFile.filter((member) => !own.has(identify(member)) && isTaken(member, true)),
  ];
}

/**
 * Only a take-home window can last over a day. So where one side has such a window and the other has none, a length
 * cannot be taken without its mode. This then gives the file's pair, to be compared as one value.
 */
function lengthWithMode(item: Values, stated: StatedValues): StatedValues | undefined {
  const [mine, theirs] = [item, withValues(item, stated)] as Course[];
  if ((mine.mode === 'window') === (theirs.mode === 'window') || ![mine, theirs].some(hasLongPaper)) return undefined;
  const isPossible = theirs.mode === 'window' || (theirs.minutes ?? 0) <= MINUTES_PER_DAY;
  return { minutes: (isPossible && theirs.minutes) || null, mode: theirs.mode ?? null };
}

/** The item, with those of the stated values that stand. `record` is what files said of it before. */
export function mergedValues(subject: Subject, item: Values, record: Values, stated: Stated, changes: Changes): Values {
  const pair = subject.of === 'courses' ? lengthWithMode(item, stated.values) : undefined;
  const [values, taken]: StatedValues[] = [{ ...stated.values, ...pair }, {}];
  for (const name in values) {
    if (values[name] === undefined || (pair && name === 'mode')) continue;
    const [[base, paper], isPair] = [partsOfField(name), pair && name === 'minutes'];
    const [before, inFile, mine] = [record, values, item].map((side) =>
      isPair ? `${side.minutes ?? 'No length'}, ${shown('mode', side.mode ?? 'room')}` : plain(side[name], paper),
    );
    if (!changes.hasOpenConflicts && whoChanged({ before, inFile, mine }) === null) continue;
    const field = labelOf(subject.of, base) + (paper === undefined ? '' : ` (${paper})`);
    const changer = changes.compare(subject, field, { before, inFile, mine });
    if (changer === null) continue;
    const isUnmentioned = changer === 'file' && !!stated.unmentioned?.has(name);
    const isAsked = isUnmentioned || changes.isOpen(subject, field);
    if (!isAsked && paper === undefined && isList(before) && isList(inFile) && isList(mine)) {
      const takesFile = (member: string, by: 'file' | 'officer', isInFile: boolean): boolean => {
        const [was, now] = isInFile ? ['', shown(base, member)] : [shown(base, member), ''];
        return changes.settle(subject, { kind: 'value', field, was, inFile: now, by }) === 'file';
      };
      const members = mergedMembers({ before, inFile, mine }, true, takesFile, keyOf);
      taken[name] = members.length > 0 ? members : null;
      continue;
    }
    const [was, now] = [mine, inFile].map((value) => shown(base, value));
    const [ours, theirs] = [was, now].map((text) => (text ? quoted(text) : 'none'));
    const text = isUnmentioned
      ? `${field}: an earlier file gave ${ours}, and the same column of a newer one does not mention ${now ? 'all of it' : 'it'}.`
      : `${field}: you have ${ours}, and a newer file has ${theirs}.`;
    const set = (isPair ? pair : { [base]: inFile ?? null }) as Values;
    const answers = [{ label: 'Keep mine' }, { label: 'Use the file’s', set, ...(paper && { papers: [paper] }) }];
    const who = isUnmentioned ? ({ by: 'both', reason: `${subject.name}. ${text}` } as const) : { by: changer };
    const question = NOT_BINDING.includes(base) ? undefined : { text, answers };
    if (changes.settle(subject, { kind: 'value', field, was, inFile: now, ...who }, question) === 'file')
      Object.assign(taken, isPair ? pair : { [name]: values[name] });
  }
  return withValues(item, taken);
}
