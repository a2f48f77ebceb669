import { UserError } from './errors';

/** Takes `remove` items out of a list at `at`, and puts `insert` there. */
export interface Splice<Item = unknown> {
  at: number;
  remove: number;
  insert: Item[];
}

export function applySplices<Item>(items: readonly Item[], splices: readonly Splice<Item>[] = []): Item[] {
  const result: Item[] = [];
  let next = 0;
  for (const { at, remove, insert } of [...splices, { at: items.length, remove: 0, insert: [] }]) {
    if (at < next) throw new UserError('The splices overlap, are out of order, or go past the end of their list.');
    for (; next < at; next++) result.push(items[next]);
    for (const item of insert) result.push(item);
    next += remove;
  }
  return result;
}

/** Edits keep the objects that they leave alone, so identity tells what changed. */
export function splicesBetween<Item>(before: readonly Item[], after: readonly Item[]): Splice<Item>[] {
  let [from, beforeEnd, afterEnd] = [0, before.length, after.length];
  while (from < Math.min(beforeEnd, afterEnd) && before[from] === after[from]) from++;
  while (from < Math.min(beforeEnd, afterEnd) && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }
  const positions = new Map(before.slice(from, beforeEnd).map((item, index) => [item, from + index]));
  const splices: Splice<Item>[] = [];
  let insert: Item[] = [];
  function keepFrom(position: number): void {
    if (position > from || insert.length > 0) splices.push({ at: from, remove: position - from, insert });
    [from, insert] = [position + 1, []];
  }
  for (const item of after.slice(from, afterEnd)) {
    const position = positions.get(item) ?? -1;
    if (position >= from) keepFrom(position);
    else insert.push(item);
  }
  keepFrom(beforeEnd);
  return splices;
}
