import type { Bridge, CallEvent } from '../../shared/contract/messages';
import { isPackedReply, splitStream, unpack } from '../../shared/contract/packing';
import { UserError } from '../../shared/model/errors';

/** Gives the reply still packed. */
export type Send = (request: Uint8Array<ArrayBuffer>) => Promise<Uint8Array>;

/** Present on the desktop only. */
export const bridge = (globalThis as { sittings?: Bridge }).sittings;

const UNREACHABLE = 'Sittings is no longer running. Start it again, and open the new address that it prints.';

async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  // Safari cannot iterate over a stream.
  const reader = body.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
}

async function overHttp(request: Uint8Array<ArrayBuffer>, onEvent: (event: CallEvent) => void): Promise<Uint8Array> {
  const response = await fetch('call', { method: 'POST', body: new Blob([request]) });
  if (!response.ok || !response.body) throw new UserError(await response.text());
  let reply: Uint8Array | undefined;
  for await (const message of splitStream(chunksOf(response.body))) {
    if (isPackedReply(message)) reply = message;
    else onEvent(unpack(message));
  }
  if (!reply) throw new UserError(UNREACHABLE);
  return reply;
}

export function connect(onEvent: (event: CallEvent) => void): Send {
  if (bridge) {
    bridge.onEvent((event) => onEvent(unpack(event)));
    return (request) => bridge.call(request);
  }
  return (request) =>
    overHttp(request, onEvent).catch((error) => {
      // This is how fetch tells of a lost connection.
      throw error instanceof TypeError ? new UserError(UNREACHABLE) : error;
    });
}
