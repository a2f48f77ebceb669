import { isEmailAddress } from '../../../shared/model/email';
import { share } from '../text/tally';
import { namesArrangement, topicsIn } from '../values/arrangements';
import { readArrangement } from '../values/arrangement-cells';
import { isIdLike, plainId } from '../values/codes';
import * as aids from '../vocabulary/arrangement-words';
import { CAMPUS, EXAM, ID, NAME, NEEDS, NUMBER, ROOM, STUDENT, STUDENTS } from '../vocabulary/heading-words';
import { isAmountHeading } from '../vocabulary/markers';
import { type Column, determines, holdsNames, holdsTicks, isRange, isUnknown } from './column';
import { byValues, type Field, type MatchedSheet } from './field';
import { email, text } from './parsers';

/** Whether a column names arrangements under a heading that does not say so, such as `Type` or `Support`. */
export function holdsArrangements({ field, isPartial, idLike, values }: Column): boolean {
  const isLoose = !field || isPartial || ['comment', 'room', 'title'].includes(field);
  const isWorded = (value: string): boolean => namesArrangement(value) && topicsIn(value).length > 0;
  return isLoose && idLike < 0.5 && share(values.slice(0, 200), isWorded) >= 0.5;
}

export function holdsPercentages(column: Column): boolean {
  return byValues(column, (value) => /^\+?(10|15|20|25|30|33|50|75|100|0) ?%$/.test(value));
}

/** A person's whole name, under a heading for the person or under an unknown one. */
function holdsWholeNames(column: Column, { student, isArranged }: MatchedSheet): boolean {
  if (!student) return column.names.has('staff') || column.names.has('invigilators') ? column.idLike < 0.5 : false;
  // Among arrangements, words under an unknown heading are as likely to be a diagnosis.
  const isUnheaded =
    isUnknown(column) &&
    !(isArranged && column.heading) &&
    column.distinct >= 0.8 * student.distinct &&
    !holdsArrangements(column);
  return holdsNames(column) && !isAmountHeading(column.heading) && (column.names.has('student') || isUnheaded);
}

/** A first and a last name, or else a whole one. */
export function pickName<Each extends Column>(columns: Each[]): Each[] {
  const [first, last] = ['first-name', 'last-name'].map((form) => columns.find((column) => column.form === form));
  const whole = columns.find(({ form }) => !form?.endsWith('-name'));
  const parts = first && last ? [first, last] : whole && holdsNames(whole) ? [whole] : [first, whole ?? last];
  return parts.filter((column) => column !== undefined);
}

/** With a row for each arrangement, one column names it and another says how much. */
function holdsAmounts(column: Column, { columns }: MatchedSheet): boolean {
  const namesOne = (other: Column): boolean =>
    (holdsArrangements(other) || (other.names.has('arrangements') && !holdsTicks(other))) &&
    share(other.values, (value) => /[,;\n]/.test(value)) <= 0.2;
  const isFree = !column.field || ['arrangements', 'ignore', 'comment'].includes(column.field);
  const named = columns.find(namesOne);
  return isFree && isAmountHeading(column.heading) && named !== undefined && named !== column;
}

function arrangement(label: string, property: Field['in']['students'], ...headings: Field['headings'] & {}): Field {
  const kinds = { students: property, enrolments: true } as const;
  return { label, in: kinds, headings, isArrangement: true, isKeyword: true, several: true };
}

export const STUDENT_FIELDS = {
  student: {
    label: 'Student ID',
    in: { enrolments: true, students: true, timetable: true },
    headings: [
      [STUDENT, `${ID} ${NUMBER}`],
      `spridenid emplid sprcode scjcode bannerid matrikelnummer matrikelnr matrikel mtknr matnr matricule matricula
      matricola numeromatricula matriculationnumber matricno matricnumber matric rollno rollnumber regno usn nim npm
      registrationnumber registrationno regnumber enrolmentnumber enrollmentnumber enrollmentno admissionnumber mssv
      admissionno admno admnno adno indexnumber indexno hallticketno universityid campusid nralbumu indeks nrindeksu
      codeapogee codetu registerno registernumber rollnum roll studienummer neptun neptunkod opiskelijanumero masv
      学号 學號 学籍番号 学番 학번 الرقمالجامعي зачетнаякнижка`,
      `${STUDENT} userid usersourcedid sisuserid useridnumber idnumber idnum personid personnumber sid uid uin upn uci uln
      netid ine nia dni rut ra cedula legajo boleta carne personnummer orgdefinedid`,
      'username user login loginid sisloginid person benutzername usuario identifiant',
    ],
    hints: ['id idno sisid examnumber examno pidm canvasuserid schoolid collegeid'],
    looksLike: (cell) =>
      cell.includes('@') || (isIdLike(plainId(cell)) && /\d{3}|^\p{L}\d+$|^[\p{L}\d]{6,}$/u.test(cell)),
  },
  students: {
    label: 'List of student IDs',
    in: { enrolments: true },
    headings: [`${STUDENTS} studentids studentnumbers studentlist roster enrolledstudents studentsenrolled`],
  },
  name: {
    label: 'Name',
    in: { students: 'name', staff: 'name', enrolments: true },
    headings: [
      [STUDENT, NAME],
      `name fullname preferredname displayname sortablename nombre nome naam navn namn nimi nev nomprenom nomcomplet nometprenom
      nombrecompleto apellidosynombre nomecompleto adsoyad adisoyadi nama hoten hovaten фио имя الاسم 姓名 氏名 이름 성명`,
    ],
    forms: {
      'first-name': [
        `firstname forename forenames firstnames givenname givennames fornamn fornavn etunimi first fname fnm prenom
        vorname voornaam imie nombres`,
      ],
      'last-name': [
        `lastname surname surn familyname last lname nom nachname familienname apellido apellidos cognome sobrenome
        efternamn etternavn efternavn sukunimi achternaam nazwisko soyad фамилия`,
      ],
    },
    guess: holdsWholeNames,
    suits: (column, { student }) =>
      !(column.isPartial && column.idLike > 0.5) && (!student || determines([student], column)),
    pick: pickName,
  },
  email: {
    label: 'E-mail address',
    in: { students: 'email', staff: 'email', enrolments: true },
    headings: [
      [`${STUDENT} university college school campus institutional`, 'email emailaddress'],
      'email emailaddress emailid emailadresse mail courriel adressemail correo correoelectronico eposta 邮箱 电子邮箱',
    ],
    guess: ({ values }, { kind }) => kind === 'staff' && share(values, isEmailAddress) > 0.8,
    // An address that several students share is that of their lecturer.
    suits: (column, { student }) => !student || (column.values.some(isEmailAddress) && determines([column], student)),
    parser: email,
  },
} satisfies Record<string, Field>;

export const STUDENT_DETAILS = {
  campus: {
    label: 'Campus',
    in: { students: 'campus', rooms: 'campus', enrolments: true },
    headings: [CAMPUS, [CAMPUS, `${NAME} code home study ${STUDENT} ${EXAM} ${ROOM}`]],
    // A campus that differs between a student's rows is that of their classes.
    suits: (column, { student }) => !student || (!column.isPartial && determines([student], column, 0)),
    parser: text,
  },
  amount: {
    label: 'Amount of the arrangement',
    in: { students: true, enrolments: true },
    guess: (column, sheet) => sheet.isArranged && holdsAmounts(column, sheet),
  },
  'extra-time': {
    ...arrangement(
      'Extra time',
      'extraTimePercent',
      `${aids.EXTRA_TIME} extraminutes extramins additionalminutes extratimepercent extension extra et multiplier
      timemultiplier timefactor`,
    ),
    unit: '%',
    alsoFills: { extraMinutes: 'Extra time, minutes' },
    guess: (column, { isArranged, columns }) =>
      isArranged && holdsPercentages(column) && !columns.some(({ names }) => names.has('extra-time')),
  },
  'rest-breaks': { ...arrangement('Rest breaks', 'restMinutesPerHour', aids.REST_BREAKS), unit: 'minutes an hour' },
  'own-room': {
    ...arrangement('Separate room', true, `${aids.OWN_ROOM} ${aids.SEPARATE_ROOM} ${aids.ROOM_LIMIT} separate`),
    in: { students: true, rooms: 'separate', enrolments: true },
    alsoFills: { separateRoom: 'Separate room', roomAtMost: 'Most in the room' },
    parser: () => (cell) => {
      const said = readArrangement(cell, '', 'separate').flatMap(({ given }) => given.separateRoom ?? []);
      return said.length > 0 ? said.includes(true) || null : undefined;
    },
  },
  reader: arrangement('Reader', 'reader', aids.READER),
  scribe: arrangement('Scribe', 'scribe', aids.SCRIBE),
  computer: {
    ...arrangement('Computer', true, aids.WORD_PROCESSOR),
    guess: ({ form }, { isArranged }) => isArranged && form === 'computers',
  },
  'max-per-day': {
    ...arrangement('Most exams a day', 'maxPerDay', ['maxexams mostexams maximumexams exams oneexam', 'perday aday']),
    guess: ({ field }, { isArranged }) => isArranged && field === 'daily-limit',
  },
  arrangements: {
    ...arrangement(
      'Any arrangements',
      true,
      `arrangement arrangements accommodation accommodations adjustment adjustments provision provisions prompter
      braille largeprint enlarged colouredpaper coloredpaper overlay assistive interpreter wheelchair amenagement
      exceptions amenagements nachteilsausgleich adaptaciones ${aids.OTHER_AIDS}`,
    ),
    guess: (column, { isArranged }) => {
      const isTicked = (isUnknown(column) || column.form === 'facility') && column.heading !== '' && holdsTicks(column);
      return isArranged && (isTicked || holdsArrangements(column));
    },
    // In an export, `Accommodation` may be where they live. `Accommodation ID` is the row's own.
    suits: (column, { isArranged }) =>
      (isArranged && !/[\W_]id$/i.test(column.heading)) || holdsTicks(column) || column.values.some(namesArrangement),
  },
  needs: {
    ...arrangement('Student’s room needs', 'needs', 'needs requires besoins bedarf necesidades', [
      `room venue features equipment tags roomtype ${STUDENT}`,
      NEEDS,
    ]),
    // `Special needs` holds diagnoses, which are no tags of rooms.
    suits: ({ isPartial }) => !isPartial,
  },
  barred: {
    label: 'Unavailable',
    in: { students: 'unavailable', rooms: 'unavailable', staff: 'unavailable', enrolments: true },
    headings: [
      `barred barreddates barreddays unavailable unavailabledates datesunavailable notavailable blockeddates closed
      closeddate closeddates datesclosed closures cannotsit religiousobservance indisponible indisponibilites sperrtage`,
    ],
    isKeyword: true,
    guess: (column, { kind, columns }) => {
      const before = columns[column.index - 1];
      return kind === 'staff' && before?.names.has('barred') && isRange(before, column);
    },
    several: true,
  },
  'valid-until': {
    label: 'Valid until',
    in: { students: 'validUntil' },
    headings: ['validuntil validto expiry expires expirydate expirationdate enddate'],
    suits: (_, { isArranged }) => isArranged,
  },
  // Only the officer can say that a column is for the invigilators. In Sittings’ own list of seats, she already has.
  note: {
    label: 'Note for invigilators',
    in: { students: 'note', enrolments: true, timetable: true },
    guess: ({ heading }, { kind, student }) => kind === 'timetable' && heading === 'note' && student !== undefined,
    several: true,
  },
  comment: {
    label: 'Comment for the office',
    in: { students: 'comment', enrolments: true, timetable: true },
    headings: ['note notes comment comments remark remarks bemerkung observaciones'],
    guess: ({ field }, { kind }) => kind === 'timetable' && field === 'arrangements',
    suits: (_, { kind, student, isArranged }) => isArranged || (kind === 'timetable' && student !== undefined),
    several: true,
  },
} satisfies Record<string, Field>;
