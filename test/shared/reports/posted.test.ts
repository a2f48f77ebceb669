// The reader has everything that is posted, and knows how Sittings fills rooms. They do not know who takes which exam.

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { calendarOf } from '../../../main/exporting/calendar';
import { webPageOf } from '../../../main/exporting/web-page';
import type { Dataset, Student } from '../../../shared/model/dataset';
import { hasArrangements } from '../../../shared/model/has-arrangements';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { CATALOGUE, DOCUMENT_IDS } from '../../../shared/reports/catalogue';
import type { ReportSource } from '../../../shared/reports/context';
import { cases } from '../../support/cases';
import { rowsOf, textOf } from '../../support/documents';
import { at, days, example } from '../../support/examples';
import { contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

const GATHER = { kind: 'gather-extra-time', must: false } as const;
const IDS = Array.from({ length: 36 }, (_, place) => String(7001 + 3 * place));
const POSTED = DOCUMENT_IDS.filter((id) => ['public', 'noticeBoard'].includes(CATALOGUE[id].make.readers));

function postedFor(dataset: Dataset, periods: Record<string, number>): ReportSource {
  const data = indexDataset(dataset);
  // The warning counts faults, which extra time can make. It names nobody.
  return { ...contextOf(dataset, { timetable: seated(data, at(data, periods)) }), warning: () => '' };
}

const everythingPosted = (source: ReportSource) =>
  [...POSTED.map((id) => textOf(source, id)), webPageOf(source), calendarOf(source)].join('\n');

/** Whether an id is where `Hall: ids up to 7040; Annexe: ids after 7040` sends it. */
function isInRange(ranges: string, room: string, id: number): boolean {
  const range = ranges.split('; ').find((each) => each.startsWith(`${room}: ids`));
  const [after = 0, upTo = Infinity] = [/after (\d+)/, /up to (\d+)/].map((end) => range?.match(end)?.[1]);
  return id > Number(after) && id <= Number(upTo);
}

const arrangements = fc.oneof(
  { weight: 12, arbitrary: fc.constant({}) },
  {
    weight: 4,
    arbitrary: fc.constantFrom<Partial<Student>>(
      { extraTimePercent: 25 },
      { extraTimePercent: 100 },
      { restMinutesPerHour: 10 },
      { separateRoom: true },
      { needs: ['step-free'] },
      { exams: { B: { scribe: true } } },
    ),
  },
);

const sessions = fc.record({
  students: fc.tuple(...IDS.map((id) => arrangements.map((own) => ({ id, ...own })))),
  classes: fc.tuple(fc.constant(IDS), fc.subarray(IDS, { minLength: 20 }), fc.subarray(IDS, { minLength: 5 })),
  seats: fc.tuple(...Array.from({ length: 4 }, () => fc.integer({ min: 16, max: 30 }))),
  isHallClosedAtNoon: fc.boolean(),
  rules: fc.subarray([GATHER]),
  periodOfC: fc.constantFrom(1, 2, 3),
});

test('what is posted gives no rule that picks out students with arrangements', async () => {
  const seen = { listed: 0, unlisted: 0, ranges: 0 };
  await fc.assert(
    fc.property(fc.noBias(sessions), ({ students, classes, seats, isHallClosedAtNoon, rules, periodOfC }) => {
      const rooms = [
        { name: 'Hall', seats: seats[0], unavailable: isHallClosedAtNoon ? ['11:10-12:00'] : [] },
        { name: 'Annexe', seats: seats[1], tags: ['step-free'] },
        { name: 'Gym', seats: seats[2] },
        { name: 'Library', seats: seats[3], tags: ['step-free'] },
        ...[1, 2, 3].map((number) => ({ name: `Office ${number}`, seats: 4, separate: true })),
      ];
      const courses = Object.fromEntries(
        ['A', 'B', 'C'].map((code, at) => [code, { students: classes[at], minutes: 120 }]),
      );
      const { dataset } = example(courses, { students, rooms, rules, calendar: days(2, ['09:00+120', '12:00+120']) });
      const source = postedFor(dataset, { A: 0, B: 2, C: periodOfC });
      const doors = rowsOf(source, 'doorLists');
      const listed = new Set(doors.map(({ Student }) => Student));

      // Nobody stands out by being on some of their lists and not on others, or is left off for no reason.
      for (const student of students) {
        const papers = listed.has(student.id) ? classes.filter((own) => own.includes(student.id)).length : 0;
        expect(doors.filter(({ Student }) => Student === student.id)).toHaveLength(papers);
        if (hasArrangements(student)) seen[listed.has(student.id) ? 'listed' : 'unlisted']++;
        else expect(listed).toContain(student.id);
      }

      // Nor by a room or a seat that is out of order, or outside the posted range.
      for (const { Exam, Rooms } of rowsOf(source, 'byDate')) {
        const list = doors.filter((row) => row.Exam === Exam).sort((a, b) => Number(a.Student) - Number(b.Student));
        const firstsOfRooms = list.filter((row, at) => row.Room !== list[at - 1]?.Room);
        expect(firstsOfRooms).toHaveLength(new Set(list.map(({ Room }) => Room)).size);
        expect(list.filter((row, at) => !firstsOfRooms.includes(row) && row.Seat! <= list[at - 1].Seat!)).toEqual([]);
        expect(list.filter((row) => !isInRange(String(Rooms), String(row.Room), Number(row.Student)))).toEqual([]);
        expect(String(Rooms)).not.toContain('Otherwise');
        if (String(Rooms).includes('up to')) seen.ranges++;
      }

      // Nor by anything else: it all reads the same if nobody who is named has any arrangement.
      const without = students.map((student) => (listed.has(student.id) ? { id: student.id } : student));
      const twin = contextOf({ ...dataset, students: without }, { timetable: source.timetable.stored });
      const text = everythingPosted(source);
      expect(everythingPosted({ ...twin, warning: () => '' })).toBe(text);
      expect(IDS.filter((id) => !listed.has(id) && new RegExp(`\\b${id}\\b`).test(text))).toEqual([]);
    }),
    { seed: 26, numRuns: cases(150) },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(cases(100));
});

const rooms = ['Hall', 'Annexe'].map((name) => ({ name, seats: 20 }));

test('those with extra time who are gathered in one of their exam’s rooms do not stand outside its range on its door', () => {
  const slow = [IDS[2], IDS[33]];
  const students = slow.map((id) => ({ id, extraTimePercent: 25 }));
  const source = postedFor(example({ A: IDS }, { students, rooms, rules: [GATHER] }).dataset, { A: 0 });
  const roomsOfSlow = rowsOf(source, 'registers').flatMap((row) => (slow.includes(`${row.Student}`) ? row.Room : []));
  expect(new Set(roomsOfSlow).size).toBe(1);
  const [[{ Rooms }], doors] = [rowsOf(source, 'byDate'), rowsOf(source, 'doorLists')];
  expect(Rooms).toMatch(/^Hall: ids up to \d+; Annexe: ids after \d+$/);
  expect(doors).toHaveLength(IDS.length - 1);
  expect(doors.filter((row) => !isInRange(String(Rooms), String(row.Room), Number(row.Student)))).toEqual([]);
  expect(rowsOf(source, 'labels')).toHaveLength(IDS.length);
});

test('the web page has no student’s id, as the end of a range or as a late enrolment, even where ids are addresses', () => {
  const ids = IDS.map((id) => `s${id}@example.org`);
  const data = example({ A: ids }, { rooms });
  const stored = JSON.stringify(seated(data, at(data, { A: 0 })));
  const swapped = stored.replace(/s(7004|7100)@/g, (_, id) => `s${7004 + 7100 - Number(id)}@`);
  const source = contextOf(data.dataset, { timetable: JSON.parse(swapped) });
  expect(textOf(source, 'byDate')).toMatch(/s7004@example.org.*Otherwise Hall: ids up to s7/);
  expect(webPageOf(source)).toContain('Hall, Annexe');
  expect(webPageOf(source)).not.toContain('example.org');
});
