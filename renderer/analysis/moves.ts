// The worker's part in moving an exam. It answers after each slice of work, so that the page can show what is known,
// ask for something more urgent, or not ask again.

import type { Effect } from '../../shared/editing/effect';
import { type Preview, previewOf } from '../../shared/editing/preview';
import { suggestionsFor } from '../../shared/editing/suggestions';
import { cached } from '../../shared/model/cached';
import type { Exam } from '../../shared/model/indexed-dataset';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { movesFrom, type PlainMove, plainPreview, type PlainPreview } from './plain-preview';
import { type Keys, resolved } from './resolved';

const SLICE_MILLISECONDS = 25;

/** Previews the first few of the options, and at least one. */
export function previewSome(keys: Keys, options: { moves: PlainMove[]; effect: Effect }[]): PlainPreview[] {
  const [before, end] = [resolved(keys), performance.now() + SLICE_MILLISECONDS];
  const found: PlainPreview[] = [];
  for (const { moves, effect } of options) {
    found.push(plainPreview(before, previewOf(before, movesFrom(before.data, moves), effect)));
    if (performance.now() >= end) break;
  }
  return found;
}

const searchFor = cached((timetable: ResolvedTimetable) =>
  cached((exam: Exam) => ({ steps: suggestionsFor(timetable, exam), best: [] as Preview[] })),
);

/** Goes on with the search for an exam's suggestions, and gives null until it has ended. */
export function suggestions(keys: Keys, exam: number): PlainPreview[] | null {
  const [timetable, end] = [resolved(keys), performance.now() + SLICE_MILLISECONDS];
  const search = searchFor(timetable)(timetable.data.exams[exam]);
  for (let step = search.steps.next(); !step.done; step = search.steps.next()) {
    search.best = step.value;
    if (performance.now() >= end) return null;
  }
  return search.best.map((preview) => plainPreview(timetable, preview));
}
