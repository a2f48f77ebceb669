import { z } from 'zod';
import { nameSchema, type TimetableSummary } from '../model/library';
import { type MendChoice, settingsSchema } from '../model/solving';
import { jobSchema, takes } from './call';

export interface FewestDays {
  /** The fewest exam days in which every exam was placed; null when none tried was enough. */
  found: { days: number; periods: number; lastDate: string | null } | null;
  /** Fewer days than this are proved impossible. */
  atLeast: number;
}

const runSchema = z.object({ job: jobSchema, datasetId: z.int(), name: nameSchema, settings: settingsSchema });

/** Each sends `SolveProgress` under its job. Stopping the job keeps the best so far. */
export const solvingCalls = {
  /** Stores the result as a new draft. `from` is the id of the timetable to improve or mend. */
  'solving.run': takes(
    runSchema.extend({
      start: z.object({ goal: z.enum(['improve', 'mend']), from: z.int() }).optional(),
      /** Without `start`: the timetable whose alternative times are carried over. The newest when absent, and none when null. */
      alternativeTimesFrom: z.int().nullable().optional(),
    }),
  ).gives<TimetableSummary>(),
  /** Mends `from`, and stores the result as a new draft. Where there are two ways, it stores neither and gives the choice. */
  'solving.mend': takes(runSchema.extend({ from: z.int() })).gives<TimetableSummary | (MendChoice & { job: string })>(),
  /** Stores one of the ways that a mend gave, by its index, as one step of Undo. Null drops both. */
  'solving.chooseWay': takes(
    z.object({ job: jobSchema, way: z.int().min(0).max(1).nullable() }),
  ).gives<TimetableSummary | null>(),
  'solving.fewestDays': takes(z.object({ job: jobSchema, datasetId: z.int() })).gives<FewestDays>(),
};
