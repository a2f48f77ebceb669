// What shared code uses beyond the language itself. Node and browsers both have these.

interface AbortSignal {
  readonly aborted: boolean;
}
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
declare const crypto: { randomUUID(): string };
