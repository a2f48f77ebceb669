import { words } from '../values/words';

// The headings that exports use, as data. A phrase is written as one word; accents, case and punctuation do not count.

/** What a column is about. `other` is known to be of no use; `subject` and `number` make up a code together. */
export type Meaning =
  | 'student'
  | 'students'
  | 'name'
  | 'first-name'
  | 'last-name'
  | 'email'
  | 'exam'
  | 'exams'
  | 'subject'
  | 'number'
  | 'paper'
  | 'section'
  | 'title'
  | 'department'
  | 'duration'
  | 'size'
  | 'status'
  | 'role'
  | 'reason'
  | 'live-flag'
  | 'out-flag'
  | 'zero-is-live'
  | 'one-is-live'
  | 'out-date'
  | 'term'
  | 'extra-time'
  | 'own-room'
  | 'barred'
  | 'room'
  | 'capacity'
  | 'building'
  | 'invigilators'
  | 'date'
  | 'start'
  | 'end'
  | 'period'
  | 'seat'
  | 'pinned'
  | 'note'
  | 'other';

/** Small words that join the others, as in `code de l'étudiant`. */
export const JOINING = 'of the de del d du des la le l el do da di della dello dell van der s';

/** A heading with one of these words is about someone or something else: `Instructor ID`, `Programme code`. */
export const FOREIGN = `instructor instr teacher tutor lecturer advisor adviser professor staff parent guardian
  convenor coordinator leader examiner programme program prog degree major route plan campus institution account
  birth dob phone mobile address fee fees payment marital visa residency admission dozent prufer enseignant
  profesor docente studiengang carrera`;

const STUDENT = `student stu stud stdnt std candidate cand learner pupil examinee participant scholar etudiant
  etudiante eleve candidat apprenant alumno alumna estudiante aluno estudante studente studenti allievo studierende
  studierender studenten schuler teilnehmer leerling elev opiskelija ogrenci studenta mahasiswa siswa pelajar sinhvien
  студент студента طالب الطالب 学生 學生 考生 학생 छात्र`;
const COURSE = `course crse crs module mod modul modulo unit cours matiere ue asignatura materia curso disciplina
  unidadecurricular insegnamento corso kurs veranstaltung lehrveranstaltung lv vak cursus emne kurssi ders przedmiot
  przedmiotu predmet predmetu matakuliah mk kursus monhoc hocphan курс курса дисциплина дисциплины предмет предмета
  مقرر المقرر مادة المادة المساق 课程 課程 科目 授業 과목 교과목 μάθημα μαθήματος`;
const EXAM = `exam examination assessment test examen epreuve prufung prufungs pruefung pruefungs klausur esame exame
  prova tentamen toets eksamen tentti sinav egzamin ujian экзамен امتحان الامتحان 考试 試験 시험`;
const PAPER = 'paper component papier';
const SUBJECT = 'subject subj sub fach';
const SECTION = 'section sec sect class classe klasse coursesection classsection offering seccion turma';
const ROOM = `room venue hall location classroom examroom salle local aula sala salon raum saal horsaal zaal lokaal
  derslik аудитория قاعة القاعة 教室 考场`;
const ID = `id ids identifier sisid sourcedid code cd cod codigo codice kode kod kodu koodi kurzel clave sigla key ref
  reference identifiant ma код رمز كود 代码 代碼 コード 코드 κωδικός`;
const NUMBER = `number no num nbr nr n numb numero nummer numarasi numer idnumber idno nomor so номер رقم 编号 番号 번호`;
const NAME = `name names fullname title titre titel titulo titolo descr description desc longname nom nombre nome naam
  navn namn nimi libelle intitule bezeichnung adi nazwa nama ten имя название اسم 名称 名 명`;
const STATUS = 'status stat state statut etat estado stato situacao situacion durum статус الحالة 状态';

/** Every phrase of a word from each list, either way round. */
function pairs(first: string, second: string): string[] {
  const seconds = [...words(second)];
  return [...words(first)].flatMap((one) => seconds.flatMap((other) => [one + other, other + one]));
}

/**
 * Where a sheet has several columns of one meaning, the higher rank wins. Rank 1 is a hint that the values must
 * bear out. A heading that stands here twice has the later meaning.
 */
export function knownHeadings(): [Meaning, rank: number, ...headings: (string | string[])[]][] {
  return [
    ['student', 4, pairs(STUDENT, `${ID} ${NUMBER}`)],
    [
      'student',
      4,
      `spridenid emplid sprcode scjcode bannerid matrikelnummer matrikelnr matrikel mtknr matnr matricule
      matricula matricola numeromatricula matriculationnumber matricno matricnumber matric rollno rollnumber regno
      registrationnumber registrationno regnumber enrolmentnumber enrollmentnumber enrollmentno admissionnumber
      admissionno admno adno indexnumber indexno hallticketno universityid campusid nralbumu nrindeksu codeapogee
      studienummer nim npm mssv masv usn 学号 學號 学籍番号 学番 학번 الرقمالجامعي зачетнаякнижка`,
    ],
    [
      'student',
      3,
      `${STUDENT} userid usersourcedid sisuserid useridnumber idnumber personid personnumber sid uid uin upn
      uci uln netid ine nia dni rut ra cedula legajo boleta carne personnummer orgdefinedid`,
    ],
    ['student', 2, 'username user login loginid sisloginid person benutzername usuario identifiant'],
    ['student', 1, 'id idno sisid examnumber examno pidm canvasuserid'],
    [
      'students',
      3,
      `students studentids studentnumbers candidates learners pupils participants studentlist roster
      enrolledstudents studentsenrolled etudiants alumnos estudiantes alunos`,
    ],
    ['email', 1, `email emailaddress mail courriel correo`, pairs(STUDENT, 'email')],
    ['name', 3, pairs(STUDENT, NAME)],
    [
      'name',
      2,
      `name fullname displayname sortablename nombre nome naam navn namn nimi nomprenom nomcomplet nometprenom
      nombrecompleto apellidosynombre nomecompleto adsoyad adisoyadi nama hoten фио имя الاسم 姓名 氏名 이름 성명`,
    ],
    [
      'first-name',
      2,
      `firstname forename forenames givenname givennames first fname prenom vorname voornaam imie nombres`,
    ],
    [
      'last-name',
      2,
      `lastname surname familyname last lname nom nachname familienname apellido apellidos cognome
      sobrenome achternaam nazwisko soyad фамилия`,
    ],

    ['title', 3, pairs(`${EXAM} ${PAPER} ${COURSE}`, NAME)],
    [
      'title',
      2,
      `title longname descr description titre titel titulo titolo libelle intitule bezeichnung`,
      pairs(`${SUBJECT} ${SECTION}`, NAME),
    ],
    ['exam', 5, pairs(`${EXAM} ${PAPER}`, ID)],
    ['exam', 4, `shortname courseshortname entrycode optioncode prufungsnummer prufungsnr pnr`, pairs(COURSE, ID)],
    ['exam', 3, `${EXAM} ${COURSE} courselisting courseidnumber`, pairs(SUBJECT, 'code id')],
    ['exam', 1, 'code codigo codice kod kode sigla clave код canvascourseid crseid'],
    ['number', 3, `catalog catalogue catalognbr catalognumber catalogno catnbr catno`, pairs(COURSE, NUMBER)],
    ['number', 1, 'number no num nbr nr n numero nummer'],
    ['subject', 2, `${SUBJECT} subjcode subjcd subjectarea prefix courseprefix subjectprefix coursesubject rubric`],
    ['paper', 2, `${PAPER}`, pairs(PAPER, NUMBER)],
    [
      'exams',
      3,
      `exams examinations courses modules units papers subjects classes examcodes coursecodes modulecodes
      courselist enrolments enrollments registrations entries registeredcourses enrolledcourses coursesenrolled
      examens epreuves matieres asignaturas materias cursos disciplinas esami corsi prufungen kurse facher vakken`,
    ],
    ['section', 3, `crn nrc coursereferencenumber  sectioncode`, pairs(SECTION, `id sisid sourcedid ${NUMBER}`)],
    ['section', 2, `${SECTION} classcode`],
    ['section', 1, 'sourcedid'],
    [
      'department',
      2,
      `department dept school faculty acadorg
      departement departamento dipartimento fachbereich fakultat institut faculte facultad afdeling 院系 القسم`,
      pairs('department dept school faculty', 'name code'),
    ],
    [
      'duration',
      2,
      `duration length minutes mins min timeallowed examlength examduration examminutes duree
      dauer duracion duracao durata duur minuten minutos sure 时长 المدة`,
    ],
    ['duration', 1, 'hours hrs'],
    [
      'size',
      2,
      `size expected expectedsize expectedstudents expectednumber estimate estimated headcount enrolment
      enrollment candidature effectif inscrits anzahl teilnehmerzahl inscritos`,
      pairs('students candidates', 'number no count total'),
    ],

    [
      'status',
      3,
      `rsts rstscode  enrollmentstate workflowstate`,
      pairs(
        `enrolment enrollment enrl enrol registration reg entry
      inscription inscripcion matricula anmelde ${COURSE} ${STUDENT}`,
        STATUS,
      ),
    ],
    ['zero-is-live', 2, 'enrolstatus enrollstatus'],
    ['status', 2, `${STATUS} statuscode`],
    ['status', 1, 'stat state action'],
    ['one-is-live', 2, Array.from({ length: 30 }, (_, index) => `type${index + 1}`)],
    ['role', 3, 'baseroletype'],
    ['role', 2, 'role roles rolename courserole usertype rolle rollen rol ruolo'],
    ['role', 1, 'roleid type enrollmenttype enrolmenttype'],
    ['reason', 2, 'reason statusreason enrlstatusreason actionreason grade'],
    [
      'live-flag',
      2,
      'active isactive enrolled registered isenrolled current availableind actif aktiv activo angemeldet',
    ],
    [
      'out-flag',
      2,
      'dropped withdrawn deleted cancelled canceled suspended inactive waitlisted isdeleted abgemeldet rucktritt',
    ],
    ['out-date', 2, pairs('drop dropped withdrawal withdrawn withdraw', 'date dt on')],
    ['term', 2, 'term termcode termid strm semester semestre sem academicyear acadyear ayrcode pslcode academicperiod'],

    [
      'extra-time',
      2,
      `extratime extratimepercent additionaltime extendedtime timeextension extension extra tierstemps
      tempssupplementaire zeitverlangerung zeitzuschlag tiempoextra tiempoadicional extratijd`,
    ],
    [
      'own-room',
      2,
      `ownroom separateroom separate privateroom individualroom soleroom smallroom quietroom
      salleseparee salleindividuelle einzelraum separaterraum aulaseparada`,
    ],
    [
      'barred',
      2,
      `barred barreddates barreddays unavailable unavailabledates datesunavailable notavailable blockeddates
      cannotsit religiousobservance indisponible indisponibilites sperrtage`,
    ],
    [
      'room',
      2,
      `${ROOM} rooms venues locations salles raume aulas where place ort lieu`,
      pairs(ROOM, `${ID} ${NUMBER}`),
    ],
    ['room', 3, pairs(ROOM, NAME)],
    ['capacity', 1, pairs('teaching lecture normal standard', 'capacity seats cap')],
    [
      'capacity',
      2,
      `capacity cap seats places desks roomcapacity seatingcapacity maxcapacity numberseats capacite
      kapazitat platze sitzplatze capacidad aforo plazas capacidade capienza posti capaciteit السعة 容量`,
    ],
    [
      'capacity',
      3,
      pairs(
        `${EXAM} testing`,
        'capacity cap seats seating seatingcapacity desks places capacite platze kapazitat capacidad',
      ),
    ],
    ['building', 2, 'building bldg buildingname buildingcode block site batiment gebaude edificio gebouw'],
    ['invigilators', 2, 'invigilators invigilatorsneeded proctors supervisors surveillants aufsichten vigilantes'],

    [
      'date',
      3,
      `date datum fecha data dato tarih дата التاريخ 日期 datetime dateandtime when startdate`,
      pairs(EXAM, 'date datum fecha'),
    ],
    ['date', 1, 'day jour tag dia giorno dag'],
    [
      'start',
      2,
      `start starts starttime time times from begin begins begintime examtime heure debut heuredebut horaire
      uhrzeit zeit beginn von hora inicio horainicio ora orario tijd aanvang saat время الوقت 时间`,
    ],
    ['end', 2, 'end ends endtime finish finishtime to until fin heurefin ende bis horafin fine'],
    [
      'period',
      2,
      `period periodnumber periodno slot timeslot session sitting examperiod ampm periode creneau periodo turno`,
    ],
    ['seat', 2, `seat desk sitzplatz platz asiento`, pairs('seat desk', NUMBER)],
    ['pinned', 2, 'pinned fixed locked'],
    ['note', 2, 'note notes comment comments remarks arrangement arrangements accommodation accommodations'],
    [
      'other',
      2,
      `year yeargroup level stage cohort group groups form reggroup set gender sex age credits credit
      credithours ects mark score result mode occurrence mavoccur occur row rowid index serial serialno sno slno srno
      enrolmentid enrollmentid recordid password city country nationality tier total count sum crosslisted primary
      datelastmodified createdat updatedat schoolsourcedid termsourcedids associateduserid career
      gruppe groupe grupo jahr annee`,
    ],
  ];
}
