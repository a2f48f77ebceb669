function isBlank(value: unknown): boolean {
  return value === undefined || value === '' || value === false || (Array.isArray(value) && value.length === 0);
}

/** A copy with the changes made. A change to something blank removes the field. */
export function patched<Item extends object>(item: Item, changes: Partial<Item>): Item {
  const entries = Object.entries({ ...item, ...changes });
  return Object.fromEntries(entries.filter(([key, value]) => !(key in changes && isBlank(value)))) as Item;
}

export function patchOne<Item extends object>(items: readonly Item[], item: Item, changes: Partial<Item>): Item[] {
  return items.map((each) => (each === item ? patched(each, changes) : each));
}
