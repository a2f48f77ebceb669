import { z } from 'zod';
import { datasetSchema, givenRoomSchema } from '../../shared/model/dataset';
import { institutionSchema, nameSchema } from '../../shared/model/library';
import { withRoomIds } from '../../shared/model/room-ids';
import { settingsSchema, solveReportSchema } from '../../shared/model/solving';
import { timetableSchema } from '../../shared/model/timetable';

const rooms = z.array(givenRoomSchema).transform((given) => withRoomIds(given));

/**
 * An institution, a dataset or a timetable, whole and without ids. In a run of records, each belongs to the
 * latest of the kind above it. Duplicates and hand-over files are both made of such runs.
 */
export const recordSchema = z.discriminatedUnion('kind', [
  institutionSchema.omit({ id: true }).extend({ kind: z.literal('institution'), rooms }),
  z.object({
    kind: z.literal('dataset'),
    uid: z.uuid(),
    name: nameSchema,
    lastVersion: z.int().min(0),
    dataset: datasetSchema.extend({ rooms }),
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
      frozen: datasetSchema.extend({ rooms }).nullable(),
    })
    .refine(({ version, frozen }) => (version === null) === (frozen === null), 'Only a published version has data'),
]);
export type LibraryRecord = z.infer<typeof recordSchema>;
