import { read } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { fileOf } from '../../../main/exporting/outputs';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import type { ReportSource } from '../../../shared/reports/context';
import { sampleDataset } from '../../../shared/sample';
import { AWKWARD_BOOKINGS, awkwardContext, awkwardDataset, contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

async function readBack(context: ReportSource, kind: 'examCsv' | 'seatCsv' | 'workbook') {
  const file = await fileOf(context, { kind }, { toPdf: null, onProgress: () => {} });
  return readTimetable(file, context.data).timetable.stored;
}

/** Each exam's period, pin and count of seats in each room. */
function exams({ placements }: Timetable) {
  const lines = placements.map(({ exam, period, pinned, rooms }) => [
    exam,
    period,
    Boolean(pinned),
    rooms.map(({ room, seats }) => `${room}: ${seats.length}`).sort(),
  ]);
  return lines.map(String).sort();
}

function seats({ placements, alternativeTimes }: Timetable) {
  const taken = placements.flatMap(({ exam, period, rooms }) =>
    rooms.flatMap(({ room, seats }) =>
      seats.flatMap(({ seat, student }) => (student ? [[student, exam, period, room, seat]] : [])),
    ),
  );
  return { taken: taken.map(String).sort(), alternativeTimes };
}

function withFixedAlternative() {
  const alternative = {
    student: '../A/B',
    exam: 'MATH307',
    period: '2027-03-26/pm',
    room: null,
    seat: null,
    note: '=Hospital',
    fixed: true,
  };
  return awkwardContext({
    timetable: seated(indexDataset(awkwardDataset()), AWKWARD_BOOKINGS, { alternativeTimes: [alternative] }),
  });
}

function twoPeriodsAtNine() {
  const dataset = awkwardDataset();
  const pattern = [
    { id: 'short', start: '09:00', minutes: 120 },
    { id: 'long', start: '09:00', minutes: 180 },
  ];
  return contextOf({ ...dataset, calendar: { ...dataset.calendar, pattern } as typeof dataset.calendar });
}

function withoutRooms() {
  const { courses, ...dataset } = awkwardDataset();
  const [first, second, third, last] = courses;
  return contextOf({
    ...dataset,
    courses: [{ ...first, mode: 'online' }, second, third, { ...last, mode: 'window', minutes: 3000 }],
  });
}

function withRoomsNamed(...names: string[]) {
  const dataset = awkwardDataset();
  return contextOf({ ...dataset, rooms: dataset.rooms.map((room, at) => ({ ...room, name: names[at] })) });
}

function twoDepartments() {
  const sample = sampleDataset();
  return contextOf({ ...sample, courses: sample.courses.filter(({ code }) => /^(LAWS1|MATH30|COMP307)/.test(code)) });
}

describe.each([
  ['awkward text', () => awkwardContext()],
  ['an unplaced exam', () => awkwardContext({}, AWKWARD_BOOKINGS.slice(1))],
  ['two periods with one start', twoPeriodsAtNine],
  ['numbered periods', () => contextOf({ ...awkwardDataset(), calendar: { kind: 'numbered', count: 5 } })],
  ['no rooms', () => contextOf({ ...awkwardDataset(), rooms: [] })],
  ['an online exam and a take-home window', withoutRooms],
  ['rooms whose names look like nothing', () => withRoomsNamed('None', '-', 'N/A')],
  ['part of the sample', twoDepartments],
])('with %s', (_, make) => {
  test('each file imports again as the same timetable', async () => {
    const context = make();
    const timetable = context.timetable.stored;
    expect(timetable.placements.length).toBeGreaterThan(1);
    expect(exams(await readBack(context, 'examCsv'))).toEqual(exams(timetable));
    expect(seats(await readBack(context, 'seatCsv'))).toEqual(seats(timetable));
    const workbook = await readBack(context, 'workbook');
    expect([exams(workbook), seats(workbook)]).toEqual([exams(timetable), seats(timetable)]);
  });
});

test.each(['seatCsv', 'workbook'] as const)('an alternative time survives the %s', async (kind) => {
  const context = withFixedAlternative();
  expect(context.timetable.stored.alternativeTimes).toHaveLength(1);
  expect(seats(await readBack(context, kind))).toEqual(seats(context.timetable.stored));
});

test.each(['examCsv', 'seatCsv', 'workbook'] as const)('alternative times survive the %s', async (kind) => {
  const clashing = awkwardContext(
    {},
    AWKWARD_BOOKINGS.map((each) => ({ exam: each.exam, period: '2027-03-29/pm' })),
  );
  const { stored } = withAlternativeTimes(clashing.timetable, [...clashing.data.students.keys()]);
  expect(stored.alternativeTimes).toContainEqual(expect.objectContaining({ fixed: false }));
  const back = await readBack(awkwardContext({ timetable: stored }), kind);
  expect(new Set(back.alternativeTimes)).toEqual(new Set(stored.alternativeTimes));
});

test('no cell is too long for Excel, with a long title or 4,500 students in random order, and every seat comes back', async () => {
  const ids = Array.from({ length: 4500 }, (_, at) => String(10_000 + at));
  const context = contextOf({
    ...awkwardDataset(),
    students: ids.map((id) => ({ id })),
    courses: [{ code: 'BIG', title: 'Long '.repeat(7000), students: ids }],
    rooms: [{ id: 'Arena', name: 'Arena', seats: ids.length }],
    seatOrder: 'random',
  });
  const file = await fileOf(context, { kind: 'workbook' }, { toPdf: null, onProgress: () => {} });
  const cells = Object.values(read(file.bytes).Sheets).flatMap(Object.values);
  const cut = cells.filter((cell) => cell?.v?.length >= 32_767).map(({ v }) => `${v.length} ${v[0]}${v.at(-1)}`);
  expect(new Set(cut)).toEqual(new Set(['32767 L…', '32767 c…', '32767 B…']));
  expect(seats(readTimetable(file, context.data).timetable.stored)).toEqual(seats(context.timetable.stored));
});
