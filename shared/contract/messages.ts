import { UserError } from '../model/errors';
import type { NamedFile } from './call';

// What passes between the renderer and a host, whichever transport carries it.

/** A complete HTML document with no scripts. Its own `@page` rules win over `paper` and `landscape`. */
export interface Printable {
  html: string;
  paper: 'A4' | 'Letter';
  landscape: boolean;
}

/** An error as plain data. `expected` marks a `UserError`. */
export interface Failure {
  message: string;
  expected: boolean;
}

export type Reply = { kind: 'result'; value: unknown } | { kind: 'failure'; failure: Failure };

/** Sent to the caller while its call runs. Only the browser host asks the page to download or print. */
export type CallEvent =
  | { kind: 'progress'; job: string; progress: unknown }
  | { kind: 'download'; file: NamedFile }
  | { kind: 'print'; html: string };

/** What the desktop asks of the page unprompted: a choice from the menu, or a file that was opened. */
export type Command =
  { kind: 'navigate'; path: string } | { kind: 'open'; file: NamedFile } | { kind: 'undo' | 'redo' };

/** What the preload script gives the page, as `window.sittings`. Every message is packed. */
export interface Bridge {
  call(request: Uint8Array): Promise<Uint8Array>;
  onEvent(listener: (event: Uint8Array) => void): void;
  onCommand(listener: (command: Uint8Array) => void): void;
}

export function failureOf(error: unknown): Failure {
  return { message: error instanceof Error ? error.message : String(error), expected: error instanceof UserError };
}

export function errorOf({ message, expected }: Failure): Error {
  return expected ? new UserError(message) : new Error(message);
}

/** What a call gave, or else its failure thrown. */
export function valueOfReply<Value>(reply: Reply): Value {
  if (reply.kind === 'failure') throw errorOf(reply.failure);
  return reply.value as Value;
}
