import type { Kind, Role } from '../../../shared/model/importing';
import { enrolmentRoles, sidesOf } from './enrolments';
import { columnsWith, examOfSheet, layoutOf, missingSide } from './layout';
import { type SheetColumn, headed, isUnique, type SheetTable } from './table';

/** What a sheet is, taken alone. A list of students may be a class, or everyone's names: the other sheets tell. */
export interface Look {
  table: SheetTable;
  what: Kind | 'list of students' | 'unknown';
  /** As a sheet of enrolments. */
  roles: Role[];
}

export function lookAt(table: SheetTable, wanted: Kind): Look {
  const { students, exams, open } = sidesOf(table);
  const roles = enrolmentRoles(table, { students, exams });
  const missing = missingSide(roles);
  const look = (what: Look['what']): Look => ({ table, what, roles });
  const has = (...meanings: Parameters<typeof headed>[1][]): boolean => headed(table, ...meanings).length > 0;
  if (wanted !== 'enrolments') return look(wanted);
  // A bare `ID` beside a section, each in one row, is a list of something else.
  const isKeyed = !exams && roles.includes('section') && students?.[0].rank === 1 && isUnique(students[0]);
  if (missing === null && !isKeyed) return look('enrolments');
  if (!exams && has('room') && has('capacity')) return look('rooms');
  if (open || layoutOf(table, roles).layout === 'blocks') return look('enrolments');
  if (missing === 'student' && exams) {
    return look(exams.joined || isUnique(exams.columns[0]) || has('section', 'title') ? 'exams' : 'enrolments');
  }
  if (roles.includes('student')) return look('list of students');
  return look(has('section') && has('first-name', 'last-name') ? 'students' : 'unknown');
}

export function studentColumn({ table, roles }: Look): SheetColumn | undefined {
  return columnsWith(table, roles, 'student')[0];
}

function hasOneRowEach(look: Look): boolean {
  const student = studentColumn(look);
  return student !== undefined && isUnique(student);
}

/** Whether nothing but one column under a loose heading, and without codes, says that the sheet has exams. */
function isVague({ table, roles }: Look, alsoIfUnheaded: boolean): boolean {
  const [exam, ...more] = columnsWith(table, roles, 'exam', 'exams', 'part', 'tick', 'roster');
  if (!exam || more.length > 0 || roles[exam.index] !== 'exam') return !exam;
  return (exam.rank <= 3 && exam.codeLike < 0.5) || (alsoIfUnheaded && exam.rank === 0);
}

/** A file of names may have a `Course` or `Class` column too: the student's degree or form. */
export function isNamesBeside(look: Look, looks: Look[]): boolean {
  if (!look.roles.includes('name') || !isVague(look, false) || !hasOneRowEach(look)) return false;
  const hasFuller = looks.some((other) => other.what === 'enrolments' && !hasOneRowEach(other));
  return hasFuller && layoutOf(look.table, look.roles).layout !== 'blocks';
}

/** A class list named after its exam may still have a column of groups or programmes that looks like codes. */
export function isClassList(look: Look): boolean {
  const student = studentColumn(look);
  if (!student || student.values.length < student.cells.length || !isUnique(student)) return false;
  return isVague(look, true) && examOfSheet(look.table, student).sure;
}
