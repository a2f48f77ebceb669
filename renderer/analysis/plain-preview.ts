// A move's preview as plain data, to pass between the page and the worker, each of which has the timetable before it.

import type { Move } from '../../shared/editing/effect';
import type { Preview } from '../../shared/editing/preview';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { TimetableChange } from '../../shared/model/library';
import { changeBetween, withChange } from '../../shared/timetable/patch';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';

export type PlainMove = [exam: number, period: number];

export interface PlainPreview extends Omit<Preview, 'moves' | 'after' | 'reseated'> {
  moves: PlainMove[];
  change: TimetableChange;
  reseated: number[];
}

export function plainMoves(moves: readonly Move[]): PlainMove[] {
  return moves.map(({ exam, period }) => [exam.index, period.index]);
}

export function movesFrom({ exams, periods }: IndexedDataset, moves: readonly PlainMove[]): Move[] {
  return moves.map(([exam, period]) => ({ exam: exams[exam], period: periods[period] }));
}

export function plainPreview(before: ResolvedTimetable, { moves, after, reseated, ...rest }: Preview): PlainPreview {
  const change = changeBetween(before.stored, after.stored);
  return { ...rest, moves: plainMoves(moves), change, reseated: reseated.map(({ index }) => index) };
}

export function previewFrom({ data, stored }: ResolvedTimetable, plain: PlainPreview): Preview {
  const { moves, change, reseated, ...rest } = plain;
  let after: ResolvedTimetable | undefined;
  return {
    ...rest,
    moves: movesFrom(data, moves),
    reseated: reseated.map((exam) => data.exams[exam]),
    // Most previews are only read for their verdict.
    get after() {
      return (after ??= resolveTimetable(data, withChange(stored, change)));
    },
  };
}
