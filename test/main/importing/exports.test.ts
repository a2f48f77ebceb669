import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadInputs } from '../../../main/cli/inputs';
import type { NamedFile } from '../../../shared/contract/call';
import { referenceOrSkip } from '../../support/reference';
import { byEnrolment, COURSES, csv, file, PAIRS, read, type Rows, STUDENTS, takers, workbook } from './support';

// The same enrolments, as each system and each language writes them.

const [A, B] = STUDENTS.map(({ id }) => id);
const section = (student: { index: number }, course: { index: number }) =>
  30010 + course.index * 10 + (student.index % 2);
const headed = (headings: string): Rows => byEnrolment(headings, (s, c) => [s.id, s.name, c.code, c.title]);

const SYSTEMS: Record<string, Rows> = {
  Banner: byEnrolment(
    'SFRSTCR_PIDM,SPRIDEN_ID,SPRIDEN_LAST_NAME,SPRIDEN_FIRST_NAME,SFRSTCR_CRN,SSBSECT_SUBJ_CODE,SSBSECT_CRSE_NUMB,SSBSECT_SEQ_NUMB,SCBCRSE_TITLE,SFRSTCR_RSTS_CODE,SFRSTCR_RSTS_DATE',
    (s, c) => [
      900 + s.index,
      s.id,
      s.last,
      s.first,
      section(s, c),
      c.subject,
      c.number,
      '001',
      c.title,
      'RW',
      '02-SEP-26',
    ],
    [900, A, 'Okafor', 'Adaeze', 30040, 'LAW', '310', '001', 'Contract', 'WL', '02-SEP-26'],
  ),
  'Banner with friendly headings': byEnrolment(
    'Term,ID,Student Name,CRN,Subj,Crse,Sec,Course Title,Reg Status,Instructor ID,Major',
    (s, c) => [
      'Fall 2026',
      s.id,
      s.name,
      section(s, c),
      c.subject,
      c.number,
      '01',
      c.title,
      '**Web Registered**',
      5550 + c.index,
      'BIOL',
    ],
    ['Fall 2026', A, 'Okafor, Adaeze', 30040, 'LAW', '310', '01', 'Contract', 'Drop/Delete', 5553, 'BIOL'],
  ),
  PeopleSoft: byEnrolment(
    'EMPLID,NAME,ACAD_CAREER,STRM,CLASS_NBR,CRSE_ID,SUBJECT,CATALOG_NBR,CLASS_SECTION,DESCR,SSR_COMPONENT,STDNT_ENRL_STATUS,ENRL_STATUS_REASON',
    (s, c) => [
      s.id,
      s.name,
      'UGRD',
      2271,
      section(s, c),
      `00450${c.index}`,
      c.subject,
      ` ${c.number}`,
      '01',
      c.title,
      'LEC',
      'E',
      'ENRL',
    ],
    [A, 'Okafor, Adaeze', 'UGRD', 2271, 30040, '004503', 'LAW', '310', '01', 'Contract', 'LEC', 'E', 'WDRW'],
    [A, 'Okafor, Adaeze', 'UGRD', 2271, 30011, '004500', 'BIOL', '101', '02', 'Cells', 'LAB', 'E', 'ENRL'],
  ),
  'PeopleSoft with shared headings': byEnrolment(
    'ID,Descr,Subject,Catalog,Component,Descr,Status,Status,ID',
    (s, c) => [s.id, 'Undergraduate', c.subject, c.number, 'LEC', c.title, 'E', 'ENRL', `99000${c.index}`],
    [A, 'Undergraduate', 'LAW', '310', 'LEC', 'Contract', 'W', 'FULL', '990003'],
    [A, 'Undergraduate', 'BIOL', '101', 'LAB', 'Cells, Genes and Life', 'E', 'ENRL', '990000'],
  ),
  SITS: byEnrolment('SMO.SPR_CODE,STU_SURN,CRS_CODE,MOD_CODE,MOD_NAME,MAV_OCCUR,AYR_CODE,MAP_CODE,MAB_SEQ', (s, c) => [
    `${s.id}/${1 + (c.index % 2)}`,
    s.last,
    `UBS0${s.index % 2}`,
    c.code,
    c.title,
    'A',
    '2026/7',
    c.code,
    '001',
  ]),
  'a degree course beside the module': byEnrolment('Student No.,Course,Course Code,Module', (s, c) => [
    s.id,
    'BSc Economics',
    `L10${s.index % 2}`,
    c.code,
  ]),
  'Canvas provisioning': byEnrolment(
    'canvas_course_id,course_id,canvas_user_id,user_id,role,role_id,canvas_section_id,section_id,status,canvas_associated_user_id,created_by_sis,base_role_type,limit_section_privileges',
    (s, c, row) => [
      40 + c.index,
      row === 2 ? '' : c.code,
      700 + s.index,
      s.id,
      'student',
      3,
      80 + c.index,
      `${c.code}-01`,
      'active',
      '',
      'true',
      'StudentEnrollment',
      'false',
    ],
    [40, 'BIOL101', 9, '', 'teacher', 4, 80, 'BIOL101-01', 'active', '', 'false', 'TeacherEnrollment', 'false'],
  ),
  Moodle: [
    'username,firstname,lastname,email,course1,role1,group1,enrolstatus1,course2,role2,enrolstatus2,course3,role3,enrolstatus3'.split(
      ',',
    ),
    ...STUDENTS.map(({ id, first, last, courses }) => {
      const [one, two, three] = courses.map(({ code }) => [code, 'student', 0]);
      return [
        id,
        first,
        last,
        `${id}@example.org`,
        one[0],
        one[1],
        'G1',
        0,
        ...(two ?? ['LAW310', 'student', 1]),
        ...(three ?? []),
      ];
    }),
    ['t0001', 'Tess', 'Tutor', 't@example.org', 'LAW310', 'editingteacher', '', 0],
  ],
  PowerSchool: byEnrolment(
    'Student_Number,LastFirst,Grade_Level,Course_Number,Course_Name,SectionID,Enroll_Status',
    (s, c) => [s.id, s.name, 11, c.code, c.title, section(s, c), 0],
    ['0099999', 'Gone, Al', 11, 'LAW310', 'Contract', 30040, 2],
  ),
  Workday: [
    ['Student ID', 'Student', 'Registered Courses', 'Registration Status'],
    ...STUDENTS.map((s) => [
      s.id,
      s.name,
      s.courses.map((c) => `${c.subject} ${c.number} - ${c.title}`).join('\n\n'),
      'Registered',
    ]),
  ],
  'Workday sections': byEnrolment(
    'Student ID,Course Section,Status',
    (s, c) => [s.id, `${c.subject} ${c.number}-0${1 + (s.index % 2)} - ${c.title}`, 'Registered'],
    [A, 'LAW 310-01 - Contract', 'Unregistered'],
  ),
  SIMS: byEnrolment('Exam Number,UPN,Surname,Forename,Reg,Board,Component Code,Component Title', (s, c) => [
    s.id,
    `H80120000${s.index}`,
    s.last,
    s.first,
    '11B',
    'AQA',
    c.code,
    c.title,
  ]),
  Blackboard: byEnrolment(
    'EXTERNAL_COURSE_KEY,EXTERNAL_PERSON_KEY,ROLE,ROW_STATUS,AVAILABLE_IND',
    (s, c) => [c.code, s.id, 'Student', 'enabled', 'Y'],
    ['LAW310', A, 'Student', 'disabled', 'Y'],
    ['LAW310', 'T1', 'Instructor', 'enabled', 'Y'],
  ),
  'a date of withdrawal': byEnrolment('Student,Unit,Withdrawal Date', (s, c) => [s.id, c.code, ''], [
    A,
    'LAW310',
    '2026-10-02',
  ]),
  French: headed("N° étudiant,Nom,Code de l'épreuve,Libellé"),
  German: headed('Matr.-Nr.,Name,Prüfungsnummer,Prüfungsbezeichnung'),
  Spanish: headed('Código del alumno,Nombre,Cód. asignatura,Asignatura'),
  Arabic: headed('الرقم الجامعي,اسم الطالب,رمز المقرر,اسم المقرر'),
  Chinese: headed('学号,姓名,课程代码,课程名称'),
  'unknown headings': headed('Hallgató,Név,Tárgykód,Tárgynév'),
  'unknown headings, exam first, with row numbers': byEnrolment('Sor,Tárgy,Terem,Hallgató', (s, c, row) => [
    row + 1,
    c.code,
    'nagy',
    s.id,
  ]),
  'unknown headings over a subject and a number': byEnrolment('Nemandi,Hópur,Grein,Tala', (s, c) => [
    s.id,
    section(s, c),
    c.subject,
    c.number,
  ]),
  'an id of the row': byEnrolment('id,nemandi,námskeið', (s, c, row) => [5000100 + row * 3, s.id, c.code]),
};

const block = (
  heading: (course: (typeof COURSES)[number]) => Rows,
  row: (student: (typeof STUDENTS)[number]) => Rows[number],
): Rows => COURSES.flatMap((course) => [...heading(course), ...takers(course).map(row)]);

const LAYOUTS: Record<string, Rows> = {
  'no headings, exam first': byEnrolment('', (s, c) => [c.code, s.name, s.id]),
  'no headings, with statuses': byEnrolment('', (s, c) => [s.id, c.code, 'Enrolled'], [A, 'LAW310', 'Dropped']),
  'no headings, ragged students': STUDENTS.map((s) => [s.id, ...s.courses.map((c) => c.code)]),
  'no headings, ragged exams': COURSES.map((c) => [c.code, ...takers(c).map((s) => s.id)]),
  'no headings, lists': STUDENTS.map((s) => [s.id, s.courses.map((c) => c.code).join(';')]),
  'one heading over ragged exams': [
    ['Student', 'Exams'],
    ...STUDENTS.map((s) => [s.id, ...s.courses.map((c) => c.code)]),
  ],
  'one heading over ragged students': [
    ['Exam', 'Students'],
    ...COURSES.map((c) => [c.code, ...takers(c).map((s) => s.id)]),
  ],
  'lists with spaces': [['Student', 'Papers'], ...STUDENTS.map((s) => [s.id, s.courses.map((c) => c.code).join(' ')])],
  'options by letter': [
    ['Pupil', 'Option A', 'Option B', 'Option C'],
    ...STUDENTS.map((s) => [s.id, ...s.courses.map((c) => c.code)]),
  ],
  'a matrix with totals': [
    ['', 'Name', ...COURSES.map((c) => c.code), 'Total'],
    ...STUDENTS.map((s) => [s.id, s.name, ...COURSES.map((c) => Number(s.courses.includes(c))), s.courses.length]),
    ['Total', '', ...COURSES.map((c) => takers(c).length), 17],
  ],
  'a matrix with titles under its codes': [
    ['Student', ...COURSES.map((c) => c.code)],
    ['', ...COURSES.map((c) => c.title)],
    ...STUDENTS.map((s) => [s.id, ...COURSES.map((c) => (s.courses.includes(c) ? '✓' : ''))]),
  ],
  'a matrix on its side': [
    ['Module', ...STUDENTS.map((s) => s.id)],
    ...COURSES.map((c) => [c.code, ...STUDENTS.map((s) => (s.courses.includes(c) ? 'Y' : 'N'))]),
  ],
  'a column for each exam': [
    COURSES.map((c) => c.code),
    ...STUDENTS.map((_, row) => COURSES.map((c) => takers(c)[row]?.id ?? '')),
  ],
  'the exam on its first row only': [
    ['Module', 'Student'],
    ...COURSES.flatMap((c) => takers(c).map((s, row) => [row ? '' : c.code, s.id])),
  ],
  'a pivot table': [
    ['Module', 'Student'],
    ...COURSES.flatMap((c) => [[c.code], ...takers(c).map((s) => ['', s.id]), [`${c.code} Total`, takers(c).length]]),
    ['Grand Total', 17],
  ],
  'blocks with labels': block(
    (c) => [[], [`Module: ${c.code} - ${c.title}`], ['Instructor: Dr Who', 'Room: B120'], ['ID', 'Name']],
    (s) => [s.id, s.name],
  ),
  'blocks with a subject and a number': block(
    (c) => [['Subject:', c.subject], ['Course:', c.number], ['Student ID']],
    (s) => [s.id],
  ),
  'blocks under one row of headings': [
    ['Class lists'],
    ['Student ID', 'Name'],
    ...block(
      (c) => [[`${c.code} ${c.title}`]],
      (s) => [s.id, s.name],
    ),
  ],
  'blocks of bare ids': block(
    (c) => [[], [c.code]],
    (s) => [s.id],
  ),
  'blocks by student': STUDENTS.flatMap((s) => [
    [`Student: ${s.id} ${s.name}`],
    ['', 'Course', 'Title'],
    ...s.courses.map((c) => ['', c.code, c.title]),
  ]),
  'pages of a report': headed('Student ID,Name,Course,Title').flatMap((row, index, [header]) => [
    ...(index % 6 === 0 ? [['University of Elsewhere'], ['Term:', '2026/27'], []] : []),
    ...(index % 6 === 0 && index > 0 ? [header] : []),
    row,
    ...(index % 6 === 5 ? [['', '', `Page ${(index + 1) / 6} of 3`]] : []),
  ]),
  'totals and footers': [
    ...headed('Student ID,Name,Course,Title'),
    [],
    ['Total', '', 17],
    ['', '', 17],
    ['17 rows selected.'],
    ['Registry use only'],
  ],
};

const names = csv(
  [
    ['Surname', 'First name', 'Course', 'Student number'],
    ...STUDENTS.map((s) => [s.last, s.first, 'BSc Economics', Number(s.id)]),
    ['Idle', 'Ida', 'BA Law', 5],
  ],
  'names.csv',
);
const classList = (course: (typeof COURSES)[number]): Rows => [
  ['First name', 'Surname', 'ID number', 'Email address', 'Groups'],
  ...takers(course).map((s) => [s.first, s.last, s.id, `${s.index}@example.org`, `TG0${s.index % 2}`]),
];
const oneRoster = [
  csv(
    [
      ['propertyName', 'value'],
      ['manifest.version', '1.0'],
    ],
    'manifest.csv',
  ),
  csv(
    byEnrolment(
      'sourcedId,status,classSourcedId,schoolSourcedId,userSourcedId,role',
      (s, c, row) => [`e${row}`, '', `k${section(s, c)}`, 'o1', s.id, 'student'],
      ['e99', '', 'k30010', 'o1', 't1', 'teacher'],
    ),
    'enrollments.csv',
  ),
  csv(
    [
      ['sourcedId', 'status', 'title', 'courseSourcedId', 'classCode'],
      ...COURSES.flatMap((c) =>
        [0, 1].map((index) => [
          `k${section({ index }, c)}`,
          '',
          `${c.title} ${index}`,
          `c${c.index}`,
          `${c.code}-0${index}`,
        ]),
      ),
    ],
    'classes.csv',
  ),
  csv(
    [['sourcedId', 'status', 'title', 'courseCode'], ...COURSES.map((c) => [`c${c.index}`, '', c.title, c.code])],
    'courses.csv',
  ),
  csv(
    [
      ['sourcedId', 'status', 'role', 'username', 'givenName', 'familyName'],
      ...STUDENTS.map((s) => [s.id, '', 'student', s.first, s.first, s.last]),
    ],
    'users.csv',
  ),
];

const FILES: Record<string, NamedFile[]> = {
  'a file of names, without its zeros': [names, csv(byEnrolment('Student,Exam', (s, c) => [s.id, c.code]))],
  'a file of sections': [
    csv(byEnrolment('ID,CRN', (s, c) => [s.id, section(s, c)])),
    csv(
      [
        ['CRN', 'Subject', 'Number', 'Title'],
        ...COURSES.flatMap((c) => [0, 1].map((index) => [section({ index }, c), c.subject, c.number, c.title])),
      ],
      'sections.csv',
    ),
  ],
  OneRoster: oneRoster,
  'OneRoster in its zip': [
    file(zipSync(Object.fromEntries(oneRoster.map(({ name, bytes }) => [name, bytes]))), 'roster.zip'),
  ],
  'a Moodle list for each exam': COURSES.map((c) => csv(classList(c), `${c.code}_participants 2026.csv`)),
  'bare ids for each exam': COURSES.map((c) =>
    csv(
      takers(c).map((s) => [s.id]),
      `${c.code}.txt`,
    ),
  ),
  'a sheet for each exam, and notes': [
    workbook({
      Notes: [['Ask the registry first']],
      ...Object.fromEntries(COURSES.map((c) => [c.code, classList(c)])),
    }),
  ],
  HISinOne: [
    workbook(
      Object.fromEntries(
        COURSES.map((c) => [
          `Tabelle${c.index + 1}`,
          [
            [`${c.code} ${c.title} WiSe 2026/27`],
            [],
            ['startHISsheet', '', 'endHISsheet'],
            ['Matrikelnummer', 'Nachname', 'Leistung'],
            ...takers(c).map((s) => [s.id, s.last]),
            ['endHISsheet'],
          ],
        ]),
      ),
      'biff8',
    ),
  ],
  'lined-up text': [
    file(
      [
        'STUDENT ID  NAME              COURSE',
        '----------  ----------------  --------',
        ...byEnrolment('', (s, c) => [s.id.padEnd(12) + s.name.padEnd(18) + `${c.subject} ${c.number}`]),
      ].join('\n'),
    ),
  ],
  'single spaces under headings of two words': [
    file(['Student ID Exam code', ...byEnrolment('', (s, c) => [`${s.id} ${c.code}`])].join('\n')),
  ],
  'a colon before each list': [
    file(STUDENTS.map((s) => `${s.id}: ${s.courses.map((c) => c.code).join(', ')}`).join('\n')),
  ],
};

test.for([
  ...Object.entries({ ...SYSTEMS, ...LAYOUTS }).map(([name, rows]): [string, NamedFile[]] => [name, [csv(rows)]]),
  ...Object.entries(FILES),
])('reads %s', ([, files]) => {
  const { pairs, students, courses } = read(files);
  expect(pairs).toEqual(PAIRS);
  expect([students.length, courses.length]).toEqual([STUDENTS.length, COURSES.length]);
});

test('names and titles come along, from the same file or a joined one', () => {
  for (const files of [[csv(SYSTEMS.Banner)], oneRoster]) {
    const { students, courses } = read(files);
    expect(students.find(({ id }) => id === B)?.name).toBe('Björn Ekström');
    expect(courses.find(({ code }) => code === 'BIOL101')?.title).toBe('Cells, Genes and Life');
  }
  expect(read(FILES['a file of names, without its zeros']).students[1]).toEqual({ id: B, name: 'Björn Ekström' });
});

test('a subject’s papers are different exams', () => {
  const { pairs } = read('Candidate,Subject,Paper\n1001,Maths,1\n1001,Maths,2\n1002,Maths,1\n1002,Art,1');
  expect(pairs).toEqual(['1001 Maths1', '1001 Maths2', '1002 Art1', '1002 Maths1']);
  expect(read('Student,Exam\n1,LAW101 - Paper 1\n1,LAW101 - Paper 2').courses).toHaveLength(2);
});

test('students and exams may go by name alone', () => {
  const lists = 'Name,Subjects\nAda Li,"Maths, Art"\nBo Kim,Art\nCy Orr,"Music, Maths"';
  expect(read(lists).pairs).toEqual(['Ada Li Art', 'Ada Li Maths', 'Bo Kim Art', 'Cy Orr Maths', 'Cy Orr Music']);
  expect(read('Student,Exam\nada,"War, Peace"\nada,Art\nbo,Art').courses.map(({ code }) => code)).toEqual([
    'War, Peace',
    'Art',
  ]);
});

test('every sample export gives the expected enrolments', (context) => {
  const folder = referenceOrSkip(context, 'imports');
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const cases = readdirSync(folder).filter((name) => name !== 'expected.json');
  expect(cases.length).toBeGreaterThan(10);
  for (const name of cases) {
    const { students, courses } = loadInputs([join(folder, name)]).dataset;
    const sortedExamSizes = courses.map((course) => course.students.length).sort((a, b) => a - b);
    const enrolments = sortedExamSizes.reduce((sum, size) => sum + size);
    expect({ students: students.length, exams: courses.length, enrolments, sortedExamSizes }, name).toEqual(expected);
  }
});
