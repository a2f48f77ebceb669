import type { Handlers } from '../../shared/contract/call';
import type { solvingCalls } from '../../shared/contract/solving';
import { UserError } from '../../shared/model/errors';
import { lastPublished, type TimetableSummary } from '../../shared/model/library';
import type { Settings, SolveOutcome, SolveRequest, SolveReport } from '../../shared/model/solving';
import { withoutRecord } from '../../shared/model/imported';
import type { Context } from './context';

export function solvingHandlers({ store, jobs, background }: Context): Handlers<typeof solvingCalls> {
  /** The last mend that had two ways, with what stores each, until the officer chooses. */
  let offered: { job: string; ways: (() => Promise<TimetableSummary>)[] } | undefined;

  /** It is called before the search, so that the result is marked stale if the data is edited meanwhile. */
  function keeperFor(
    datasetId: number,
    name: string,
    settings: Settings,
    goal: SolveReport['goal'],
  ): (outcome: SolveOutcome) => Promise<TimetableSummary> {
    const snapshot = store.datasets.snapshotOf(datasetId);
    return ({ timetable, report }) => {
      const origin = { settings, report: { ...report, ...(goal && { goal }) } };
      return store.timetables.createInSlices(datasetId, { name, timetable, origin, snapshot });
    };
  }

  return {
    'solving.run': ({ job, datasetId, name, settings, start, alternativeTimesFrom }) =>
      jobs.run(job, async (controls) => {
        const dataset = withoutRecord(store.datasets.open(datasetId).dataset);
        const keep = keeperFor(datasetId, name, settings, start?.goal);
        const earlier =
          alternativeTimesFrom === undefined ? store.timetables.list(datasetId).at(0)?.id : alternativeTimesFrom;
        const request: SolveRequest = start
          ? { dataset, settings, goal: start.goal, from: store.timetables.open(start.from).timetable }
          : {
              dataset,
              settings,
              goal: 'generate',
              from: earlier ? store.timetables.open(earlier).timetable : undefined,
            };
        return keep(await background.run('solve', request, controls));
      }),
    'solving.mend': ({ job, datasetId, name, settings, from }) =>
      jobs.run(job, async (controls) => {
        const dataset = withoutRecord(store.datasets.open(datasetId).dataset);
        const keep = keeperFor(datasetId, name, settings, 'mend');
        const version = lastPublished(store.timetables.list(datasetId));
        const published = version && store.timetables.open(version.id);
        const told = published && { dataset: withoutRecord(published.frozen!), timetable: published.timetable };
        const request = { dataset, settings, goal: 'mend', from: store.timetables.open(from).timetable, told } as const;
        const { outcomes, choice } = await background.run('offerToMend', request, controls);
        if (!choice) return keep(outcomes[0]);
        offered = { job, ways: outcomes.map((outcome) => () => keep(outcome)) };
        return { ...choice, job };
      }),
    'solving.chooseWay': ({ job, way }) => {
      if (offered?.job !== job)
        throw new UserError('These ways to mend are no longer on offer. Mend the timetable again.');
      const { ways } = offered;
      offered = undefined;
      return way === null ? null : ways[way]();
    },
    'solving.fewestDays': ({ job, datasetId }) =>
      jobs.run(job, (controls) =>
        background.run('fewestDays', withoutRecord(store.datasets.open(datasetId).dataset), controls),
      ),
  };
}
