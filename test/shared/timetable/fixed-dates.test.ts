import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withDay } from '../../../shared/dataset-edits/calendar';
import { changeCourses } from '../../../shared/dataset-edits/courses';
import { calendarForFixedDates } from '../../../shared/dataset-edits/fixed-dates';
import { arrangementsOf, withExtraTime } from '../../../shared/model/arrangements';
import type { DatedCalendar } from '../../../shared/model/calendar';
import { type Course, type Dataset, emptyDataset, type Student } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { oneForEachStudent } from '../../../shared/reports/documents/papers';
import { heldBackTable } from '../../../shared/reports/documents/supervision';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { withRota } from '../../../shared/rota/make-rota';
import { diagnose } from '../../../shared/rules/diagnose';
import { verdictOf } from '../../../shared/rules/verdict';
import { allAttendances, type Attendance, byStudent, endOf } from '../../../shared/timetable/attendances';
import { changesBetween, noticesBetween } from '../../../shared/timetable/changes';
import { withPins } from '../../../shared/timetable/edit';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { supervisedGapsOf } from '../../../shared/timetable/supervised-gaps';
import { unresolvedIn } from '../../../shared/timetable/unresolved';
import { file } from '../../main/importing/support';
import { textOf } from '../../support/documents';
import { contextOf } from '../../support/reports';
import { filesOf, imported } from '../../support/schools';
import { mendHere, solveHere } from '../../support/solving';

const IDS = Array.from({ length: 10 }, (_, at) => `S${at}`);
const MORNING = '2027-05-19 morning';

function seasonOf(courses: Course[], own: Record<string, Partial<Student>> = {}): Dataset {
  const dataset: Dataset = {
    ...emptyDataset(),
    students: IDS.map((id) => ({ id, ...own[id] })),
    courses,
    rooms: ['Hall', 'Gym', 'Office'].map((name) => ({ id: name, name, seats: name === 'Office' ? 1 : 12 })),
    alternativePolicy: { allowed: true, rules: 'jcq', breakMinutes: 10 },
  };
  return { ...dataset, calendar: calendarForFixedDates(dataset) };
}

const paper = (code: string, minutes: number, students = IDS, fixedAt = MORNING) => ({
  code,
  minutes,
  students,
  fixedAt,
});

async function generated(dataset: Dataset): Promise<ResolvedTimetable> {
  const data = indexDataset(dataset);
  return resolveTimetable(data, await solveHere(data, { steps: 200, attempts: 1 }));
}

const timesOf = (timetable: ResolvedTimetable, id: string): string[] =>
  allAttendances(timetable)
    .filter(({ student }) => student.id === id)
    .map((each) => `${each.code} ${each.period?.start}-${endOf(each)}`);
const placeOf = ({ room, seat }: Attendance): string => `${room?.name} ${seat}`;

describe('papers that share a morning', () => {
  test('are one sitting for a school’s 62 candidates, who each keep their seat', async () => {
    const timetable = await generated(imported(filesOf('secondary')).dataset);
    const french = byStudent(allAttendances(timetable).filter(({ code }) => code.startsWith('8652')));
    expect(french).toHaveLength(62);
    for (const [listening, reading] of french) {
      expect([listening.code, reading.code, listening.period?.start]).toEqual(['8652/L', '8652/R', '09:00']);
      expect([listening.alternative, reading.alternative]).toEqual([null, null]);
      expect([placeOf(reading), reading.seat]).toEqual([placeOf(listening), expect.any(Number)]);
    }
    expect(timetable.data.exams.filter((exam) => timetable.periodOf[exam.index] !== exam.fixedPeriod)).toEqual([]);
  });

  test('give each candidate their own extra time in each, and the break', async () => {
    const own = { S1: { extraTimePercent: 25 }, S2: { exams: { R: { extraMinutes: 20, scribe: true } } } };
    const timetable = await generated(seasonOf([paper('R', 60), paper('L', 45, IDS.slice(0, 9))], own));
    expect(['S0', 'S1', 'S2', 'S9'].map((id) => timesOf(timetable, id))).toEqual([
      ['L 09:00-09:45', 'R 09:55-10:55'],
      ['L 09:00-09:57', 'R 10:07-11:22'],
      ['L 09:00-09:45', 'R 09:55-11:15'],
      ['R 09:55-10:55'],
    ]);
    // A scribe in one paper means a room alone for both.
    const rows = allAttendances(timetable);
    const alone = rows.find(({ student }) => student.id === 'S2')!.room;
    expect(rows.filter(({ room }) => room === alone).map(({ student }) => student.id)).toEqual(['S2', 'S2']);
    expect(verdictOf(timetable).complete).toBe(true);
  });

  test.for([
    ['the first', 'L', 90, ['L 09:00-09:45', 'X 09:55-11:25']],
    ['the second', 'R', 40, ['X 09:00-09:40', 'R 09:55-10:55']],
  ] as const)('hold someone who sits only %s for no longer than that', async ([, own, minutes, times]) => {
    const french = [paper('L', 45), paper('R', 60)].map((each) =>
      each.code === own ? each : { ...each, students: IDS.slice(1) },
    );
    const timetable = await generated(seasonOf([...french, paper('X', minutes, ['S0'])]));
    expect(timesOf(timetable, 'S0').sort()).toEqual(times.toSorted());
    expect([verdictOf(timetable).complete, timetable.alternatives.size]).toEqual([true, own === 'L' ? 1 : 0]);
  });

  test('at an alternative time start with the candidate’s own paper, who is supervised until then', async () => {
    const season = seasonOf([paper('L', 45, IDS.slice(1)), paper('R', 60), paper('X', 150, ['S0'])]);
    const timetable = await generated({ ...season, alternativePolicy: { ...season.alternativePolicy, stays: ['X'] } });
    expect(timesOf(timetable, 'S0')).toEqual(['X 09:00-11:30', 'R 13:30-14:30']);
    expect(supervisedGapsOf(timetable).map(({ from, to }) => to - from)).toEqual([120]);
  });

  test('hold a candidate back once on the cover sheet, after the last of them', async () => {
    const season = seasonOf([paper('L', 45), paper('R', 60), paper('X', 150, ['S0'])]);
    const timetable = await generated({ ...season, alternativePolicy: { ...season.alternativePolicy, stays: ['L'] } });
    const room = allAttendances(timetable).filter(({ code }) => code !== 'X');
    const { rows } = heldBackTable(contextOf(timetable.data.dataset, { timetable: timetable.stored }), room);
    expect(rows).toEqual([expect.arrayContaining(['S0', '10:55'])]);
  });

  test('are both named on the duty chart', async () => {
    const season = { ...seasonOf([paper('Oral', 45), paper('Prose', 60)]), staff: [{ id: 'T1' }] };
    const { stored } = withRota(await generated(season), 'anew');
    expect(textOf(contextOf(season, { timetable: stored }), 'dutyChart')).toContain('Oral and Prose');
  });

  test('leave someone who sits only the second at their desk for a paper straight after', async () => {
    const season = seasonOf([paper('L', 45, IDS.slice(0, -1)), paper('R', 60), paper('X', 90, ['S9'])]);
    const timetable = await generated({ ...season, alternativePolicy: { ...season.alternativePolicy, stays: ['R'] } });
    expect(timesOf(timetable, 'S9').sort()).toEqual(['R 09:55-10:55', 'X 11:05-12:35']);
    expect(
      new Set(allAttendances(timetable).flatMap((each) => (each.student.id === 'S9' ? placeOf(each) : []))).size,
    ).toBe(1);
  });

  test('count towards JCQ’s three hours without their break', async () => {
    const timetable = await generated(seasonOf([paper('L', 35), paper('R', 50), paper('X', 95, ['S0'])]));
    expect(timesOf(timetable, 'S0').filter((each) => each.slice(2) > '13')).toEqual([]);
  });

  test('stay one sitting, in one subject, when a few withdraw from one of them', () => {
    const sittingsOf = (first: string, second: string) =>
      indexDataset(seasonOf([paper(first, 45, IDS.slice(4)), paper(second, 60)])).exams.length;
    expect([
      sittingsOf('8652/LH', '8652/RH'),
      sittingsOf('1FR0 1H', '1FR0 3H'),
      sittingsOf('8652/LH', '8035/1'),
    ]).toEqual([1, 1, 2]);
  });

  test('keep the order and the break of their own starts', async () => {
    const courses = [paper('Z', 30, IDS, '2027-05-19 09:15'), paper('A', 45, IDS, '2027-05-19 09:50')];
    expect(timesOf(await generated(seasonOf(courses)), 'S0')).toEqual(['Z 09:15-09:45', 'A 09:50-10:35']);
  });

  test.for([
    ['few of their candidates are the same', [paper('A', 60, IDS.slice(0, 7)), paper('B', 60, IDS.slice(3))]],
    ['they come to over three hours', [paper('A', 120), paper('B', 90)]],
    ['one is in the afternoon', [paper('A', 60), paper('B', 60, IDS, '2027-05-19 afternoon')]],
  ] as [string, Course[]][])('stay apart where %s', ([, courses]) => {
    expect(indexDataset(seasonOf(courses)).exams).toHaveLength(2);
  });

  test('in any season, give everyone each paper once, whole, and never two at a time', async () => {
    const course = fc.record({
      minutes: fc.constantFrom(35, 45, 60, 100),
      students: fc.oneof(
        fc.constant(IDS),
        fc.subarray(IDS, { minLength: 8 }),
        fc.subarray(IDS, { minLength: 1, maxLength: 3 }),
      ),
      fixedAt: fc.constantFrom(MORNING, MORNING, '2027-05-20 afternoon'),
    });
    const extra = fc.record({ extraTimePercent: fc.constantFrom(0, 25), restMinutesPerHour: fc.constantFrom(0, 10) });
    const seasons = fc.tuple(fc.array(course, { minLength: 2, maxLength: 3 }), extra, extra);
    await fc.assert(
      fc.asyncProperty(seasons, async ([drawn, usual, inOne]) => {
        const courses = drawn.map((each, at) => ({ ...each, code: `P${at}` }));
        const timetable = await generated(seasonOf(courses, { S0: usual, S1: { exams: { P1: inOne } } }));
        expect(verdictOf(timetable).reasons).toEqual([]);
        const rows = allAttendances(timetable);
        expect(rows.map(({ student, code }) => student.id + code).sort()).toEqual(
          courses.flatMap(({ code, students }) => students.map((id) => id + code)).sort(),
        );
        for (const row of rows) {
          const { minutes } = courses.find(({ code }) => code === row.code)!;
          expect(row.minutes).toBe(withExtraTime(minutes, arrangementsOf(row.student, row.exam)));
          const isThen = ({ period }: Attendance) =>
            period!.from >= row.period!.from && period!.from < row.period!.from + row.minutes!;
          const rivals = rows.filter((other) => other.student === row.student || placeOf(other) === placeOf(row));
          expect(rivals.filter(isThen)).toEqual([row]);
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test.for([
    ['become one sitting', IDS.slice(0, 5), IDS, 0],
    ['cease to be one', IDS, IDS.slice(0, 5), 5],
  ] as const)('can be mended when late entries make them %s', async ([, before, after, alternatives]) => {
    const seasonWith = (readers: readonly string[]) => seasonOf([paper('L', 45), paper('R', 60, [...readers])]);
    const { stored } = await generated(seasonWith(before));
    const data = indexDataset(seasonWith(after));
    const mended = resolveTimetable(data, await mendHere(data, stored));
    expect([verdictOf(mended).reasons, unresolvedIn(mended), mended.alternatives.size]).toEqual([[], [], alternatives]);
    expect(timesOf(mended, 'S0').map((each) => each.slice(2, 7))).toEqual([
      '09:00',
      expect.stringMatching(/^(09:5|10:)/),
    ]);
    expect(mended.stored.placements.flatMap(({ rooms }) => rooms.flatMap(({ seats }) => seats))).toHaveLength(10);
  });

  test('can be mended from a seat list in which they were apart, which a check refuses', async () => {
    const seasonWith = (readers: string[]) => seasonOf([paper('L', 60), paper('R', 45, readers)]);
    const { columns, rows } = seatTable(await generated(seasonWith(IDS.slice(0, 5))));
    const list = file(Papa.unparse([columns.map(({ label }) => label), ...rows]));
    const data = indexDataset(seasonWith(IDS));
    const mended = resolveTimetable(data, await mendHere(data, readTimetable(list, data).timetable.stored));
    expect([verdictOf(mended).reasons, mended.alternatives.size]).toEqual([[], 0]);
    expect(() => readTimetable(list, data, { keepsStarts: true })).toThrow('shares a sitting');
  });

  test('give someone who sits a paper of each of two sittings both desks on the plan', async () => {
    const [foundation, higher] = [IDS.slice(1, 5), IDS.slice(5)];
    const courses = [
      paper('F1', 35, ['S0', ...foundation]),
      paper('F2', 45, foundation),
      paper('H1', 45, higher),
      paper('H2', 60, ['S0', ...higher]),
    ];
    const own = allAttendances(await generated(seasonOf(courses))).filter(({ student }) => student.id === 'S0');
    expect(oneForEachStudent(own).map(({ code, alternative }) => [code, alternative])).toEqual([
      ['F1', null],
      ['H2', null],
    ]);
  });

  test.for([examTable, seatTable])('are read back from our own lists as they were: %#', async (tableOf) => {
    const courses = [paper('L', 45, IDS.slice(0, 9)), paper('R', 60), paper('X', 150, ['S1', 'S9'])];
    const timetable = await generated(seasonOf(courses, { S1: { extraTimePercent: 25 }, S2: { extraMinutes: 10 } }));
    const { columns, rows } = tableOf(timetable);
    const read = readTimetable(file(Papa.unparse([columns.map(({ label }) => label), ...rows])), timetable.data, {
      keepsStarts: true,
    });
    expect([read.warnings, changesBetween(timetable, read.timetable).notices]).toEqual([[], []]);
    expect(noticesBetween(read.seatList(), allAttendances(timetable))).toEqual([]);
  });
});

describe('a fixed exam', () => {
  const season = seasonOf([paper('A', 60, IDS.slice(0, 5)), paper('B', 60, IDS.slice(3), '2027-05-20 morning')]);

  const longDay = (date: string) =>
    ['morning', 'morning', 'afternoon', 'afternoon'].map((part, at) => paper(`P${at}`, 105, ['S0'], `${date} ${part}`));
  const datesOf = (timetable: ResolvedTimetable) => allAttendances(timetable).map(({ period }) => period?.date);

  test('on a day of too many hours goes to the next morning, even behind another paper', async () => {
    const timetable = await generated(seasonOf([...longDay('2027-05-18'), paper('Next', 105)]));
    expect(verdictOf(timetable).complete).toBe(true);
    expect(datesOf(timetable).filter((date) => date === '2027-05-18')).toHaveLength(3);
    expect(timesOf(timetable, 'S0').map((each) => each.slice(-11))).toContain('10:55-12:40');
  });

  test('on a Friday of too many hours sends nobody to Monday, and awaits the officer or a Saturday morning', async () => {
    const friday = seasonOf(longDay('2027-05-21'));
    const timetable = await generated(friday);
    expect(datesOf(timetable)).toEqual(Array(4).fill('2027-05-21'));
    expect(verdictOf(timetable).complete).toBe(false);
    expect(unresolvedIn(timetable)[0].sentence).toContain('is on a day of more hours than JCQ’s limit');
    const mended = resolveTimetable(timetable.data, await mendHere(timetable.data, timetable.stored));
    expect(verdictOf(mended).reasons).toEqual(verdictOf(timetable).reasons);

    const fixed = timetable.stored.alternativeTimes.map((each) => ({ ...each, fixed: true }));
    const accepted = resolveTimetable(timetable.data, { ...timetable.stored, alternativeTimes: fixed });
    expect(verdictOf(accepted).complete).toBe(true);

    const calendar = withDay(friday.calendar as DatedCalendar, '2027-05-22', [
      { id: 'am', start: '09:00', minutes: 210 },
    ]);
    const data = indexDataset({ ...friday, calendar });
    const saturday = resolveTimetable(data, await mendHere(data, timetable.stored));
    expect([verdictOf(saturday).complete, datesOf(saturday).sort().at(-1)]).toEqual([true, '2027-05-22']);
  });

  test('that only partly fits the room away from a clashing paper gives no seat twice', async () => {
    const { dataset } = imported(filesOf('secondary'));
    const rooms = dataset.rooms.map((room) => (room.name === 'IT1' ? { ...room, separate: false } : room));
    const students = dataset.students.map((each) =>
      ['1073', '1082', '1109'].includes(each.id) ? { ...each, restMinutesPerHour: 10 } : each,
    );
    expect(verdictOf(await generated({ ...dataset, rooms, students, questions: [] })).reasons).toEqual([]);
  });

  test.for([
    ['is too large for the rooms', ['A'], 'Find 7 more seats for one period.'],
    ['shares too few seats with another', ['B', 'C'], 'Find 1 more seat for that period.'],
  ] as const)('that %s is never proposed for another period', ([, codes, remedy]) => {
    const students = { A: IDS, B: IDS.slice(0, 2), C: IDS.slice(2, 4) };
    const rooms = [
      { id: 'Hall', name: 'Hall', seats: 12, unavailable: ['2027-05-19'] },
      { id: 'Den', name: 'Den', seats: 3 },
    ];
    const data = indexDataset({ ...seasonOf(codes.map((code) => paper(code, 60, students[code]))), rooms });
    expect(diagnose(data).map((each) => each.remedy)).toEqual([expect.stringMatching(new RegExp(`${remedy}$`, 'i'))]);
  });

  test('cannot be unpinned', async () => {
    const timetable = await generated(season);
    const { placed } = withPins(timetable, timetable.data.exams, false);
    expect([...placed.values()].map(({ pinned }) => pinned)).toEqual([true, true]);
  });

  test('whose date is corrected breaks a must until it is mended, and then only its candidates are told', async () => {
    const before = await generated(season);
    const courses = changeCourses(season.courses, new Set(['A']), { fixedAt: '2027-05-20 afternoon' });
    const data = indexDataset({ ...season, courses });
    expect(verdictOf(resolveTimetable(data, before.stored)).reasons).toMatchObject([{ kind: 'broken' }]);
    const after = resolveTimetable(data, await mendHere(data, before.stored));
    expect([verdictOf(after).complete, timesOf(after, 'S0')]).toEqual([true, ['A 13:30-14:30']]);
    expect(changesBetween(before, after).notices.map(({ student }) => student.id)).toEqual(IDS.slice(0, 5));
  });
});
