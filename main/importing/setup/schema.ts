import { invigilationSchema, staffSchema } from '../../../shared/model/staff';
import { z } from 'zod';
import { alternativePolicySchema } from '../../../shared/model/alternative-policy';
import { dateSchema, minutesSchema, timeSchema } from '../../../shared/model/calendar-schema';
import {
  arrangementsSchema,
  courseSchema,
  datasetSchema,
  roomSchema,
  studentSchema,
} from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { LIMITS } from '../../../shared/model/limits';
import { canBeMust, ruleSchema } from '../../../shared/model/rule';
import { LEANS } from '../../../shared/model/running-costs';
import { RULE_FORMS } from '../../../shared/rules/sentences';
import { figure } from '../../../shared/format/words';
import { quoted } from '../benchmarks/lines';
import type { TextFile } from '../decoding/text';

const MOST_RULES = 100_000;

const periodSchema = z.object({
  date: dateSchema,
  start: z.preprocess((time) => (typeof time === 'string' ? time.padStart(5, '0') : time), timeSchema),
  minutes: minutesSchema,
  /** Tells it from another period with the same start. */
  id: z.string().min(1).optional(),
  avoid: z.boolean().optional(),
  penalty: z.int().min(0).max(1_000_000).optional(),
});

/** A rule is a must unless it says otherwise or cannot be one. */
function withStrength(rule: unknown): unknown {
  if (!isObject(rule)) return rule;
  return { must: canBeMust(rule.kind), ...rule };
}

const SECTIONS = {
  periods: { schema: periodSchema, most: LIMITS.periods },
  rooms: { schema: roomSchema.omit({ id: true, firstRows: true }), most: LIMITS.rooms },
  exams: { schema: courseSchema.omit({ students: true }), most: LIMITS.exams },
  students: {
    schema: studentSchema.extend({ exams: z.record(z.string(), z.strictObject(arrangementsSchema.shape)).optional() }),
    most: LIMITS.students,
  },
  staff: { schema: staffSchema, most: LIMITS.staff },
  rules: { schema: z.preprocess(withStrength, ruleSchema), most: MOST_RULES },
};
type Section = keyof typeof SECTIONS;

/** One item of a section, with the words that point to it in a message. */
export interface SetupEntry<Value> {
  where: string;
  value: Value;
  /** True closes the open questions about the item, and false keeps them open whatever the entry gives. */
  settled?: boolean;
}
export type Setup = z.output<typeof choicesSchema> & {
  [Name in Section]: SetupEntry<z.output<(typeof SECTIONS)[Name]['schema']>>[];
};

const choicesSchema = z.object({
  /** How much the running costs that are added to its rules weigh. */
  lean: z.enum([...LEANS, 'none']).default('balanced'),
  /** Whether the default preferences are added to its rules. */
  defaultRules: z.boolean().default(true),
  /** Calendar events take their ids from it. */
  calendarId: z.string().optional(),
  usualMinutes: datasetSchema.shape.usualMinutes,
  /** True or false alone says only whether alternative times are allowed. A policy allows them unless it says false, or null for only when asked. */
  conflictSittings: z
    .preprocess(
      (value) => (typeof value === 'boolean' ? { allowed: value } : value),
      z.strictObject({
        ...alternativePolicySchema.shape,
        allowed: z
          .boolean()
          .nullable()
          .default(true)
          .transform((allowed) => allowed ?? undefined),
      }),
    )
    .optional(),
  invigilation: z.strictObject(invigilationSchema.shape).optional(),
  seatOrder: datasetSchema.shape.seatOrder,
  seatSeed: datasetSchema.shape.seatSeed,
});

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const EXPECTED = new Map([
  ['string', 'text in quotes'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['boolean', 'true or false'],
  ['array', 'a list in [ ]'],
  ['object', 'an object in { }'],
  ['record', 'an object in { }'],
  ['date', 'a date like 2027-01-11'],
  ['time', 'a time like 09:00'],
]);

function expectation(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return EXPECTED.get(issue.expected) ?? issue.expected;
    case 'invalid_format':
      return EXPECTED.get(issue.format) ?? issue.format;
    case 'too_small':
      return issue.origin === 'string' ? 'filled in' : `${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}`;
    case 'custom':
      return issue.message;
    case 'too_big':
      return `at most ${issue.maximum}`;
    case 'invalid_value':
      return issue.values.map(String).join(' or ');
    default:
      return `one of ${RULE_FORMS.map((form) => form.example.kind).join(', ')}`;
  }
}

function complaint(entry: unknown, issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys')
    return `${quoted(issue.keys[0])} is not a field of "${issue.path.join('.')}".`;
  const found = issue.path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], entry);
  const field = issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'it';
  if (found === undefined) return `${field} is missing. It should be ${expectation(issue)}.`;
  const plain = Array.isArray(found) ? 'a list' : isObject(found) ? 'an object' : String(found);
  return `${field} should be ${expectation(issue)}, but is ${typeof found === 'string' ? quoted(found) : plain}.`;
}

function entriesOf(name: string, section: Section, list: unknown, warn: (text: string) => void): SetupEntry<object>[] {
  const { schema, most } = SECTIONS[section];
  if (!Array.isArray(list)) throw new UserError(`${name}: "${section}" should be a list in [ ].`);
  if (list.length > most) {
    throw new UserError(`${name} has more than ${figure(most)} ${section}, which is the limit.`);
  }
  return list.map((entry: unknown, index) => {
    const { settled, ...fields } = isObject(entry) ? entry : ({} as Record<string, unknown>);
    const label = fields.code ?? fields.id ?? fields.kind ?? fields.name ?? fields.date;
    const where = `${name}, ${section} entry ${index + 1}${typeof label === 'string' ? ` (${quoted(label)})` : ''}`;
    const { data: value, error } = schema.safeParse(entry);
    if (error) throw new UserError(`${where}: ${complaint(entry, error.issues[0])}`);
    for (const field of Object.keys(fields)) {
      if (!Object.hasOwn(value, field)) warn(`${where}: ${quoted(field)} is not a field here, and was ignored.`);
    }
    if (settled !== undefined && typeof settled !== 'boolean')
      throw new UserError(`${where}: "settled" should be true or false.`);
    return { where, value, settled };
  });
}

function parseJson({ name, text }: TextFile): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new UserError(`${name} is not valid JSON: ${(error as Error).message}`);
  }
}

export function parseSetup(file: TextFile, warn: (text: string) => void): Setup {
  const json = parseJson(file);
  if (!isObject(json)) throw new UserError(`${file.name} should be one object in { } with a list of "periods".`);
  for (const key of Object.keys(json)) {
    if (!Object.hasOwn(choicesSchema.shape, key) && !Object.hasOwn(SECTIONS, key))
      warn(`${file.name}: ${quoted(key)} is not a section, and was ignored.`);
  }
  const sections = (Object.keys(SECTIONS) as Section[]).map((section) => [
    section,
    entriesOf(file.name, section, json[section] ?? [], warn),
  ]);
  const { data: choices, error } = choicesSchema.safeParse(json);
  if (error) throw new UserError(`${file.name}: ${complaint(json, error.issues[0])}`);
  return { ...Object.fromEntries(sections), ...choices } as Setup;
}
