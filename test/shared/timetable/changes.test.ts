import { expect, test } from 'vitest';
import { changeLabel, noticeText } from '../../../shared/wording/notices';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { withRoomIds } from '../../../shared/model/room-ids';
import { changesBetween } from '../../../shared/timetable/changes';
import { resolveTimetable } from '../../../shared/timetable/resolve';

const slots = (morning) => [
  { id: 'am', start: morning, minutes: 120 },
  { id: 'pm', start: '14:00', minutes: 120 },
];

function version({ courses = {}, placed = {}, alternativeTimes = [], morning = '09:00', extra = 0, names = {} } = {}) {
  const data = indexDataset({
    students: [{ id: 'ann', extraTimePercent: extra }, { id: 'bob' }, { id: 'cy' }],
    courses: Object.entries({
      A: { students: ['ann'] },
      X: { students: ['bob'], sitsWith: 'A' },
      B: { students: ['cy'] },
      ...courses,
    }).map(([code, course]) => ({ code, ...course })),
    calendar: {
      kind: 'dated',
      firstDate: '2027-01-11',
      lastDate: '2027-01-11',
      weekend: [],
      pattern: slots(morning),
      exceptions: [],
    },
    rooms: withRoomIds([
      { name: 'Hall', seats: 9 },
      { name: 'Gym', seats: 9 },
    ]).map((room) => ({ ...room, name: names[room.id] ?? room.name })),
    rules: [],
  });
  const placements = Object.entries({ A: ['am', 'Hall', 'ann', 'bob'], B: ['pm', 'Hall', 'cy'], ...placed })
    .filter(([, place]) => place)
    .map(([exam, [slot, room, ...students]]) => ({
      exam,
      period: `2027-01-11/${slot}`,
      rooms: [{ room, seats: students.map((student, index) => ({ student, seat: index + 1 })) }],
    }));
  return resolveTimetable(data, { placements, alternativeTimes });
}

function summary(after) {
  const { exams, notices } = changesBetween(version(), version(after));
  return [
    ...exams.map(({ code, kind }) => `${code} ${kind}`),
    ...notices.map(({ student, code, kind }) => `${student.id} ${code} ${kind}`),
  ];
}

test.each([
  ['nothing', {}, []],
  [
    'a move, under each student’s own code',
    { placed: { A: ['pm', 'Hall', 'ann', 'bob'] } },
    ['A moved', 'ann A time', 'bob X time'],
  ],
  ['an edited start', { morning: '09:30' }, ['A moved', 'ann A time', 'bob X time']],
  ['new extra time', { extra: 25 }, ['ann A length']],
  [
    'a new name for a room',
    { names: { Hall: 'Great Hall' } },
    ['A rooms', 'B rooms', 'ann A room-name', 'bob X room-name', 'cy B room-name'],
  ],
  ['another room', { placed: { B: ['pm', 'Gym', 'cy'] } }, ['B rooms', 'cy B room']],
  ['other seats', { placed: { A: ['am', 'Hall', 'bob', 'ann'] } }, ['ann A seat', 'bob X seat']],
  [
    'nothing where a merged code holds the place that its lead has lost',
    { placed: { A: ['deleted', 'Hall', 'ann', 'bob'], X: ['am', 'Hall', 'ann', 'bob'] } },
    [],
  ],
  ['an unplaced exam', { placed: { B: null } }, ['B unplaced', 'cy B unplaced']],
  ['an exam that is no more', { courses: { B: { students: ['cy'], noExam: true } } }, ['B removed', 'cy B dropped']],
  [
    'exams in the order of their codes',
    { courses: { AB: { students: ['cy'] } }, placed: { AB: ['am', 'Gym', 'cy'], B: ['pm', 'Gym', 'cy'] } },
    ['AB added', 'B rooms', 'cy AB added', 'cy B room'],
  ],
  [
    'an add and a drop',
    { courses: { B: { students: ['ann'] } }, placed: { B: ['pm', 'Hall', 'ann'] } },
    ['ann B added', 'cy B dropped'],
  ],
  [
    'an alternative time',
    {
      alternativeTimes: [
        { student: 'bob', exam: 'A', period: '2027-01-11/pm', room: 'Gym', seat: 1, note: '', fixed: true },
      ],
    },
    ['bob X time'],
  ],
])('finds %s', (_, after, expected) => {
  expect(summary(after)).toEqual(expected);
});

test('words a notice with the new place and the old', () => {
  const { notices } = changesBetween(version(), version({ placed: { B: ['am', 'Gym', 'cy'] } }));
  expect(noticeText(notices[0])).toBe(
    'Now Mon 11 Jan 09:00 to 11:00, Gym, seat 1 (was Mon 11 Jan 14:00 to 16:00, Hall, seat 1)',
  );
});

test.each([
  [
    ['Hall', 'ann', 'bob'],
    ['New length', 'New length'],
  ],
  [
    ['Hall', 'bob', 'ann'],
    ['New length', 'New length and seat'],
  ],
  [
    ['Gym', 'ann', 'bob'],
    ['New length and room', 'New length and room'],
  ],
])('a new length hides no change of room or seat: %j', (place, labels) => {
  const after = version({ courses: { A: { students: ['ann'], minutes: 90 } }, placed: { A: ['am', ...place] } });
  const { exams, notices } = changesBetween(version(), after);
  expect([exams[0], notices[0]].map(changeLabel)).toEqual(labels);
});
