import { numberIn } from './times';

const MOST_SEATS = 1_000_000;

/** A whole number, perhaps with a word after it, as in `120 seats`. */
export function countIn(text: string): number | null {
  const count = numberIn(text.slice(0, 40).replace(/ ?\p{L}+$/u, ''));
  return count !== null && Number.isInteger(count) && count <= MOST_SEATS ? count : null;
}
