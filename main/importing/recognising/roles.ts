import type { Role } from '../../../shared/model/importing';
import { best, share } from '../text/tally';
import { extraTimeIn } from '../values/amounts';
import { durationIn } from '../values/times';
import { ARRANGEMENTS_KEPT, type Meaning } from '../vocabulary/meanings';
import { determines, headed, isCounter, type SheetColumn, type SheetTable } from './table';

/** Titles are retyped and sections have their own, so many rows may differ from their exam's usual one. */
const STRAY_TITLES = 0.25;

/** Gives a table's columns their roles; the first role given to a column stands. */
export class Roles {
  readonly list: Role[];

  constructor(private readonly table: SheetTable) {
    this.list = table.columns.map(() => 'ignore');
  }

  isFree = (column: SheetColumn): boolean => this.list[column.index] === 'ignore';

  give(role: Role, columns: SheetColumn | readonly SheetColumn[] | undefined): void {
    for (const { index } of [columns ?? []].flat()) if (this.list[index] === 'ignore') this.list[index] = role;
  }

  /** Gives a role that no column has yet to the first one, under no known heading, whose values nearly all pass. */
  giveByValues(role: Role, passes: (value: string) => unknown): void {
    if (this.list.includes(role)) return;
    const fits = (column: SheetColumn): boolean =>
      !column.meaning && this.isFree(column) && !isCounter(column) && share(column.values, passes) > 0.8;
    this.give(role, this.table.columns.find(fits));
  }

  /** Gives each role to the free column that is best headed with the meaning of the same name. */
  giveByHeading(roles: readonly (Role & Meaning)[]): void {
    for (const role of roles) {
      const columns = this.table.columns.filter((column) => column.meaning === role && this.isFree(column));
      this.give(
        role,
        best(columns, (column) => (column.values.length > 0 ? column.rank : 0)),
      );
    }
  }

  giveArrangements(): void {
    this.give('barred', headed(this.table, 'barred'));
    // Ticks may stand under `25% extra time` and `50% extra time`; or the percentage may be among words.
    const percentages = headed(this.table, 'extra-time').filter(({ heading }) => /\d ?%/.test(heading));
    const described = headed(this.table, 'arrangement').filter(({ values }) =>
      values.some((value) => extraTimeIn(value).percent && value.includes('%')),
    );
    this.give(
      'extra-time',
      percentages.length > 0 ? percentages : [...headed(this.table, 'extra-time'), ...described].slice(0, 1),
    );
    this.giveByHeading(ARRANGEMENTS_KEPT.filter((role) => !this.list.includes(role)));
  }

  /** `exam` is the columns of the code; none where the whole sheet is one exam. */
  giveExamDetails(exam: SheetColumn[], leastRank = 1.5): void {
    const { table } = this;
    const belongs = (column: SheetColumn, exceptions?: number): boolean =>
      this.isFree(column) && (exam.length === 0 || determines(exam, column, exceptions));
    const worded = headed(table, 'exam', 'name').filter(
      (column) => exam.length > 0 && column.codeLike + column.idLike < 0.5 && belongs(column),
    );
    const titles = headed(table, 'title').filter((column) =>
      column.rank > 2 ? this.isFree(column) : exam.length > 0 && belongs(column, STRAY_TITLES),
    );
    const telling = (column: SheetColumn): number =>
      column.distinct + (column.meaning === 'title' ? column.rank / 10 : 0);
    this.give('title', best([...titles, ...worded], telling));
    this.give(
      'department',
      exam.length > 0 ? headed(table, 'department').find((column) => belongs(column)) : undefined,
    );
    const durations = headed(table, 'duration').sort((a, b) => b.rank - a.rank);
    const isDuration = (column: SheetColumn): boolean =>
      column.rank >= (durations.some(isInPeriods) ? 2 : leastRank) &&
      !isInPeriods(column) &&
      belongs(column, STRAY_TITLES) &&
      column.values.some((value) => durationIn(value));
    this.give('duration', durations.find(isDuration));
  }
}

/** A length counted in periods would be taken for hours. */
export function isInPeriods({ heading }: SheetColumn): boolean {
  return /slot|period|session|week|semester|term\b|year|month|day/i.test(heading);
}
