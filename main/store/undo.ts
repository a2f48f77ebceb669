import { UserError } from '../../shared/model/errors';
import type { HistoryDirection, HistoryState, TravelledStep } from '../../shared/model/library';
import type { Database } from './database';
import type { Datasets } from './datasets';
import type { DatasetHead, DatasetHistory, DraftHead, HistoryScope } from './history';
import type { Timetables } from './timetables';

/** The one Undo of a dataset and its drafts. */
export class Undo {
  constructor(
    private readonly database: Database,
    private readonly history: DatasetHistory,
    private readonly datasets: Datasets,
    private readonly timetables: Timetables,
  ) {}

  state(datasetId: number): HistoryState {
    const { id } = this.datasets.summary(datasetId);
    return { undo: this.history.next(id, 'undo', 'all'), redo: this.history.next(id, 'redo', 'all') };
  }

  /** Goes one step back or forward, and gives that step if there was one. Refused if it is not the one `expected`. */
  travel(
    datasetId: number,
    direction: HistoryDirection,
    { scope = 'all', expected }: { scope?: HistoryScope; expected?: number } = {},
  ): TravelledStep | null {
    return this.database.transaction(() => {
      const step = this.history.next(this.datasets.summary(datasetId).id, direction, scope);
      if (expected !== undefined && expected !== step?.id) {
        throw new UserError('More has been done since, perhaps in another window, so nothing was changed.');
      }
      if (!step) return null;
      const { timetableId } = step;
      if (timetableId === null) {
        this.history.reverse<DatasetHead>(step, (head) => this.datasets.goTo(datasetId, head));
        return step;
      }
      const left = this.history.reverse<DraftHead>(step, (head) => this.timetables.goTo(timetableId, head));
      return { ...step, change: this.timetables.changeFrom(timetableId, left) };
    });
  }
}
