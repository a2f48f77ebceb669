// A cell of arrangements, read with its heading: a tick stands for the heading, and a number takes its unit.

import { yesOrNo } from '../vocabulary/statuses';
import {
  arrangementsIn,
  denied,
  figureIn,
  GRANTED,
  has,
  isRoom,
  isTime,
  joined,
  percentOfFactor,
  type Topic,
  topicsIn,
  type Understood,
  wordsIn,
} from './arrangements';

const NOTHING: Understood = { given: {}, unread: [] };
const BARE_NUMBER = /^\+?\d+([.,]\d+)?$/;

/** A yes or a no, and whatever follows it, as in `Yes (max 6)`. */
function answerIn(cell: string): { answer: boolean | null; rest: string } {
  const [, word, rest] = /^([^,;:(\d]{1,20}?)(?: [-–] |[,;:] ?| ?(?=\())(.+)$/s.exec(cell) ?? [];
  if (word && yesOrNo(word) !== null) return { answer: yesOrNo(word), rest: rest.replace(/^\(([^(]*)\)$/, '$1') };
  if (/^(required|needed|approved|granted)$/i.test(cell)) return { answer: true, rest: '' };
  const answer = /[,;(]| [-–] /.test(cell.replace(/,0+$/, '')) ? null : yesOrNo(cell);
  return { answer, rest: answer === null ? cell : '' };
}

/** A no with nothing after it. */
export function isPlainNo(cell: string): boolean {
  const { answer, rest } = answerIn(cell);
  return answer === false && rest === '';
}

/** A number that stands alone, with the unit that its heading or its size implies. */
function withUnit(cell: string, heading: string, about: Topic | undefined): string {
  if (!about || !BARE_NUMBER.test(cell) || figureIn(cell) === 0) return cell;
  const [number, label] = [figureIn(cell), wordsIn(heading)];
  if (isRoom(about)) return number > 1 || /max|most|limit/i.test(heading) ? `max ${number}` : cell;
  if (!isTime(about)) return cell;
  if (has(label, 'hourly') && !has(label, 'percent')) return `${number} min per hour`;
  if (has(label, 'minutes') && !has(label, 'percent')) return `${number} min`;
  // A bare 1 may be a tick, a factor or 100%.
  if (cell === '1' || (about === 'rest' && !has(label, 'percent'))) return cell;
  return `${number < 1 ? Number((number * 100).toFixed(2)) : number <= 3 ? percentOfFactor(number) : number}%`;
}

/** Whether a value beside an arrangement's name only answers it, or is a bare amount of it. */
export function isValueOf(name: string, value: string): boolean {
  const { answer, rest } = answerIn(value);
  if (answer === false || rest === '') return true;
  const isBareName = topicsIn(name).length === 1 && !has(wordsIn(name), 'other', 'number');
  return isBareName && (answer === true || BARE_NUMBER.test(value));
}

/** What the heading says, as `25% extra time` does, or else what the column is of. */
function tickUnder(heading: string, about: Topic | undefined): Understood {
  const { given, unread } = arrangementsIn(heading.replace(/\?|\(?\by(es)? ?\/ ?no?\b\)?/gi, '').trim(), about);
  if (!about || Object.keys(given).length > 0) return { given, unread };
  const granted = GRANTED[about];
  return granted ? { given: granted, unread: [] } : { given, unread: [{ text: heading, lacking: about }] };
}

/** `about` is what the column is of, where that is one arrangement. Without a heading, the cell speaks for itself. */
export function readArrangement(cell: string, heading: string, about?: Topic): Understood {
  const { answer, rest } = answerIn(withUnit(cell, heading, about));
  const said = rest ? arrangementsIn(rest, about) : NOTHING;
  const unread = said.unread.map(({ text, lacking }) => ({
    text: heading && topicsIn(text).length === 0 && (text === rest || /\d/.test(text)) ? `${heading}: ${text}` : text,
    lacking: lacking ?? (about && isTime(about) && Object.keys(said.given).length === 0 ? about : undefined),
  }));
  if (answer === null) return { given: said.given, unread };
  if (!answer) return { given: joined(denied(about ? [about] : topicsIn(heading)), said.given), unread };
  const tick = tickUnder(heading, about);
  const isSettled = ({ lacking }: Understood['unread'][number]): boolean =>
    !!lacking &&
    (unread.some((each) => each.lacking === lacking) ||
      Object.keys(denied([lacking])).some((key) => key in said.given));
  // What follows a yes is the more exact.
  return {
    given: {
      ...joined(tick.given, said.given),
      ...Object.fromEntries(Object.entries(said.given).filter(([, value]) => value)),
    },
    unread: [...tick.unread.filter((each) => !isSettled(each)), ...unread],
  };
}
