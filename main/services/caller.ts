import { AsyncLocalStorage } from 'node:async_hooks';
import type { CallEvent } from '../../shared/contract/messages';

/** Sends an event to the page that made a call. */
export type Caller = (event: CallEvent) => void;

// Carried beside each call rather than through it, so that no handler has to know of pages.
const callers = new AsyncLocalStorage<Caller>();

export function onBehalfOf<Result>(caller: Caller, work: () => Result): Result {
  return callers.run(caller, work);
}

export function currentCaller(): Caller {
  return callers.getStore() ?? (() => {});
}
