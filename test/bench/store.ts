import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../../main/store';
import { openHandOver, writeHandOver } from '../../main/store/hand-over';
import type { Course } from '../../shared/model/dataset';
import { LIMITS } from '../../shared/model/limits';
import type { Placement } from '../../shared/model/timetable';

// Milliseconds for each thing that the store does, once, with every enrolment seated: at the size of
// pur-s-93 and at the limits.

const SIZES = { '120,000 enrolments': { exams: 2419, students: 30_000, enrolments: 120_000 }, 'the limits': LIMITS };
const rows: Record<string, Record<string, number>> = {};

for (const [size, counts] of Object.entries(SIZES)) {
  const timed = <Result>(what: string, work: () => Result): Result => {
    const start = performance.now();
    const result = work();
    (rows[what] ??= {})[size] = Math.round(performance.now() - start);
    return result;
  };

  const students = Array.from({ length: counts.students }, (_, n) => ({ id: `${20_000_000 + n}`, name: `Name ${n}` }));
  const courses = Array.from({ length: counts.exams }, (_, n): Course => ({ code: `EX${n}`, students: [] }));
  for (let n = 0; n < counts.enrolments; n++) {
    courses[Math.floor((n * counts.exams) / counts.enrolments)].students.push(students[n % counts.students].id);
  }
  const placements = courses.map((course): Placement => ({
    exam: course.code,
    period: '1',
    rooms: [{ room: 'Hall', seats: course.students.map((student, seat) => ({ seat: seat + 1, student })) }],
  }));

  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  const store = openStore(folder);
  const { institutions, datasets, timetables, copies } = store;
  const institution = institutions.create({ name: 'Benchmark' }).id;
  const { id } = timed('store a dataset', () => datasets.create(institution, 'Term', { students, courses }));
  const { revision } = timed('open it', () => datasets.open(id));
  const fewer = courses.with(0, { ...courses[0], students: courses[0].students.slice(1) });
  timed('drop one enrolment', () => datasets.update(id, revision, 'Drop', { courses: fewer }));
  timed('add a room', () => datasets.update(id, revision + 1, 'Add', { rooms: [{ name: 'Hall', seats: 500 }] }));
  timed('undo', () => datasets.travel(id, 'undo'));
  const timetable = { placements, specialSittings: [] };
  const draft = timed('store a timetable', () => timetables.create(id, { name: 'Draft', timetable })).id;
  timed('open the timetable', () => timetables.open(draft));
  timed('move one exam', () => timetables.update(draft, { put: [{ ...placements[0], period: '2' }], unplace: [] }));
  timed('publish', () => timetables.publish(draft));
  const bytes = timed('write a hand-over file', () => writeHandOver(copies, institution));
  const added = timed('open that file', () => openHandOver(copies, { name: 'IndexedDataset.sittings', bytes }));
  timed('delete that copy', () => institutions.delete(added.institutionId));
  timed('back up and close', () => store.close());
  timed('start, with its check', () => openStore(folder)).close();
  rmSync(folder, { recursive: true });
}

console.table(rows);
