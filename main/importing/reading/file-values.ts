import type { Course, Dataset, Room } from '../../../shared/model/dataset';
import type { ImportedItem, Values } from '../../../shared/model/imported';
import { type Asking, QUESTION_SUBJECTS, type QuestionSubject } from '../../../shared/model/question';
import { finderOf, keyOf } from '../../../shared/model/text-keys';
import { labelOf } from '../fields/table';
import { partsOfField, unflattened } from './paper-fields';
import { KnownRooms } from './room-finder';

/** Sheets that differ in these are not worth a warning. */
const SPELT_FREELY = ['name', 'title', 'note', 'comment'];

/** What a file says of an exam. Null is an outright none, as in `No`, and undefined is an empty cell. */
export type CourseValues = { [Property in keyof Course]?: Course[Property] | null };

/** By field. Null is an outright none, and undefined an empty cell. */
export type StatedValues = Record<string, unknown>;

/** What the sheets of one import say of one item. */
export interface Stated {
  key: string;
  values: StatedValues;
  /** Whether an export of enrolments has it. */
  isExported?: boolean;
  /** Of a course in an export. */
  students?: string[];
  /** Of a student, for the record. */
  columns?: ImportedItem['columns'];
  /** The fields that have lost something only because a newer cell does not mention it. */
  unmentioned?: Set<string>;
}

export function withValues(item: Values, stated: StatedValues = {}): Values {
  const result: StatedValues = { ...item };
  for (const field in stated) {
    if (stated[field] === null) delete result[field];
    else if (stated[field] !== undefined) result[field] = stated[field];
  }
  return result as Values;
}

/** A value in the review's words. Empty where there is none. */
export function shownValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(shownValue).toSorted().join(', ') || 'None';
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  return Object.entries(value)
    .map(([name, part]) => `${name} ${shownValue(part)}`)
    .join('; ');
}

function forEachList<Each>(make: (of: QuestionSubject) => Each): Record<QuestionSubject, Each> {
  return Object.fromEntries(QUESTION_SUBJECTS.map((of) => [of, make(of)])) as Record<QuestionSubject, Each>;
}

/** Gathers what the sheets of one import say. It changes nothing: `mergeFiles` makes the new dataset from it. */
export class FileValues {
  /** By key: the id or the code, as the dataset spells it. */
  readonly stated = forEachList(() => new Map<string, Stated>());
  /** What earlier files said, by key. */
  readonly record: Record<QuestionSubject, Map<string, ImportedItem>>;
  readonly rooms: KnownRooms;
  /** Where one sheet of this import has overruled another. */
  readonly disagreements: string[] = [];
  /** What the lists say that is to be an open question. */
  readonly askings: Asking[] = [];
  private readonly finders: Partial<Record<QuestionSubject, (name: string) => string | undefined>> = {};
  /** The spellings of the items that are new in this import, by their keys. */
  private readonly added = forEachList(() => new Map<string, string>());
  private readonly outdated = new Set<QuestionSubject>();
  private soFar: Dataset;

  constructor(private readonly before: Dataset) {
    const lists = Object.groupBy(before.imported ?? [], ({ of }) => of);
    this.record = forEachList((of) => new Map(lists[of]?.map((item) => [item.key, item])));
    this.rooms = new KnownRooms(before.rooms, this.record.rooms);
    this.soFar = before;
  }

  /** For looking things up: the dataset, with all that the sheets have stated so far. */
  get dataset(): Dataset {
    for (const of of this.outdated) this.soFar = { ...this.soFar, [of]: this.listSoFar(of) };
    this.outdated.clear();
    return this.soFar;
  }

  /** An item that has no values yet. */
  newItem(of: QuestionSubject, key: string): Values {
    if (of === 'rooms') return { id: key, name: this.rooms.byId.get(key)!.name };
    return of === 'courses' ? { code: key } : { id: key };
  }

  /** Those of the dataset, and then those that only earlier files had. */
  keysOf(of: Exclude<QuestionSubject, 'rooms'>): string[] {
    const { courses, [of]: items = [] } = this.before;
    const papers = of === 'courses' ? courses.flatMap(({ extraPapers = [] }) => extraPapers) : [];
    const own = [...items, ...papers].map((item) => ('id' in item ? item.id : item.code));
    return [...own, ...this.record[of].keys()];
  }

  /** An unknown name is a new item. A later sheet overrules an earlier one, but an empty cell overrules nothing. */
  state(of: QuestionSubject, name: string, values: object): Stated {
    const key = this.keyFor(of, name, values);
    const stated = this.stated[of].get(key) ?? { key, values: {} };
    this.stated[of].set(key, stated);
    this.outdated.add(of);
    for (const field in values) {
      const [value, earlier] = [(values as StatedValues)[field], stated.values[field]];
      if (field === 'id' || field === 'code' || (field === 'name' && of === 'rooms')) continue;
      if (value !== undefined && earlier !== undefined) this.compare(of, name, field, earlier, value);
      stated.values[field] = value === undefined ? earlier : value;
    }
    return stated;
  }

  /** Keeps what a list says of a course that nobody takes, for when an export brings it. */
  setAside(name: string, stated: StatedValues): void {
    const key = this.keyFor('courses', name);
    const known = this.record.courses.get(key);
    // One that the officer has removed stays removed.
    const setAside = known?.source ? undefined : withValues(known?.setAside ?? { code: key }, stated);
    const values = withValues(known?.values ?? {}, stated);
    this.record.courses.set(key, { ...known, of: 'courses', key, values, setAside });
  }

  /** What this import's sheets have stated of an item so far. */
  statedNow(of: QuestionSubject, name: string): StatedValues | undefined {
    return this.stated[of].get(this.keyFor(of, name))?.values;
  }

  /** What files have said of an item, before and in this import, without the officer's edits. */
  said(of: QuestionSubject, name: string): Values {
    return withValues(this.record[of].get(this.keyFor(of, name))?.values ?? {}, this.statedNow(of, name));
  }

  private keyFor(of: QuestionSubject, name: string, { building }: Partial<Room> = {}): string {
    if (of === 'rooms') return this.rooms.named(name, building).id;
    const known = (this.finders[of] ??= finderOf(this.keysOf(of)))(name) ?? this.added[of].get(keyOf(name));
    if (known === undefined) this.added[of].set(keyOf(name), name);
    return known ?? name;
  }

  private compare(of: QuestionSubject, name: string, field: string, ...values: unknown[]): void {
    const [[base, paper], [earlier, later]] = [partsOfField(field), values.map((value) => shownValue(value) || 'none')];
    if (SPELT_FREELY.includes(base) || keyOf(earlier) === keyOf(later)) return;
    const label = labelOf(of, base).replace(/^./, (first) => first.toLowerCase());
    this.disagreements.push(`${name}, ${label}${paper ? ` (${paper})` : ''} (${later}, not ${earlier})`);
  }

  private listSoFar(of: QuestionSubject): object[] {
    const items = new Map<string, object>(this.before[of]?.map((item) => ['id' in item ? item.id : item.code, item]));
    const papers = new Set(this.before.courses.flatMap(({ extraPapers = [] }) => extraPapers.map(({ code }) => code)));
    for (const [key, { values, students }] of this.stated[of]) {
      if (of === 'courses' && !students && papers.has(key)) continue;
      const known = items.get(key) ?? { ...this.newItem(of, key), ...(of === 'courses' && { students: [] }) };
      const item = withValues(known as Values, { ...values, students });
      items.set(key, of === 'students' ? unflattened(item) : item);
    }
    return [...items.values()];
  }
}
