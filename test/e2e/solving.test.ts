import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { forking } from '../../main/background/fork';
import type { ProcessHandle } from '../../main/background/protocol';
import { browserHost } from '../../main/browser/host';
import { onBehalfOf } from '../../main/services/caller';
import { solvingHandlers } from '../../main/services/solving';
import { startServices } from '../../main/services/start';
import { openStore } from '../../main/store';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { DEFAULT_SETTINGS, type SolveProgress } from '../../shared/model/solving';
import { sampleDataset } from '../../shared/sample';
import { temporaryFolder } from '../support/folders';
import { ROOT } from '../support/reference';
import { evaluated } from '../support/timetables';
import { serve } from './support/cli';

const LONG = { ...DEFAULT_SETTINGS, attempts: 5, seconds: 600, threads: 1, seed: 42 };
const SHORT = { ...LONG, seconds: null, steps: 5000 };

function folderWithSample() {
  const folder = temporaryFolder();
  const store = openStore(folder);
  store.datasets.create(store.institutions.create({ name: 'Sample' }).id, 'Term', sampleDataset());
  store.close();
  return folder;
}

/** A listener for a call's events, and a promise that the search is improving a whole timetable. */
function improving() {
  const { promise, resolve } = Promise.withResolvers<void>();
  function listener(event: object) {
    const { phase, best } = (event as { progress: SolveProgress }).progress;
    if (phase === 'improving' && best?.unplaced === 0) resolve();
  }
  return { listener, begun: promise };
}

test('Stop and quitting each keep the best so far, with its settings; an edit meanwhile marks it', async () => {
  const folder = folderWithSample();
  const { call, stop } = await serve(folder);
  onTestFinished(async () => void (await stop()));
  async function begin(name: string) {
    const { listener, begun } = improving();
    const result = call('solving.run', { job: name, datasetId: 1, name, settings: LONG }, listener);
    await begun;
    return { result };
  }

  const stopped = await begin('Stopped');
  const { revision, dataset } = await call('datasets.open', { id: 1 });
  const students = [...dataset.students, { id: 'late' }];
  await call('datasets.update', { id: 1, revision, label: 'Add a student', parts: { students } });
  await call('jobs.stop', { job: 'Stopped' });
  expect(await stopped.result).toMatchObject({ stale: true, origin: { settings: LONG, report: { stopped: true } } });

  const start = { goal: 'mend' as const, from: 1 };
  const mended = await call('solving.run', { job: 'Mend', datasetId: 1, name: 'Mended', settings: SHORT, start });
  expect(mended.stale).toBe(false);

  const quit = await begin('Quit');
  await Promise.allSettled([quit.result, stop()]);
  const store = openStore(folder);
  const kept = store.timetables.list(1).map(({ id }) => store.timetables.open(id));
  store.close();
  expect(kept.map(({ name }) => name)).toEqual(['Quit', 'Mended', 'Stopped']);
  expect(kept[1].timetable).toEqual(kept[2].timetable);
  for (const { timetable } of kept) expect(evaluated(indexDataset(dataset), timetable).feasible).toBe(true);
});

test("when the solver's process dies, the call says so and the next one works", async () => {
  const fork = forking(join(ROOT, 'out/background/entry.js'));
  let latest: ProcessHandle;
  const services = startServices(
    folderWithSample(),
    browserHost((listeners) => (latest = fork(listeners))),
  );
  onTestFinished(() => services.close());
  const run = solvingHandlers(services.context)['solving.run'];
  const { listener, begun } = improving();
  const doomed = onBehalfOf(listener, () => run({ job: 'a', datasetId: 1, name: 'Lost', settings: LONG }));
  await begun;
  latest!.kill();
  await expect(doomed).rejects.toThrow(/ended unexpectedly/);
  await run({ job: 'a', datasetId: 1, name: 'Next', settings: SHORT });
  expect(services.context.store.timetables.list(1).map(({ name }) => name)).toEqual(['Next']);
});
