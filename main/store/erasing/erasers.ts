// How a student is taken out of each stored list. A test plants an id in every text field of the model, and fails
// until a new field is either erased here or declared to name no student.

import type { Course, Student } from '../../../shared/model/dataset';
import { idsIn, idsText, type ImportedItem } from '../../../shared/model/imported';
import type { Question } from '../../../shared/model/question';
import type { Rule } from '../../../shared/model/rule';
import type { Placement } from '../../../shared/model/timetable';
import type { DatasetParts, TimetableParts } from '../parts';

/** The student to take out. An item counts as changed only if `is` was true of it, or `redact` changed a text of it. */
export interface Target {
  is(id: string): boolean;
  /** Free text without their id, name or address. */
  redact(text: string): string;
}

/** Gives the item without the student, or null if it is about them alone. */
type Eraser<Item> = (item: Item, target: Target) => Item | null;

type Parts = Required<DatasetParts & TimetableParts>;
type Erasers = { [Name in keyof Parts]?: Parts[Name] extends (infer Item)[] ? Eraser<Item> : never };

/** No student has this id, so their seat is free as a removed student's is, and is spare if more are expected. */
const NOBODY = '';

/** The names of fields that hold free text, such as `note` and, in the record of imports, `notes` or `note in MATH101`. */
const FREE_TEXT = /^(notes?|comments?|text|label)\b/;

function redacted<Value>(value: Value, target: Target, field: string = ''): Value {
  if (typeof value === 'string') return (FREE_TEXT.test(field) ? target.redact(value) : value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((each) => redacted(each, target, field)) as Value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, redacted(each, target, name)])) as Value;
}

function others(ids: readonly string[], target: Target): string[] {
  return ids.filter((id) => !target.is(id));
}

/** For a list whose items are each about one student, or about none. */
function unlessTheirs<Item>(idOf: (item: Item) => string | false | undefined): Eraser<Item> {
  return (item, target) => {
    const id = idOf(item);
    return id && target.is(id) ? null : redacted(item, target);
  };
}

const eraseByStudent = unlessTheirs(({ student }: { student?: string }) => student) as <Item>(
  item: Item,
  target: Target,
) => Item | null;

/** A rule that named nobody else goes, since without its list it would bind everyone. */
export function eraseFromRule(rule: Rule, target: Target): Rule | null {
  if (!('students' in rule) || !rule.students?.length) return rule;
  const students = others(rule.students, target);
  return students.length > 0 ? { ...rule, students } : null;
}

function eraseFromRecord(item: ImportedItem, target: Target): ImportedItem | null {
  if (item.of === 'students' && target.is(item.key)) return null;
  const students = idsText(others(idsIn(item), target));
  return { ...redacted(item, target), students, isAssumed: students ? item.isAssumed : undefined };
}

function eraseFromPlacement({ rooms, sittings, ...placement }: Placement, target: Target): Placement {
  const vacated = rooms.map((use) => ({
    ...use,
    seats: use.seats.map((seat) => (seat.student && target.is(seat.student) ? { ...seat, student: NOBODY } : seat)),
  }));
  return { ...placement, rooms: vacated, sittings: sittings?.map((ids) => others(ids, target)) };
}

const ERASERS: Erasers = {
  students: unlessTheirs(({ id }: Student) => id),
  enrolments: others,
  rules: eraseFromRule,
  questions: unlessTheirs(({ of, key }: Question) => of === 'students' && key),
  imported: eraseFromRecord,
  placements: eraseFromPlacement,
  alternativeTimes: eraseByStudent,
  duties: eraseByStudent,
  // A reader's duty stays on record, so that they are told when it ends.
  dutiesAsTold: (duty, target) => ({ ...duty, students: others(duty.students, target) }),
};

/** The parts that differ in each earlier version of the model. Steps of Undo and backups stay in the one that they had. */
const EARLIER_ERASERS: Record<number, Record<string, (item: never, target: Target) => unknown>> = {
  1: {
    courses: (course: Course, target) => ({ ...course, students: others(course.students, target) }),
    specialSittings: eraseByStudent,
  },
  2: {
    imported: (record: { students?: { key: string }[] }, target) =>
      redacted({ ...record, students: record.students?.filter(({ key }) => !target.is(key)) }, target),
    specialSittings: eraseByStudent,
  },
};

/** Undefined for a part that names no student. */
export function eraserOf(part: string, model: number): Eraser<unknown> | undefined {
  return (EARLIER_ERASERS[model]?.[part] ?? ERASERS[part as keyof Erasers]) as Eraser<unknown> | undefined;
}
