// The worker's copies of the page's datasets and timetables. These are never changed in place, and an edit keeps
// the items that it leaves alone, so each item is sent once and is afterwards named by a key.

export type Key = number;

/** An item of a list; a list, by its items' keys; or a dataset or timetable, by its lists' keys and its other fields. */
export type Copy = { item: unknown } | { list: Int32Array } | { lists: Record<string, Key>; fields: object };

const copies = new Map<Key, unknown>();

function valueOf(copy: Copy): unknown {
  if ('item' in copy) return copy.item;
  if ('list' in copy) return Array.from(copy.list, (key) => copies.get(key));
  return {
    ...copy.fields,
    ...Object.fromEntries(Object.entries(copy.lists).map(([name, key]) => [name, copies.get(key)])),
  };
}

export function keep(entries: [Key, Copy][]): void {
  for (const [key, copy] of entries) copies.set(key, valueOf(copy));
}

export function forget(keys: Key[]): void {
  for (const key of keys) copies.delete(key);
}

export function copyAt<Value>(key: Key): Value {
  return copies.get(key) as Value;
}
