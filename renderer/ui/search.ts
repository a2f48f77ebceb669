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
