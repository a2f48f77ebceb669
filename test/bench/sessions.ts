import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { reference, ROOT } from '../support/reference';
import { flag, mean, needReference, seedsAsked, target } from './support/solving';

// Real sessions with rooms, by the command line, at 1,000 points for each alternative time: --seeds (3) runs for each of
// --seconds (10,60) and --data (purdue,nottingham,cork), with --threads (1). Each is scored from the exported files by
// UniTime's default objective, with no code of the product's. An alternative time counts as the clash that it spares.

needReference();
const WEIGHTS = { clashes: 1000, thirds: 100, backToBack: 10, splits: 10 };
const PERIODS = { purdue: 29, nottingham: 23, cork: 24 };
const setupOf = (name: string) => JSON.parse(readFileSync(reference('data', name, 'setup.json'), 'utf8'));

type Row = Record<string, string>;
const rowsOf = (path: string): Row[] =>
  Papa.parse<Row>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;

/** Its first periods and ordinary rooms, under Purdue's weights. Exams share a room only if they are of one length, and at Purdue not at all. */
function sessionOf(name: string) {
  const { periods, rooms, exams = [] } = setupOf(name);
  const { rules } = setupOf('purdue');
  const setup = {
    periods: periods.slice(0, PERIODS[name]).map(({ date, start, minutes }) => ({ date, start, minutes })),
    rooms: rooms.filter(({ reserved }) => !reserved),
    exams,
    defaultRules: false,
    rules:
      name === 'purdue'
        ? rules
        : rules.map((rule) => (rule.kind === 'room-to-itself' ? { kind: 'no-mixed-durations' } : rule)),
    conflictSittings: { within: 'any', points: WEIGHTS.clashes },
  };
  const path = reference('data', name, 'enrolments.csv');
  return { setup, path, enrolments: rowsOf(path).map((row) => Object.values(row)) };
}
type Session = ReturnType<typeof sessionOf>;

function countsOf({ setup, enrolments }: Session, timetable: Row[], seats: Row[]): typeof WEIGHTS {
  const periodOf = new Map(timetable.map(({ exam, period }) => [exam, Number(period) - 1]));
  const dateOf = (period: number): string => setup.periods[period].date;
  const counts = { clashes: 0, thirds: 0, backToBack: 0, splits: 0 };
  for (const own of Map.groupBy(enrolments, ([student]) => student).values()) {
    const periods = own.map(([, exam]) => periodOf.get(exam) ?? -1);
    assert(!periods.includes(-1), 'An exam is not placed.');
    for (const day of Map.groupBy(periods, dateOf).values()) {
      counts.thirds += Math.max(0, day.length - 2);
      day.forEach((period, index) => {
        counts.clashes += day.slice(0, index).filter((other) => other === period).length;
        counts.backToBack += day.filter((other) => other === period + 1).length;
      });
    }
  }

  const distinct = (rows: Row[], ...columns: string[]): number =>
    new Set(rows.map((row) => columns.map((column) => row[column]).join())).size;
  const capacity = new Map<string, number>(setup.rooms.map(({ name, seats: most }) => [name, most]));
  const seated = seats.filter(({ room, seat }) => Number(seat) >= 1 && Number(seat) <= (capacity.get(room) ?? 0));
  assert.equal(distinct(seated, 'student', 'exam'), enrolments.length, 'Somebody has no seat.');
  assert.equal(distinct(seated, 'date', 'start', 'room', 'seat'), seated.length, 'Two students have one seat.');
  assert.equal(distinct(seated, 'date', 'start', 'student'), seated.length, 'A student has two exams at once.');
  const usual = seated.filter(({ exam, date, start }) => {
    const period = setup.periods[periodOf.get(exam)!];
    return date === period.date && start === period.start;
  });
  const minutes = new Map(setup.exams.map(({ code, minutes: own }) => [code, own]));
  const byKind = usual.map((row) => ({ ...row, kind: String(minutes.get(row.exam) ?? row.exam) }));
  const sittings = distinct(usual, 'date', 'start', 'room');
  assert.equal(distinct(byKind, 'date', 'start', 'room', 'kind'), sittings, 'Two exams share a room that may not.');
  for (const own of Map.groupBy(usual, ({ exam }) => exam).values()) counts.splits += (distinct(own, 'room') - 1) ** 2;
  return counts;
}

function run(session: Session, folder: string, seconds: string, seed: number) {
  const [given, timetable, seats] = ['setup.json', 'timetable.csv', 'seats.csv'].map((name) => join(folder, name));
  writeFileSync(given, JSON.stringify(session.setup));
  const limits = ['--time', seconds, '--seed', String(seed), '--threads', flag('threads', '1')];
  const words = ['solve', session.path, '--setup', given, ...limits, '--out', timetable, '--seats', seats, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'main/cli/launcher.js'), ...words], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  assert.equal(status, 0, stderr);
  const counts = countsOf(session, rowsOf(timetable), rowsOf(seats));
  const total = Object.entries(WEIGHTS).reduce((sum, [name, weight]) => sum + weight * counts[name], 0);
  return { seed, seconds: JSON.parse(stdout).seconds, ...counts, total };
}

const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
try {
  for (const name of flag('data', Object.keys(PERIODS).join()).split(',')) {
    for (const seconds of flag('seconds', '10,60').split(',')) {
      const runs = seedsAsked().map((seed) => run(sessionOf(name), folder, seconds, seed));
      console.table(runs);
      const total = Math.round(mean(runs.map((each) => each.total)));
      if (name === 'purdue' && seconds === '60') target(total <= 100_000, `purdue: ${total} in 60 s (100,000)`);
      else console.log(`${name}: ${total} in ${seconds} s`);
      const longest = Math.max(...runs.map((each) => each.seconds));
      target(longest <= Number(seconds) + 1, `the longest run of ${seconds} s took ${longest} s`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
