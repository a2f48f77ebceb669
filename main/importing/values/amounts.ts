import { yesOrNo } from '../vocabulary/statuses';
import { numberIn } from './times';

const MOST_SEATS = 1_000_000;
const MOST_EXTRA_TIME = 200;

/** A whole number, perhaps with a word after it, as in `120 seats`. */
export function countIn(text: string): number | null {
  const count = numberIn(text.slice(0, 40).replace(/ ?\p{L}+$/u, ''));
  return count !== null && Number.isInteger(count) && count <= MOST_SEATS ? count : null;
}

function percentIn(text: string): number | null {
  const [, figure, unit] = /^[+x×]? ?(\d+(?:[.,]\d+)?) ?(.*)$/i.exec(text) ?? [];
  if (!figure) return /^double/i.test(text) ? 100 : /and a half/i.test(text) ? 50 : yesOrNo(text) === false ? 0 : null;
  const number = Number(figure.replace(',', '.'));
  if (/^(%|per ?cent)/i.test(unit)) return number;
  if (/^min.*(per|\/|an) ?h/i.test(unit)) return (number * 100) / 60;
  // A bare 1 may be a tick, a factor or 100%.
  if (!/^[x×]?$/i.test(unit) || text === '1') return null;
  return number < 1 ? number * 100 : number <= 3 ? (number - 1) * 100 : number;
}

/** A percentage from `25%`, `25`, `0.25`, `1.25`, `x1.25` or `15 min per hour`. */
export function extraTimeIn(text: string): number | null {
  const percent = percentIn(text.slice(0, 100));
  return percent !== null && percent <= MOST_EXTRA_TIME ? Math.round(percent * 100) / 100 : null;
}
