import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { calendarOf, type PendingCalendar, staffCalendars, studentCalendars } from '../../../main/exporting/calendar';
import { type ReportSource, reportSourceOf } from '../../../shared/reports/context';
import { blankLetterhead } from '../../../shared/reports/input';
import { AWKWARD_BOOKINGS, awkwardContext, awkwardDataset, contextOf } from '../../support/reports';

/** As an independent library reads them, with times by London’s clock, or another’s. */
function eventsIn(text: string, timeZone = 'Europe/London') {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
    const { uid, sequence, summary, location, startDate, endDate } = new ICAL.Event(component);
    const [start, end] = [startDate, endDate].map((each) =>
      each.toJSDate().toLocaleString('sv', { timeZone }).replace(' ', 'T'),
    );
    const status = component.getFirstPropertyValue('status');
    return { uid, sequence, summary, location, start, end, status, instant: startDate.toJSDate().toISOString() };
  });
}

const eventsOf = (context: ReportSource, student: string) =>
  eventsIn(new Map(studentCalendars(context)).get(student)!());

test.each([
  ['Europe/London', '2027-03-26T09:00', '2027-03-29T08:00'],
  ['Europe/Berlin', '2027-03-26T08:00', '2027-03-29T07:00'],
  ['America/New_York', '2027-03-26T13:00', '2027-03-29T13:00'],
  ['Australia/Sydney', '2027-03-25T22:00', '2027-03-28T22:00'],
  ['Asia/Calcutta', '2027-03-26T03:30', '2027-03-29T03:30'],
  ['America/St_Johns', '2027-03-26T11:30', '2027-03-29T11:30'],
  ['Asia/Kolkata', '2027-03-26T03:30', '2027-03-29T03:30'],
])('nine o’clock is nine o’clock on both sides of a clock change, in %s', (timeZone, before, after) => {
  const [friday, monday] = eventsIn(
    calendarOf(awkwardContext({ institution: { ...awkwardContext().institution, timeZone } })),
    timeZone,
  );
  expect([friday.start, monday.start]).toEqual(['2027-03-26T09:00:00', '2027-03-29T09:00:00']);
  expect([friday.instant, monday.instant]).toEqual([`${before}:00.000Z`, `${after}:00.000Z`]);
});

test('an institution on UTC gets UTC times', () => {
  const context = awkwardContext({ institution: { ...awkwardContext().institution, timeZone: 'UTC' } });
  expect(eventsIn(calendarOf(context))[1].instant).toBe('2027-03-29T09:00:00.000Z');
});

test('text stays text, and a draft says that it is one', () => {
  expect(eventsIn(calendarOf(awkwardContext({ version: 1 })))).toMatchObject([
    { summary: '0101 =1+1', location: '+Lab', end: '2027-03-26T11:00:00', status: 'CONFIRMED' },
    { summary: 'MATH307 / COMP307 <b>x</b>', location: 'Hall; "Old", +Lab' },
    { summary: '-LAW </style></script>_x0041_' },
  ]);
  expect(eventsIn(calendarOf(awkwardContext()))[0]).toMatchObject({ summary: 'DRAFT: 0101 =1+1', status: 'TENTATIVE' });
  expect(calendarOf(awkwardContext())).toContain('DTSTAMP:20270201T100000Z');
});

test('a new version keeps each event’s id and raises its sequence, and another data has other ids', () => {
  const moved = AWKWARD_BOOKINGS.with(2, { exam: '-LAW', period: '2027-03-26/pm' });
  const [first, second] = [awkwardContext({ version: 1 }), awkwardContext({ version: 2, title: 'Renamed' }, moved)];
  const draft = awkwardContext({ revisedAt: '2027-02-01T10:05:00.000Z' });
  for (const read of [
    (context: ReportSource) => eventsIn(calendarOf(context)),
    (context: ReportSource) => eventsOf(context, '0012'),
  ]) {
    const [before, after, later] = [first, second, draft].map((context) =>
      read(context).find(({ summary }) => summary.includes('-LAW'))!,
    );
    expect(after).toMatchObject({ uid: before.uid, start: '2027-03-26T14:00:00' });
    expect([before.sequence < after.sequence, after.sequence < later.sequence]).toEqual([true, true]);
    const ids = [...read(first), ...read(awkwardContext({ series: 'summer' }))].map(({ uid }) => uid);
    expect(new Set(ids).size).toBe(ids.length);
  }
});

test('a student’s calendar has their own code, seat and end, and a department’s only its exams', () => {
  const context = awkwardContext({ version: 1 });
  expect(eventsOf(context, '007')[0]).toMatchObject({
    end: '2027-03-26T11:30:00',
    location: expect.stringMatching(/^\+Lab, seat \d$/),
  });
  expect(eventsOf(context, '../A/B')[0].summary).toBe('COMP307 Graphs, "trees"; paths');
  expect(eventsIn(calendarOf({ ...context, choices: { department: 'maths' } }))).toMatchObject([
    { start: '2027-03-29T14:00:00' },
  ]);
});

test('what the earlier version had and this one has not is cancelled', () => {
  const earlier = awkwardContext({ version: 1 });
  const dataset = awkwardDataset();
  const context = contextOf({ ...dataset, courses: dataset.courses.slice(1) }, { version: 2, earlier });
  const cancelled = (events: ReturnType<typeof eventsIn>) =>
    events.filter(({ status }) => status === 'CANCELLED').map(({ uid }) => uid);
  expect(cancelled(eventsIn(calendarOf(context)))).toEqual([eventsIn(calendarOf(earlier))[0].uid]);
  for (const id of ['007', 'constructor'])
    expect(cancelled(eventsOf(context, id))).toEqual([eventsOf(earlier, id)[0].uid]);
});

test('what any earlier version had is cancelled, once, for someone who missed the one between', () => {
  const [first, dataset] = [awkwardContext({ version: 1 }), awkwardDataset()];
  const without = (version: number) => contextOf({ ...dataset, courses: dataset.courses.slice(1) }, { version });
  const context = { ...without(4), published: [without(3), first, first].map(({ timetable }) => timetable) };
  for (const read of [(each) => eventsIn(calendarOf(each)), (each) => eventsOf(each, '007')])
    expect(read(context).flatMap(({ status, uid }) => (status === 'CANCELLED' ? uid : []))).toEqual([
      read(first)[0].uid,
    ]);
});

test('times are in UTC, and a cancelled exam says so in its title, since Outlook reads neither zones nor statuses well', () => {
  const dataset = awkwardDataset();
  const earlier = awkwardContext({ version: 1 });
  const text = calendarOf(contextOf({ ...dataset, courses: dataset.courses.slice(1) }, { version: 2, earlier }));
  expect(text.match(/^DT(START|END).*/gm)).toEqual(Array(6).fill(expect.stringMatching(/^\w+:\d{8}T\d{6}Z$/)));
  expect(text).not.toContain('VTIMEZONE');
  expect(eventsIn(text).at(-1)).toMatchObject({ summary: 'CANCELLED: 0101 =1+1', status: 'CANCELLED' });
});

test('a line break in any name leaves the file whole', () => {
  const broken = (text: string) => `${text}\r\nEND:VCALENDAR\n\u000b`;
  const dataset = awkwardDataset();
  const context = contextOf(
    {
      ...dataset,
      courses: dataset.courses.map((course) => ({ ...course, title: broken('Law') })),
      rooms: dataset.rooms.map((room) => ({ ...room, name: broken(room.name) })),
      staff: dataset.staff!.map((person) => ({ ...person, name: broken(person.id) })),
    },
    { title: broken('Spring, 2027'), timetable: awkwardContext().timetable.stored },
  );
  for (const text of [calendarOf(context), studentCalendars(context)[0][1](), staffCalendars(context)[0][1]()]) {
    expect(text.match(/^END:VCALENDAR/gm)).toHaveLength(1);
    expect(text.replaceAll('\r\n', '')).not.toMatch(/\p{Cc}/u);
    expect(eventsIn(text).length).toBeGreaterThan(0);
  }
});

test('without a calendar id, another institution’s events have other ids, and a newer export’s the same', () => {
  function idsOf(change: (text: string) => string) {
    const { data, timetable } = contextOf(JSON.parse(change(JSON.stringify(awkwardDataset()))));
    return eventsIn(calendarOf(reportSourceOf(blankLetterhead(data), timetable)))
      .map(({ uid }) => uid)
      .sort();
  }
  const own = idsOf(String);
  expect(idsOf((text) => text.replaceAll('constructor', 'late').replace('+Lab', 'Gym'))).toEqual(own);
  expect(
    idsOf((text) => text.replaceAll('../A/B', 'x').replaceAll('"00', '"U')).filter((id) => own.includes(id)),
  ).toEqual([]);
});

test('calendars can be limited to those who changed, with one who has left every exam', () => {
  const [earlier, dataset] = [awkwardContext({ version: 1 }), awkwardDataset()];
  const courses = dataset.courses.map((each) => ({
    ...each,
    students: each.students.filter((id) => id !== 'constructor'),
  }));
  const context = contextOf({ ...dataset, courses }, { version: 2, earlier, timetable: earlier.timetable.stored });
  const statuses = (calendars: PendingCalendar[]) =>
    calendars.map(([name, write]) => [name, eventsIn(write()).map(({ status }) => status)]);
  expect(statuses(studentCalendars(context, true))).toEqual([['constructor', ['CANCELLED']]]);
  expect(studentCalendars(context)).toHaveLength(5);
  expect(statuses(staffCalendars(context, true))).toEqual([
    [expect.any(String), expect.arrayContaining(['CANCELLED'])],
  ]);
  expect(staffCalendars(context)).toHaveLength(4);
  expect(() => studentCalendars(earlier, true)).toThrow(/no earlier one/);
});

test('numbered periods are refused, with the reason', () => {
  expect(() => calendarOf(contextOf({ ...awkwardDataset(), calendar: { kind: 'numbered', count: 4 } }))).toThrow(
    /needs dates/,
  );
});
