import type { CallName, InputOf, ResultOf } from '../../shared/contract';
import { type Command, valueOfReply } from '../../shared/contract/messages';
import { pack, unpack } from '../../shared/contract/packing';
import { download, print } from './browser';
import { bridge, connect } from './transport';

/** The calls that take a `job`. */
export type JobName = { [Name in CallName]: InputOf<Name> extends { job: string } ? Name : never }[CallName];

export interface Job<Result> {
  result: Promise<Result>;
  /** Asks it to end early. `result` still settles, with whatever the call makes of that. */
  stop(): void;
}

export const isDesktop = bridge !== undefined;

const progressListeners = new Map<string, (progress: never) => void>();

const send = connect((event) => {
  if (event.kind === 'progress') progressListeners.get(event.job)?.(event.progress as never);
  else if (event.kind === 'download') download(event.file);
  else print(event.html);
});

/** The renderer's one way to the services. Rejects with a `UserError` where the message is meant for the user. */
export async function call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
  return valueOfReply(unpack(await callPacked(name, input)));
}

/** Leaves the reply packed, for a worker to read. */
export function callPacked<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<Uint8Array> {
  return send(pack({ name, input }));
}

/** Makes a long call. Annotate the parameter of `onProgress` with the type that the call sends. */
export function startJob<Name extends JobName>(
  name: Name,
  input: Omit<InputOf<Name>, 'job'>,
  onProgress: (progress: never) => void = () => {},
): Job<ResultOf<Name>> {
  const job = crypto.randomUUID();
  progressListeners.set(job, onProgress);
  return {
    result: call(name, { ...input, job } as InputOf<Name>).finally(() => progressListeners.delete(job)),
    // If the host has gone, `result` says so.
    stop: () => void call('jobs.stop', { job }).catch(() => {}),
  };
}

/** Listens to the desktop's menu, and for files opened from outside the app. */
export function onCommand(listener: (command: Command) => void): void {
  bridge?.onCommand((command) => listener(unpack(command)));
}
