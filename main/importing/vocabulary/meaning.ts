import { remembering } from '../values/tally';
import { fold, wordKey, words } from '../values/words';
import { FOREIGN, JOINING, knownHeadings, type Meaning } from './headings';

export interface Heading {
  meaning: Meaning;
  rank: number;
  /** The 2 of `Exam 2`. */
  number?: number;
}

const [foreign, joining] = [words(FOREIGN), words(JOINING)];
let dictionary: Map<string, Heading> | undefined;

function compile(): Map<string, Heading> {
  const headings = new Map<string, Heading>();
  for (const [meaning, rank, ...lists] of knownHeadings()) {
    const heading = { meaning, rank };
    for (const list of lists)
      for (const key of typeof list === 'string' ? words(list) : list) headings.set(key, heading);
  }
  return headings;
}

function lookUp(tokens: readonly string[]): Heading | undefined {
  dictionary ??= compile();
  return dictionary.get(tokens.join('')) ?? dictionary.get(tokens.filter((token) => !joining.has(token)).join(''));
}

function tokensOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/#|№|\bn[°º]/gi, ' no ');
  return fold(spaced).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Headings often carry a table's name or a qualifier in front, as in `SFRSTCR_RSTS_CODE`: the end decides. */
function byEnding(tokens: readonly string[]): Heading | undefined {
  if (tokens.some((token) => foreign.has(token))) return { meaning: 'other', rank: 1 };
  for (let from = 1; from < tokens.length && from <= 3; from++) {
    const found = lookUp(tokens.slice(from));
    if (found && (found.rank > 1 || from < tokens.length - 1)) return { ...found, rank: found.rank - 0.5 };
  }
  return undefined;
}

/** What a heading says of its column; null when it is not known. */
export const meaningOf = remembering((heading: string): Heading | null => {
  if (heading.length > 80 || !wordKey(heading)) return null;
  const tokens = tokensOf(heading);
  const bare = tokensOf(heading.replace(/[([][^]*/, ''));
  const number = bare.find((token) => /^\d{1,2}$/.test(token));
  const plain = bare.filter((token) => token !== number);
  const found = lookUp(tokens) ?? lookUp(plain) ?? (plain.some((token) => /\d/.test(token)) ? null : byEnding(plain));
  if (!found) return null;
  return number ? { ...found, number: Number(number) } : found;
});
