// The fields that say when a row's exam is sat, and whether the row counts at all.

import { share } from '../text/tally';
import { isDate, isTime } from '../values/times';
import { COURSE, EXAM, NUMBER, STATUS, STUDENT } from '../vocabulary/heading-words';
import { verdict } from '../vocabulary/statuses';
import { type Column, isUnknown } from './column';
import { byValues, type Field, type MatchedSheet } from './field';

const MOST_STATUSES = 40;

/** Whether values number or name periods. Under `Session` they may be the term instead. */
export function holdsPeriods({ values }: Column): boolean {
  return (
    share(values, (value) => /^\D*\d{1,3}(\D+\d\d?)?$|^.{1,3}$/.test(value) || isTime(value) || isDate(value)) > 0.5
  );
}

/** Whether a column has both live and dropped statuses. One of yes and no could be about anything. */
export function holdsStatuses({ values, distinct }: Column): boolean {
  if (distinct > 12 || share(values, (value) => value.length > 1 && verdict(undefined, value) !== null) < 0.8)
    return false;
  const told = values.filter((value) => !/^(yes|no|true|false)$/i.test(value)).map((each) => verdict(undefined, each));
  return told.includes(true) && told.includes(false);
}

function saysIfRowCounts({ form, values, distinct, isPartial }: Column, { kind, isArranged }: MatchedSheet): boolean {
  const known = share(values, (value) => (form || value.length > 1) && verdict(form, value) !== null);
  if (kind !== 'enrolments')
    return (form === 'status' || form === 'live-flag') && (kind === 'students' ? isArranged : known === 1);
  if (form === 'out-date') return true;
  if (distinct > MOST_STATUSES || (form === 'term' && distinct < 2)) return false;
  return (form !== undefined && !form.endsWith('flag') && !isPartial) || known >= 0.5;
}

export const ROW_FIELDS = {
  date: {
    label: 'Date',
    in: { timetable: true },
    headings: [
      [EXAM, 'date datum fecha data tarihi tanggal'],
      'date datum fecha data dato tarih tanggal ngay ngaythi 날짜 日付 дата التاريخ 日期 datetime dateandtime when startdate',
      'day days weekday examday jour tag dia giorno dag gun hari',
    ],
    guess: (column) => byValues(column, isDate),
    prefers: ({ values }) => share(values, isDate) > 0.5,
  },
  start: {
    label: 'Start time',
    in: { timetable: true },
    headings: [
      `start starts starttime time times from begin begins begintime examtime heure debut heuredebut horaire uhrzeit
      zeit beginn von hora inicio horainicio ora orario tijd aanvang saat saati jam waktu gio giothi время الوقت 时间`,
    ],
    guess: (column) => byValues(column, isTime),
  },
  end: {
    label: 'End time',
    in: { timetable: true },
    headings: ['end ends endtime finish finishtime to until fin heurefin ende bis horafin fine'],
  },
  period: {
    label: 'Period',
    in: { timetable: true },
    headings: [
      `period periodnumber periodno slot timeslot session sitting examperiod ampm periode creneau periodo turno shift
      oturum sesi ca cathi`,
      ['period slot timeslot session', 'id no number'],
    ],
    // With no other word of the time, small numbers are periods: those of a day, where there are dates.
    guess: (column, { columns }) => {
      if (!byValues(column, (value) => /^\d{1,3}$/.test(value))) return false;
      const has = (test: (value: string) => boolean): boolean =>
        columns.some(({ values }) => share(values, test) > 0.8);
      const number = has(isDate) ? /^\d$/ : /^\d{1,3}$/;
      const hasTimes = columns.some(({ field }) => field === 'start') || has(isTime);
      return !hasTimes && column.distinct > 1 && byValues(column, (value) => number.test(value));
    },
    prefers: holdsPeriods,
  },
  // No heading tells these from the dates of a timetable that the office made: see `isBoardTimetable`.
  'fixed-date': { label: 'Fixed date', in: { exams: 'fixedAt' } },
  'fixed-time': { label: 'Fixed session or time', in: { exams: true }, several: true },
  sitting: { label: 'Exams at its heading', in: { timetable: true } },
  seat: {
    label: 'Seat',
    in: { timetable: true },
    headings: ['seat desk sitzplatz platz asiento', ['seat desk', NUMBER]],
  },
  pinned: { label: 'Pinned', in: { timetable: true }, headings: ['pinned fixed locked'] },
  status: {
    label: 'Status or role',
    in: { enrolments: true, students: true, rooms: true, staff: true },
    forms: {
      status: [
        `${STATUS} rsts rstscode enrollmentstate workflowstate statuscode adddrop addordrop dropadd`,
        [`enrolment enrollment enrl enrol registration reg entry inscription inscripcion matricula anmelde`, STATUS],
        [`${COURSE} ${STUDENT}`, STATUS],
      ],
      'zero-is-live': ['enrolstatus enrollstatus'],
      'one-is-live': [Array.from({ length: 30 }, (_, index) => `type${index + 1}`).join(' ')],
      role: ['baseroletype', 'role roles rolename courserole usertype rolle rollen rol ruolo'],
      reason: ['reason statusreason enrlstatusreason actionreason grade'],
      'live-flag': [
        `active isactive approved granted enrolled registered isenrolled current available isavailable availableind
        inuse actif aktiv activo angemeldet`,
      ],
      'out-flag': [
        'dropped withdrawn deleted cancelled canceled suspended inactive waitlisted isdeleted abgemeldet rucktritt',
      ],
      'out-date': [['drop dropped withdrawal withdrawn withdraw unregistration', 'date dt on']],
      term: [
        `term termcode termid termname strm semester semestername semestre sem trimester quarter academicyear acadyear ayrcode
        pslcode academicperiod academicsession teachingperiod studyperiod`,
      ],
    },
    hints: ['stat state action roleid type enrollmenttype enrolmenttype'],
    guess: (column) => isUnknown(column) && holdsStatuses(column),
    suits: saysIfRowCounts,
    several: true,
    // A site's own names for roles mean nothing where their base is given too.
    pick: (columns) => {
      const role = columns.find(({ form }) => form === 'role')?.names.get('status');
      return columns.filter(({ form, names }) => form !== 'role' || names.get('status') === role);
    },
  },
  ignore: {
    label: 'Not used',
    in: {
      enrolments: true,
      exams: true,
      students: true,
      rooms: true,
      staff: true,
      timetable: true,
      'cross-listings': true,
    },
    headings: [
      `year yeargroup level stage cohort batch group groups form reggroup set gender sex age credits credit credithours
      ects occurrence mavoccur occur row rowid index serial serialno sno slno srno enrolmentid enrollmentid recordid
      password city country nationality tier total count sum primary floor etage kat piso datelastmodified createdat
      updatedat schoolsourcedid termsourcedids associateduserid career layout benches seatsperbench группа gruppe groupe
      grupo jahr annee requiredroom requiredvenue 序号`,
    ],
    forms: {
      result: ['mark marks score result results finalmark finalgrade nota calificacion punkte ergebnis resultat voto'],
    },
  },
} satisfies Record<string, Field>;
