import { z } from 'zod';
import { nameSchema, type TimetableSummary } from '../model/library';
import { settingsSchema } from '../model/solving';
import { jobSchema, takes } from './call';

export interface FewestDays {
  /** The fewest exam days in which every exam was placed; null when none tried was enough. */
  found: { days: number; periods: number; lastDate: string | null } | null;
  /** Fewer days than this are proved impossible. */
  atLeast: number;
}

/** Each sends `SolveProgress` under its job. Stopping the job keeps the best so far. */
export const solvingCalls = {
  /** Stores the result as a new draft. `from` is the id of the timetable to improve or mend. */
  'solving.run': takes(
    z.object({
      job: jobSchema,
      datasetId: z.int(),
      name: nameSchema,
      settings: settingsSchema,
      start: z.object({ goal: z.enum(['improve', 'mend']), from: z.int() }).optional(),
      /** For a mend: true gives conflict sittings first, and false gives none. When absent, the dataset decides. */
      conflictSittings: z.boolean().optional(),
      /** Without `start`: the timetable whose special sittings are carried over. The newest when absent, and none when null. */
      alternativeTimesFrom: z.int().nullable().optional(),
    }),
  ).gives<TimetableSummary>(),
  'solving.fewestDays': takes(z.object({ job: jobSchema, datasetId: z.int() })).gives<FewestDays>(),
};
