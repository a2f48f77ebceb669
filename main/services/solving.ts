import type { Handlers } from '../../shared/contract/call';
import type { solvingCalls } from '../../shared/contract/solving';
import type { SolveRequest } from '../../shared/model/solving';
import { withoutRecord } from '../../shared/model/imported';
import type { Context } from './context';

export function solvingHandlers({ store, jobs, background }: Context): Handlers<typeof solvingCalls> {
  return {
    'solving.run': ({ job, datasetId, name, settings, start, alternativeTimesFrom, conflictSittings }) =>
      jobs.run(job, async (controls) => {
        const dataset = withoutRecord(store.datasets.open(datasetId).dataset);
        // Taken now, so that the result is marked stale if the data is edited during the search.
        const snapshot = store.datasets.snapshotOf(datasetId);
        const earlier =
          alternativeTimesFrom === undefined ? store.timetables.list(datasetId).at(0)?.id : alternativeTimesFrom;
        const request: SolveRequest = start
          ? { dataset, settings, goal: start.goal, from: store.timetables.open(start.from).timetable, conflictSittings }
          : {
              dataset,
              settings,
              goal: 'generate',
              from: earlier ? store.timetables.open(earlier).timetable : undefined,
            };
        const { timetable, report } = await background.run('solve', request, controls);
        const origin = { settings, report: { ...report, ...(start && { goal: start.goal }) } };
        return store.timetables.createInSlices(datasetId, { name, timetable, origin, snapshot });
      }),
    'solving.fewestDays': ({ job, datasetId }) =>
      jobs.run(job, (controls) =>
        background.run('fewestDays', withoutRecord(store.datasets.open(datasetId).dataset), controls),
      ),
  };
}
