import type { calls } from '../../shared/contract';
import type { Handlers } from '../../shared/contract/call';
import { backupHandlers, handOverHandlers } from './backups';
import type { Context } from './context';
import { readLog } from '../disk/log';
import { erasingHandlers } from './erasing';
import { importingHandlers } from './importing';
import { datasetHandlers, historyHandlers, institutionHandlers, timetableHandlers } from './library';
import { printingHandlers } from './printing';
import { solvingHandlers } from './solving';

/** An answer to every call in the contract. */
export function allHandlers(context: Context): Handlers<typeof calls> {
  return {
    ...institutionHandlers(context),
    ...datasetHandlers(context),
    ...timetableHandlers(context),
    ...historyHandlers(context),
    ...importingHandlers(context),
    ...solvingHandlers(context),
    ...printingHandlers(context),
    ...backupHandlers(context),
    ...handOverHandlers(context),
    ...erasingHandlers(context),
    'jobs.stop': ({ job }) => context.jobs.stop(job),
    'log.save': async () => (await context.host.saveFile(readLog(context.dataFolder))) !== null,
  };
}
