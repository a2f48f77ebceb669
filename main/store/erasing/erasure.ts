import { z } from 'zod';
import { datasetKeySchema, isSameDataset } from '../../../shared/model/erasure';
import type { Sliced } from '../../../shared/model/sliced';
import type { Target } from './erasers';
import { VersionKeeper } from './published';
import { type Contents, datasetsIn, eraseFromInstitution, eraseFromSnapshots, redactNames } from './rows';
import { SnapshotEraser } from './snapshot-eraser';
import { redactorOf } from './words';

/** All that is needed to carry out an erasure, or to finish it after a kill. Doing it twice does no harm. */
export const erasureSchema = z.discriminatedUnion('of', [
  z.object({
    of: z.literal('student'),
    institutionIds: z.array(z.int()),
    /** Each with the student's ids there. One without any may still name them in free text. */
    datasets: z.array(datasetKeySchema.extend({ ids: z.array(z.string()) })),
    /** What is blanked out of free text. */
    words: z.array(z.string()),
    /** What may mean something else, and the only texts that it is blanked out of. */
    doubtfulWords: z.array(z.string()),
    confirmed: z.array(z.string()),
  }),
  z.object({ of: z.literal('dataset'), institutionIds: z.array(z.int()), datasets: z.array(datasetKeySchema) }),
]);
export type Erasure = z.infer<typeof erasureSchema>;
export type StudentErasure = Extract<Erasure, { of: 'student' }>;

/** Changes the rows of the database in use, or of a backup. What they no longer name is still to be deleted. */
export type EraseRows = (contents: Contents) => Sliced;

function datasetEraser({ institutionIds, datasets }: Erasure): EraseRows {
  return function* ({ sql }) {
    for (const { id, uid } of datasets) {
      sql.run('DELETE FROM datasets WHERE id = ? AND uid = ?', id, uid);
      yield;
    }
    // Up to format 2, a dataset's rules were copied to its institution, with the ids of its students.
    for (const id of institutionIds) eraseFromInstitution(sql, id, { is: () => true, redact: (text) => text });
  };
}

function studentEraser({ institutionIds, datasets, words, doubtfulWords, confirmed }: StudentErasure): EraseRows {
  const [certain, doubtful, keeper] = [redactorOf(words), redactorOf(doubtfulWords), new VersionKeeper()];
  function redact(text: string): string {
    const left = certain(text);
    return confirmed.includes(left) ? doubtful(left) : left;
  }
  const targetOf = (ids: string[]): Target => ({ is: (id) => ids.includes(id), redact });
  const erasers = new Map(datasets.map(({ ids }) => [JSON.stringify(ids), new SnapshotEraser(targetOf(ids))]));
  return function* (contents) {
    const present = datasetsIn(contents.sql);
    for (const { id, ids } of datasets.filter((each) => present.some((other) => isSameDataset(each, other)))) {
      yield* eraseFromSnapshots(contents, id, erasers.get(JSON.stringify(ids))!, keeper);
      // Nothing depends on a label, so even a short id or a first name goes from those.
      redactNames(contents.sql, id, { name: redact, label: (text) => doubtful(certain(text)) });
    }
    for (const id of institutionIds)
      eraseFromInstitution(contents.sql, id, targetOf(datasets.flatMap(({ ids }) => ids)));
  };
}

export function rowEraserOf(erasure: Erasure): EraseRows {
  return erasure.of === 'student' ? studentEraser(erasure) : datasetEraser(erasure);
}
