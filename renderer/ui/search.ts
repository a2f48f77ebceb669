function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();
}

/** The items whose text holds every word of the query, whatever their case and accents. */
export function matching<Item>(items: readonly Item[], query: string, textOf: (item: Item) => string): readonly Item[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = fold(textOf(item));
    return words.every((word) => text.includes(word));
  });
}

/** Splits pasted text into names. A space parts two names only when the whole is not itself a name. */
export function readList(text: string, names: Pick<Set<string>, 'has'>): { known: string[]; unknown: string[] } {
  const entries = text
    .split(/[\n\t,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean)
    .flatMap((entry) => {
      const words = entry.split(/\s+/);
      return !names.has(entry) && words.some((word) => names.has(word)) ? words : [entry];
    });
  return { known: entries.filter((entry) => names.has(entry)), unknown: entries.filter((entry) => !names.has(entry)) };
}
