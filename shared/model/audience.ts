// Who may be shown each fact. Every field of a dataset and a timetable says so where it is declared.

import { z } from 'zod';

/**
 * Each may see whatever those before it may. `record` is the print of all that is held about one student: the facts
 * that only it has are otherwise on the office's screens alone, and in no document or export.
 */
export const AUDIENCES = ['public', 'student', 'invigilators', 'office', 'record'] as const;
export type Audience = (typeof AUDIENCES)[number];

declare const hasAudience: unique symbol;
type Fact<Schema extends z.ZodType = z.ZodType> = Schema & { [hasAudience]: true };

const declared = new WeakMap<z.core.$ZodType, Audience>();
const studentIds = new WeakSet<z.core.$ZodType>();

function seenBy(audience: Audience): <Schema extends z.ZodType>(schema: Schema) => Fact<Schema> {
  return (schema) => {
    const own = schema.clone();
    declared.set(own, audience);
    return own as Fact<typeof schema>;
  };
}

export const forPublic = seenBy('public');
/** For the student whom it is about. */
export const forStudent = seenBy('student');
export const forInvigilators = seenBy('invigilators');
export const forOffice = seenBy('office');
export const forRecord = seenBy('record');

/** A student's id, wherever it stands. It ties other facts together, so those who may not know it get a stand-in. */
export function studentId(schema: z.ZodString = z.string()): Fact<z.ZodString> {
  const own = forPublic(schema);
  studentIds.add(own);
  return own;
}

/** An object whose every field has an audience. One without does not compile. */
export function facts<Shape extends Record<string, Fact>>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape) as z.ZodObject<Shape>;
}

export function audienceOf(field: z.core.$ZodType): Audience | undefined {
  return declared.get(field);
}

export function maySee(reader: Audience, fact: Audience): boolean {
  return AUDIENCES.indexOf(reader) >= AUDIENCES.indexOf(fact);
}

type Narrow = (value: unknown) => unknown;
type StandIn = (id: string) => string;

function emptyValueOf(field: z.ZodType): unknown {
  const empty = [undefined, null, '', false, []].map((each) => field.safeParse(each)).find(({ success }) => success);
  if (!empty) throw new Error('A field that some may not see must be able to be empty.');
  return empty.data;
}

function objectNarrower({ shape }: z.ZodObject, reader: Audience, standIn?: StandIn): Narrow | null {
  const changes = Object.entries<z.ZodType>(shape).flatMap(([name, field]) => {
    const isSeen = maySee(reader, audienceOf(field) ?? 'public');
    const empty = isSeen ? undefined : emptyValueOf(field);
    const narrow = isSeen ? narrowerOf(field, reader, standIn) : () => empty;
    return narrow ? { name, narrow } : [];
  });
  if (changes.length === 0) return null;
  return (value) => {
    let result = value as Record<string, unknown>;
    for (const { name, narrow } of changes) {
      const seen = narrow(result[name]);
      if (seen !== result[name]) result = { ...result, [name]: seen };
    }
    return result;
  };
}

/** Null where the reader may see all of it. A part without an audience of its own has that of the field that holds it. */
function narrowerOf(schema: z.core.$ZodType, reader: Audience, standIn?: StandIn): Narrow | null {
  if (studentIds.has(schema)) return standIn ? (id) => standIn(id as string) : null;
  if (schema instanceof z.ZodObject) return objectNarrower(schema, reader, standIn);
  if (schema instanceof z.ZodRecord) {
    const inner = narrowerOf(schema.valueType, reader, standIn);
    return (
      inner && ((all) => Object.fromEntries(Object.entries(all as object).map(([key, each]) => [key, inner(each)])))
    );
  }
  if (!(schema instanceof z.ZodArray || schema instanceof z.ZodOptional || schema instanceof z.ZodNullable))
    return null;
  const inner = narrowerOf(schema.unwrap(), reader, standIn);
  if (schema instanceof z.ZodArray) return inner && ((all) => (all as unknown[]).map(inner));
  return inner && ((value) => (value == null ? value : inner(value)));
}

/** The value with every fact emptied that the reader may not see, and with `standIn` for each student's id. */
export function narrowed<Value>(schema: z.ZodType<Value>, value: Value, reader: Audience, standIn?: StandIn): Value {
  return (narrowerOf(schema, reader, standIn)?.(value) ?? value) as Value;
}
