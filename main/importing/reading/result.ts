// What a reading of enrolments comes to, and the test of it by that result.

import { counted, figure } from '../../../shared/format/words';
import { keyOf } from '../../../shared/model/text-keys';
import { determines, holdsCodes, isUnique } from '../fields/column';
import { headed } from '../recognising/table';
import { share } from '../text/tally';
import { quoted, someOf } from '../text/words';
import { isDate } from '../values/times';
import { type RowOutcome, KEPT, REPEATED } from './row-outcomes';
import type { ParsedEnrolments, Person, CourseRoster } from './parsed-enrolments';
import type { SheetReading } from './reading';

/** With fewer rows than this, a result says little. */
const FEW_ROWS = 8;
const MOST_EXAMS_EACH = 40;

/** What one sheet of enrolments comes to, apart from any other. */
export interface EnrolmentResult {
  students: string[];
  exams: string[];
  /** How many exams each student has. */
  loads: number[];
  enrolments: number;
  /** The rows that enrol someone, and those of them that only repeat another. */
  rows: number;
  repeats: number;
  /** Whether each row should hold all of one student's exams. */
  isRowPerStudent: boolean;
  /** Whether rows repeat for a harmless reason, such as there being one for each section or assessment of a module. */
  mayRepeat: boolean;
  /** Whether the ids are one part of a name, which the other part shows that several students share. */
  sharesNames: boolean;
  /** Whether their heading says outright that they are ids, as `Student ID` does and `Students` does not. */
  isHeadedAsIds: boolean;
}

/** Enrols students from one sheet, and counts what that sheet comes to. */
export class Enroller {
  private readonly loads = new Map<Person, number>();
  private readonly rosters = new Set<CourseRoster>();
  private readonly counts = { enrolments: 0, rows: 0, repeats: 0 };
  /** The enrolments of this sheet, and of all the sheets, before the row in hand. */
  private readonly before = { own: 0, all: 0 };

  constructor(
    private readonly reading: SheetReading,
    private readonly parsed: ParsedEnrolments,
  ) {
    this.before.all = parsed.enrolments;
  }

  get result(): EnrolmentResult {
    const { reading } = this;
    const [student, ...more] = reading.columns('student');
    const otherNames = student?.field === 'name' && more.length === 0 ? headed(reading.table, 'name') : [];
    return {
      sharesNames: otherNames.some((other) => other.form && !determines([student], other)),
      isHeadedAsIds: student?.names.get('student') === 0 && /id|code/i.test(student.heading),
      ...this.counts,
      students: Array.from(this.loads.keys(), ({ student }) => student.id),
      exams: Array.from(this.rosters, ({ code }) => code),
      loads: [...this.loads.values()],
      isRowPerStudent:
        !!student &&
        more.length === 0 &&
        (reading.columns('tick', 'exams').length > 0 || reading.columns('exam').length > 2),
      mayRepeat: this.counts.repeats > 0 && this.mayRepeat(),
    };
  }

  add(person: Person, roster: CourseRoster): void {
    if (roster.people.get(person) === this.reading) return;
    this.parsed.enrol(person, roster, this.reading);
    this.loads.set(person, (this.loads.get(person) ?? 0) + 1);
    this.rosters.add(roster);
    this.counts.enrolments++;
  }

  endRow(): RowOutcome {
    const { counts, before, parsed } = this;
    const outcome = parsed.enrolments > before.all ? KEPT : REPEATED;
    counts.rows++;
    if (counts.enrolments === before.own) counts.repeats++;
    before.own = counts.enrolments;
    before.all = parsed.enrolments;
    return outcome;
  }

  /** Rows may repeat if they differ in another column, unless that one looks more like the exams than those that were read. */
  private mayRepeat(): boolean {
    const { reading, counts, loads, rosters } = this;
    const hasSections =
      reading.columns('exam', 'part').length > 0 && reading.columns('section').some(({ distinct }) => distinct > 1);
    if (reading.mapping.mergeSections || hasSections) return true;
    const [{ rows }, students] = [reading.table, reading.columns('student')];
    if (students.length === 0) return false;
    const hasFinerCodes = reading
      .columns('ignore')
      .some(
        (each) => holdsCodes(each) && !isUnique(each) && each.distinct > rosters.size && !determines(students, each),
      );
    const differ = new Set(rows.map(String)).size > rows.length / 2;
    return differ && !hasFinerCodes && counts.enrolments >= 1.5 * loads.size;
  }
}

export function described({ students, exams }: EnrolmentResult): string {
  return `${counted(students.length, 'student')} in ${counted(exams.length, 'exam')}`;
}

/** Ids such as `2024/7` and `MAR1` could be dates, but are not written as people write them. */
export function areTimes(values: string[]): boolean {
  const isFullDate = (value: string): boolean =>
    /\d+\D\d+\D\d|\d \p{L}{3}|\p{L}{3} \d\d?\b|\d-\p{L}{3}/u.test(value) && !/\d{5}/.test(value) && isDate(value);
  return share(values.slice(0, 50), (value) => isFullDate(value) || /^\d\d?:\d\d/.test(value)) > 0.8;
}

export function mostlyRepeats(rows: number, repeats: number): string | undefined {
  return rows >= FEW_ROWS && repeats > rows / 2
    ? `${figure(repeats)} of its ${figure(rows)} rows only repeat another, so a column that tells them apart may be unused.`
    : undefined;
}

/** What looks wrong in a result, if anything. */
export function oddityIn(result: EnrolmentResult): string | undefined {
  const { students, exams, loads, enrolments, rows, repeats } = result;
  const [ids, codes] = [students.slice(0, 300), new Set(exams.map(keyOf))];
  const such = (values: string[]): string => someOf(values.slice(0, 3).map(quoted));
  const marks = exams.filter((code) => !/[\p{L}\p{N}]/u.test(code));
  const usualLoad = Int32Array.from(loads).sort()[loads.length >> 1];
  if (marks.length > 0) return `Some of the exams are called only ${such(marks)}.`;
  if (areTimes(ids) || share(ids, (id) => /^\d{1,2}[.,]\d\d?$/.test(id)) > 0.5)
    return `The student ids look like dates or amounts: ${such(ids)}.`;
  if (share(ids, (id) => /\p{L}/u.test(id) && codes.has(keyOf(id))) > 0.5)
    return `The student ids are the exams’ own codes: ${such(ids)}.`;
  const areSmall = !result.isHeadedAsIds && ids.every((id) => /^[1-9]\d{0,2}$/.test(id));
  if (areSmall && exams.length > 4 && students.length <= exams.length && enrolments < 1.5 * exams.length)
    return `The student ids look like numbers of students: ${such(ids)}.`;
  if (result.isRowPerStudent && rows >= FEW_ROWS && students.length <= rows / 3)
    return `Each row seems to be a student, but its ${figure(rows)} rows have only these ids: ${someOf(ids.map(quoted), students.length)}.`;
  if (result.sharesNames) return `The student ids are names that several students share: ${such(ids)}.`;
  if (usualLoad > MOST_EXAMS_EACH || (usualLoad > 4 && exams.length >= 12 && exams.length > 4 * students.length))
    return `That is very few students for so many exams: ${such(ids)} would sit about ${usualLoad} each.`;
  return result.mayRepeat ? undefined : mostlyRepeats(rows, repeats);
}
