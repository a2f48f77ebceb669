import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { CallName, InputOf, ResultOf } from '../../../shared/contract';
import { type CallEvent, errorOf, type Reply } from '../../../shared/contract/messages';
import { pack, unpackStream } from '../../../shared/contract/packing';
import { ROOT } from '../../support/reference';

export const CLI = join(ROOT, 'out/cli/index.js');

/** Runs the built command line to its end. */
export async function sittings(...words: string[]) {
  const child = spawn(process.execPath, [CLI, ...words]);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code: code as number, stdout, stderr };
}

export type Call = <Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  onEvent?: (event: CallEvent) => void,
) => Promise<ResultOf<Name>>;

export interface Served {
  address: string;
  child: ChildProcess;
  call: Call;
  /** Gives the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export function valueOf(reply: Reply): never {
  if (reply.kind === 'failure') throw errorOf(reply.failure);
  return reply.value as never;
}

/** Starts the built browser host on a data folder. `program` is the command that stands for `sittings`. */
export async function serve(folder: string, program = [process.execPath, CLI], env = process.env): Promise<Served> {
  const child = spawn(program[0], [...program.slice(1), 'serve', '--no-open', '--data', folder], { env });
  const stderr = text(child.stderr);
  const ended = once(child, 'close');
  const [printed] = await Promise.race([once(child.stdout, 'data'), ended]);
  if (!Buffer.isBuffer(printed)) throw new Error(`sittings serve ended with ${printed}: ${await stderr}`);
  const address = printed.toString().trim();

  const call: Call = async (name, input, onEvent) => {
    const response = await fetch(`${address}call`, { method: 'POST', body: pack({ name, input }) });
    for await (const message of unpackStream<CallEvent | Reply>(response.body!)) {
      if (message.kind === 'result' || message.kind === 'failure') return valueOf(message);
      onEvent?.(message);
    }
    throw new Error(`${name} got no reply.`);
  };

  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return (await ended)[0];
  }

  return { address, child, call, stop };
}
