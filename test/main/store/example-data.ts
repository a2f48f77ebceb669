import type { Store } from '../../../main/store';
import type { Dataset } from '../../../shared/model/dataset';
import type { Rule } from '../../../shared/model/rule';
import type { Timetable } from '../../../shared/model/timetable';

// A made-up college that uses every field of format 1. The earlier fixtures have `2027-01-12/am` in its allowed times.

const exams = ['MATH101', 'HIST210'];
const RULES: Rule[] = [
  { kind: 'spread', must: false, importance: 'low' },
  { kind: 'proximity', must: false, weight: 3 },
  { kind: 'max-per-day', must: true, max: 2 },
  { kind: 'max-in-days', must: false, max: 3, days: 2 },
  { kind: 'max-in-periods', must: false, max: 2, periods: 3 },
  { kind: 'max-in-hours', must: true, max: 2, hours: 24 },
  { kind: 'no-back-to-back', must: false, importance: 'high' },
  { kind: 'no-two-apart-in-a-day', must: false },
  { kind: 'no-evening-then-morning', must: false, evening: '17:00' },
  { kind: 'min-rest', must: false, hours: 1.5 },
  { kind: 'max-days-running', must: false, days: 3 },
  { kind: 'max-hours-per-day', must: false, hours: 6 },
  { kind: 'barred-times', must: true },
  { kind: 'same-period', must: false, exams },
  { kind: 'different-period', must: false, exams },
  { kind: 'same-day', must: false, exams },
  { kind: 'days-apart', must: false, exams, days: 2 },
  { kind: 'in-order', must: false, exams },
  { kind: 'straight-after', must: false, exams },
  { kind: 'allowed-periods', must: false, exams, times: ['2027-01-11', '2027-01-12 09:00'] },
  { kind: 'barred-periods', must: false, exams, times: ['2027-01-15 09:00'] },
  { kind: 'exams-early', must: false, exams, days: 2 },
  { kind: 'large-exams-early', must: false, largest: 1, lastPeriods: 2 },
  { kind: 'max-seats-per-period', must: true, max: 50 },
  { kind: 'required-rooms', must: false, exams, rooms: ['Great Hall'] },
  { kind: 'room-to-itself', must: false, exams },
  { kind: 'one-room', must: false },
  { kind: 'no-mixed-durations', must: false },
];

export const DATASET: Dataset = {
  students: [
    { id: '0040213', name: 'Zoë Ashgrove', extraTimePercent: 25, separateRoom: true, unavailable: ['2027-01-15'] },
    { id: '0040214', name: 'ليلى حداد' },
    { id: '__proto__', name: "王芳'); DROP TABLE parts; --" },
  ],
  courses: [
    {
      code: 'MATH101',
      students: ['0040213', '0040214'],
      title: 'Calculus',
      department: 'Mathematics',
      minutes: 120,
      expected: 4,
      extraPapers: [{ code: 'MATH101-2', title: 'Calculus, second paper', minutes: 60 }],
    },
    { code: 'ECON150', students: ['__proto__'], sitsWith: 'MATH101' },
    { code: 'HIST210', students: ['0040214'] },
    { code: 'PROJ300', students: ['0040213'], noExam: true },
  ],
  calendar: {
    kind: 'dated',
    firstDate: '2027-01-11',
    lastDate: '2027-01-17',
    weekend: [0, 6],
    pattern: [
      { id: 'am', start: '09:00', minutes: 180 },
      { id: 'pm', start: '14:00', minutes: 120, penalty: 40_000 },
    ],
    exceptions: [{ date: '2027-01-13', slots: [] }],
  },
  rooms: [
    {
      id: 'Great Hall',
      name: 'Great Hall',
      seats: 40,
      building: 'Main',
      invigilators: 2,
      unavailable: ['2027-01-14'],
      penalty: 5,
    },
    { id: 'Quiet Room', name: 'Quiet Room', seats: 1, separate: true },
  ],
  rules: RULES,
};

export const TIMETABLE: Timetable = {
  placements: [
    {
      exam: 'MATH101',
      period: '2027-01-11/am',
      rooms: [
        {
          room: 'Great Hall',
          seats: ['0040214', '__proto__', null, null].map((student, index) => ({ seat: index + 1, student })),
        },
        { room: 'Quiet Room', seats: [{ seat: 1, student: '0040213' }] },
      ],
      pinned: true,
    },
    { exam: 'HIST210', period: '2027-01-12/am', rooms: [] },
  ],
  alternativeTimes: [
    {
      student: '0040214',
      exam: 'HIST210',
      period: '2027-01-12/pm',
      room: 'Great Hall',
      seat: 1,
      note: 'Interview',
      fixed: true,
    },
  ],
};

export const INSTITUTION = {
  name: 'Wexcombe College',
  locale: 'en-NZ',
  timeZone: 'Pacific/Auckland',
  paper: 'Letter' as const,
  logo: 'data:image/gif;base64,R0lGODlhAQABAAAAACw=',
  combinations: [{ name: 'Ours', combination: 'SD-HC(LE)' }],
  mappings: [{ shape: 'student|course', mapping: { student: 0, exam: [1] } }],
};

export const ORIGIN = {
  settings: { combination: 'auto', attempts: 50, constructOnly: false, seconds: 10, steps: null, threads: 2, seed: 7 },
  report: {
    combination: 'SD-HC',
    tries: 60,
    deadEnds: 2,
    distinct: 50,
    contest: [{ combination: 'SD-HC', points: 410 }],
    threads: 2,
    seconds: 4.5,
    stopped: true,
  },
};

/** Today's data, once a late student has joined. */
export const LATER: Dataset = { ...DATASET, students: [...DATASET.students, { id: '0040299' }] };

/** A generated draft, its published version, a change to the data, a new draft, and a numbered dataset. */
export function addExample(store: Store): number {
  const institution = store.institutions.create(INSTITUTION);
  const { id } = store.datasets.create(institution.id, 'Winter', DATASET);
  store.timetables.publish(store.timetables.create(id, { name: 'First', timetable: TIMETABLE, origin: ORIGIN }).id);
  store.datasets.update(id, store.datasets.open(id).revision, 'Add a student', { students: LATER.students });
  store.timetables.create(id, { name: 'Second', timetable: TIMETABLE });
  store.datasets.create(institution.id, 'Resits', { calendar: { kind: 'numbered', count: 5 } });
  return institution.id;
}

/** All that an institution holds, without ids. */
export function contentsOf(store: Store, institutionId: number) {
  const datasets = store.datasets.of(institutionId).sort((a, b) => a.name.localeCompare(b.name));
  return {
    institution: store.institutions.detailsOf(institutionId),
    datasets: datasets.map(({ id, name }) => ({
      name,
      dataset: store.datasets.open(id).dataset,
      timetables: store.timetables.list(id).map((summary) => {
        const { name, version, stale, origin, timetable, frozen } = store.timetables.open(summary.id);
        return { name, version, stale, origin, timetable, frozen };
      }),
    })),
  };
}
