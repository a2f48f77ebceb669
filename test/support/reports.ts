import type { Dataset } from '../../shared/model/dataset';
import { indexDataset, type IndexedDataset, isTooLong } from '../../shared/model/indexed-dataset';
import { withRoomIds } from '../../shared/model/room-ids';
import type { Booking, Timetable } from '../../shared/model/timetable';
import { type ReportSource, reportSourceOf } from '../../shared/reports/context';
import type { Letterhead } from '../../shared/reports/input';
import { withRota } from '../../shared/rota/make-rota';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { seated } from './timetables';

/** A seated timetable made at once, without the solver: each exam, largest first, in the emptiest period it fits. */
export function roughTimetable(data: IndexedDataset): Timetable {
  const capacity = data.rooms.reduce((sum, room) => sum + (room.separate ? 0 : room.seats), 0) || Infinity;
  const loads = data.periods.map(() => 0);
  const busy = data.students.map(() => new Set<number>());
  const bookings: Booking[] = [];
  for (const exam of data.exams.toSorted((a, b) => b.seats - a.seats)) {
    const period = data.periods
      .toSorted((a, b) => loads[a.index] - loads[b.index])
      .find(
        ({ index }) =>
          !isTooLong(exam, data.periods[index]) &&
          loads[index] + exam.seats <= capacity &&
          exam.students.every((student) => !busy[student].has(index)),
      );
    if (!period) continue;
    loads[period.index] += exam.seats;
    for (const student of exam.students) busy[student].add(period.index);
    bookings.push({ exam: exam.code, period: period.id });
  }
  return seated(data, bookings);
}

export function contextOf(
  dataset: Dataset,
  more: Partial<Letterhead & Pick<ReportSource, 'choices' | 'earlier'> & { timetable: Timetable }> = {},
): ReportSource {
  const { choices, earlier, timetable, ...given } = more;
  const data = indexDataset(dataset);
  const letterhead: Letterhead = {
    institution: {
      name: 'Université de Testville',
      locale: 'en-GB',
      timeZone: 'Europe/London',
      paper: 'A4',
      logo: null,
    },
    title: 'Spring 2027',
    series: 'spring',
    version: null,
    revisedAt: '2027-02-01T10:00:00.000Z',
    ...given,
  };
  return reportSourceOf(letterhead, resolveTimetable(data, timetable ?? roughTimetable(data)), { choices, earlier });
}

/** Five students and text that tries to be a formula, markup or a path. London's clocks go forward on the 28th. */
export function awkwardDataset(): Dataset {
  return {
    students: [
      { id: '007', name: 'Zoë Ångström', extraTimePercent: 25 },
      { id: '0012', name: 'محمد عبد الله' },
      { id: '../A/B', name: '王小明' },
      { id: 'constructor', name: '<b>x</b>', separateRoom: true },
      { id: '=2+2', name: '@Ann' },
    ],
    courses: [
      { code: '0101', title: '=1+1', department: '../A/B', minutes: 120, students: ['007', '0012', 'constructor'] },
      { code: 'MATH307', title: '<b>x</b>', department: 'Maths', minutes: 90, students: ['007', '=2+2'], expected: 3 },
      {
        code: 'COMP307',
        title: 'Graphs, "trees"; paths',
        department: 'Computing',
        students: ['../A/B'],
        sitsWith: 'MATH307',
      },
      { code: '-LAW', title: '</style></script>_x0041_', department: 'maths', students: ['0012', '../A/B'] },
    ],
    calendar: {
      kind: 'dated',
      firstDate: '2027-03-26',
      lastDate: '2027-03-29',
      weekend: [0, 6],
      pattern: [
        { id: 'am', start: '09:00', minutes: 180 },
        { id: 'pm', start: '14:00', minutes: 120 },
      ],
      exceptions: [],
    },
    rooms: withRoomIds([
      { name: 'Hall; "Old"', seats: 2, invigilators: 3 },
      { name: '+Lab', seats: 20 },
      { name: 'Quiet room', seats: 1, separate: true },
    ]),
    rules: [{ kind: 'max-per-day', max: 1, must: false }],
    staff: ['<b>x</b>', '=3+3', '@Bob', '../C/D'].map((name, at) => ({ id: `T${at}`, name })),
  };
}

export const AWKWARD_BOOKINGS: Booking[] = [
  { exam: '0101', period: '2027-03-26/am', rooms: [{ room: '+Lab' }], pinned: true },
  {
    exam: 'MATH307',
    period: '2027-03-29/am',
    rooms: [
      { room: 'Hall; "Old"', seats: 2 },
      { room: '+Lab', seats: 2 },
    ],
  },
  { exam: '-LAW', period: '2027-03-29/pm', rooms: [{ room: '+Lab' }] },
];

export function awkwardContext(
  more: Parameters<typeof contextOf>[1] = {},
  bookings: Booking[] = AWKWARD_BOOKINGS,
): ReportSource {
  const dataset = awkwardDataset();
  const data = indexDataset(dataset);
  const timetable = withRota(resolveTimetable(data, seated(data, bookings)), 'anew').stored;
  return contextOf(dataset, { timetable, ...more });
}
