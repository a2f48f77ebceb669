import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as worker from '../../renderer/analysis/analyses';
import { plainMoves, type PlainPreview, previewFrom } from '../../renderer/analysis/plain-preview';
import { Sender } from '../../renderer/analysis/sender';
import { effectOf, type Preview, previewOf } from '../../shared/editing/preview';
import { suggestionsFor } from '../../shared/editing/suggestions';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { seat } from '../../shared/seating/seat';
import { anyBookings, tinyDatasets } from '../support/arbitraries';

const timetables = tinyDatasets({ exams: 6, students: 8, periods: 7, rules: 3 }).chain((dataset) => {
  const data = indexDataset(dataset);
  return anyBookings(data).map((bookings) => seat(data, bookings));
});

const contentsOf = ({ after, ...rest }: Preview) => ({ ...rest, after: after.stored });

test('the previews and suggestions that come back from the worker are those that the page would work out', async () => {
  const sender = new Sender({ keep: (entries) => worker.keep(structuredClone(entries)), forget: worker.forget });
  let suggested = 0;
  const property = fc.asyncProperty(timetables, fc.nat(), fc.nat(), (timetable, a, b) => {
    const { dataset, exams, periods } = timetable.data;
    const moves = [{ exam: exams[a % exams.length], period: periods[b % periods.length] }];
    const received = (previews: PlainPreview[]) =>
      structuredClone(previews).map((each) => contentsOf(previewFrom(timetable, each)));
    return sender.withKeys([dataset, timetable.stored], async (keys) => {
      const option = { moves: plainMoves(moves), effect: effectOf(timetable, moves) };
      expect(received(worker.previewSome(keys, [option]))).toEqual([contentsOf(previewOf(timetable, moves))]);

      let found: PlainPreview[] | null = null;
      while (!found) found = worker.suggestions(keys, moves[0].exam.index);
      const best = [...suggestionsFor(timetable, moves[0].exam)].at(-1) ?? [];
      expect(received(found)).toEqual(best.map(contentsOf));
      suggested += best.length;
    });
  });
  await fc.assert(property, { seed: 1 });
  expect(suggested).toBeGreaterThan(20);
});
