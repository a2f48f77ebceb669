import { z } from 'zod';
import { figure } from '../../shared/format/words';
import { datasetSchema } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import { institutionSchema, nameSchema } from '../../shared/model/library';
import { settingsSchema, solveReportSchema } from '../../shared/model/solving';
import { timetableSchema } from '../../shared/model/timetable';

// A hand-over file is gzipped JSON, a value to a line: a header, then records. Standard tools can read an
// archived one, and only one record at a time is ever held as objects.

export const headerSchema = z.object({
  /** The version of the model that the records follow. */
  sittings: z.int().min(1),
  scope: z.enum(['institution', 'dataset']),
});
export type HandOverHeader = z.infer<typeof headerSchema>;

/** An institution, a dataset or a timetable, whole and without ids. Each belongs to the latest of the kind above it. */
export const recordSchema = z.discriminatedUnion('kind', [
  institutionSchema.omit({ id: true }).extend({ kind: z.literal('institution') }),
  z.object({
    kind: z.literal('dataset'),
    uid: z.uuid(),
    name: nameSchema,
    lastVersion: z.int().min(0),
    dataset: datasetSchema,
  }),
  z
    .object({
      kind: z.literal('timetable'),
      name: nameSchema,
      version: z.int().min(1).nullable(),
      stale: z.boolean(),
      origin: z.object({ settings: settingsSchema, report: solveReportSchema }).nullable(),
      createdAt: z.iso.datetime(),
      updatedAt: z.iso.datetime(),
      timetable: timetableSchema,
      frozen: datasetSchema.nullable(),
    })
    .refine(({ version, frozen }) => (version === null) === (frozen === null), 'Only a published version has data'),
]);
export type HandOverRecord = z.infer<typeof recordSchema>;

export const DAMAGED = 'It is damaged or incomplete. Ask for another copy.';
export const NEWER = 'It was saved by a newer version of Sittings. Install that version to open it.';

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) throw new UserError(`${what} is over the limit of ${figure(limit / 2 ** 20)} MB.`);
}
