import { LIMITS } from '../../../shared/model/limits';
import { best, share } from '../text/tally';
import { countIn, durationIn, unitIn } from '../values/amounts';
import { codeAndTitle, isCodeLike, itemsOf, shapeOf } from '../values/codes';
import { peopleIn } from '../values/lists';
import * as words from '../vocabulary/heading-words';
import { modeIn } from '../vocabulary/modes';
import { type Column, determines, holdsCounts, holdsSizes, holdsTicks, isUnique } from './column';
import { byValues, type Field, type MatchedSheet } from './field';
import { examLength, length, minutes, tags, text } from './parsers';

const { COUNT, COURSE, EXAM, ID, LECTURER, NAME, NUMBER, PAPER, SECTION, STUDENT, STUDENTS, SUBJECT } = words;
/** Titles are retyped and sections have their own, so many rows may differ from their exam's usual one. */
const STRAY_ROWS = 0.25;
/** A length in one of these units, or of a lesson or a break, is not that of an exam in hours or minutes. */
const OTHER_UNITS = /slot|period|session|week|semester|term\b|year|month|day/i;
const OTHER_LENGTHS = /\b(teaching|lecture|class|ders|cours|clase|vorlesung|kuliah|break|gap|reading|pause|ara)\b/i;

/** Among enrolments, a column is the exam's only if it is the same on all of that exam's rows, even where empty. */
function goesWithExam(column: Column, { kind, exam }: MatchedSheet, strays?: number): boolean {
  const cells = strays ? column.cells : column.cells.map((cell) => cell || '-');
  return kind !== 'enrolments' || (exam.length > 0 && determines(exam, { cells }, strays));
}

/** Words under `Name` or `Course`, or under an unknown heading beside the code, that tell the exams apart. */
function holdsTitles(column: Column, { kind, exam: [code] }: MatchedSheet): boolean {
  if (!code || column.codeLike + column.idLike >= 0.5 || column.distinct < code.distinct / 2) return false;
  if (column.field === 'exam' || (column.field === 'name' && !column.form)) return determines([code], column);
  const isBeside = Math.abs(column.index - code.index) === 1 && column.values.length >= 0.9 * code.values.length;
  return (
    kind === 'exams' &&
    isBeside &&
    column.distinct >= 0.8 * code.distinct &&
    byValues(column, (value) => /\p{L}{4}/u.test(value))
  );
}

/** One title beside every exam, such as `Summer examinations`, is no title of any. */
function namesTheSession({ distinct, values, cells }: Column, { exam: [code] }: MatchedSheet): boolean {
  return distinct === 1 && values.length === cells.length && code?.distinct > 3;
}

/** In a list of exams, a second column of ids is what other files call them, unless it holds codes of other exams. */
function holdsOtherIds(column: Column, { kind, exam }: MatchedSheet): boolean {
  const isLike = ({ heading, values }: Column): boolean =>
    heading === column.heading || (column.codeLike > 0.8 && shapeOf(values[0] ?? '') === shapeOf(column.values[0]));
  const isId = column.field === 'exam' || column.hints.includes('exam') || column.hints.includes('student');
  return kind === 'exams' && isId && column.idLike > 0.8 && !exam.some(isLike);
}

/** Whole hours and the minutes that are over may have a column each. */
function pickLength([first]: Column[], { columns }: MatchedSheet): Column[] {
  const counts = (column: Column | undefined, unit: string, most: number): boolean =>
    (column?.field === 'duration' || !!column?.hints.includes('duration')) &&
    unitIn(column.heading) === unit &&
    column.values.every((value) => (countIn(value) ?? Infinity) <= most);
  const pairs = [first.index - 1, first.index].map((at) => [columns[at], columns[at + 1]]);
  return pairs.find(([hours, rest]) => counts(hours, 'hours', 12) && counts(rest, 'minutes', 59)) ?? [first];
}

/** Lengths under `Working time` or `Time`, or written as `1h30` under an unknown heading. */
function holdsLengths(column: Column, { kind, columns }: MatchedSheet): boolean {
  const isShort = (value: string): boolean => (durationIn(value) ?? Infinity) <= 300;
  if (column.field === 'working-time') return true;
  if (kind !== 'exams' || columns.some(({ field }) => field === 'date' || field === 'end')) return false;
  if (column.field === 'start') return column.values.every(isShort);
  return byValues(column, (value) => /[:hm]/i.test(value) && isShort(value));
}

export const EXAM_FIELDS = {
  exam: {
    label: 'Exam code',
    in: { enrolments: true, exams: true, students: true, timetable: true, 'cross-listings': true },
    headings: [
      [`${EXAM} ${PAPER}`, ID],
      [COURSE, ID],
      'shortname courseshortname entrycode elementcode optioncode prufungsnummer pruefungsnummer prufungsnr pruefungsnr pnr targykod 학수번호',
      [SUBJECT, 'code id'],
      `${EXAM} courselisting courseidnumber`,
    ],
    // `Course` may be the student's degree.
    forms: { course: [COURSE, 'elective'] },
    hints: ['code codigo codice kod kode sigla clave код canvascourseid crseid cid eid id examnumber examno'],
    looksLike: (cell) => isCodeLike(codeAndTitle(cell).code),
  },
  exams: {
    label: 'List of exams',
    in: { enrolments: true, staff: 'exams', 'cross-listings': true },
    headings: [
      `exams ownexams teaches examinations courses modules units papers subjects classes examcodes coursecodes
      modulecodes courselist courseids subjectcodes electives enrolments enrollments registrations entries examens
      registeredcourses enrolledcourses coursesenrolled epreuves matieres asignaturas materias cursos disciplinas esami
      corsi prufungen kurse facher vakken`,
    ],
    forms: {
      'cross-listed': [
        `crosslisted crosslist crosslisting crosslistings xlist xlisted xlst joint sitswith combinedwith mergedwith
        equivalent equivalents combine combined alias aliases cotaught`,
      ],
    },
    alsoFills: { sitsWith: 'Shares the exam of' },
    guess: ({ field }) => field === 'exam',
    suits: ({ values }, { kind, shareKnown }) => kind === 'staff' && shareKnown('exam', values.flatMap(itemsOf)) >= 0.3,
    several: true,
    parser: () => itemsOf,
  },
  part: {
    label: 'Part of exam code',
    in: { enrolments: true, exams: true, students: true, timetable: true },
    forms: {
      number: ['catalog catalogue catalognbr catalognumber catalogno catnbr catno', [COURSE, NUMBER]],
      subject: [`${SUBJECT} subjcode subjcd subjectarea prefix courseprefix subjectprefix coursesubject rubric`],
      paper: [PAPER, [PAPER, NUMBER]],
    },
    hints: ['number no num nbr nr n numero nummer'],
  },
  section: {
    label: 'Section or class ID',
    in: { enrolments: true, exams: true },
    headings: ['crn crns nrc coursereferencenumber sectioncode', [SECTION, `id sisid sourcedid ma ${NUMBER}`]],
    // `Class` may be a pupil's form.
    hints: [`${SECTION} classcode sourcedid`],
    guess: holdsOtherIds,
    // Among enrolments with no column of exams, it is the layout that says whether sections stand for them.
    suits: (column, { kind, exam }) =>
      column.values.length > 0 &&
      (kind === 'exams' ? isUnique(column) : exam.length > 0 && !/^sourced/i.test(column.heading)),
    pick: (columns, { kind }) => (kind === 'exams' ? columns : columns.slice(0, 1)),
  },
  tick: { label: 'Ticks for its heading', in: { enrolments: true } },
  roster: { label: 'Students of its heading', in: { enrolments: true } },
  title: {
    label: 'Title',
    in: { exams: 'title', enrolments: true, timetable: true },
    headings: [
      [`${EXAM} ${PAPER} ${COURSE}`, NAME],
      `title longname descr description titre titel titulo titolo libelle intitule bezeichnung prufungstext benamning
      targynev`,
      [`${SUBJECT} ${SECTION}`, NAME],
    ],
    guess: holdsTitles,
    // Among enrolments a bare `Title` may be Mr or Ms.
    suits: (column, sheet) =>
      !namesTheSession(column, sheet) && (column.names.get('title') === 0 || goesWithExam(column, sheet, STRAY_ROWS)),
    pick: (columns) => [best(columns, ({ field, distinct }) => (field ? distinct : 0))!],
    parser: text,
  },
  department: {
    label: 'Department',
    in: { exams: 'department', enrolments: true, timetable: true },
    headings: [
      `department dept school faculty acadorg departement departamento dipartimento fachbereich fakultat institut
      faculte facultad afdeling bolum 院系 القسم`,
      ['department dept school faculty', 'name code id'],
    ],
    suits: (column, sheet) => goesWithExam(column, sheet, 0.05),
    parser: text,
  },
  mode: {
    label: 'How it is sat',
    in: { exams: 'mode', enrolments: true },
    headings: [[EXAM, 'mode format type delivery method modalite modalidad'], 'prufungsform'],
    // Among enrolments this may be how a course is taught.
    forms: { loose: ['mode format modalite modalidad modus'] },
    suits: (column, sheet) =>
      !column.isPartial &&
      column.values.some(modeIn) &&
      (sheet.kind === 'exams' || (!column.form && goesWithExam(column, sheet))),
    parser: () => (cell) => (modeIn(cell) === 'room' ? null : modeIn(cell)),
  },
  'reading-time': {
    label: 'Reading time',
    in: { exams: 'readingMinutes', enrolments: true, timetable: true },
    unit: 'minutes',
    headings: ['readingtime readingminutes readingmins perusal perusaltime einlesezeit'],
    isKeyword: true,
    suits: (column, sheet) => (!holdsTicks(column) || holdsCounts(column)) && goesWithExam(column, sheet),
    parser: minutes,
    range: [1, 600],
    expects: 'a reading time such as 15',
  },
  'working-time': {
    label: 'Working time in a window',
    in: { exams: 'workMinutes', enrolments: true },
    unit: 'minutes',
    headings: ['workingtime worktime timetocomplete'],
    // Where no other column gives a length, this is the part of an ordinary exam that follows its reading time.
    suits: (column, sheet) => sheet.columns.some(({ field }) => field === 'duration') && goesWithExam(column, sheet),
    parser: length,
    range: [1, LIMITS.windowMinutes],
    expects: 'a working time such as 120 or 1h30',
  },
  duration: {
    label: 'Duration',
    in: { exams: 'minutes', enrolments: true, timetable: true },
    unit: 'minutes',
    headings: [
      [`${EXAM} ${PAPER}`, `${words.DURATION} length minutes hours`],
      `${words.DURATION} length minutes mins min timeallowed writingtime minuten minutos`,
    ],
    isKeyword: true,
    hints: ['hours hrs'],
    guess: holdsLengths,
    suits: (column, sheet) =>
      !OTHER_UNITS.test(column.heading) &&
      share(column.values, (value) => /week|semester|term\b|year|month/i.test(value)) < 0.5 &&
      // A bare `Hours` may be credit hours.
      (!column.hints.includes('duration') || sheet.wanted === 'exams') &&
      (!OTHER_LENGTHS.test(column.heading) || /exam/i.test(column.heading)) &&
      (sheet.kind === 'exams' ||
        (column.values.some((value) => durationIn(value)) &&
          (sheet.exam.length === 0 || goesWithExam(column, sheet, STRAY_ROWS)))),
    pick: pickLength,
    parser: examLength,
    range: [1, LIMITS.windowMinutes],
    expects: 'a duration such as 120, 2:00 or 1h30',
  },
  size: {
    label: 'Number of students',
    in: { exams: 'expected', timetable: true },
    headings: [
      `size expected expectedsize expectedstudents expectednumber estimate estimated headcount enrolment enrollment
      candidature effectif inscrits anzahl teilnehmerzahl inscritos strength siso sosv mevcut 人数 인원`,
      [STUDENTS, `${NUMBER} nombre`],
      [STUDENT, 'noof numof nbrof numberof'],
      [`${STUDENT} ${STUDENTS} enrolment enrollment enrolled`, COUNT],
    ],
    isKeyword: true,
    guess: (column, { kind }) =>
      (column.field === 'students' && holdsSizes(column)) || (kind === 'timetable' && /^seats$/i.test(column.heading)),
    suits: (column, { student }) => !student && (holdsCounts(column) || column.field === 'capacity'),
    prefers: ({ field }) => field === 'capacity',
    parser: () => (cell) => (countIn(cell) === 0 ? {} : (countIn(cell) ?? undefined)),
    expects: 'a number of students',
  },
  'exam-needs': {
    label: 'Exam’s room needs',
    in: { exams: 'needs', enrolments: true },
    headings: [[`${EXAM} ${PAPER}`, 'needs requires']],
    guess: ({ field }, { kind }) => field === 'needs' || (kind === 'exams' && field === 'tags'),
    suits: (column, sheet) => !column.isPartial && column.form !== 'facility' && goesWithExam(column, sheet),
    several: true,
    parser: tags,
  },
  sittings: {
    label: 'Most sittings',
    in: { exams: 'sittings', enrolments: true },
    headings: ['sittings', ['sittings', 'max maximum most allowed number no']],
    suits: (column, sheet) => !column.isPartial && goesWithExam(column, sheet),
    parser: () => (cell) => (countIn(cell) === 1 ? null : (countIn(cell) ?? undefined)),
    range: [1, LIMITS.sittings],
    expects: `a number of sittings from 1 to ${LIMITS.sittings}`,
  },
  lecturers: {
    label: 'Lecturers',
    in: { exams: 'lecturers', enrolments: true },
    headings: [
      [LECTURER, 'id ids code'],
      `${LECTURER} taughtby ogretimuyesi ogretimelemani`,
      [LECTURER, `${NAME} ${COURSE} ${EXAM} primary main`],
    ],
    // Each section may have a lecturer of its own, but one who goes only with the student is their tutor.
    suits: (column, sheet) =>
      !sheet.student || isUnique(sheet.student) || !determines([sheet.student], column) || goesWithExam(column, sheet),
    pick: ([top, ...others]) => [
      top,
      ...others.filter(({ number, names }) => number && names.get('lecturers') === top.names.get('lecturers')),
    ],
    parser: () => (cell) => (peopleIn(cell).length > 0 ? peopleIn(cell) : {}),
  },
} satisfies Record<string, Field>;
