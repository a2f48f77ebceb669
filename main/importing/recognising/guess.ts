import type { Kind, Mapping, Role } from '../../../shared/model/importing';
import type { Sheet } from '../decoding/grid';
import { bareId } from '../values/codes';
import { isBundleExtra, isNameOfEveryone } from '../vocabulary/markers';
import { enrolmentRoles, sidesOf } from './enrolments';
import { findHeaderRow } from './header';
import { columnsWith, examOfSheet, layoutOf, missingSide } from './layout';
import { examListRoles, roomRoles, studentListRoles, timetableRoles } from './lists';
import { NEEDS } from './needs';
import { headed, isUnique, type Table, tableOf } from './table';

/** What the officer has already said of a sheet, around which the rest is guessed. */
export type Given = Partial<Pick<Mapping, 'kind' | 'headerRow' | 'columns'>>;

/** What a sheet is, taken alone. A list of students may be a class, or everyone's names: the other sheets tell. */
interface Look {
  table: Table;
  what: Kind | 'list of students' | 'unknown';
  roles: Role[];
}

function lookAt(table: Table, wanted: Kind): Look {
  const sides = sidesOf(table);
  const roles = enrolmentRoles(table, sides);
  const missing = missingSide(roles);
  const look = (what: Look['what']): Look => ({ table, what, roles });
  const has = (role: Role): boolean => roles.includes(role);
  if (wanted !== 'enrolments') return look(wanted);
  if (
    missing === null &&
    (has('exam') || has('part') || !has('section') || sides.students?.[0].rank !== 1 || !isUnique(sides.students[0]))
  )
    return look('enrolments');
  if (!sides.exams && headed(table, 'room').length > 0 && headed(table, 'capacity').length > 0) return look('rooms');
  if (sides.open || layoutOf(table, roles).layout === 'blocks') return look('enrolments');
  if (missing === 'student' && sides.exams) {
    const isList =
      sides.exams.joined || isUnique(sides.exams.columns[0]) || headed(table, 'section', 'title').length > 0;
    return look(isList ? 'exams' : 'enrolments');
  }
  if (has('student')) return look('list of students');
  return look(
    headed(table, 'section').length > 0 && headed(table, 'first-name', 'last-name').length > 0 ? 'students' : 'unknown',
  );
}

/** A file of names may have a `Course` or `Class` column too: the student's degree or form. */
function isNamesBeside({ table, roles }: Look, looks: Look[]): boolean {
  const oneRowEach = (look: Look): boolean => columnsWith(look.table, look.roles, 'student').some(isUnique);
  const exams = columnsWith(table, roles, 'exam', 'exams', 'part', 'tick');
  const isVague =
    exams.length === 0 || (exams.length === 1 && exams[0].rank <= 3 && exams[0].codeLike + exams[0].listLike < 0.5);
  return (
    isVague &&
    roles.includes('name') &&
    oneRowEach({ table, roles, what: 'enrolments' }) &&
    layoutOf(table, roles).layout !== 'blocks' &&
    looks.some((other) => other.what === 'enrolments' && !oneRowEach(other))
  );
}

/** A class list named after its exam may still have a column of groups or programmes that looks like codes. */
function isClassList({ table, roles }: Look, several: boolean): boolean {
  const [student] = columnsWith(table, roles, 'student');
  const isVague = columnsWith(table, roles, 'exam', 'exams', 'part', 'tick', 'roster').every(
    (column) => roles[column.index] === 'exam' && (column.rank === 0 || (column.rank <= 3 && column.codeLike < 0.5)),
  );
  return (
    several &&
    student !== undefined &&
    isVague &&
    isUnique(student) &&
    student.values.length === student.cells.length &&
    columnsWith(table, roles, 'exam').length <= 1 &&
    examOfSheet(table, student).sure
  );
}

function plainMapping(table: Table, kind: Kind | null, columns: Role[]): Mapping {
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
    const enrolments = this.looks.filter((look) => look.what === 'enrolments' && !isClassList(look, sheets.length > 1));
    const ids = enrolments
      .flatMap(({ table, roles }) =>
        isNamesBeside({ table, roles, what: 'enrolments' }, enrolments) ? [] : columnsWith(table, roles, 'student'),
      )
      .flatMap((column) => column.values);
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

    const isClass = !given.columns && isClassList(look, this.looks.length > 1);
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

  private rolesOf(table: Table, kind: Exclude<Kind, 'enrolments'> | null): Role[] {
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
    if (this.wanted !== 'enrolments') return several && sheet.name && !this.isLikeTheFirst(look) ? null : this.wanted;
    if (what === 'unknown')
      return several && sheet.name && this.looks.some((other) => other.what !== 'unknown') ? null : 'enrolments';
    if (what === 'enrolments')
      return several && isNamesBeside(look, this.looks) && !isClassList(look, true) ? 'students' : what;
    if (what !== 'list of students') return what;
    const [student] = columnsWith(table, roles, 'student');
    if (!several || examOfSheet(table, student).sure || !isUnique(student)) return 'enrolments';
    const isArrangements = roles.some((role) => role === 'extra-time' || role === 'own-room' || role === 'barred');
    return this.hasEnrolments || isArrangements || isNameOfEveryone(sheet.name || sheet.file)
      ? 'students'
      : 'enrolments';
  }

  /** A workbook may go on over several sheets of one shape, among others that only summarise it. */
  private isLikeTheFirst(look: Look): boolean {
    const kind = this.wanted as Exclude<Kind, 'enrolments'>;
    const groupOf = ({ table }: Look): string | null => {
      const roles = this.rolesOf(table, kind);
      const needs = NEEDS[kind].every((anyOf) =>
        columnsWith(table, roles, ...anyOf).some((column) => column.meaning ?? anyOf.includes('sitting')),
      );
      return needs ? String(roles.includes('student')) : null;
    };
    const group = groupOf(look);
    const first = this.looks.find((other) => (group ? groupOf(other) === group : groupOf(other) !== null));
    return first
      ? group !== null &&
          first.table.headings.length === look.table.headings.length &&
          (first.table.headings.join() === look.table.headings.join() ||
            this.rolesOf(look.table, kind).includes('sitting'))
      : look.table.sheet === this.looks[0].table.sheet;
  }
}
