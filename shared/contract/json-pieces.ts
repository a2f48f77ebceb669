export type JsonPath = (string | number)[];
type Stringify = (value: unknown, path: JsonPath) => string | undefined;

const PIECE_LENGTH = 2 ** 17;

function* fragmentsOf(value: unknown, path: JsonPath, stringify: Stringify): Generator<string> {
  if (Array.isArray(value)) {
    yield '[';
    for (const [index, item] of value.entries()) yield (index ? ',' : '') + (stringify(item, [...path, index]) ?? null);
    yield ']';
  } else if (value && Object.getPrototypeOf(value) === Object.prototype) {
    yield '{';
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [index, [key, field]] of fields.entries()) {
      yield `${index ? ',' : ''}${JSON.stringify(key)}:`;
      yield* fragmentsOf(field, [...path, key], stringify);
    }
    yield '}';
  } else {
    yield stringify(value, path) ?? 'null';
  }
}

/** A value's JSON as UTF-8, a piece at a time, so that a large one need not hold its thread. */
export function* jsonPieces(
  value: unknown,
  stringify: Stringify = (each) => JSON.stringify(each),
): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  for (const fragment of fragmentsOf(value, [], stringify)) {
    text += fragment;
    if (text.length < PIECE_LENGTH) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}
