// Finding rooms for a move seats a whole period again, so the worker does it.

import type { Effect, Move } from '../../../shared/editing/effect';
import type { Preview } from '../../../shared/editing/preview';
import type { Exam } from '../../../shared/model/indexed-dataset';
import type { ResolvedTimetable } from '../../../shared/timetable/resolve';
import { analyse } from '../../analysis';
import { plainMoves, previewFrom } from '../../analysis/plain-preview';

/** Previews the first few of the options, and at least one. */
export async function previewSome(
  timetable: ResolvedTimetable,
  options: readonly { moves: Move[]; effect: Effect }[],
): Promise<Preview[]> {
  const plain = options.map(({ moves, effect }) => ({ moves: plainMoves(moves), effect }));
  const found = await analyse([timetable.data.dataset, timetable.stored], (worker, keys) =>
    worker.previewSome(keys, plain),
  );
  return found.map((each) => previewFrom(timetable, each));
}

/** The best first. Undefined if they stop being wanted before they are found. */
export function findSuggestions(
  timetable: ResolvedTimetable,
  exam: Exam,
  isWanted: () => boolean,
): Promise<Preview[] | undefined> {
  return analyse([timetable.data.dataset, timetable.stored], async (worker, keys) => {
    while (isWanted()) {
      const found = await worker.suggestions(keys, exam.index);
      if (found) return found.map((each) => previewFrom(timetable, each));
    }
    return undefined;
  });
}
