import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../../main/store';
import { studentErasure } from '../../main/store/erasing/plans';
import { holdingsIn } from '../../main/store/erasing/search';
import { asImported } from '../../shared/dataset-edits/imported';
import { loadNottingham } from '../support/universities';
import { generate, needReference, target } from './support/solving';

// What thirty published versions of Nottingham add to the database at worst: each is generated anew after an edit of
// the data, so that no two share a seating, and their drafts are kept too. Then how long it takes to erase a student
// from all that, and from ten backups.

needReference();
const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
const store = openStore(folder);
const dataset = asImported(loadNottingham());
const { id } = store.datasets.create(store.institutions.create({ name: 'Nottingham' }).id, 'Winter', dataset);

async function megabytes(): Promise<number> {
  await store.backups.create();
  return store.backups.state().backups[0].bytes / 1e6;
}

const before = await megabytes();
for (let seed = 1; seed <= 30; seed++) {
  const { revision, dataset: today } = store.datasets.open(id);
  const students = today.students.map((each, n) => (n === seed * 250 ? { ...each, extraTimePercent: 25 } : each));
  store.datasets.update(id, revision, 'Extra time', { students });
  const { timetable } = await generate({ ...today, students }, { seed, attempts: 1, steps: 1000, threads: 1 });
  store.timetables.publish(store.timetables.create(id, { name: `Seed ${seed}`, timetable }).id);
}
const added = (await megabytes()) - before;

async function timed<Result>(what: string, work: () => Promise<Result>): Promise<Result> {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(cpu);
  const [seconds, cpuSeconds] = [(performance.now() - start) / 1e3, (user + system) / 1e6];
  console.log(`${what}: ${seconds.toFixed(1)} s, and ${cpuSeconds.toFixed(1)} s of CPU time`);
  return result;
}

for (let backup = 1; backup < 10; backup++) await store.backups.create();
const search = await timed('Finding a student', () => store.erasures.search(dataset.students[4000].id));
const erasure = studentErasure(search, [holdingsIn(search)[0].key]);
const { erasing } = await timed('Erasing from the data in use', async () => ({
  erasing: store.erasures.erase(erasure),
}));
await timed('Replacing the files', () => erasing);
store.close();
rmSync(folder, { recursive: true });
target(added < 15, `thirty versions add ${added.toFixed(1)} MB to ${before.toFixed(1)} MB, which is under 15 MB`);
