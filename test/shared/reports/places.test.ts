import { expect, test } from 'vitest';
import { calendarOf, studentCalendars } from '../../../main/exporting/calendar';
import { csvOf } from '../../../main/exporting/csv';
import { timetableWorkbook } from '../../../main/exporting/spreadsheets';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { rowsOf, textOf } from '../../support/documents';
import { at, example, people } from '../../support/examples';
import { awkwardContext, contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

const data = example(
  {
    HIST: { students: ['ann', 'bob'], minutes: 90, lecturers: ['Dr Rao'] },
    CODE: { students: ['bob'], needs: ['computers'] },
    QUIZ: { students: ['ann', 'bob'], mode: 'online', minutes: 60 },
    ESSAY: { students: ['bob'], mode: 'window', minutes: 2 * 24 * 60 + 60 },
  },
  {
    students: [{ id: 'ann', needs: ['computers'] }],
    rooms: [
      { name: 'Hall', seats: 10, campus: 'North' },
      { name: 'Lab', seats: 10, tags: ['computers'], reserved: true },
    ],
    rules: [...DEFAULT_RULES],
  },
);
const context = contextOf(data.dataset, { timetable: seated(data, at(data, { HIST: 0, CODE: 1, QUIZ: 3, ESSAY: 4 })) });

test('the public timetable says where each exam is, and hides a room that only an arrangement uses', () => {
  expect(rowsOf(context, 'byDate')).toMatchObject([
    { Exam: 'HIST', Rooms: 'Hall (North)', Students: 2 },
    { Exam: 'CODE', Rooms: 'Lab' },
    { Exam: 'QUIZ', Rooms: 'Online', End: '10:00', Students: 2 },
    { Exam: 'ESSAY', Rooms: 'Take-home', End: '2027-01-14 14:00', Students: 1 },
  ]);
  expect(rowsOf(context, 'doorLists').map((row) => `${row.Student} ${row.Exam}`)).toEqual(['bob HIST', 'bob CODE']);
});

test('an exam without a room has no pack and no invigilator', () => {
  expect(rowsOf(context, 'covers').map((row) => row.Room)).toEqual(['Hall (North)', 'Lab', 'Lab']);
  expect(textOf(context, 'packs')).not.toMatch(/QUIZ|ESSAY/);
});

test('staff see lecturers and needs', () => {
  expect(rowsOf(context, 'departments').slice(0, 2)).toMatchObject([{ Lecturers: 'Dr Rao' }, { Needs: 'computers' }]);
  expect(rowsOf(context, 'arrangements').map((row) => `${row.Exam}: ${row.Arrangement}`)).toEqual([
    'HIST: Needs computers',
  ]);
});

test('a window has its opening and closing date and time', () => {
  expect(textOf(context, 'students')).toMatch(/ESSAY is a take-home exam.*12 Jan, 13:00 to Thu,? 14 Jan, 14:00/);
  for (const calendar of [calendarOf(context), new Map(studentCalendars(context)).get('bob')!()]) {
    expect(calendar).toMatch(
      /20270112T130000Z\r\nDTEND\S+20270114T140000Z\r\nSUMMARY:DRAFT: ESSAY\r\nLOCATION:Take-home/,
    );
  }
});

test('the lists gain end_date only where there is a window', () => {
  for (const table of [examTable, seatTable]) {
    const { columns, rows } = table(context.timetable);
    expect(columns.at(-1)?.label).toBe('end_date');
    expect(rows.find((row) => row.includes('ESSAY'))?.at(-1)).toBe('2027-01-14');
    expect(csvOf(table(awkwardContext().timetable))).not.toContain('end_date');
  }
});

test('the summary counts rooms and staff, and no graded rule lists students', () => {
  expect(textOf(context, 'summary')).toMatch(/Room sittings 3 Invigilator duties 3/);
  expect(textOf(context, 'affected')).not.toMatch(/As few|Earlier periods/);
});

test('an exam in sittings is listed at each, and each student is told only their own', () => {
  const lab = example({ CODE: { students: people('s', 5), sittings: 3 } }, { rooms: [{ name: 'Lab', seats: 2 }] });
  const divided = contextOf(lab.dataset, { timetable: seated(lab, at(lab, { CODE: 0 })) });
  const rows = rowsOf(divided, 'byDate');
  expect(rows.map((row) => `${row.Start} ${row.Sitting}`)).toEqual(['09:00 1 of 3', '13:00 2 of 3', '17:00 3 of 3']);
  expect(rows.map((row) => row.Students).sort()).toEqual([1, 2, 2]);
  expect(rowsOf(divided, 'students')).toHaveLength(5);
  expect(textOf(divided, 'students')).toContain('For CODE you are in sitting 2 of 3.');
  expect(new Set(calendarOf(divided).match(/^UID:.*/gm)).size).toBe(3);

  const roomy = { ...lab.dataset, rooms: [{ ...lab.rooms[0], seats: 5 }] };
  const timetable = seated(indexDataset(roomy), at(lab, { CODE: 0 }));
  expect(calendarOf(contextOf(roomy, { timetable, earlier: divided })).match(/STATUS:CANCELLED/g)).toHaveLength(2);
});

test('an ordinary room that is taken over for a separate room is kept off the notice board', () => {
  const rooms = ['Hall', 'Gallery'].map((name) => ({ name, seats: 9 }));
  const own = example({ HIST: people('s', 3) }, { rooms, students: [{ id: 's1', separateRoom: true }] });
  const shown = contextOf(own.dataset, { timetable: seated(own, at(own, { HIST: [0, 'Hall'] })) });
  expect(rowsOf(shown, 'byDate')).toMatchObject([{ Rooms: 'Hall', Students: 3 }]);
  expect(rowsOf(shown, 'doorLists').map((row) => row.Room)).toEqual(['Hall', 'Hall']);
  expect(textOf(shown, 'registers')).toContain('Gallery');
});

const labs = example(
  { HIST: ['h'], CODE: { students: people('s', 4), sittings: 3, needs: ['pc'] } },
  { rooms: [{ name: 'Lab', seats: 2, tags: ['pc'] }] },
);
const inTwo = contextOf(labs.dataset, { timetable: seated(labs, at(labs, { HIST: 0, CODE: 3 })) });

test('a sheet keeps its columns when only some packs are of an exam in sittings', async () => {
  expect(rowsOf(inTwo, 'covers', 1).map((row) => [row.Exam, row.Sitting, row.Students])).toEqual([
    ['HIST', '', 1],
    ['CODE', '1 of 2', 2],
    ['CODE', '2 of 2', 2],
  ]);
  expect((await timetableWorkbook(inTwo)).length).toBeGreaterThan(0);
});

test('the changes name an exam whose later sittings alone differ', () => {
  function changesIn(rooms: typeof labs.rooms, timetable = inTwo.timetable.stored) {
    return rowsOf(contextOf({ ...labs.dataset, rooms }, { timetable, earlier: inTwo }), 'changes');
  }
  const annexe = { ...labs.rooms[0], id: 'Annexe', name: 'Annexe' };
  const moved = structuredClone(inTwo.timetable.stored);
  moved.placements.find(({ exam }) => exam === 'CODE')!.rooms[1].room = 'Annexe';
  expect(changesIn([...labs.rooms, annexe], moved)[0]).toMatchObject({
    Change: 'New rooms',
    Now: expect.stringContaining('2 sittings: 09:00 Lab; 13:00 Annexe'),
  });

  const roomy = [{ ...labs.rooms[0], seats: 4 }];
  const whole = seated(indexDataset({ ...labs.dataset, rooms: roomy }), at(labs, { HIST: 0, CODE: 3 }));
  expect(changesIn(roomy, whole)[0]).toMatchObject({ Exam: 'CODE', Change: 'New sittings' });
});

test('a sitting on another day is given with its date', () => {
  const overnight = seated(labs, at(labs, { HIST: 0, CODE: 2 }));
  const [{ Now }] = rowsOf(contextOf(labs.dataset, { timetable: overnight, earlier: inTwo }), 'changes');
  expect(Now).toMatch(/2 sittings: 17:00 Lab; Tue,? 12 Jan, 09:00 Lab/);
});

test('a room’s timetable says what it is kept for, its turnaround and when it is closed', () => {
  const unavailable = ['2027-01-14', '2027-01-13 10:00-12:00'];
  const rooms = [{ ...labs.rooms[0], reserved: true, turnaround: 30, unavailable }];
  expect(textOf(contextOf({ ...labs.dataset, rooms }, { timetable: inTwo.timetable.stored }), 'rooms')).toMatch(
    /Reserved for those who need: pc\..*30 min between sittings.*Not available: Wed,? 13 Jan, 10:00–12:00; Thu,? 14 Jan\./,
  );
});
