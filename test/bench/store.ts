import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { forking } from '../../main/background/fork';
import { browserHost } from '../../main/browser/host';
import { startServices } from '../../main/services/start';
import { openStore } from '../../main/store';
import type { CallName } from '../../shared/contract';
import { pack, unpack } from '../../shared/contract/packing';
import { differenceOf } from '../../shared/dataset-edits/difference';
import { addStudent } from '../../shared/dataset-edits/enrolments';
import { type Course, type Dataset, emptyDataset } from '../../shared/model/dataset';
import { LIMITS } from '../../shared/model/limits';
import type { Placement } from '../../shared/model/timetable';
import { ROOT } from '../support/reference';
import { target } from './support/solving';

// Each call that the page makes of the store, from its packed request to its packed reply, with every enrolment
// seated: how long it takes, and the longest that the main process's event loop is held meanwhile.
// `npm run bench -- store --limits` runs it at the limits.

const AT_LIMITS = process.argv.includes('--limits');
const SIZE = AT_LIMITS ? LIMITS : { exams: 12_000, students: 150_000, enrolments: 600_000 };
const REPEATS = 5;

function madeUp(): { dataset: Dataset; placements: Placement[] } {
  const students = Array.from({ length: SIZE.students - 10 }, (_, n) => ({
    id: `${20_000_000 + n}`,
    name: `Name ${n}`,
  }));
  const courses = Array.from({ length: SIZE.exams }, (_, n): Course => ({
    code: `EX${n}`,
    title: `Subject ${n}`,
    students: [],
  }));
  for (let n = 0; n < SIZE.enrolments - 10; n++) {
    courses[Math.floor((n * SIZE.exams) / SIZE.enrolments)].students.push(students[n % students.length].id);
  }
  const placements = courses.map((course) => ({
    exam: course.code,
    period: '1',
    rooms: [{ room: 'Hall', seats: course.students.map((student, seat) => ({ seat: seat + 1, student })) }],
  }));
  return {
    dataset: { ...emptyDataset(), students, courses, rooms: [{ id: 'Hall', name: 'Hall', seats: 500 }] },
    placements,
  };
}

const rows: Record<string, { ms: number; 'longest stall (ms)': number }> = {};

/** Keeps the worst of the runs that share a name. */
async function timed<Result>(what: string, work: () => Result | Promise<Result>): Promise<Result> {
  await setTimeout(100);
  let [last, stall] = [performance.now(), 0];
  const start = last;
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const result = await work();
  tick();
  clearInterval(timer);
  const row = (rows[what] ??= { ms: 0, 'longest stall (ms)': 0 });
  row.ms = Math.max(row.ms, Math.round(last - start));
  row['longest stall (ms)'] = Math.max(row['longest stall (ms)'], Math.round(stall));
  return result;
}

const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
let file;
const host = browserHost(forking(join(ROOT, 'main/background/entry.ts'), ['--import', 'tsx']));
const services = startServices(folder, { ...host, saveFile: async (saved) => (file = saved).name });
const { institutions, datasets, timetables, backups } = services.context.store;

async function call(what: string, name: CallName, input: object) {
  const request = pack({ name, input });
  const reply = await timed(what, () => services.answer(request, () => {}));
  // Unpacking a large reply here would leave garbage that the page's process has in real use.
  if (reply.length > 10_000) return undefined;
  const { value, failure } = unpack(reply);
  if (failure) throw new Error(failure.message);
  return value;
}

const institutionId = institutions.create({ name: 'Benchmark' }).id;

/** Gives the edits to time, and lets go of the rest, as the main process does. */
async function fill() {
  const { dataset, placements } = madeUp();
  const { id } = await timed('store an import', () => datasets.create(institutionId, 'Term', dataset));
  const timetable = { placements, alternativeTimes: [] };
  const draft = await timed('store a search’s result', () =>
    timetables.createInSlices(id, { name: 'Draft', timetable }),
  );
  const spread = Array.from({ length: REPEATS }, (_, n) => Math.floor((n * SIZE.exams) / REPEATS));
  const { courses } = dataset;
  return {
    id,
    draft: draft.id,
    draftRevision: draft.revision,
    firstRevision: datasets.open(id).revision,
    titles: spread.map((n) => differenceOf(dataset, { courses: courses.with(n, { ...courses[n], title: 'New' }) })),
    late: differenceOf(dataset, addStudent(dataset, { id: 'Late' }, ['EX1', 'EX1000'])),
    moves: spread.map((n) => [{ at: n, remove: 1, insert: [{ ...placements[n], period: '2' }] }]),
  };
}

const { id, draft, titles, late, moves, firstRevision, draftRevision } = await fill();
let revision = firstRevision;
await call('open the dataset', 'datasets.open', { id });
for (const edit of titles)
  ({ revision } = await call('edit a title', 'datasets.update', { id, revision, label: 'Title', ...edit }));
const { revision: datasetRevision } = await call('add a student', 'datasets.update', {
  id,
  revision,
  label: 'Add',
  ...late,
});
await call('open a draft', 'timetables.open', { id: draft });
revision = draftRevision;
for (const placements of moves) {
  const edit = { id: draft, label: 'Move', placements, fields: {}, revision, datasetRevision };
  ({ revision } = await call('move an exam', 'timetables.update', edit));
}
const { undo } = await call('name the last step', 'history.state', { datasetId: id });
await call('undo a move', 'history.undo', { datasetId: id, step: undo.id });
const version = await call('publish', 'timetables.publish', { id: draft });
await call('open a published version', 'timetables.open', { id: version.id });
await call('duplicate the dataset', 'datasets.duplicate', { id, name: 'Copy' }).then((copy) =>
  call('delete that copy', 'datasets.delete', copy),
);
await call('export the exam list', 'printing.save', {
  job: 'export',
  timetableId: draft,
  choices: {},
  output: { kind: 'examCsv' },
});
await call('save a hand-over file', 'handOver.save', { institutionId });
await call('back up', 'backups.create', {});
await call('delete the institution', 'institutions.delete', { id: institutionId });
await call('open the hand-over file', 'handOver.open', { file });
await call('restore the backup', 'backups.restore', backups.state().backups[0]);
await timed('back up and close', () => services.close());
(await timed('start, with its check', () => openStore(folder))).close();
rmSync(folder, { recursive: true });

console.log(`${SIZE.enrolments} enrolments; load average ${loadavg()[0].toFixed(1)}`);
console.table(rows);
if (!AT_LIMITS) {
  target(rows['edit a title'].ms <= 50, 'a title edit is stored in 50 ms');
  for (const what of ['move an exam', 'save a hand-over file', 'open the hand-over file', 'back up']) {
    target(rows[what]['longest stall (ms)'] <= 100, `never held for over 100 ms: ${what}`);
  }
}
