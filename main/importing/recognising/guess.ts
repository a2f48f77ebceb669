import type { Kind, Mapping, Role } from '../../../shared/model/importing';
import type { Sheet } from '../decoding/grid';
import { bareId } from '../values/codes';
import { isBundleExtra, isNameOfEveryone } from '../vocabulary/markers';

import { findHeaderRow } from './header';
import { columnsWith, examOfSheet, layoutOf, missingSide } from './layout';
import { examListRoles, roomRoles, studentListRoles, timetableRoles } from './lists';
import { isClassList, isNamesBeside, type Look, lookAt, studentColumn } from './look';
import { NEEDS } from './needs';
import { isUnique, type SheetTable, tableOf } from './table';

/** What the officer has already said of a sheet, around which the rest is guessed. */
export type Given = Partial<Pick<Mapping, 'kind' | 'headerRow' | 'columns'>>;

function plainMapping(table: SheetTable, kind: Kind | null, columns: Role[]): Mapping {
  return {
    kind,
    headerRow: table.headerRow,
    columns,
    layout: 'columns',
    exam: '',
    fillDown: 'none',
    trimSuffix: false,
    mergeSections: false,
    joinZeros: 'across-files',
    skipBadRows: false,
    dateOrder: null,
    choices: [],
  };
}

/** The sheets of one import, each guessed in the light of the others. */
export class Guesser {
  private readonly looks: Look[];
  private readonly enrolled: Set<string>;
  private readonly hasEnrolments: boolean;

  /** `known` are the ids of students already in the dataset. */
  constructor(
    sheets: Sheet[],
    private readonly wanted: Kind,
    known: readonly string[] = [],
    headerRow?: number,
  ) {
    this.looks = sheets.map((sheet) => lookAt(tableOf(sheet, headerRow ?? findHeaderRow(sheet.grid)), wanted));
    const enrolments = this.looks.filter(
      (look) => look.what === 'enrolments' && !(sheets.length > 1 && isClassList(look)),
    );
    const ids = enrolments
      .filter((look) => !isNamesBeside(look, enrolments))
      .flatMap((look) => studentColumn(look)?.values ?? []);
    this.enrolled = new Set([...known, ...ids].map(bareId));
    this.hasEnrolments = enrolments.length > 0;
  }

  headerRowOf(index: number): number {
    return this.looks[index].table.headerRow;
  }

  guess(index: number, given: Given = {}): Mapping {
    let look = this.looks[index];
    const { headerRow = look.table.headerRow } = given;
    if (headerRow !== look.table.headerRow) look = lookAt(tableOf(look.table.sheet, headerRow), this.wanted);
    const kind = given.kind === undefined ? this.kindOf(look) : given.kind;
    const { table } = look;
    // Ragged rows may reach further than they did when the columns were given.
    const withGiven = (roles: Role[]): Role[] => roles.map((role, at) => given.columns?.[at] ?? role);
    if (kind !== 'enrolments') return plainMapping(table, kind, withGiven(this.rolesOf(table, kind)));

    const isClass = !given.columns && this.looks.length > 1 && isClassList(look);
    const roles = withGiven(
      look.roles.map((role) => (isClass && (role === 'exam' || role === 'section') ? 'ignore' : role)),
    );
    const mapping = { ...plainMapping(table, kind, roles), ...layoutOf(table, roles) };
    const [student] = columnsWith(table, roles, 'student', 'students');
    if (!student || mapping.layout === 'blocks') return mapping;
    const { exam, sure } = examOfSheet(table, student);
    const isOneExam =
      missingSide(roles) === 'exam' && isUnique(student) && (sure || (this.looks.length > 1 && !this.hasEnrolments));
    return {
      ...mapping,
      exam,
      layout:
        isOneExam || (missingSide(roles) === 'exam' && look.what === 'list of students' && sure)
          ? 'one-exam'
          : 'columns',
    };
  }

  private rolesOf(table: SheetTable, kind: Exclude<Kind, 'enrolments'> | null): Role[] {
    if (kind === 'exams') return examListRoles(table, this.wanted === 'exams');
    if (kind === 'students') return studentListRoles(table, this.enrolled);
    if (kind === 'rooms') return roomRoles(table);
    return kind === 'timetable' ? timetableRoles(table) : table.columns.map(() => 'ignore');
  }

  private kindOf(look: Look): Kind | null {
    const { table, what, roles } = look;
    const { sheet } = table;
    const several = this.looks.length > 1;
    if (several && (sheet.hidden || isBundleExtra(sheet.file))) return null;
    if (this.wanted !== 'enrolments')
      return several && sheet.name && !this.isLikeTheFirst(look, this.wanted) ? null : this.wanted;
    if (what === 'unknown')
      return several && sheet.name && this.looks.some((other) => other.what !== 'unknown') ? null : 'enrolments';
    if (what === 'enrolments')
      return several && isNamesBeside(look, this.looks) && !isClassList(look) ? 'students' : what;
    if (what !== 'list of students') return what;
    const [student] = columnsWith(table, roles, 'student');
    if (!several || examOfSheet(table, student).sure || !isUnique(student)) return 'enrolments';
    const isArrangements = roles.some((role) => role === 'extra-time' || role === 'own-room' || role === 'barred');
    return this.hasEnrolments || isArrangements || isNameOfEveryone(sheet.name || sheet.file)
      ? 'students'
      : 'enrolments';
  }

  /** Null for a sheet whose headings lack what the list needs. A timetable has one sort for exams and one for seats. */
  private sortOf({ table }: Look, kind: Exclude<Kind, 'enrolments'>): string | null {
    const roles = this.rolesOf(table, kind);
    const isHeaded = (anyOf: Role[]): boolean =>
      columnsWith(table, roles, ...anyOf).some(({ meaning, index }) => meaning ?? roles[index] === 'sitting');
    if (!NEEDS[kind].every(isHeaded)) return null;
    return roles.includes('sitting') ? 'grid' : roles.includes('student') ? 'by student' : 'by row';
  }

  /** A workbook may go on over several sheets of one shape, among others that only summarise it. */
  private isLikeTheFirst(look: Look, kind: Exclude<Kind, 'enrolments'>): boolean {
    const sort = this.sortOf(look, kind);
    if (sort === null)
      return look.table.sheet === this.looks[0].table.sheet && this.looks.every((other) => !this.sortOf(other, kind));
    const first =
      this.looks.find((other) =>
        sort === 'by student'
          ? this.sortOf(other, kind) === sort
          : ![null, 'by student'].includes(this.sortOf(other, kind)),
      ) ?? look;
    return sort === 'grid'
      ? this.sortOf(first, kind) === sort
      : first.table.headings.join() === look.table.headings.join();
  }
}
