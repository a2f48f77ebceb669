import type { Handlers } from '../../shared/contract/call';
import type { solvingCalls } from '../../shared/contract/solving';
import type { Dataset } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import type { SolveRequest } from '../../shared/model/solving';
import { periodsOf } from '../../shared/model/calendar';
import { examCount } from '../../shared/model/term';
import type { Context } from './context';

function checkSolvable({ courses, calendar }: Dataset): void {
  if (examCount(courses) === 0) throw new UserError('There are no exams to place. Import the enrolments first.');
  if (periodsOf(calendar).length === 0) throw new UserError('The calendar has no periods. Set the calendar first.');
}

export function solvingHandlers({ store, jobs, background }: Context): Handlers<typeof solvingCalls> {
  return {
    'solving.run': ({ job, datasetId, name, settings, start }) =>
      jobs.run(job, async (controls) => {
        const { dataset } = store.datasets.open(datasetId);
        checkSolvable(dataset);
        // Taken now, so that the result is marked stale if the data is edited during the search.
        const snapshot = store.datasets.snapshotOf(datasetId);
        const request: SolveRequest = start
          ? { dataset, settings, goal: start.goal, from: store.timetables.open(start.from).timetable }
          : { dataset, settings, goal: 'generate' };
        const { timetable, report } = await background.run('solve', request, controls);
        return store.timetables.create(datasetId, { name, timetable, origin: { settings, report }, snapshot });
      }),
    'solving.fewestDays': ({ job, datasetId }) =>
      jobs.run(job, (controls) => {
        const { dataset } = store.datasets.open(datasetId);
        checkSolvable(dataset);
        return background.run('fewestDays', dataset, controls);
      }),
  };
}
