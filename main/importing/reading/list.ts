// The one reader of lists of exams, students, rooms and staff.

import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import type { Dataset } from '../../../shared/model/dataset';
import type { Kind } from '../../../shared/model/importing';
import { fold, keyOf } from '../../../shared/model/text-keys';
import { checkCount } from '../decoding/limits';
import { isUnknown } from '../fields/column';
import { FIELDS, fieldsOf, type ListKind, REQUIRED, SUBJECTS } from '../fields/table';
import { remembering } from '../../../shared/model/cached';
import { quoted } from '../text/words';
import { union } from '../values/lists';
import { isUndecided } from '../vocabulary/markers';
import { verdict } from '../vocabulary/statuses';
import { filled } from './cells';
import { knownDatesOf } from './dates';
import { type RowOutcome, KEPT, leftOut, NOTE, REPEATED } from './row-outcomes';
import { type FileValues, type StatedValues } from './file-values';
import type { SheetReading } from './reading';
import { mostlyRepeats } from './result';
import { unusedTimesReader } from './unused-times';

/** Asks for the first column that the sheet lacks, and says whether it did. */
export function lacksColumns(reading: SheetReading, kind: Kind): boolean {
  const lacking = REQUIRED[kind].find((anyOf) => reading.columns(...anyOf).length === 0);
  if (lacking) reading.askFor(lacking[0]);
  return lacking !== undefined;
}

/** Before any enrolments, a list brings its own exams or students. After them, it only describes theirs. */
export function hasEnrolments({ courses }: Dataset): boolean {
  return courses.some((course) => course.students.length > 0);
}

/** A subject and its paper, as in `French: Listening`, unless one already says the other. */
function wholeTitle(first: string, second: string): string {
  const [one, other] = [first, second].map(fold);
  return other.includes(one) ? second : one.includes(other) ? first : `${first}: ${second}`;
}

/** Where a field has several columns, their lists are joined, and hours are added to minutes. */
function combined(property: string, earlier: unknown, value: unknown): unknown {
  if (property === 'title' && typeof earlier === 'string' && typeof value === 'string')
    return wholeTitle(earlier, value);
  if (Array.isArray(earlier)) return union(earlier as string[], value as string[] | null);
  return typeof earlier === 'number' && typeof value === 'number' ? earlier + value : (earlier ?? value);
}

/** Gives a row's values for all the fields that the table gives a parser and a property, if the sheet has any. */
export function valuesReader(
  reading: SheetReading,
  kind: ListKind,
): ((row: string[]) => StatedValues | RowOutcome) | undefined {
  const readers = fieldsOf(kind).flatMap((name) => {
    const { in: kinds, parser, range: [least, most] = [-Infinity, Infinity], expects } = FIELDS[name];
    const property = kinds[kind];
    if (!parser || typeof property !== 'string') return [];
    return reading.columns(name).map((column) => {
      const parse = remembering(parser(column, (sentence, cell) => reading.remark(sentence, cell)));
      return { column, property, parse, least, most, expects };
    });
  });
  if (readers.length === 0) return undefined;
  return (row) => {
    const values: StatedValues = {};
    for (const { column, property, parse, least, most, expects } of readers) {
      const cell = filled(row, column);
      if (!cell || isUndecided(cell)) continue;
      const value = parse(cell);
      if (value && typeof value === 'object' && !Array.isArray(value)) Object.assign(values, value);
      else if (value !== undefined) values[property] = combined(property, values[property], value);
      const number = values[property];
      if (value === undefined || (typeof number === 'number' && (number < least || number > most))) {
        if (expects) return reading.fault(`${quoted(cell)} is not ${expects}.`);
        reading.passOver(cell);
      } else if (property === 'minutes' && Number(number) > MINUTES_PER_DAY && values.mode !== 'window')
        return reading.fault(`${quoted(cell)} is over a day, which only a take-home window can be.`);
    }
    return values;
  };
}

export function isOutcome(read: StatedValues | RowOutcome): read is RowOutcome {
  return 'outcome' in read;
}

/** Adds a further row to what is known of an item. Lists are joined; otherwise the first value counts. */
export function addRow(reading: SheetReading, known: StatedValues, row: StatedValues): void {
  for (const property in row) {
    const [first, value] = [known[property], row[property]];
    if (Array.isArray(value)) known[property] = union(first as string[] | undefined, value as string[]);
    else if (first === undefined) known[property] = value;
    else if (property === 'email' && first !== value && keyOf(first as string) !== keyOf(value as string))
      reading.remark('Some have a second e-mail address, which is not used', value as string);
  }
}

/** One row of a list. */
export interface Entry {
  /** The id, the code or the room's name. */
  name: string;
  row: string[];
  /** These are stated as they stand once the entry is checked. */
  values: StatedValues;
  /** What earlier rows of the sheet said of the same item. */
  earlier?: StatedValues;
}

/** What one kind of list does in its own way. */
export interface List {
  kind: ListKind;
  /** The item that a row is about: empty if it names none. */
  nameIn(row: string[]): string | RowOutcome;
  /** Why a row with values and no name cannot be read. */
  nameless: string;
  /** Why a row is left out that its status rules out. Without this, statuses are the list's own affair. */
  inactive?: string;
  /** May add to the entry's values. Unless it gives an outcome that leaves the row out, they are taken. */
  check(entry: Entry): RowOutcome | undefined;
}

/** The properties that come only from columns which were told by their values, under an unknown heading. */
function guessedProperties(reading: SheetReading, kind: ListKind): string[] {
  const guessed = fieldsOf(kind).filter((name) => reading.isGuessed && reading.columns(name).some(isUnknown));
  return guessed.map((name) => FIELDS[name].in[kind]).filter((property) => typeof property === 'string');
}

/** States what a list says of each item. A guessed column fills only what the dataset lacks. */
export function readList(reading: SheetReading, fileValues: FileValues, list: List): void {
  const { kind, inactive } = list;
  const [valuesIn, statuses] = [valuesReader(reading, kind), inactive ? reading.columns('status') : []];
  const items = new Map<string, { name: string; values: StatedValues; rows: string[][] }>();
  const unusedTimesIn = unusedTimesReader(reading, kind, knownDatesOf(fileValues.dataset));
  let [rows, repeats] = [0, 0];
  reading.eachEntry((row) => {
    if (statuses.some((column) => verdict(column.form, filled(row, column)) === false)) return leftOut(inactive!, true);
    const name = list.nameIn(row);
    if (typeof name !== 'string') return name;
    const values = valuesIn?.(row) ?? {};
    if (isOutcome(values)) return values;
    if (!name)
      return Object.keys(values).length > 0 && row.filter(Boolean).length > 1 ? reading.fault(list.nameless) : NOTE;
    const earlier = items.get(keyOf(name));
    const own = list.check({ name, row, values, earlier: earlier?.values });
    const outcome = own ?? (earlier && !Object.values(values).some(Array.isArray) ? REPEATED : KEPT);
    if (outcome.outcome === 'left out') return outcome;
    if (earlier) addRow(reading, earlier.values, values);
    else checkCount(reading.place, kind, items.set(keyOf(name), { name, values, rows: [] }).size);
    items.get(keyOf(name))!.rows.push(row);
    [rows, repeats] = [rows + 1, repeats + Number(outcome.outcome === 'repeated')];
    return outcome;
  });

  const [of, guessed, { dataset }] = [SUBJECTS[kind], guessedProperties(reading, kind), fileValues];
  if (!hasEnrolments(dataset) && reading.columns('section').length === 0) reading.doubt(mostlyRepeats(rows, repeats));
  const stored = (guessed.length > 0 ? (dataset[of] ?? []) : []) as readonly StatedValues[];
  const byName = new Map(
    stored.map((item) => [keyOf(String(of === 'rooms' ? item.name : (item.code ?? item.id))), item]),
  );
  for (const [key, { name, values, rows: itsRows }] of items) {
    for (const property of guessed) {
      const known = byName.get(key)?.[property];
      if (known === undefined || values[property] === undefined || values[property] === known) continue;
      delete values[property];
      reading.warn(
        'A column under an unknown heading fills only what is missing. Choose its field to let it overwrite.',
      );
    }
    const stated = fileValues.state(of, name, values);
    for (const asking of itsRows.flatMap(unusedTimesIn)) fileValues.askings.push({ of, key: stated.key, ...asking });
  }
}
