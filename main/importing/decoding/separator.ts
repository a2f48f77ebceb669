import Papa from 'papaparse';
import { commonest, share } from '../text/tally';
import { meaningOf } from '../vocabulary/look-up';

export const SPACES = ' ';
/** Each with a head start: a comma or a space is often just part of a name or a list. */
const SEPARATORS = new Map([
  ['\t', 0.09],
  [';', 0.06],
  ['|', 0.04],
  [',', 0.02],
  ['~', -0.1],
  [':', -0.1],
  [SPACES, -0.15],
]);

/** The words of a line; quotation marks hold several together. */
export function wordsOf(line: string): string[] {
  return line.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"(.*)"$/, '$1')) ?? [];
}

function rowsBy(sample: string, separator: string): string[][] {
  if (separator !== SPACES) return Papa.parse<string[]>(sample, { delimiter: separator, newline: '\n' }).data;
  return sample.split('\n').map((line) => (/^\s*\S*[,;|\t]/.test(line) ? [line] : wordsOf(line)));
}

function score(sample: string, separator: string): number {
  const rows = rowsBy(sample, separator).filter((row) => row.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
  const divided = share(rows, (row) => row.length > 1);
  const width = commonest(rows.map((row) => row.length));
  const even = share(rows, (row) => row.length === width && width > 1);
  const headed = rows.slice(0, 30).some((row) => row.filter((cell) => meaningOf(cell)).length > 1);
  if (separator === SPACES ? divided <= 0.5 : divided === 0 || (divided <= 0.5 && /[:~]/.test(separator))) return 0;
  return 0.2 + divided + even / 2 + (headed && separator !== SPACES ? 1 : 0) + (SEPARATORS.get(separator) ?? 0);
}

/** The separator that divides the most lines most evenly, and into headings that are known. */
export function guessSeparator(sample: string): string {
  const lines = sample.split('\n').filter((line) => line.trim());
  const isLinedUp = (line: string): boolean => /[^\s,;|"] {2,}[^\s,;|"]/.test(line) && !/[\t|;]|,\S/.test(line);
  if (share(lines, isLinedUp) > 0.8) return SPACES;
  const scores = [...SEPARATORS.keys()].map((separator) => ({ separator, score: score(sample, separator) }));
  return scores.reduce((best, each) => (each.score > best.score ? each : best), { separator: ',', score: 0 }).separator;
}

/** Where each column starts, in text that is lined up with spaces; null for other text. */
export function alignedStarts(lines: readonly string[]): number[] | null {
  const ruler = lines.find((line) => /^\s*-{2,}( +-+)+\s*$/.test(line));
  if (ruler) return [...ruler.matchAll(/-+/g)].map((match, index) => (index === 0 ? 0 : match.index));
  const spaced = lines.filter((line) => /\S {2,}\S/.test(line) && line.length < 1000);
  if (spaced.length < lines.length / 2) return null;
  const width = Math.max(...spaced.map((line) => line.length));
  const used = Array.from({ length: width }, (_, at) => spaced.some((line) => (line[at] ?? ' ') !== ' '));
  const starts = used.flatMap((isUsed, at) => (isUsed && !used[at - 1] && !used[at - 2] ? [at] : []));
  return starts.length > 1 ? [0, ...starts.slice(1)] : null;
}
