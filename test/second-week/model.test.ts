import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvOf } from '../../main/exporting/csv';
import { readTimetable } from '../../main/importing/command-line/read-timetable';
import * as analyses from '../../renderer/analysis/analyses';
import { Sender } from '../../renderer/analysis/sender';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { seatLabel, seatNow } from '../../shared/model/layout';
import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import { examTable, seatTable } from '../../shared/reports/lists';
import { sheetsOf } from '../../shared/reports/sheets';
import { rotaProblemsOf } from '../../shared/rota/objections';
import { evaluate } from '../../shared/rules/evaluate';
import { scoresOf } from '../../shared/rules/scores';
import { allAttendances, type Attendance, attendancesOfStudent, endOf } from '../../shared/timetable/attendances';
import { changesBetween, type Notice, noticesBetween } from '../../shared/timetable/changes';
import { unfixedAlternativesOf, type ResolvedTimetable, roomWithId } from '../../shared/timetable/resolve';
import { unresolvedIn } from '../../shared/timetable/unresolved';
import { tinyDatasets } from '../support/arbitraries';
import { temporaryFolder } from '../support/folders';
import { contextOf } from '../support/reports';
import { solveHere } from '../support/solving';
import { Office, type StepName, STEPS } from './office';
import { ALL_TESTS, cases } from '../support/cases';

type Row = Record<'student' | 'exam' | 'date' | 'start' | 'end' | 'room' | 'seat' | 'period' | 'special', string>;

const keyOf = ({ student, exam }) => `${student} ${exam}`;
/** A numbered calendar has only its periods' numbers, and a dated one renumbers them when one is removed. */
const placeOf = (row: Row) =>
  [row.date ? `${row.date} ${row.start}-${row.end}` : row.period, row.room, row.seat].join('|');
const lines = (rows: Row[]) => rows.map((row) => `${keyOf(row)} ${placeOf(row)}`).sort();

/** The seat list as a script would read it, by code that knows nothing of timetables. */
function seatFile(timetable: ResolvedTimetable): Row[] {
  const { data } = Papa.parse<Row & { label?: string }>(csvOf(seatTable(timetable)).trim(), {
    header: true,
    delimiter: ',',
  });
  // Students know a seat by its label.
  return data.map(({ label, ...row }) => ({ ...row, seat: label || row.seat }));
}

function differing(before: Row[], after: Row[]): string[] {
  const [was, now] = [before, after].map((rows) => new Map(rows.map((row) => [keyOf(row), placeOf(row)])));
  return [...new Set([...was.keys(), ...now.keys()])].filter((key) => was.get(key) !== now.get(key)).sort();
}

function expectEveryEnrolmentOnce({ data }: ResolvedTimetable, rows: Row[]) {
  const { courses, rooms } = data.dataset;
  const examined = courses.filter((course) => !course.noExam);
  for (const { code, students, sitsWith = code } of examined) {
    const together = examined.filter((other) => (other.sitsWith ?? other.code) === sitsWith).map((other) => other.code);
    for (const id of students)
      expect(rows.filter((row) => row.student === id && together.includes(row.exam))).toHaveLength(1);
  }
  expect(rows.filter((row) => row.room && !rooms.some(({ name }) => name === row.room))).toEqual([]);
}

const modeIn = ({ data }: ResolvedTimetable, row: Row) => data.exams[data.examIndex.get(row.exam)!].mode;

/** A student of two courses that are merged in one period has both their seats, until a mend. */
function seatedTwiceIn({ data, groups }: ResolvedTimetable): string[] {
  return groups.flatMap(({ exam, storedRooms, students }) => {
    const ids = storedRooms.flatMap(({ room, seats }) => {
      const found = roomWithId(data, room);
      return seats.filter((seat) => found && seatNow(found, seat)).map(({ student }) => student);
    });
    const due = exam.mode === 'room' ? students.map((student) => data.students[student].id) : [];
    return due.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id));
  });
}

function expectRulesAgree(timetable: ResolvedTimetable, rows: Row[]) {
  const { data } = timetable;
  const idsOf = (kind: string) =>
    evaluate(timetable)
      .findings.find((each) => each.kind === kind)
      ?.students.map((index) => data.students[index].id)
      .sort() ?? [];
  const studentsOf = (some: Row[]) => [...new Set(some.map((row) => row.student))].sort();
  const timed = rows.filter((row) => row.period);
  // Extra time can take an evening paper past midnight.
  const endsAfter = (a: Row, b: Row) => a.end < a.start || b.start < a.end;
  const overlap = (a: Row, b: Row) =>
    a.date ? a.date === b.date && endsAfter(a, b) && endsAfter(b, a) : a.period === b.period;
  const present = timed.filter((row) => modeIn(timetable, row) !== 'window');
  const clashing = present.filter((a) => present.some((b) => a !== b && a.student === b.student && overlap(a, b)));
  expect(idsOf('clash')).toEqual(studentsOf(clashing));
  const seatedTwice = seatedTwiceIn(timetable);
  if (data.rooms.length > 0)
    expect(idsOf('unseated')).toEqual(
      studentsOf(
        timed.filter((row) => (!row.seat || seatedTwice.includes(row.student)) && modeIn(timetable, row) === 'room'),
      ),
    );
  expect(rows.filter((row) => row.room && modeIn(timetable, row) !== 'room')).toEqual([]);
  if (timed.length < rows.length) expect(evaluate(timetable).feasible).toBe(false);
}

function expectDocumentsAgree(timetable: ResolvedTimetable, rows: Row[]) {
  const context = contextOf(timetable.data.dataset, { timetable: timetable.stored });
  const read = (id: DocumentId) =>
    sheetsOf(CATALOGUE[id].make(context)).flatMap(({ columns, rows: cells }) =>
      cells.map((row) => Object.fromEntries(columns.map(({ label }, at) => [label, String(row[at] ?? '')]))),
    );
  const printed = ({ Student, Exam, Date, Period, Start = '', Room = '', Seat = '' }) =>
    [
      Student,
      Exam,
      (Date ?? Period).replace('Not placed', ''),
      Start,
      Room.replace(/No room yet|Online|Take-home| \((City|Park)\)$/i, ''),
      Seat,
    ].join();
  const listed = (row: Row) => [row.student, row.exam, row.date || row.period, row.start, row.room, row.seat].join();
  expect(read('students').map(printed).sort()).toEqual(rows.map(listed).sort());
  // Papers that share a sitting share its register, which has the start of the first.
  const arrivals = new Map(
    allAttendances(timetable).map(({ student, code, sittingStart }) => [`${student.id} ${code}`, sittingStart]),
  );
  expect(read('registers').map(printed).sort()).toEqual(
    rows
      .filter((row) => row.period && modeIn(timetable, row) === 'room')
      .map((row) => ({ ...row, start: arrivals.get(keyOf(row))?.start ?? row.start }))
      .map(listed)
      .sort(),
  );
  if (context.has.dates) expect(read('students').map(({ End }) => End.slice(-5))).toEqual(rows.map(({ end }) => end));
}

function expectScreensAgree(timetable: ResolvedTimetable, rows: Row[]) {
  const shown = timetable.data.students.flatMap((_, index) => attendancesOfStudent(timetable, index));
  const asRow = ({ student, code, period, room, seat }: Attendance, end: string | null) =>
    ({
      student: student.id,
      exam: code,
      ...period,
      period: period ? period.index + 1 : '',
      end,
      room: room?.name,
      seat: seatLabel({ room, seat }),
    }) as never;
  expect(lines(shown.map((each) => asRow(each, endOf(each))))).toEqual(lines(rows));
}

/** The screens' worker is sent only what each edit changes. */
async function expectWorkerAgrees(sender: Sender, timetable: ResolvedTimetable) {
  const scores = await sender.withKeys([timetable.data.dataset, timetable.stored], async (keys) =>
    analyses.scores(keys),
  );
  expect(scores).toEqual(scoresOf(timetable));
}

function expectOwnFilesComeBack(timetable: ResolvedTimetable, rows: Row[]) {
  const moveLabelOf = (of: ResolvedTimetable) => {
    const { feasible, points, unplaced, findings } = evaluate(of);
    return { feasible, points, unplaced, counts: findings.map(({ kind, count }) => `${kind} ${count}`) };
  };
  for (const table of rows.length > 0 ? [examTable(timetable), seatTable(timetable)] : [examTable(timetable)]) {
    const read = readTimetable({ name: 't.csv', bytes: Buffer.from(csvOf(table)) }, timetable.data);
    expect(lines(seatFile(read.timetable))).toEqual(lines(rows));
    expect(moveLabelOf(read.timetable)).toEqual(moveLabelOf(timetable));
  }
}

function expectNotices(published: ResolvedTimetable, file: Row[], timetable: ResolvedTimetable, rows: Row[]) {
  expect(seatFile(published)).toEqual(file);
  // A numbered calendar's seat list has no lengths, and no seat list tells apart two rooms that have had one name.
  const told = (notices: Notice[]) =>
    notices
      .filter(
        ({ kind, before, after }) =>
          !((kind === 'length' && !after!.period.date) || (kind === 'room' && before!.room === after!.room)) ||
          before!.seat !== after!.seat ||
          before!.room !== after!.room,
      )
      .map(({ student, code }) => `${student.id} ${code}`)
      .sort();
  expect(told(changesBetween(published, timetable).notices)).toEqual(differing(file, rows));
  // A file of which nothing still holds is refused.
  if (!file.some((was) => rows.some((row) => keyOf(row) === keyOf(was)))) return;
  // The command line has only the old file, and today's data.
  const read = readTimetable({ name: 'old.csv', bytes: Buffer.from(csvOf(seatTable(published))) }, timetable.data);
  expect(told(noticesBetween(read.seatList(), allAttendances(timetable)))).toEqual(differing(file, rows));
}

/** What each kind of step may never do. */
function expectNothingLost(step: StepName, before: ResolvedTimetable, after: ResolvedTimetable) {
  const [was, now] = [seatFile(before), seatFile(after)];
  if (step === 'renameRoom')
    expect(now.map((row) => ({ ...row, room: '', empty_seats: '' }))).toEqual(
      was.map((row) => ({ ...row, room: '', empty_seats: '' })),
    );
  if (step === 'noted' || step === 'pin') expect(lines(now)).toEqual(lines(was));
  if (step === 'rota' || step === 'giveDuty') expect(lines(now)).toEqual(lines(was));
  if (step === 'mend') {
    const unavailable = rotaProblemsOf(after).filter(({ kind }) => kind === 'unavailable');
    expect(unavailable).toEqual([]);
    for (const [exam, { pinned, period }] of before.placed)
      if (pinned) expect(after.periodOf[exam.index]).toEqual(period);
  }
  if (['rejoin', 'undo', 'redo', 'separate', 'noExam', 'merge', 'drop', 'enrol'].includes(step)) return;
  const alternatives = new Set(was.filter((row) => row.special === 'yes').map(keyOf));
  expect(now.filter((row) => alternatives.has(keyOf(row)) && !row.special)).toEqual([]);
}

const step = fc.record({
  name: fc.oneof(
    fc.constantFrom(...STEPS),
    fc.constantFrom<StepName>(
      'alternative',
      'moveOntoAnother',
      'mend',
      'publish',
      'move',
      'pin',
      'undo',
      'merge',
      'removePeriod',
    ),
  ),
  picks: fc.array(fc.nat(99), { minLength: 4, maxLength: 4 }),
});
/** Now and then, the period of a new alternative time is removed straight after. */
function losingItsPeriod(each: { name: StepName; picks: number[] }) {
  const [a, , period] = each.picks;
  return each.name === 'alternative' && a % 3 === 0 ? [each, { name: 'removePeriod' as const, picks: [period] }] : each;
}
const weeks = fc.noBias(
  fc.record({
    dataset: tinyDatasets({ exams: 5, students: 8, periods: 7, rules: 3, policy: true, fixedDates: true }),
    steps: fc.array(step, { minLength: 1, maxLength: 24, size: 'max' }).map((steps) => steps.flatMap(losingItsPeriod)),
  }),
);

test('however data and timetable are changed, everything agrees on every attendance, and notices are the difference', async () => {
  const seen = { notices: 0, alternatives: 0, flags: new Set<string>() };
  await fc.assert(
    fc.asyncProperty(weeks, async ({ dataset, steps }) => {
      await using office = new Office(
        temporaryFolder(),
        dataset,
        await solveHere(indexDataset(dataset), { steps: 3000, attempts: 3 }),
      );
      const sender = new Sender(analyses);
      await office.take('publish', []);
      let published = seatFile(office.draft());
      for (const { name, picks } of steps) {
        const before = office.draft();
        await office.take(name, picks);
        const timetable = office.draft();
        const rows = seatFile(timetable);
        if (name === 'publish') published = rows;
        expectEveryEnrolmentOnce(timetable, rows);
        expectRulesAgree(timetable, rows);
        expectDocumentsAgree(timetable, rows);
        expectScreensAgree(timetable, rows);
        await expectWorkerAgrees(sender, timetable);
        // A file has room for one seat for each student and exam.
        if (seatedTwiceIn(timetable).length === 0) expectOwnFilesComeBack(timetable, rows);
        expectNotices(office.published()!, published, timetable, rows);
        expectNothingLost(name, before, timetable);
        seen.notices += differing(published, rows).length;
        seen.alternatives += unfixedAlternativesOf(timetable).length;
        for (const { kind } of unresolvedIn(timetable)) seen.flags.add(kind);
      }
    }),
    { seed: 1, numRuns: cases(80), endOnFailure: true },
  );
  expect(seen.notices).toBeGreaterThan(cases(500));
  expect(seen.alternatives).toBeGreaterThan(cases(20));
  // The rarer flags need all the cases.
  if (ALL_TESTS)
    expect([...seen.flags]).toEqual(
      expect.arrayContaining([
        'exam',
        'period',
        'room',
        'superseded',
        'alternative-period',
        'carried',
        'outside-policy',
      ]),
    );
}, 300_000);
