import { yesOrNo } from '../vocabulary/statuses';
import { numberIn } from './times';

const MOST_SEATS = 1_000_000;
const MOST_EXTRA_TIME = 200;

/** A whole number, perhaps with a word after it, as in `120 seats`. */
export function countIn(text: string): number | null {
  const count = numberIn(text.slice(0, 40).replace(/ ?\p{L}+$/u, ''));
  return count !== null && Number.isInteger(count) && count <= MOST_SEATS ? count : null;
}

const ALL_OF_EXTRA_TIME = /^[\s.:)-]*((of |extra|additional|extended|more|time|et|zeit|temps|tiempo)[\s.)]*)*$/i;
const OTHER_ARRANGEMENT = /\b(rest|breaks?|pauses?|srb|reading)\b/i;

/** The percentage that a phrase starts with, and the words after it. */
function percentIn(text: string): [percent: number, after: string] | null {
  const [, figure, unit] = /^(?:(?:extra|additional) time:? ?)?[+x×]? ?(\d+(?:[.,]\d+)?) ?(.*)$/i.exec(text) ?? [];
  if (!figure) return /^double( time)?$/i.test(text) ? [100, ''] : /^time-and-a-half$/i.test(text) ? [50, ''] : null;
  const number = Number(figure.replace(',', '.'));
  const [, percent, hourly, after] = /^(?:(%|per ?cent)|(min.*?(?:per|\/|an) ?h[a-z]*))(.*)/i.exec(unit) ?? [];
  if (percent ?? hourly) return [percent ? number : (number * 100) / 60, after];
  // A bare 1 may be a tick, a factor or 100%.
  if (!/^$|^[x×](?: |$)/i.test(unit) || text === '1') return null;
  return [number < 1 ? number * 100 : number <= 3 ? (number - 1) * 100 : number, unit.slice(1)];
}

/**
 * A percentage from `25%`, `25`, `0.25`, `1.25`, `x1.25` or `15 min per hour`, and whatever else the text says.
 * The percentage is 0 for a no, and null where none is understood.
 */
export function extraTimeIn(text: string): { percent: number | null; unread: string[] } {
  if (yesOrNo(text) === false) return { percent: 0, unread: [] };
  const phrases = text
    .slice(0, 500)
    .replace(/time and a half/i, 'time-and-a-half')
    .split(/(?<=.) ?(?:[+;&(\n]|,(?!\d)| and | plus | with ) ?/);
  const readings = phrases.map((phrase) => (OTHER_ARRANGEMENT.test(phrase) ? null : percentIn(phrase.trim())));
  const outright = readings.findIndex((reading, index) => reading && phrases[index].includes('%'));
  const at = outright < 0 ? readings.findIndex(Boolean) : outright;
  const [percent, after] = readings[at] ?? [Infinity, ''];
  if (percent > MOST_EXTRA_TIME) return { percent: null, unread: phrases.map((phrase) => phrase.trim()) };
  const unread = phrases.with(at, after).filter((phrase) => !ALL_OF_EXTRA_TIME.test(phrase));
  // Minutes are rounded up, so rounding up here too would make 10 minutes an hour into 11.
  const hundredths = Math.floor(Number((percent * 100).toFixed(4)));
  return { percent: hundredths / 100, unread: unread.map((phrase) => phrase.trim().replace(/\)$/, '')) };
}

/** A bare number under `Extra time (minutes per hour)` or `Extra minutes` is no percentage. */
export function withUnitOf(heading: string, cell: string): string {
  const [, hourly] =
    /(?<!\p{L})min(?:s|ut\p{L}*)?(?!\p{L})(.*(?:per|pro|par|por|\/) ?(?:h|st)|)/iu.exec(heading.replaceAll('_', ' ')) ??
    [];
  if (hourly === undefined || !numberIn(cell) || heading.includes('%')) return cell;
  return `${cell} min${hourly ? ' per hour' : ''}`;
}

/** Whether a text is about breaks or reading time, which are not extra time. */
export function isOtherArrangement(text: string): boolean {
  return OTHER_ARRANGEMENT.test(text);
}
