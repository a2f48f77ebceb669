import { expect, test } from 'vitest';
import { z } from 'zod';
import { eraserOf } from '../../../../main/store/erasing/erasers';
import { redactorOf, wordsFor } from '../../../../main/store/erasing/words';
import { DATASET_PARTS, TIMETABLE_PARTS } from '../../../../main/store/parts';
import { datasetSchema } from '../../../../shared/model/dataset';
import { MODEL_VERSION } from '../../../../shared/model/upgrade';
import { timetableSchema } from '../../../../shared/model/timetable';

const ID = 'Z0040213';

/** Text that never names a student, by the name of its field wherever that is, or by its whole path. */
const NAMES_NO_STUDENT = new Set(
  `code exam exams exams.KEY period periods room rooms paper papers keptPapers sitsWith stays title department lecturers staff
  needs tags building campus unavailable available times topic heading listedAs
  rooms.id rooms.name rooms.layout staff.id staff.name staff.email calendar
  placements.rooms.seats.label dutiesAsTold.name`.split(/\s+/),
);

/** Details of whoever the item is about. They go with the item if that is the student. */
const OF_THE_ITEM = new Set(
  `students.name students.email questions.answers.set imported.values imported.setup imported.setAside
  imported.columns.given`.split(/\s+/),
);

/** Any value of the schema's type, with its lists empty and nothing optional. */
function filler(schema: z.ZodType): unknown {
  if (schema instanceof z.ZodObject)
    return Object.fromEntries(Object.entries(schema.shape).map(([name, field]) => [name, filler(field)]));
  if (schema instanceof z.ZodEnum) return schema.options[0];
  if (schema instanceof z.ZodLiteral) return schema.value;
  if (schema instanceof z.ZodUnion) return filler(schema.options[0] as z.ZodType);
  return schema instanceof z.ZodArray ? [] : schema instanceof z.ZodString ? 'other' : undefined;
}

/** For each place where the schema takes any text, a value with the id there and nowhere else. */
function planted(schema: z.ZodType, path: string): [path: string, value: unknown][] {
  const within = (inner: unknown, wrap: (value: unknown) => unknown, at = path) =>
    planted(inner as z.ZodType, at).map(([where, value]): [string, unknown] => [where, wrap(value)]);
  if (schema instanceof z.ZodObject) {
    return Object.entries(schema.shape).flatMap(([name, field]) =>
      within(field, (value) => ({ ...(filler(schema) as object), [name]: value }), path ? `${path}.${name}` : name),
    );
  }
  if (schema instanceof z.ZodArray) return within(schema.element, (value) => [value]);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => within(option, (value) => value));
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return within(schema.unwrap(), (value) => value);
  if (schema instanceof z.ZodRecord) {
    return [[`${path}.KEY`, { [ID]: {} }], ...within(schema.valueType, (value) => ({ other: value }))];
  }
  if (/^(string|number|boolean|enum|literal|lazy)$/.test(schema.def.type))
    return schema.safeParse(ID).success ? [[path, ID]] : [];
  throw new Error(`${path} is a ${schema.def.type}, which this test cannot fill yet.`);
}

function isExempt(path: string) {
  const names = path.split('.');
  const outer = names.map((_, length) => names.slice(0, length + 1).join('.'));
  const isWithin = (paths: Set<string>) =>
    outer.some((each) => (each.includes('.') || each === 'calendar') && paths.has(each));
  const ending = names.slice(names.at(-1) === 'KEY' ? -2 : -1).join('.');
  return NAMES_NO_STUDENT.has(ending) || isWithin(NAMES_NO_STUDENT) || isWithin(OF_THE_ITEM);
}

test.each([
  ['dataset', datasetSchema, DATASET_PARTS, 'rules.students'],
  ['timetable', timetableSchema, TIMETABLE_PARTS, 'placements.sittings'],
] as const)(
  'every text of a %s loses the student, unless it is declared to name none',
  (_, schema, layout, example) => {
    const target = { is: (id: string) => id === ID, redact: redactorOf([ID]) };
    const cases = planted(schema, '').filter(([path]) => !isExempt(path));
    const left = cases.filter(([, value]) =>
      Object.entries(layout.split(value as never)).some(([name, part]) => {
        const erase = eraserOf(name, MODEL_VERSION) ?? ((item) => item);
        return JSON.stringify(
          (Array.isArray(part) ? part : [part]).map((item) => item && erase(item, target)),
        ).includes(ID);
      }),
    );
    expect(cases.map(([path]) => path)).toContain(example);
    expect(left.map(([path]) => path)).toEqual([]);
  },
);

test.each([
  ['Sits apart from 0040213.', 'Sits apart from [erased].'],
  ['Twin of ZOË ASHGROVE (z.a@example.org)', 'Twin of [erased] ([erased])'],
  ['Not 00402131, nor Zoë', 'Not 00402131, nor Zoë'],
  ['25% extra time, as student 25 has', '25% extra time, as [erased] has'],
  ['与王芳同室', '与[erased]同室'],
])('free text loses only what can mean nobody else: %s', (text, left) => {
  const words = wordsFor(['0040213', '25'], ['Ashgrove, Zoë', 'Zoë', '王芳'], ['z.a@example.org', 'none']);
  expect(redactorOf(words)(text)).toBe(left);
});
