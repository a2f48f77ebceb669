import type { Mapping } from '../../../shared/model/importing';
import { examOfSheet, missingSide } from '../recognising/layout';
import type { Surroundings } from '../recognising/surroundings';
import { columnsWith, headed, isUnique, type SheetColumn, type SheetTable } from '../recognising/table';
import { namesATime } from '../recognising/when';
import { share } from '../text/tally';
import { ARRANGEMENTS } from '../vocabulary/meanings';
import { kindNamedBy } from '../vocabulary/sheet-names';
import { AGREES, areTimes, evidenceOf, evidenceOfName, isHeadedAs, LOOKS, points, SAID, SURE } from './evidence';
import type { TrialEnrolments } from './trial';

/** For students who take several exams and exams with several students, which little else in an office has. */
const INTERWOVEN = 4;
/** With fewer students than this, it means nothing that each has one exam. */
const FEW = 6;
const MOST_EXAMS_EACH = 25;

/** A table, as it would be read if it were enrolments. */
export interface EnrolmentTrial extends TrialEnrolments {
  table: SheetTable;
  mapping: Mapping;
}

function examColumns({ table, mapping }: EnrolmentTrial): SheetColumn[] {
  const coded = columnsWith(table, mapping.columns, 'exam', 'exams', 'part');
  return coded.length > 0 ? coded : columnsWith(table, mapping.columns, 'section');
}

function isInterwoven({ table, mapping, students, exams, distinct, written }: EnrolmentTrial): boolean {
  // A sample of a long file that is sorted by exam meets few students twice.
  const [student, ...more] = columnsWith(table, mapping.columns, 'student');
  const isSampled = student && more.length === 0 && table.sheet.grid.length > 2 * table.rows.length;
  const whole = isSampled ? table.sheet.grid.column(student.index, table.headerRow) : undefined;
  const examsEach = Math.max(
    distinct / students.length,
    whole ? (whole.filled / whole.texts.length) * (distinct / written) : 0,
  );
  return (
    examsEach >= 1.1 &&
    examsEach <= MOST_EXAMS_EACH &&
    distinct / exams.length >= 1.3 &&
    students.length >= exams.length / 4
  );
}

/** Whether a heading, or agreement with what is known, leaves no doubt of the exams: `Course` may be a degree. */
export function hasSureExams(trial: EnrolmentTrial, around: Surroundings): boolean {
  const isSure = (column: SheetColumn): boolean =>
    isHeadedAs('exam', column) &&
    (column.meaning === 'section'
      ? column.rank > 2
      : column.rank > 3 ||
        column.meaning === 'number' ||
        column.codeLike + column.listLike >= 0.5 ||
        /exam|paper/i.test(column.heading));
  return examColumns(trial).some(isSure) || around.shareKnown('exam', trial.exams) >= 0.5;
}

/** A disability office's sheet may name each paper, but those students are enrolled by another. */
export function describesEnrolled({ table, students }: EnrolmentTrial, around: Surroundings): boolean {
  const arrangements = headed(table, ...ARRANGEMENTS);
  return (
    share(table.rows, (_, row) => arrangements.some(({ cells }) => cells[row])) >= 0.8 &&
    table.rows.length < Math.max(around.enrolmentsBeside, around.enrolmentsStored) / 2 &&
    around.shareKnown('student', students) >= 0.5
  );
}

/** The evidence for a sheet that pairs students with exams. Each side needs some of its own. */
export function enrolmentEvidence(trial: EnrolmentTrial, around: Surroundings): number {
  const { table, mapping, students, exams } = trial;
  const isBlocks = mapping.layout === 'blocks';
  if (trial.distinct === 0 || (missingSide(mapping.columns) !== null && !isBlocks)) return 0;
  const sides = [columnsWith(table, mapping.columns, 'student', 'students'), examColumns(trial)];
  const isGrid = columnsWith(table, mapping.columns, 'tick', 'roster').length > 0;
  // A grid of ticks may be a register of attendance, or of the rooms in use.
  const isKeyedByOther = sides[0].some(
    (column) => column.rank > 1 && !isHeadedAs('student', column) && !/name/.test(column.meaning!),
  );
  if (areTimes(students) || isKeyedByOther || (isGrid && share(exams, namesATime) > 0.5)) return 0;

  const [ofStudents, ofExams] = [
    Math.max(
      evidenceOf('student', sides[0], students, around),
      points(SAID, trial.isLabelled && sides[0].length === 0),
    ),
    Math.max(evidenceOf('exam', sides[1], exams, around), points(SAID, trial.isLabelled && sides[1].length === 0)),
  ];
  const interwoven = isInterwoven(trial);
  const isSure = hasSureExams(trial, around) || trial.isLabelled;
  // Where each student has one row, the other column may be their degree or their form.
  const isPlausible =
    interwoven ||
    (ofStudents >= 2 &&
      (isSure || (ofExams >= SAID && students.length < FEW) || ((isGrid || isBlocks) && ofExams > 0)));
  // Headings that are there but say nothing of a side count against it.
  const isBare = table.headerRow > 0 && Math.min(ofStudents, ofExams) === 0 && !(isGrid && ofStudents > 0) && !isBlocks;
  const named = kindNamedBy(table.sheet);
  const evidence =
    ofStudents + ofExams + points(INTERWOVEN, interwoven) + points(LOOKS, evidenceOfName('enrolments', table));
  const doubts = [
    points(SURE, !isPlausible),
    points(SURE, isBare),
    points(SURE, ofStudents < SAID && exams.length === trial.distinct && exams.length > 3),
    ...(['student', 'exam'] as const).map((side, at) => doubtOf(trial, side, sides[at], around)),
    points(AGREES, trial.distinct < trial.written / 2 && ofExams < SAID),
    points(SAID, headed(table, 'unrelated').length > 0 && Math.min(ofStudents, ofExams) < SAID),
    points(SURE, (named === 'staff' || named === 'rooms') && ofStudents < SAID),
    points(AGREES, named === 'students' && !interwoven),
    points(2 * SURE, describesEnrolled(trial, around)),
    points(SURE, isGrid && ofExams === 0 && headed(table, ...ARRANGEMENTS).length > 0),
  ];
  return doubts.reduce((rest, doubt) => rest - doubt, evidence);
}

/** What counts against a side that no heading vouches for. */
function doubtOf(
  trial: EnrolmentTrial,
  side: 'student' | 'exam',
  columns: SheetColumn[],
  around: Surroundings,
): number {
  const values = side === 'student' ? trial.students : trial.exams;
  if (columns.some((column) => isHeadedAs(side, column)) || around.shareKnown(side, values) > 0.1) return 0;
  const isIdOfSomething = columns.some(
    ({ heading, meaning }) =>
      !meaning &&
      /\p{L}{3}([ _-](id|code|no|number)\.?$|I[Dd]$)/u.test(
        heading.replace(/[ _-]\w+\.?$/, (end) => end.toLowerCase()),
      ),
  );
  return points(AGREES, isIdOfSomething) + points(SAID, around.enrolmentsBeside > 0 && !around.hasTwin);
}

/** The evidence for a plain list of the students who sit one exam. */
export function classListEvidence(trial: EnrolmentTrial, around: Surroundings): number {
  const { table, mapping } = trial;
  const [student, ...more] = columnsWith(table, mapping.columns, 'student');
  const isGrid = columnsWith(table, mapping.columns, 'tick', 'roster', 'exams').length > 0;
  if (!student || more.length > 0 || isGrid || mapping.layout === 'blocks' || hasSureExams(trial, around)) return 0;
  const ofStudents = evidenceOf('student', [student], student.values, around);
  const { exam, sure } = examOfSheet(table, student);
  const named = kindNamedBy(table.sheet);
  const isNamed = around.shareKnown('exam', [exam]) > 0 || (sure && (!named || !kindNamedBy({ file: exam, name: '' })));
  const isOneOfSeveral = around.hasTwin && around.enrolmentsBeside === 0 && (!named || named === 'enrolments');
  const hasOtherExams =
    examColumns(trial).length > 0 && (!isUnique(student) || student.values.length < student.cells.length);
  return points(
    ofStudents + SURE,
    ofStudents > 0 && !hasOtherExams && (isNamed || (isOneOfSeveral && isUnique(student))),
  );
}
