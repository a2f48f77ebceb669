import type { calls } from '../../shared/contract';
import type { Handlers } from '../../shared/contract/call';
import type { Context } from './context';

/** An answer to every call in the contract. */
export function allHandlers(context: Context): Handlers<typeof calls> {
  return {
    'jobs.stop': ({ job }) => context.jobs.stop(job),
  };
}
