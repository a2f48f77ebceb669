import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { DATABASE_NAME } from '../../../main/store/database';
import { emptyDataset } from '../../../shared/model/dataset';
import { DEFAULT_SETTINGS } from '../../../shared/model/solving';
import { Random } from '../../../shared/model/random';
import { type Call, serve } from './cli';
import { addWithDraft, sendEdit } from './drafts';

// Kills the built app while it works, over and over on one data folder. Each kind of work makes numbered
// changes to a dataset of its own. After a kill it must hold every acknowledged change, whole, and at most the next.

interface Work {
  change(call: Call, id: number, number: number): Promise<unknown>;
  /** The number of the last change that the dataset holds. Fails on one that is only partly there. */
  stored(call: Call, id: number): Promise<number>;
}

const [STUDENTS, EXAMS] = [2000, 50];
const numbers = (length: number) => Array.from({ length }, (_, n) => n);
const idOf = (student: number) => `S${100_000 + student}`;
const codeOf = (exam: number) => `EXAM${100 + (exam % EXAMS)}`;

/** The base students and `extra` more, each in two exams. */
function enrolments(extra: number) {
  const students = numbers(STUDENTS + extra);
  const takers = (exam: number) => students.filter((n) => [n, n + 1].some((taken) => taken % EXAMS === exam));
  return {
    students: students.map((n) => ({ id: idOf(n) })),
    courses: numbers(EXAMS).map((exam) => ({ code: codeOf(exam), students: takers(exam).map(idOf) })),
  };
}

async function extraStudents(call: Call, id: number) {
  const { students, courses } = (await call('datasets.open', { id })).dataset;
  assert.equal(courses.flatMap((course) => course.students).length, 2 * students.length);
  return students.length - STUDENTS;
}

/** The first timetable belongs to the moves. */
const DRAFT = 1;
const placedIn = (period: number) => numbers(EXAMS).map((n) => ({ exam: codeOf(n), period: `${period}`, rooms: [] }));

const WORK = {
  edits: {
    async change(call, id, number) {
      const { revision } = await call('datasets.open', { id });
      await call('datasets.update', { id, revision, label: 'Add a student', parts: enrolments(number) });
    },
    stored: extraStudents,
  },
  moves: {
    change: (call, _id, number) => sendEdit(call, DRAFT, (draft) => ({ ...draft, placements: placedIn(number) })),
    async stored(call) {
      const { placements } = (await call('timetables.open', { id: DRAFT })).timetable;
      assert.deepEqual(placements, placedIn(Number(placements[0].period)));
      return Number(placements[0].period);
    },
  },
  imports: {
    async change(call, datasetId, number) {
      const rows = enrolments(number).courses.flatMap(({ code, students }) => students.map((id) => `${id},${code}`));
      const files = [{ name: 'export.csv', bytes: new TextEncoder().encode(`student,exam\n${rows.join('\n')}`) }];
      const { id } = await call('importing.open', { job: 'import', datasetId, kind: 'enrolments', files });
      await call('importing.commit', { job: 'import', id });
    },
    stored: extraStudents,
  },
  solves: {
    change(call, datasetId, seed) {
      const settings = { ...DEFAULT_SETTINGS, attempts: 5, seconds: null, steps: 5000, threads: 1, seed };
      return call('solving.run', { job: 'solve', datasetId, name: `Run ${seed}`, settings });
    },
    async stored(call, datasetId) {
      const runs = await call('timetables.list', { datasetId });
      const { timetable, origin } = await call('timetables.open', runs[0]);
      assert.deepEqual([timetable.placements.length, origin?.settings.seed], [EXAMS, runs.length]);
      return runs.length;
    },
  },
  // A deletion replaces the database's file, under the others' edits.
  deletions: {
    async change(call, id, number) {
      const copy = await call('datasets.duplicate', { id, name: 'Copy' });
      await call('datasets.delete', copy);
      await call('backups.create', {});
      await call('datasets.rename', { id, name: `${number}` });
    },
    async stored(call, id) {
      assert.equal(await extraStudents(call, id), 0);
      return Number((await call('datasets.open', { id })).name);
    },
  },
} satisfies Record<string, Work>;

/** On a copy, so that it is the app that recovers the original. */
function checkIntegrity(folder: string) {
  const copy = mkdtempSync(join(folder, 'copy-'));
  for (const name of readdirSync(folder).filter((each) => each.startsWith(DATABASE_NAME))) {
    copyFileSync(join(folder, name), join(copy, name));
  }
  const sqlite = new Sqlite(join(copy, DATABASE_NAME), { fileMustExist: true });
  const found = [sqlite.pragma('integrity_check', { simple: true }), sqlite.pragma('foreign_key_check')];
  sqlite.close();
  rmSync(copy, { recursive: true });
  assert.deepEqual(found, ['ok', []]);
}

/** Throws at the first loss. Otherwise gives, for each kind of work, what it came through. */
export async function survive(kills: number, seed: number) {
  const random = new Random(seed);
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  let app = await serve(folder);
  try {
    const { id: institutionId } = await app.call('institutions.create', { name: 'Kills' });
    const parts = { ...emptyDataset(), ...enrolments(0), calendar: { kind: 'numbered' as const, count: 10 } };
    const workers = [];
    for (const [name, work] of Object.entries<Work>(WORK)) {
      const timetable = { placements: [], alternativeTimes: [] };
      const id =
        name === 'moves'
          ? await addWithDraft(app.call, institutionId, name, parts, timetable)
          : (await app.call('datasets.create', { institutionId, name, parts })).id;
      // A first change is timed, so that kills fall across whole changes however fast the machine is.
      const start = performance.now();
      await work.change(app.call, id, 1);
      const tally = { kills: 0, acknowledged: 1, keptUnacknowledged: 0 };
      workers.push({ name, work, id, last: 1, milliseconds: performance.now() - start, tally });
    }

    for (let kill = 0; kill < kills; kill++) {
      const [edits, moves, ...long] = workers;
      const lead = long[kill % long.length];
      let killed = false;
      const working = [edits, moves, lead].map(async (worker) => {
        worker.tally.kills++;
        try {
          for (; ; worker.last++, worker.tally.acknowledged++)
            await worker.work.change(app.call, worker.id, worker.last + 1);
        } catch (error) {
          if (!killed) throw error;
        }
      });
      await Promise.race([setTimeout(2.5 * Math.max(lead.milliseconds, 300) * random.fraction()), ...working]);
      killed = true;
      await Promise.all([app.stop('SIGKILL'), ...working]);

      checkIntegrity(folder);
      app = await serve(folder);
      for (const worker of workers) {
        const found = await worker.work.stored(app.call, worker.id);
        const story = `After kill ${kill + 1}, ${worker.name} had ${worker.last} acknowledged and ${found} stored.`;
        assert(found === worker.last || found === worker.last + 1, story);
        worker.tally.keptUnacknowledged += found - worker.last;
        worker.last = found;
      }
    }
    return Object.fromEntries(workers.map(({ name, tally }) => [name, tally]));
  } finally {
    await app.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
