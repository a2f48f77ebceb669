import { z } from 'zod';
import { backupCalls, handOverCalls } from './backups';
import { type Call, jobSchema, nothing, takes } from './call';
import { erasingCalls } from './erasing';
import { importingCalls } from './importing';
import { datasetCalls, historyCalls, institutionCalls, timetableCalls } from './library';
import { printingCalls } from './printing';
import { solvingCalls } from './solving';

const hostCalls = {
  /** Asks a long call to end early. */
  'jobs.stop': takes(z.object({ job: jobSchema })).gives<void>(),
  /** Saves a copy of the log, to send with a report of a fault. */
  'log.save': takes(nothing).gives<boolean>(),
};

/** Everything that the renderer can ask of the main process. */
export const calls = {
  ...institutionCalls,
  ...datasetCalls,
  ...timetableCalls,
  ...historyCalls,
  ...importingCalls,
  ...solvingCalls,
  ...printingCalls,
  ...backupCalls,
  ...handOverCalls,
  ...erasingCalls,
  ...hostCalls,
};

export type CallName = keyof typeof calls;
export type InputOf<Name extends CallName> = z.input<(typeof calls)[Name]['input']>;
export type ResultOf<Name extends CallName> =
  (typeof calls)[Name] extends Call<z.ZodType, infer Result> ? Result : never;
