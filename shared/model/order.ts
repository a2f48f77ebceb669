// The one order of ids, codes and names: S9 before S10, whatever the case or the accents.

/** Sorts as plain text does, several times faster than a collator. The text itself settles ties. */
function sortKeyOf(text: string): string {
  const folded = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return `${folded.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${text}`;
}

function compareKeys(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function compareText(a: string, b: string): number {
  return compareKeys(sortKeyOf(a), sortKeyOf(b));
}

/** For long lists, since each key is worked out once. */
export function sortedByText<Item>(items: Iterable<Item>, textOf: (item: Item) => string): Item[] {
  return Array.from(items, (item) => ({ item, key: sortKeyOf(textOf(item)) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);
}

/** Orders two lists of figures by the first in which they differ. */
export function compareInTurn(a: readonly number[], b: readonly number[]): number {
  return a.map((each, at) => each - b[at]).find((gap) => gap !== 0) ?? 0;
}
