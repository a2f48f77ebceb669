// A message is packed as two lengths, its JSON, and then its byte arrays untouched. Both transports carry
// this one form: files cost no encoding, Vue's proxies become plain data, and the hosts cannot drift apart.

import { atOnce, type Sliced } from '../model/sliced';
import { type JsonPath, jsonPieces } from './json-pieces';

type Container = Record<string | number, unknown>;
interface Attachment {
  path: JsonPath;
  bytes: Uint8Array;
}

/** The whole message's length, then that of its JSON. */
const HEAD_BYTES = 8;

/** The value with null for each byte array, which goes to `attachments`. Copies only what holds one. */
function detach(value: object, path: JsonPath, attachments: Attachment[]): unknown {
  if (value instanceof Uint8Array) {
    attachments.push({ path: [...path], bytes: value });
    return null;
  }
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) {
    throw new TypeError(`Only JSON and bytes can be sent, and "${path.join('.')}" is neither.`);
  }
  let copy: Container | undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const item = (value as Container)[key];
    if (typeof item !== 'object' || item === null) continue;
    path.push(key);
    const detached = detach(item, path, attachments);
    path.pop();
    if (detached === item) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Container;
    copy[key] = detached;
  }
  return copy ?? value;
}

function attach(message: Container, path: JsonPath, bytes: Uint8Array): void {
  let container = message;
  path.forEach((key, depth) => {
    if (!Object.hasOwn(container, key)) throw new TypeError('The message has no place for its bytes.');
    if (depth === path.length - 1) container[key] = bytes;
    else container = container[key] as Container;
  });
}

/** `json` is the message's own, in pieces. */
function* framed(json: readonly Uint8Array[], attachments: readonly Attachment[]): Sliced<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  const places = JSON.stringify(attachments.map(({ path, bytes }) => [path, bytes.length]));
  const text = [encoder.encode('['), ...json, encoder.encode(`,${places}]`)];
  const parts = [...text, ...attachments.map(({ bytes }) => bytes)];
  const lengthOf = (list: Uint8Array[]): number => list.reduce((sum, part) => sum + part.length, 0);
  const packed = new Uint8Array(HEAD_BYTES + lengthOf(parts));
  const head = new DataView(packed.buffer);
  head.setUint32(0, packed.length);
  head.setUint32(4, lengthOf(text));
  let offset = HEAD_BYTES;
  for (const part of parts) {
    packed.set(part, offset);
    offset += part.length;
    yield;
  }
  return packed;
}

export function* packing(message: object): Sliced<Uint8Array<ArrayBuffer>> {
  const attachments: Attachment[] = [];
  const stringify = (value: unknown, path: JsonPath): string =>
    JSON.stringify(typeof value === 'object' && value !== null ? detach(value, path, attachments) : value);
  const json: Uint8Array[] = [];
  for (const piece of jsonPieces(message, stringify)) {
    json.push(piece);
    yield;
  }
  return yield* framed(json, attachments);
}

export function pack(message: object): Uint8Array<ArrayBuffer> {
  return atOnce(packing(message));
}

export function unpack<Message = unknown>(packed: Uint8Array): Message {
  const head = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (head.getUint32(0) !== packed.length) throw new TypeError('The message is not whole.');
  let offset = HEAD_BYTES + head.getUint32(4);
  const json = new TextDecoder().decode(packed.subarray(HEAD_BYTES, offset));
  const [message, places] = JSON.parse(json) as [Container, [JsonPath, number][]];
  for (const [path, length] of places) {
    // A copy, since a view would drag the whole message along when it is cloned to another process.
    attach(message, path, new Uint8Array(packed.subarray(offset, (offset += length))));
  }
  return message as Message;
}

/** The packed messages in a stream, however it was cut into chunks. */
export async function* splitStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const lengthBytes = 4;
  let packed = new Uint8Array(lengthBytes);
  let filled = 0;
  for await (let chunk of chunks) {
    while (chunk.length > 0) {
      const part = chunk.subarray(0, packed.length - filled);
      packed.set(part, filled);
      filled += part.length;
      chunk = chunk.subarray(part.length);
      if (filled < packed.length) break;
      if (filled === lengthBytes) {
        const start = packed;
        packed = new Uint8Array(Math.max(HEAD_BYTES, new DataView(start.buffer).getUint32(0)));
        packed.set(start);
      } else {
        yield packed;
        packed = new Uint8Array(lengthBytes);
        filled = 0;
      }
    }
  }
}

export async function* unpackStream<Message>(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Message> {
  for await (const packed of splitStream(chunks)) yield unpack<Message>(packed);
}

/** Tells a packed reply from an event without parsing it, which is slow for a large one. Both begin with their kind. */
export function isPackedReply(packed: Uint8Array): boolean {
  return /^\[\{"kind":"(result|failure)"/.test(new TextDecoder().decode(packed.subarray(HEAD_BYTES, HEAD_BYTES + 20)));
}
