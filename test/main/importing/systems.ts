import { byEnrolment, type Rows, STUDENTS } from './support';

// The same enrolments, as each system and each language writes them.

export const [A, B] = STUDENTS.map(({ id }) => id);
export const section = (student: { index: number }, course: { index: number }) =>
  30010 + course.index * 10 + (student.index % 2);
export const headed = (headings: string): Rows => byEnrolment(headings, (s, c) => [s.id, s.name, c.code, c.title]);

export const SYSTEMS: Record<string, Rows> = {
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
