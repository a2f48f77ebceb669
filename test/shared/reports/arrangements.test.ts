import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { calendarOf, studentCalendars } from '../../../main/exporting/calendar';
import { webPageOf } from '../../../main/exporting/web-page';
import { arrangementWords } from '../../../shared/format/arrangements';
import type { Dataset } from '../../../shared/model/dataset';
import { hasArrangements } from '../../../shared/model/has-arrangements';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { namedByAnyRule } from '../../../shared/model/named-students';
import { needOf } from '../../../shared/model/room-needs';
import type { Booking } from '../../../shared/model/timetable';
import type { ReportSource } from '../../../shared/reports/context';
import { countsToShow, roomCountsOf } from '../../../shared/rules/room-counts';
import { allAttendances, type Attendance } from '../../../shared/timetable/attendances';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { rowsOf, textOf } from '../../support/documents';
import { at, days, example, people } from '../../support/examples';
import { awkwardContext, contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';
import { cases } from '../../support/cases';

const GATHER = { kind: 'gather-extra-time', must: false } as const;

const data = example(
  { HIST: { students: ['ann', 'bob', 'cy'], minutes: 120 }, MATH: { students: ['ann', 'bob'], minutes: 120 } },
  {
    calendar: days(2, ['09:00+180']),
    students: [
      {
        id: 'ann',
        extraTimePercent: 25,
        restMinutesPerHour: 10,
        scribe: true,
        note: 'Insulin',
        exams: { MATH: { extraTimePercent: 0, scribe: false } },
      },
    ],
    rooms: [
      { name: 'Hall', seats: 9 },
      { name: 'Office', seats: 2, separate: true },
    ],
  },
);
const context = contextOf(data.dataset, { timetable: seated(data, at(data, { HIST: 0, MATH: 1 })) });

test('a cover sheet has each student’s arrangements for that paper, their end, their note and their helper', () => {
  expect(
    rowsOf(context, 'covers').map((row) => [row.Room, row['Readers or scribes'], row['Last student ends']]),
  ).toEqual([
    ['Hall', 0, '11:00'],
    ['Office', 1, '11:55'],
    ['Hall', 0, '11:20'],
  ]);
  const text = textOf(context, 'covers');
  expect(text).toContain(
    'ann HIST 25% extra time; Rest breaks of 10 min an hour; Room alone; Scribe; Note: Insulin 11:55',
  );
  expect(text).toContain('ann MATH Rest breaks of 10 min an hour; Note: Insulin 11:20');
});

test('helpers are counted, and shown only where there are any', () => {
  expect(roomCountsOf(context.timetable)).toMatchObject({ helpers: 1 });
  expect(textOf(context, 'summary')).toContain('Reader or scribe duties 1');
  expect(countsToShow(roomCountsOf(awkwardContext().timetable))).not.toContain('helpers');
  expect(textOf(awkwardContext(), 'covers')).not.toContain('scribe');
});

test('a student’s own timetable and calendar have their arrangements, without the invigilators’ note', () => {
  const own = { ...context, choices: { students: ['ann'] } };
  const [page, calendar] = [textOf(own, 'students'), studentCalendars(own)[0][1]().replaceAll('\r\n ', '')];
  expect(page).toMatch(/11:55 HIST Office.*11:20 MATH Hall/s);
  expect(page).toContain('Your arrangements for MATH: Rest breaks of 10 min an hour.');
  expect(calendar).toMatch(/T115500.*LOCATION:Office.*Your arrangements: 25% extra time.*Scribe.*T112000/s);
  expect(page + calendar).not.toContain('Insulin');
  expect(textOf({ ...context, choices: { students: ['bob'] } }, 'students')).not.toContain('arrangements');
});

test('the office has every arrangement by sitting', () => {
  expect(rowsOf(context, 'arrangementsBySitting')).toMatchObject([
    { Date: '2027-01-11', Start: '09:00', Room: 'Office', Student: 'ann', Exam: 'HIST', End: '11:55' },
    { Date: '2027-01-12', Room: 'Hall', Exam: 'MATH', Arrangement: expect.stringContaining('Insulin') },
  ]);
});

test('a room kept for an arrangement is only booked on its timetable, and narrows no public list to its exams', () => {
  expect(rowsOf(context, 'rooms').at(-1)).toMatchObject({ Room: 'Office', Exam: 'Booked', End: null, Students: null });
  expect(textOf({ ...context, choices: { room: 'Office' } }, 'byDate')).not.toContain('HIST');
});

test('a student gathered into another exam’s hall is on its register, and not on its door', () => {
  const two = example(
    { HIST: people('h', 4), MATH: people('m', 4) },
    {
      students: ['h2', 'm2'].map((id) => ({ id, extraTimePercent: 25 })),
      rooms: [
        { name: 'Hall', seats: 5 },
        { name: 'Annexe', seats: 3 },
      ],
      rules: [GATHER],
    },
  );
  const shown = contextOf(two.dataset, { timetable: seated(two, at(two, { HIST: [0, 'Hall'], MATH: [0, 'Annexe'] })) });
  const inHall = (id: 'registers' | 'doorLists') => rowsOf(shown, id).filter(({ Room }) => Room === 'Hall');
  expect(inHall('registers').map(({ Student }) => Student)).toContain('m2');
  expect(inHall('doorLists').map(({ Student }) => Student)).toEqual(people('h', 4));
  // Nor does a seat out of order mark the one who has extra time in their own hall.
  const seats = inHall('doorLists').map(({ Seat }) => Number(Seat));
  expect(seats).toEqual(seats.toSorted((a, b) => a - b));
  expect(textOf(shown, 'doorLists').match(/If you are not listed/g)).toHaveLength(2);
  expect(rowsOf(shown, 'rooms').map((row) => `${row.Room} ${row.Exam}`)).toEqual(['Hall HIST', 'Annexe MATH']);
  expect(rowsOf(shown, 'byDate').map(({ Rooms }) => Rooms)).toEqual(['Hall', 'Annexe']);
});

function publicTextOf(shown: ReportSource): string {
  // The warning counts clashes, which extra time can make. It names nobody.
  const quiet = { ...shown, warning: () => '' };
  const documents = (['byDate', 'byCourse', 'grid', 'departments', 'rooms', 'doorLists'] as const).map((id) =>
    textOf(quiet, id),
  );
  return [...documents, webPageOf(quiet), shown.has.dates ? calendarOf(quiet) : ''].join('\n');
}

const timetables = tinyDatasets({ students: 8 }).chain((tiny) => {
  const dataset = { ...tiny, rules: [...tiny.rules, GATHER] };
  return fc.tuple(fc.constant<Dataset>(dataset), anyBookings(indexDataset(dataset)));
});

function shownFor([dataset, bookings]: [Dataset, Booking[]]): ReportSource {
  return contextOf(dataset, { timetable: seated(indexDataset(dataset), bookings), choices: { names: true } });
}

test('nothing for display depends on how much time a student has, or on their help or note', async () => {
  await fc.assert(
    fc.property(timetables, (made) => {
      const shown = shownFor(made);
      const students = made[0].students.map((student) => ({
        ...student,
        extraTimePercent: student.extraTimePercent && student.extraTimePercent + 7,
        restMinutesPerHour: student.restMinutesPerHour && student.restMinutesPerHour + 3,
        reader: student.scribe,
        note: 'Insulin',
      }));
      const other = contextOf({ ...made[0], students }, { timetable: shown.timetable.stored, choices: shown.choices });
      const text = publicTextOf(shown);
      expect(publicTextOf(other)).toBe(text);
      for (const phrase of made[0].students.flatMap(arrangementWords)) expect(text).not.toContain(phrase);
    }),
    { seed: 14, numRuns: cases(150) },
  );
});

test('a door or a room’s timetable shows a paper only where someone sits it who asks nothing of a room', async () => {
  let hidden = 0;
  await fc.assert(
    fc.property(timetables, (made) => {
      const shown = shownFor(made);
      const present = allAttendances(shown.timetable).filter(({ room }) => room);
      const asksNothing = ({ exam, student, room }: Attendance) =>
        !room!.separate && needOf(shown.data, exam, shown.data.studentIndex.get(student.id)!).ordinary;
      const isInCompany = (one: Attendance) =>
        present.some(
          (each) => asksNothing(each) && (['exam', 'room', 'period'] as const).every((key) => each[key] === one[key]),
        );
      const open = present.filter(isInCompany);
      hidden += present.length - open.length;
      const rows = (id: 'doorLists' | 'rooms') => (textOf(shown, id).includes('Exam') ? rowsOf(shown, id) : []);
      const onDoors = rows('doorLists').filter(({ Seat }) => Seat);
      const papers = rows('rooms').filter(({ Exam }) => Exam !== 'Booked');
      const plain = open.filter(
        ({ student }) => !hasArrangements(student) && !namedByAnyRule(shown.data).has(student.id),
      );
      const sides = [
        [onDoors.map((row) => `${row.Student} ${row.Exam}`), ({ student, code }) => `${student.id} ${code}`],
        [papers.map((row) => `${row.Room} ${row.Exam}`), ({ room, code }) => `${room.name} ${code}`],
      ] as const;
      for (const [posted, textOf] of sides) {
        expect(open.map(textOf)).toEqual(expect.arrayContaining(posted));
        expect(posted).toEqual(expect.arrayContaining(plain.map(textOf)));
      }
      const board = textOf(shown, 'byDate') + textOf(shown, 'grid') + textOf(shown, 'byCourse');
      for (const room of shown.data.rooms.filter(({ separate }) => separate)) expect(board).not.toContain(room.name);
    }),
    { seed: 14, numRuns: cases(300) },
  );
  expect(hidden).toBeGreaterThan(cases(50));
});

test('reading time, extra minutes and a daily limit are told to those who need them', () => {
  const own = example(
    { LAW: { students: ['ann', 'bob'], minutes: 120, readingMinutes: 15 } },
    { calendar: days(1, ['09:00+180']), students: [{ id: 'ann', extraMinutes: 30, maxPerDay: 1 }] },
  );
  const printed = contextOf(own.dataset, { timetable: seated(own, at(own, { LAW: 0 })) });
  expect(rowsOf(printed, 'covers', 1)).toMatchObject([{ Length: 135, 'Of which reading': 15, End: '11:15' }]);
  expect(rowsOf(printed, 'arrangements')).toMatchObject([
    { Arrangement: '30 min extra time; At most 1 exam a day', End: '11:45' },
  ]);
  expect(textOf(printed, 'summary')).toContain('in a day (only for some students)');
  expect(textOf(printed, 'students')).toMatch(/At most 1 exam a day[^]*LAW begins with 15 min of reading time/);
});
