// Turns what the sheets of one import say of each student's arrangements into values of the dataset's fields.

import { cached } from '../../../shared/model/cached';
import type { Room, Student } from '../../../shared/model/dataset';
import type { Values } from '../../../shared/model/imported';
import { sum } from '../../../shared/model/sum';
import { mayBeOnePerson } from '../../../shared/model/text-keys';
import { best } from '../text/tally';
import { isComputerTag } from '../values/arrangements';
import { areAlike, fieldsNamed, type Given, givesAny, isNone, NOTHING, onlyFields, together } from '../values/given';
import { union } from '../values/lists';
import { matters, namedBy, notReplaced, overruled, type Part, recordedParts } from './arrangement-parts';
import { conflictsIn, saidInExport } from './arrangement-rows';
import type { FileValues, Stated, StatedValues } from './file-values';
import { fieldFor, partsOfField } from './paper-fields';
import type { Said, StudentRow } from './student-rows';

const FIELD_OF: Partial<Record<string, string>> = { computer: 'needs', comments: 'comment', notes: 'note' };

export type Fields = Omit<Student, 'id'>;

/** All that this import's sheets say of one student. */
interface Taken extends StudentRow {
  /** The parts that still stand, of those that earlier files gave and of those that this import gives. */
  earlier: Part[];
  latest: Part[];
}

/** Of the rooms' tags for computers, the one with the most seats. Before there are rooms, the usual one. */
function computerTagOf(rooms: readonly Pick<Room, 'tags' | 'seats'>[]): string | undefined {
  if (rooms.length === 0) return 'computers';
  const seatsWith = (tag: string): number => sum(rooms.map(({ tags, seats }) => (tags?.includes(tag) ? seats : 0)));
  return best(union(...rooms.map(({ tags }) => tags)).filter(isComputerTag), seatsWith);
}

export class ArrangementMerger {
  /** By id. Those who neither have nor had arrangements or questions are left out. */
  readonly taken = new Map<string, Taken>();
  /** The students of an export who have an arrangement beside their first exam alone. */
  readonly firstRowOnly = new Set<string>();
  private readonly headingsRead = new Set<string>();
  private readonly asked: Set<string>;
  private readonly computerTag: string | undefined;

  constructor(
    private readonly values: FileValues,
    rooms: readonly Pick<Room, 'tags' | 'seats'>[],
  ) {
    this.computerTag = computerTagOf(rooms);
    this.asked = new Set(values.dataset.questions?.map(({ key }) => key));
  }

  /** Gives a function that takes a student's rows, each with the codes beside which an export has it. */
  taker(codeOf: (code: string) => string): (id: string, rows: ReadonlyMap<StudentRow, string[]>) => void {
    const saidIn = cached(({ said }: StudentRow) =>
      said.map((each) => this.withoutComputer({ ...each, paper: each.paper && codeOf(each.paper) })),
    );
    const withConflicts = (said: Said[]): Said[] => [...said, ...conflictsIn(said)];
    const saidInOne = cached((row: StudentRow) => ({ ...row, said: withConflicts(saidIn(row)) }));
    return (id, rows) => {
      const [[first, codes]] = rows;
      const isExport = codes.length > 0;
      if (rows.size === 1) return this.take(id, saidInOne(first), isExport);
      const all = Array.from(rows, ([row, beside]) => ({ said: saidIn(row), codes: beside.map(codeOf) }));
      const said = isExport
        ? saidInExport(all, () => this.firstRowOnly.add(id))
        : withConflicts(all.flatMap((each) => each.said));
      this.take(id, { said, headings: [...rows.keys()].flatMap((row) => row.headings) }, isExport);
    };
  }

  /** Those who keep what one of this import's columns gave before, although it now has nothing for them. */
  leftUnsaid(): string[] {
    const hasRead = ({ heading, given }: Part): boolean => this.headingsRead.has(heading) && givesAny(given);
    const entries = [...this.values.record.students.values()].filter(({ setAside }) => !setAside);
    return entries
      .filter(({ key, columns }) => (this.taken.get(key)?.earlier ?? columns)?.some(hasRead))
      .map(({ key }) => key);
  }

  /** The dataset's fields for something given. Its computer, times and notes join those that the student `has` anyway. */
  fieldsOf({ computer, comments, notes, ...given }: Given, has: Fields = {}): Fields {
    const fields: Fields = given;
    if (computer !== undefined && !given.needs?.some(isComputerTag)) {
      const others = (given.needs ?? has.needs ?? []).filter((tag) => !isComputerTag(tag));
      fields.needs = computer ? union(others, [this.computerTag ?? 'computers']) : others;
    }
    if (given.unavailable) fields.unavailable = union(has.unavailable, given.unavailable);
    if (comments) fields.comment = union(has.comment?.split('; '), comments).join('; ');
    if (notes) fields.note = union(has.note?.split('; '), notes).join('; ');
    return fields;
  }

  private take(id: string, row: StudentRow, isExport: boolean): void {
    const { live, values: now, isBare } = this.inForce(row);
    const student = this.values.state('students', id, {});
    const taken = this.taken.get(student.key) ?? {
      said: [],
      headings: [],
      earlier: this.earlierParts(student),
      latest: [],
    };
    const parts = [...taken.earlier, ...taken.latest];
    if (isBare && parts.length === 0 && !this.asked.has(student.key))
      return void this.values.state('students', id, now);
    // Within one import, lists add up, and a row that has ended does not undo one that is live.
    const [earlier, latest] = [
      overruled(notReplaced(taken.earlier, row.said), row.said),
      [...overruled(taken.latest, live), ...live],
    ];
    this.taken.set(student.key, {
      said: [...taken.said, ...row.said],
      headings: [...taken.headings, ...row.headings],
      earlier,
      latest,
    });
    student.columns = [...earlier, ...latest]
      .filter(matters)
      .map(({ heading, paper, given }) => ({ heading, paper, given: given as Values }));

    const [before, after, stated] = [this.valuesOf(parts), this.valuesOf([...earlier, ...latest]), {} as StatedValues];
    // An end date goes unasked with the arrangements that had it.
    const isEnding = live.length < row.said.length || ![...earlier, ...latest].some(matters);
    for (const name in { ...before, ...after }) {
      const isChanged = name in before !== name in after || !areAlike(before[name], after[name]);
      if (isChanged || name in now) stated[name] = after[name] ?? null;
      const [field, paper] = partsOfField(name);
      // A cell of an export speaks for every paper.
      const mentions = (each: Said): boolean =>
        fieldsNamed(namedBy(each, isExport ? each.paper : paper)).some((own) => (FIELD_OF[own] ?? own) === field);
      if (name in now || (field === 'validUntil' && isEnding) || row.said.some(mentions))
        student.unmentioned?.delete(name);
      else if (isChanged) (student.unmentioned ??= new Set()).add(name);
    }
    this.values.state('students', id, stated);
  }

  /** Most of an export's students share a row that `isBare`, with only a no in each cell, so this is worked out once for them. */
  private readonly inForce = cached(({ said }: StudentRow) => {
    for (const { heading, field } of said) if (field !== 'ignore') this.headingsRead.add(heading);
    const live = said.filter(({ status }) => status !== 'ended');
    return { live, values: this.valuesOf(live), isBare: !said.some((each) => each.doubt ?? matters(each)) };
  });

  /** An id from an earlier term that now has another name does not build on the parts that it had. */
  private earlierParts({ key, values: { name } }: Stated): Part[] {
    const entry = this.values.record.students.get(key);
    const isAnother = entry?.termsAgo && !mayBeOnePerson(entry.values?.name as string, name as string);
    return entry && !isAnother ? recordedParts(entry) : [];
  }

  /** By the names of `flattened`. A none is null, but for one paper it is a value, which takes the usual one away. */
  private valuesOf(parts: readonly Part[]): StatedValues {
    const byPaper = Map.groupBy(parts, ({ paper }) => paper);
    const usual = this.fieldsOf(together(byPaper.get(undefined) ?? []));
    usual.validUntil = together(parts.filter(({ given, doubt }) => doubt ?? givesAny(given))).validUntil;
    const values: StatedValues = {};
    for (const [field, value] of Object.entries(usual))
      if (value !== undefined) values[field] = isNone(value) ? null : value;
    for (const [paper, own] of byPaper) {
      if (!paper) continue;
      const { maxPerDay, unavailable, validUntil, ...given } = together(own);
      // A paper's extra minutes take the place of the usual percentage, and the other way round.
      const replaced = onlyFields(
        NOTHING,
        (field) => /^extra/.test(field) && fieldsNamed(given).includes(field) && !!values[field],
      );
      for (const [field, value] of Object.entries(this.fieldsOf({ ...replaced, ...given }, usual)))
        values[fieldFor(field, paper)] = value;
    }
    return values;
  }

  /** A need that no room can meet would leave the student without a seat, so it is asked about. */
  private withoutComputer(said: Said): Said {
    const { computer, ...given } = said.given;
    if (!computer || this.computerTag || said.status) return said;
    const why = 'needs a computer, but no room has a tag for computers';
    return { ...said, given, why, doubt: { likely: {} }, choices: [{ notes: ['Computer'] }, { computer }] };
  }
}
