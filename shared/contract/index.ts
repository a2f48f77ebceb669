import { z } from 'zod';
import { backupCalls, handOverCalls } from './backups';
import { type Call, jobSchema, takes } from './call';
import { datasetCalls, institutionCalls, timetableCalls } from './library';
import { printingCalls } from './printing';
import { solvingCalls } from './solving';

export const jobCalls = {
  /** Asks a long call to end early. */
  'jobs.stop': takes(z.object({ job: jobSchema })).gives<void>(),
};

/** Everything that the renderer can ask of the main process. */
export const calls = {
  ...institutionCalls,
  ...datasetCalls,
  ...timetableCalls,
  ...solvingCalls,
  ...printingCalls,
  ...backupCalls,
  ...handOverCalls,
  ...jobCalls,
};

export type CallName = keyof typeof calls;
export type InputOf<Name extends CallName> = z.input<(typeof calls)[Name]['input']>;
export type ResultOf<Name extends CallName> =
  (typeof calls)[Name] extends Call<z.ZodType, infer Result> ? Result : never;
