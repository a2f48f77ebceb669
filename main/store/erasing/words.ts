// Finding a student in free text, such as another student's note or the name of a draft.

const ERASED = '[erased]';
/** Of the scripts that put spaces between words. */
const IN_A_WORD = String.raw`[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{N}]`;

/**
 * The words that can only mean the student. `25` or `Grace` may well mean something else in another student's
 * note, and changing that would cost them an arrangement.
 */
export function wordsFor(ids: readonly string[], names: readonly string[], addresses: readonly string[]): string[] {
  const isLong = (id: string): boolean => id.length >= (/\D/.test(id) ? 4 : 5);
  const isWhole = (name: string): boolean => /\S\s+\S|^[\p{Script=Han}\p{Script=Hangul}]{2,}$/u.test(name);
  const reordered = (name: string): string => name.split(/,\s*/).reverse().join(' ');
  const words = [
    ...ids.map((id) => (isLong(id) ? id : `student ${id}`)),
    ...[...names, ...names.map(reordered)].filter(isWhole),
    ...addresses.filter((address) => address.includes('@')),
  ];
  return [...new Set(words)];
}

/** The words that may mean the student: an id of any length, and each part of a name, with its accents or without. */
export function doubtfulWordsFor(ids: readonly string[], names: readonly string[]): string[] {
  const parts = names.flatMap((name) => name.match(/\p{L}[\p{L}\p{M}]+/gu) ?? []);
  return [...new Set([...ids, ...parts, ...parts.map((part) => part.normalize('NFD').replace(/\p{M}/gu, ''))])];
}

/** Gives a text with each of the words blanked out, whatever its case, where it is not part of a longer word. */
export function redactorOf(words: readonly string[]): (text: string) => string {
  if (words.length === 0) return (text) => text;
  const longestFirst = words.toSorted((a, b) => b.length - a.length);
  const any = longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  const pattern = new RegExp(`(?<!${IN_A_WORD})(?:${any})(?!${IN_A_WORD})`, 'giu');
  return (text) => text.replace(pattern, ERASED);
}
