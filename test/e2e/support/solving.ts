import { DEFAULT_SETTINGS } from '../../../shared/model/solving';
import type { Call } from './cli';

/** Starts a solve of the sample. `underWay` settles once it has a timetable with every exam placed. */
export async function solveSample(call: Call, seconds: number) {
  const { id: datasetId, exams } = await call('datasets.createSample', {});
  const settings = { ...DEFAULT_SETTINGS, attempts: 5, seconds, threads: 2 };
  const placed = Promise.withResolvers<void>();
  const result = call('solving.run', { job: crypto.randomUUID(), datasetId, name: 'Draft', settings }, (event) => {
    if (event.kind === 'progress' && event.progress.best?.unplaced === 0) placed.resolve();
  });
  return { datasetId, exams, result, underWay: Promise.race([placed.promise, result]) };
}

/** The one timetable that a dataset has. */
export async function onlyTimetable(call: Call, datasetId: number) {
  const [summary, ...others] = await call('timetables.list', { datasetId });
  if (!summary || others.length > 0) throw new Error('The dataset does not have exactly one timetable.');
  return call('timetables.open', { id: summary.id });
}
