// What stops a reading from being taken without asking, whatever its score.

import { holdsCodes, holdsCounts, holdsSizes, isCounter, isUnique } from '../fields/column';
import { isArrangement, readHeading } from '../fields/headings';
import { holdsPeriods } from '../fields/row-fields';
import { holdsArrangements } from '../fields/student-fields';
import { type FieldName, REQUIRED } from '../fields/table';
import { oddityIn } from '../reading/result';
import { withSiblings } from '../recognising/families';
import { isOfArrangements } from '../recognising/match';
import type { Surroundings } from '../recognising/surroundings';
import { columnsWith, headed, type SheetColumn, type SheetTable } from '../recognising/table';
import { gridHeadings } from '../recognising/timetable';
import { namesATime } from '../recognising/when';
import { commonest, share } from '../text/tally';
import { quoted } from '../text/words';
import { remarksIn } from '../values/arrangement-cells';
import { itemsOf } from '../values/codes';
import { isDate, weekdayIn } from '../values/times';
import { isEveryExam } from '../vocabulary/markers';
import { kindNamedBy } from '../vocabulary/sheet-names';
import { yesOrNo } from '../vocabulary/statuses';
import { type Candidate, pointsOf } from './score';

/** With fewer students than this, it means nothing that each has one exam. */
const FEW = 6;
/** A heading such as `page_id`, which says that its codes are those of something that Sittings does not know. */
const ID_OF_SOMETHING = /\p{L}{3}[ _-](id|code|no|number)\.?$/iu;
export const DUTY_FIELDS: FieldName[] = ['share', 'daily-limit', 'chief', 'barred', 'available'];
export const UNPAIRED = 'It does not clearly pair students with their exams.';

export function has({ mapping }: Candidate, ...fields: FieldName[]): boolean {
  return fields.some((field) => mapping.columns.includes(field));
}

/** Whether a sheet's name says that it has no students in it. */
export function isNamedAsOthers({ sheet }: SheetTable): boolean {
  return kindNamedBy(sheet) === 'staff' || kindNamedBy(sheet) === 'rooms';
}

/** Whether the exams of enrolments leave no doubt: `Course` may be a degree, and `Assessment` a sort of exam. */
export function hasSureExams({ required: [, exams], mapping }: Candidate): boolean {
  const isSure = (column: SheetColumn): boolean =>
    (column.field === 'exam' && !column.form && !/^(assessment|test)$/i.test(column.heading)) ||
    column.field === 'section' ||
    column.form === 'number' ||
    holdsCodes(column) ||
    /exam|paper/i.test(column.heading);
  if (mapping.layout === 'one-exam') return false;
  return exams.isKnown || (exams.columns.length > 0 ? exams.isNamed && exams.columns.some(isSure) : exams.looksRight);
}

/** A disability office's sheet may name each paper, but those students are enrolled by another. */
function describesEnrolled({ table, required: [students, exams] }: Candidate, around: Surroundings): boolean {
  const arrangements = table.columns.filter((column) => isArrangement(column) || holdsArrangements(column));
  if (share(table.rows, (_, row) => arrangements.some(({ cells }) => cells[row])) < 0.8) return false;
  // An export may say No beside nearly everyone, and have a student with no exam.
  const isForAll = (row: number): boolean =>
    exams.columns.every(({ cells }) => isEveryExam(cells[row])) &&
    arrangements.some(({ cells }) => yesOrNo(cells[row]) !== false);
  return (
    (exams.columns.length > 0 && share(table.rows, (_, row) => isForAll(row)) >= 0.1) ||
    (table.rows.length < Math.max(around.enrolmentsBeside, around.enrolmentsStored) / 2 && students.isKnown)
  );
}

/** Whether the headings of a matrix are days, or merely numbered as `Week 1` and `Q2` are: a register or a survey. */
function isSeries(headings: string[]): boolean {
  const stems = headings.map((heading) => /^(\D+)\d\d?$/.exec(heading)?.[1]);
  const stem = commonest(stems);
  return (
    (!!stem && !readHeading(stem) && share(stems, (each) => each === stem) > 0.6) || share(headings, namesATime) > 0.5
  );
}

/** Whether a heading says that the table is about another trade, such as sales, and none says otherwise. */
function isUnrelated({ table, mapping, required }: Candidate): boolean {
  return (
    columnsWith(table, mapping.columns, 'ignore').some(({ form }) => form === 'unrelated') &&
    !required.every((each) => each.isNamed || each.isKnown)
  );
}

/** Whether a result has the shape of enrolments: students with several exams, and exams with several students. */
function isPaired(candidate: Candidate, around: Surroundings): boolean {
  const [[students, exams], trial] = [candidate.required, candidate.trial!];
  if (trial.haveSeveralExams && trial.haveSeveralStudents) return true;
  // Without a heading to say so, exams that have one student each are only a list of exams.
  const isOneEach =
    trial.exams.length === trial.enrolments && (trial.enrolments > 3 || has(candidate, 'title', 'duration'));
  const isVouched = students.isKnown || students.isHinted || (students.looksRight && has(candidate, 'name'));
  const isTiny = trial.students.length < FEW && around.enrolmentsBeside === 0;
  return (students.isNamed || (isVouched && !isOneEach)) && (hasSureExams(candidate) || (exams.isNamed && isTiny));
}

export function doubtOfEnrolments(candidate: Candidate, around: Surroundings): string | undefined {
  const { table, mapping, required, trial } = candidate;
  const [[students, exams], { layout }] = [required, mapping];
  if (!trial) return UNPAIRED;
  if (layout !== 'one-exam' && describesEnrolled(candidate, around))
    return 'It seems only to give the arrangements of students who are enrolled already.';
  // Where no row can be read, reading the sheet says why.
  if (trial.enrolments === 0) return exams.isNamed && (students.isHinted || students.isKnown) ? undefined : UNPAIRED;
  // Where both headings are sure, the sheet is read, and whatever looks wrong is asked about then.
  const mayBeSizes = students.columns.some((column) => column.field === 'students' && holdsSizes(column));
  if (students.isNamed && hasSureExams(candidate) && !mayBeSizes) return undefined;
  const oddity = oddityIn(trial);
  if (oddity || (layout === 'columns' && trial.rows < table.rows.length / 2)) return oddity ?? UNPAIRED;
  if (layout === 'one-exam') return pointsOf(students) > 0 && candidate.isDistinct ? undefined : UNPAIRED;
  if (!students.isNamed && isNamedAsOthers(table)) return `It is named as a list of ${kindNamedBy(table.sheet)}.`;
  const hasTicks = has(candidate, 'tick');
  if (hasTicks && !exams.isKnown && (isSeries(trial.exams) || (!exams.looksRight && isOfArrangements(table))))
    return `The headings over its ticks, such as ${quoted(trial.exams[0])}, do not look like exams.`;
  const isStrange = required.some(
    ({ isNamed, values }, side) => !isNamed && around.shareKnown(side ? 'exam' : 'student', values) <= 0.1,
  );
  if (isStrange && around.enrolmentsBeside > 0 && !around.hasTwin)
    return 'The other enrolments have none of its ids or codes.';
  // Under headings that are not known, the cells of both sides must look right.
  const sidesNeeded = table.headerRow > 0 && !hasTicks && layout === 'columns' ? 2 : 1;
  const hasSigns = required.filter((side) => pointsOf(side) > 0).length >= sidesNeeded;
  const isOfOthers =
    !exams.isKnown &&
    !exams.isHinted &&
    exams.columns.some(({ heading }) => ID_OF_SOMETHING.test(heading.replace(/(?<=\p{Ll})I[Dd]$/u, ' id')));
  return isPaired(candidate, around) && hasSigns && !isOfOthers && !isUnrelated(candidate) ? undefined : UNPAIRED;
}

export function isSeatList(list: Candidate, around: Surroundings): boolean {
  const [student] = columnsWith(list.table, list.mapping.columns, 'student');
  const isEnrolled = around.enrolmentsBeside + around.enrolmentsStored > 0;
  return has(list, 'seat') && isEnrolled && !!student && around.shareKnown('student', student.values) >= 0.5;
}

function isDated({ values }: SheetColumn): boolean {
  return share(values, isDate) > 0.5;
}

export function hasDates({ table, mapping }: Candidate): boolean {
  return columnsWith(table, mapping.columns, 'date', 'start').some(isDated);
}

/** Whether a list gives weekdays and times but no dates. Beside sections, those say when a class meets. */
export function hasOnlyWeekdays(list: Candidate): boolean {
  const days = columnsWith(list.table, list.mapping.columns, 'date', 'start', 'period');
  return (
    has(list, 'start', 'period') &&
    !has(list, 'sitting', 'student') &&
    !hasDates(list) &&
    headed(list.table, 'section').length === 0 &&
    days.some(({ values }) => share(values, (value) => weekdayIn(value) !== null) > 0.8)
  );
}

function isTimetable(list: Candidate, around: Surroundings): boolean {
  const {
    table,
    mapping,
    required: [exams],
  } = list;
  const columns = (...fields: FieldName[]): SheetColumn[] => columnsWith(table, mapping.columns, ...fields);
  // A list of who sits where and when is the enrolments too, unless they come from elsewhere.
  if (has(list, 'student') && !isSeatList(list, around)) return false;
  if (has(list, 'sitting')) {
    const isTimed =
      has(list, 'date', 'start', 'period') ||
      gridHeadings(table, columns('sitting')).some(({ times }) => times.length > 0);
    return isTimed && (exams.looksRight || exams.isKnown);
  }
  if (hasOnlyWeekdays(list)) return pointsOf(exams) > 1;
  const [[dates], periods] = [columns('date', 'start').filter(isDated), columns('period').filter(holdsPeriods)];
  if (!dates || pointsOf(exams) < 2) return pointsOf(exams) > 1 && periods.some(({ field }) => field);
  const hasClock = !!dates.field && share(dates.values, (value) => /\d:\d\d/.test(value)) > 0.5;
  // Dates with no times beside them may be of anything, unless they are the only ones and are plainly headed.
  const isPlain =
    dates.field === 'date' && !dates.isPartial && (has(list, 'room') || table.columns.filter(isDated).length === 1);
  return has(list, 'start') || periods.length > 0 || hasClock || isPlain;
}

/** Whether a list has what its kind needs beyond its required fields. `enrolments` is the same sheet read as those. */
function isOfItsKind(list: Candidate, enrolments: Candidate, around: Surroundings): boolean {
  const { kind, table, isDistinct, required } = list;
  const [key, isNamedSo] = [required[0], kindNamedBy(table.sheet) === kind];
  const [first] = key.columns;
  const hasHeading = (...fields: FieldName[]): boolean => headed(table, ...fields).length > 0;
  switch (kind) {
    case 'exams': {
      const isOfPeople =
        first.form === 'course' &&
        table.columns.slice(0, first.index).some((id) => id.hints.includes('student') && !isCounter(id));
      // Under `ID` and `Name` there may as well be students or rooms.
      const isLoose = first.hints.includes('student') || first.field === 'name';
      const isSaid =
        !isLoose || key.isKnown || isNamedSo || (hasHeading('title', 'duration') && !hasHeading('capacity'));
      return isSaid && first.listLike <= 0.5 && !isOfPeople && (isDistinct || withSiblings(table, first).length === 1);
    }
    case 'students': {
      if (hasSureExams(enrolments) && !describesEnrolled(enrolments, around)) return false;
      if (isOfArrangements(table)) return key.isNamed || key.isKnown || around.enrolmentsBeside === 0;
      const hasRemarks = headed(table, 'comment').some(({ values }) =>
        values.some((cell) => remarksIn(cell).length > 0),
      );
      // With no enrolments to describe, a list of names is more likely a class.
      const isWanted =
        isNamedSo || around.wanted === kind || (around.enrolmentsBeside > 0 && (key.isNamed || key.isKnown));
      return (hasRemarks && key.isKnown) || (has(list, 'name', 'email', 'campus') && isUnique(first) && isWanted);
    }
    case 'rooms':
      return isDistinct || has(list, 'building', 'barred', 'tags');
    case 'staff':
      return has(list, ...DUTY_FIELDS) || (!hasHeading('exam', 'part') && (isNamedSo || hasHeading('staff')));
    case 'timetable':
      return isTimetable(list, around);
    default: {
      const areGroups =
        share(table.rows, (_, row) => key.columns.flatMap(({ cells }) => itemsOf(cells[row])).length > 1) >= 0.8;
      const isSaid = isNamedSo || key.columns.some(({ form }) => form === 'cross-listed');
      return areGroups && (isSaid || (key.isKnown && isDistinct && !key.isNamed));
    }
  }
}

/** Whether a list leaves unused a column that says what the sheet is really about, as a list of rooms would one of exams. */
function ignoresItsSubject(list: Candidate): boolean {
  const { kind, table, mapping } = list;
  const isTelling = (column: SheetColumn): boolean => {
    const { field, names, distinct } = column;
    if (field === 'student' || names.get('name') === 0 || (field === 'students' && !holdsSizes(column)))
      return !has(list, 'student');
    if (field === 'exam' || field === 'part' || names.get('title') === 0)
      return kind === 'rooms' && distinct > 2 && !holdsCounts(column);
    return kind === 'staff'
      ? field === 'capacity'
      : kind === 'cross-listings' && (field === 'duration' || field === 'date');
  };
  return columnsWith(table, mapping.columns, 'ignore').some((column) => column.values.length > 0 && isTelling(column));
}

export function doubtOfList(list: Candidate, enrolments: Candidate, around: Surroundings): string | undefined {
  const { kind, table, required } = list;
  const [key, own] = [required[0], REQUIRED[kind][0][0]];
  // Ids that the other sheets know as students are not rooms, and so on. Bare numbers may match by chance.
  const lettered = key.values.filter((value) => /\p{L}/u.test(value) || own === 'staff');
  const isSomethingElse =
    !key.isKnown &&
    (own === 'staff' || !key.isNamed) &&
    (['student', 'exam', 'room'] as const).some((other) => other !== own && around.shareKnown(other, lettered) > 0.5);
  const isRuledOut = ignoresItsSubject(list) || isSomethingElse || isUnrelated({ ...list, required: [key] });
  const isPossible = (pointsOf(key) > 0 || kindNamedBy(table.sheet) === kind) && !isRuledOut;
  return isPossible && isOfItsKind(list, enrolments, around) ? undefined : 'Its columns are not those of such a list.';
}
