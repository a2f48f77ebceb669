import { counted, listed } from '../../../shared/format/words';
import { missingSide } from '../recognising/layout';
import { determines, isUnknown } from '../fields/column';
import { nameOf } from '../recognising/table';
import { keyOf } from '../../../shared/model/text-keys';
import { remembering } from '../../../shared/model/cached';
import { quoted, someOf } from '../text/words';
import { startsLikeFooter } from '../vocabulary/markers';
import { yesOrNo } from '../vocabulary/statuses';
import { codeReader, examReader, filled, idReader } from './cells';
import { studentRowReader } from './student-rows';
import { knownDatesOf } from './dates';
import { addRow, isOutcome, valuesReader } from './list';
import { described, Enroller, type EnrolmentResult, oddityIn } from './result';
import { enrolmentRowReader, type EnrolmentRow } from './enrolment-rows';
import { type RowOutcome, FILL_DOWN, leftOut, NO_EXAM, NO_STUDENTS, TOTAL } from './row-outcomes';
import { objection, type FilterValue } from './filters';
import type { Dropped, ParsedEnrolments } from './parsed-enrolments';
import type { SheetReading } from './reading';

const MOST_TERMS = 6;

/** Asks for whichever of the student and the exam the sheet does not give, and says whether it did. */
function lacksSides(reading: SheetReading): boolean {
  const { layout, columns, exam } = reading.mapping;
  const missing = missingSide(columns);
  if (missing === 'both' || (missing === 'student' && layout !== 'blocks')) {
    reading.askFor('student', { flags: missing === 'both' ? ' and --column NUMBER=exam' : '' });
  } else if (layout === 'one-exam' ? exam === '' : missing === 'exam' && layout === 'columns') {
    const oneExam = { label: `None: they all sit ${quoted(exam)}`, change: { layout: 'one-exam' as const } };
    const onlyNames = { label: 'None: it only says who the students are', change: { kind: 'students' as const } };
    const answers = [...(exam ? [oneExam] : []), ...(columns.includes('name') ? [onlyNames] : [])];
    reading.askFor('exam', { flags: ', or --exam CODE if they all sit one exam', answers });
  }
  return reading.questions.length > 0;
}

/** Some rows give only a section, whose course another row or another file names. */
function courseFinder(reading: SheetReading, parsed: ParsedEnrolments): (section: string) => string {
  const [section, code] = [reading.field('section'), codeReader(reading)];
  let courses: Map<string, string> | undefined;
  return (written) => {
    courses ??= new Map(
      reading.sheet.grid
        .filledRows(reading.mapping.headerRow, Infinity)
        .flatMap(({ cells }) => (code(cells) ? [[keyOf(section(cells)), code(cells)]] : [])),
    );
    const course = courses.get(keyOf(written)) ?? parsed.aliases.get(keyOf(written));
    if (!course && !reading.mapping.mergeSections)
      reading.remark(
        'Nothing says which course these sections belong to, so each is read as an exam. Add the file of courses or sections to merge them',
        written,
      );
    return course ?? written;
  };
}

/** An unused column that holds other exams of the same sheet may be enrolments that are being lost. */
function noteStrayExams(reading: SheetReading, parsed: ParsedEnrolments): void {
  const used = reading.columns('exam', 'exams', 'section');
  for (const column of reading.columns('ignore').filter(({ codeLike }) => codeLike > 0.5)) {
    const isOtherExam = (cell: string, row: number): boolean =>
      parsed.rosters.has(keyOf(cell)) &&
      used.length > 0 &&
      used.every(({ cells }) => keyOf(cells[row]) !== keyOf(cell));
    if (column.cells.filter(isOtherExam).length > column.values.length / 2)
      reading.warn(
        `${quoted(nameOf(column))} holds exam codes too, but is not used. If the students sit those, mark it as exam codes.`,
      );
  }
}

/** An unused yes or no that is not the student's own may say who sits. */
function noteStrayFlags(reading: SheetReading): void {
  const [students, exams] = [reading.columns('student'), reading.columns('exam', 'part')];
  if (students.length !== 1 || exams.length === 0) return;
  for (const column of reading.columns('ignore').filter((each) => isUnknown(each) && each.distinct === 2)) {
    const answers = new Set(column.values.map(yesOrNo));
    if (answers.has(true) && answers.has(false) && !determines(students, column, 0))
      reading.warn(
        `${quoted(nameOf(column))} says yes or no, but is not used. If it says who sits the exam, mark it as a status.`,
      );
  }
}

function noteGuesses(reading: SheetReading): void {
  const { fillDown, trimSuffix, mergeSections, headerRow } = reading.mapping;
  const [student] = reading.columns('student');
  const notes: [applies: boolean, text: string][] = [
    [fillDown !== 'none', `A row with no ${fillDown} is read as belonging to the ${fillDown} above it.`],
    [trimSuffix, 'Ids such as 1234567/1 and 1234567/2 are read as one student. Check that this is so in your system.'],
    [mergeSections, 'Sections of a course, such as MATH101-01 and MATH101-02, are read as one exam.'],
    [student?.field === 'name', 'Students are told apart by name alone, so two of one name count as one.'],
    [headerRow === 0 && student?.idLike < 0.5, 'No headings were found, so the first row is read as an enrolment.'],
  ];
  const results = reading.table.columns.find(
    ({ form, values, cells }) =>
      values.filter((value) => form === 'result' || (form === 'reason' && /^[A-F][+-]?$/.test(value))).length >
      cells.length / 2,
  );
  if (results)
    reading.warn(`It has results, under ${quoted(results.heading)}. Check that these exams are still to be sat.`);
  const ticks = reading.columns('tick').map(nameOf);
  if (reading.isGuessed && student && ticks.some((heading) => !/\d/.test(heading)))
    reading.warn(
      `These headings are read as exams, and the ticks under them as enrolments: ${someOf(ticks.map(quoted))}.`,
    );
  for (const [applies, text] of notes) if (applies) reading.warn(text);
  for (const { form, heading, distinct, values } of reading.columns('ignore')) {
    if (form !== 'status' || distinct < 2) continue;
    reading.warn(
      `${quoted(heading)} is not used, so rows are kept whatever it says: ${someOf([...new Set(values)].map(quoted))}.`,
    );
  }
}

/** Several terms are seldom examined at once. Plain numbers that go with the student are only their semester of study. */
function askAboutTerms(reading: SheetReading): void {
  const { choices } = reading.mapping;
  const [student] = reading.columns('student');
  for (const column of reading.columns('status').filter(({ form }) => form === 'term')) {
    const group = nameOf(column);
    const all = reading.filters.counts.filter((each) => each.group === group && each.value !== '(empty)');
    const terms = all.filter(({ keep }) => keep);
    if (terms.length < 2) continue;
    const isChosen = ({ value }: { value: string }): boolean =>
      choices.some((each) => keyOf(each.value) === keyOf(value));
    const isStage =
      terms.every(({ value }) => /^(\d\d?|[IVX]+)$/.test(value)) && student && determines([student], column, 0.2);
    if (isStage)
      reading.warn(`${counted(terms.length, 'value')} of ${quoted(group)} are kept. Drop any not examined now.`);
    if (isStage || terms.length < all.length || terms.every(isChosen)) continue;
    const keeping = (kept?: string): { choices: typeof choices } => ({
      choices: [...choices, ...terms.map(({ value }) => ({ group, value, keep: value === (kept ?? value) }))],
    });
    const latest = terms.slice(-MOST_TERMS);
    reading.ask({
      text: `It has ${counted(terms.length, 'term')} under ${quoted(group)}: ${listed(
        terms.map(({ value }) => quoted(value)),
        'and',
        MOST_TERMS,
      )}. Which is examined now?`,
      flags: '--drop VALUE for each that is not, or --keep VALUE for every one',
      answers: [
        ...latest.map(({ value, count }) => ({
          label: `Only ${value}, with ${counted(count, 'row')}`,
          change: keeping(value),
        })),
        { label: 'All of them', change: keeping() },
      ],
    });
  }
}

/** A column for each exam, with its students beneath. */
function readRosters(reading: SheetReading, parsed: ParsedEnrolments, enroller: Enroller): void {
  const [id, exam, columns] = [idReader(reading), examReader(reading), reading.columns('roster')];
  reading.eachRow((row) => {
    if (row.some(startsLikeFooter)) return TOTAL;
    for (const column of columns.filter((each) => filled(row, each)))
      enroller.add(parsed.person(id(row[column.index]), reading), parsed.roster(exam(nameOf(column)).code, reading));
    return enroller.endRow();
  });
}

/** Enrols a row's students, and takes what else it says of them and their exams. */
function rowReader(
  reading: SheetReading,
  parsed: ParsedEnrolments,
  enroller: Enroller,
): (line: EnrolmentRow, row: string[]) => RowOutcome {
  const [examValues, studentValues] = [valuesReader(reading, 'exams'), valuesReader(reading, 'students')];
  const studentRow = studentRowReader(reading, knownDatesOf(parsed));
  const rosterOf = remembering((code) => parsed.roster(parsed.resolve(code), reading));
  return ({ students, exams, name }, row) => {
    const detail = examValues?.(row);
    if (detail && isOutcome(detail)) return detail;
    const own = students.length === 1 ? studentValues?.(row) : undefined;
    if (own && isOutcome(own)) return own;
    const said = studentRow?.(row);
    if (said && 'outcome' in said) return said;
    for (const id of students) {
      const person = parsed.person(id, reading);
      if (name) parsed.name(person, name);
      if (own) addRow(reading, person.student, own);
      if (said && !person.rows?.has(said)) (person.rows ??= new Map()).set(said, []);
      for (const { code, title } of exams) {
        const roster = rosterOf(code);
        if (title ?? detail) parsed.describe(roster, title ? { title, ...detail } : detail!);
        if (said) person.rows!.get(said)!.push(roster.code);
        enroller.add(person, roster);
      }
    }
    return enroller.endRow();
  };
}

function readLines(reading: SheetReading, parsed: ParsedEnrolments, enroller: Enroller): void {
  const { filters, mapping } = reading;
  const lineIn = enrolmentRowReader(reading, courseFinder(reading, parsed));
  const [ticks, id, exam, enrol] = [
    reading.columns('tick'),
    idReader(reading),
    examReader(reading),
    rowReader(reading, parsed, enroller),
  ];
  const isWide = reading.columns('exam').length > 1;
  const byNumber = Map.groupBy(filters.columns, (column) => (isWide ? column.number : undefined));
  const objectionTo = (number: number | undefined, row: string[], index: number): FilterValue | undefined => {
    const columns = byNumber.get(number);
    return (
      columns &&
      objection(
        columns.map((column) => filters.status(column, row)),
        index,
      )
    );
  };
  const mayFillDown = mapping.fillDown === 'none' && !isWide && !mapping.columns.includes('exams');
  const terms = new Set(filters.columns.filter(({ form }) => form === 'term').map(({ heading }) => heading));
  const dropped: Dropped[] = [];

  reading.eachRow((row, index) => {
    const line = lineIn(row);
    if ('outcome' in line) return line;
    let against = objectionTo(undefined, row, index);
    if (against && !terms.has(against.group))
      for (const id of line.students) for (const { code } of line.exams) dropped.push({ id, code });
    if (against) return leftOut(against.reason);
    let { students, exams } = line;
    if (ticks.length > 0 && students.length + exams.length > 0) {
      const ticked = ticks.filter(
        (column) => row[column.index] && !objection([filters.mark(row[column.index])], index),
      );
      const headings = ticked.map(nameOf);
      if (students.length > 0) exams = [...exams, ...headings.map(exam)];
      else students = headings.map(id);
    } else if (students.length === 0)
      return reading.fault('there is no student id.', mayFillDown ? FILL_DOWN : undefined);
    if (isWide) {
      const objections = exams.map(({ number }) =>
        number === undefined ? undefined : objectionTo(number, row, index),
      );
      [exams, against] = [exams.filter((_, at) => !objections[at]), objections.find(Boolean)];
    }
    if (exams.length === 0) return against ? leftOut(against.reason) : NO_EXAM;
    return students.length === 0 ? NO_STUDENTS : enrol({ students, exams, name: line.name }, row);
  });
  for (const each of dropped) parsed.drop(each, reading);
}

export function readPairs(reading: SheetReading, parsed: ParsedEnrolments): EnrolmentResult {
  const enroller = new Enroller(reading, parsed);
  (reading.columns('roster').length > 0 ? readRosters : readLines)(reading, parsed, enroller);
  return enroller.result;
}

export function readEnrolments(reading: SheetReading, parsed: ParsedEnrolments): void {
  if (lacksSides(reading)) return;
  const result = readPairs(reading, parsed);
  askAboutTerms(reading);
  const oddity = oddityIn(result);
  reading.doubt(oddity && `This gives ${described(result)}. ${oddity}`);
  noteGuesses(reading);
  noteStrayExams(reading, parsed);
  noteStrayFlags(reading);
}
