import { namedStudentsOf } from '../model/named-students';
import { figure, listed, studentList, timeName, whenName } from '../format/words';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { Rule, RuleKind, RuleOf } from '../model/rule';

/** Each field that a rule's sentence leaves blank. `label` names its control. */
const BLANKS = {
  max: { type: 'count', label: 'At most' },
  days: { type: 'count', label: 'Days' },
  periods: { type: 'count', label: 'Periods' },
  largest: { type: 'count', label: 'Largest exams' },
  lastPeriods: { type: 'count', label: 'Last periods' },
  least: { type: 'count', label: 'At least' },
  hours: { type: 'hours', label: 'Hours' },
  evening: { type: 'time', label: 'Evening starts' },
  exams: { type: 'exams', label: 'Exams' },
  times: { type: 'times', label: 'Dates or periods' },
  rooms: { type: 'rooms', label: 'Rooms' },
} as const;
export type RuleField = keyof typeof BLANKS;
export type Blank = { field: RuleField } & (typeof BLANKS)[RuleField];

export interface RuleForm<Kind extends RuleKind = RuleKind> {
  group: 'Students' | 'Exams' | 'Rooms';
  /** `[field]` is a blank, and `{one|many}` agrees with the blank before it. */
  template: string;
  /** What a new rule of this kind starts as. */
  example: RuleOf<Kind>;
}

type Fields<Kind extends RuleKind> = Omit<RuleOf<Kind>, 'kind' | 'must'>;

function form<Kind extends RuleKind>(
  group: RuleForm['group'],
  kind: Kind,
  must: boolean,
  template: string,
  fields: Fields<Kind>,
): RuleForm {
  return { group, template, example: { kind, must, ...fields } as Rule };
}

const NO_MORE = 'No student has more than [max] {exam|exams}';

// prettier-ignore
export const RULE_FORMS: readonly RuleForm[] = [
  form('Students', 'max-per-day', false, `${NO_MORE} in a day`, { max: 2 }),
  form('Students', 'max-in-hours', false, `${NO_MORE} in [hours] {hour|hours}`, { max: 2, hours: 24 }),
  form('Students', 'max-in-days', false, `${NO_MORE} in [days] {day|days}`, { max: 3, days: 2 }),
  form('Students', 'max-in-periods', false, `${NO_MORE} in [periods] {period|periods}`, { max: 2, periods: 3 }),
  form('Students', 'no-back-to-back', false, 'No student has two exams back to back', {}),
  form('Students', 'no-two-apart-in-a-day', false, 'No student has two exams in a day with a free period between', {}),
  form('Students', 'no-evening-then-morning', false, 'No student has an exam at or after [evening] and another the next morning', { evening: '17:00' }),
  form('Students', 'min-rest', false, 'Every student has at least [hours] {hour|hours} of rest between exams', { hours: 2 }),
  form('Students', 'max-days-running', false, 'No student has exams on more than [days] {day|days} running', { days: 3 }),
  form('Students', 'max-hours-per-day', false, 'No student sits more than [hours] {hour|hours} of exams in a day', { hours: 6 }),
  form('Students', 'barred-times', true, 'No student has an exam at a time barred to them', {}),
  form('Students', 'spread', false, 'Each student’s exams are spread over the whole calendar', {}),
  form('Students', 'proximity', false, 'Each student’s exams are more than five periods apart (Carter’s proximity cost)', {}),
  form('Exams', 'same-period', true, '[exams] {is|are} in the same period', { exams: [] }),
  form('Exams', 'different-period', true, '[exams] {is|are} at different times', { exams: [] }),
  form('Exams', 'same-day', true, '[exams] {is|are} on the same day', { exams: [] }),
  form('Exams', 'days-apart', true, '[exams] {is|are} at least [days] {day|days} apart', { exams: [], days: 2 }),
  form('Exams', 'in-order', true, '[exams] {is|are} held in that order', { exams: [] }),
  form('Exams', 'straight-after', true, '[exams] {is|are} held one straight after another', { exams: [] }),
  form('Exams', 'allowed-periods', true, '[exams] {is|are} held only on [times]', { exams: [], times: [] }),
  form('Exams', 'barred-periods', true, '[exams] {is|are} not held on [times]', { exams: [], times: [] }),
  form('Exams', 'exams-early', false, '[exams] {is|are} within the first [days] exam {day|days}', { exams: [], days: 5 }),
  form('Exams', 'large-exams-early', false, 'The [largest] largest {exam is|exams are} not in the last [lastPeriods] {period|periods}', { largest: 20, lastPeriods: 6 }),
  form('Exams', 'large-exams-not-last', false, 'Exams of over twice the average size are not on the last day', {}),
  form('Rooms', 'max-seats-per-period', true, 'No period uses more than [max] {seat|seats}', { max: 1000 }),
  form('Rooms', 'required-rooms', true, '[exams] {is|are} held only in [rooms]', { exams: [], rooms: [] }),
  form('Rooms', 'room-to-itself', true, '[exams] {shares|share} no room with another exam', {}),
  form('Rooms', 'one-room', false, '[exams] {is|are each} held in one room', {}),
  form('Rooms', 'no-mixed-durations', false, 'Exams that start together in a room are of the same length', {}),
  form('Rooms', 'alternate-papers', false, 'In a room with a layout, neighbours in a row sit different papers', {}),
  form('Rooms', 'no-small-parts', false, 'A split exam has at least [least] {student|students} in each of its rooms', { least: 10 }),
  form('Rooms', 'one-building', false, 'A split exam stays in one building', {}),
  form('Rooms', 'few-periods', false, 'As few periods are opened as can be', {}),
  form('Rooms', 'few-rooms', false, 'As few rooms are opened as can be', {}),
  form('Rooms', 'few-invigilators', false, 'As few invigilators are needed as can be', {}),
  form('Rooms', 'enough-staff', true, 'No period needs more invigilators than there are staff available', {}),
  form('Rooms', 'gather-extra-time', false, 'Students with extra time or rest breaks are gathered into few rooms', {}),
  form('Rooms', 'even-seats', false, 'No period is much busier than the average', {}),
  form('Rooms', 'early-in-the-day', false, 'Earlier periods of a day are filled before later ones', {}),
];

export function formOf(kind: RuleKind): RuleForm {
  return RULE_FORMS.find((each) => each.example.kind === kind) as RuleForm;
}

type Value = number | string | string[] | undefined;

export function valueOf(rule: Rule, field: RuleField): Value {
  return (rule as Partial<Record<RuleField, Value>>)[field];
}

/** A rule's sentence as words and blanks, without a full stop. An `exams` blank without a value is every exam. */
export function partsOf(rule: Rule): (string | Blank)[] {
  let single = false;
  return formOf(rule.kind)
    .template.split(/\[(\w+)\]/)
    .map((part, index): string | Blank => {
      if (index % 2 === 0) return part.replace(/\{(.*?)\|(.*?)\}/g, single ? '$1' : '$2');
      const field = part as RuleField;
      const value = valueOf(rule, field);
      single = (Array.isArray(value) ? value.length : (value ?? 1)) === 1;
      return { field, ...BLANKS[field] };
    })
    .filter((part) => part !== '');
}

export function filledIn(data: IndexedDataset, { type }: Blank, value: Value): string {
  if (value === undefined) return 'Every exam';
  if (typeof value === 'number') return figure(value);
  if (typeof value === 'string') return timeName(value);
  if (value.length === 0) return `(no ${type})`;
  const names = type === 'times' ? value.map((time) => whenName(time, data.periods)) : value;
  return listed(names, type === 'exams' ? 'and' : 'or');
}

/** A rule with its blanks filled in, without a full stop: `No student has more than 2 exams in 24 hours`. */
export function sentenceOf(rule: Rule, data: IndexedDataset): string {
  const sentence = partsOf(rule)
    .map((part) => (typeof part === 'string' ? part : filledIn(data, part, valueOf(rule, part.field))))
    .join('');
  return namedStudentsOf(rule) ? `${sentence} (${forWhom(rule)})` : sentence;
}

/** `only for students 001 and 002`, of a rule about students. */
export function forWhom(rule: Rule): string {
  const named = namedStudentsOf(rule);
  if (!named) return 'for everyone';
  return named.size > 0 ? `only for ${studentList(Array.from(named, (id) => ({ id })))}` : 'for nobody';
}
