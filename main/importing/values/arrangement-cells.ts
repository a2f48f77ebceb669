// A cell of arrangements, read with its heading: a tick stands for the heading, and a number takes its unit.

import { fold } from '../../../shared/model/text-keys';
import { words } from '../text/words';
import { DEMAND, EVERYDAY, MAY_BEAR, PROVISIONS } from '../vocabulary/arrangement-words';
import { yesOrNo } from '../vocabulary/statuses';
import { numberIn, unitIn } from './amounts';
import { has, percentOfFactor, wordsIn } from './arrangement-terms';
import { type Clause, clausesIn, isArranging, topicsIn } from './arrangements';
import { denied, fieldsNamed, givesAny, isRoom, isTime, joined, type Topic, TOPICS } from './given';

/** A greater bare number under `Rest breaks` is unlikely to be for each hour. */
const MOST_BARE_REST = 30;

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
  const number = numberIn(cell);
  if (!about || !number) return cell;
  if (about === 'daily') return `${number} per day`;
  if (isRoom(about)) return number > 1 || /max|most|limit/i.test(heading) ? `max ${number}` : cell;
  if (!isTime(about)) return cell;
  const label = wordsIn(heading);
  const [isPercent, isHourly] = [has(label, 'percent'), has(label, 'hourly')];
  if (!isPercent && isHourly) return number < 1 ? `${cell} per hour` : `${number} min per hour`;
  if (!isPercent && unitIn(heading) === 'hours') return `${cell} h`;
  if (!isPercent && has(label, 'minutes')) return `${number} min`;
  // A bare 1 may be a tick, a factor or 100%.
  if (cell === '1') return cell;
  if (!isPercent && about === 'rest') return number >= 2 && number <= MOST_BARE_REST ? `${number} min per hour` : cell;
  return `${number < 1 ? Number((number * 100).toFixed(2)) : number <= 3 ? percentOfFactor(cell) : number}%`;
}

/** What a tick stands for: the heading where that is understood, as `25% extra time` is, or else what the column is of. */
function tickedUnder(heading: string, about: Topic | undefined): string {
  const text = heading.replace(/\?|\(?\by(es)? ?\/ ?no?\b\)?/gi, '').trim();
  return about && !clausesIn(text, about).every((each) => isArranging(each) && !each.doubt) ? TOPICS[about].name : text;
}

/** Unknown words among arrangements, such as `not first thing`, may still be about a time, a length or a room. */
function withCaution(clause: Clause): Clause {
  return clause.doubt || isArranging(clause) || !MAY_BEAR.test(clause.text)
    ? clause
    : { ...clause, doubt: { likely: {} } };
}

/** `about` is what the column is of, where that is one arrangement. Without a heading, the cell speaks for itself. */
export function readArrangement(cell: string, heading: string, about?: Topic): Clause[] {
  const { answer, rest } = answerIn(withUnit(cell, heading, about));
  const said = clausesIn(rest, about);
  const topics = about ? [about] : topicsIn(heading);
  if (answer === false) return [{ text: cell, given: denied(topics) }, ...said];
  // In `Yes, 25%` the rest says all. In `Yes, maths only` it qualifies the heading, and in `Yes, own room` it adds to it.
  const isExact = said.some(({ given, doubt }) =>
    fieldsNamed(denied(topics)).some((field) => (doubt?.likely ?? given)[field]),
  );
  if (answer && !isExact) {
    const isQualified = said.some(
      ({ papers, text }) => papers?.length || !said.some(isArranging) || topicsIn(text).length === 0,
    );
    const ticked = tickedUnder(heading, about) || (about ? TOPICS[about].name : cell);
    return isQualified ? clausesIn(`${ticked}: ${rest}`, about) : [...clausesIn(ticked, about), ...said];
  }
  // Words alone under `Scribe`, such as `see the letter`, may or may not grant one.
  if (about && rest && !said.some(isArranging)) {
    const text = `${heading || TOPICS[about].name}: ${cell}`;
    const [{ given: likely, doubt }] = clausesIn(TOPICS[about].name);
    return [{ text, given: { comments: [text] }, doubt: doubt ?? { likely } }];
  }
  return said.map(withCaution);
}

/** An arrangement's name, with the cell beside it. That may only answer it, or be a bare amount of it, or say more. */
export function readNamedArrangement(name: string, value: string): Clause[] {
  const [{ answer, rest }, topics] = [answerIn(value), topicsIn(name)];
  const isBareName = topics.length === 1 && !has(wordsIn(name), 'other', 'bearing', 'paper', 'number');
  if (isBareName && (answer !== null || numberIn(value) !== null)) return readArrangement(value, name, topics[0]);
  return answer === false || rest === ''
    ? readArrangement(value, name)
    : clausesIn(`${name}: ${value}`).map(withCaution);
}

const PROVISION_WORDS = words(PROVISIONS);

/** Among arrangements, `coloured paper (blue)` is a note for invigilators. With any other word it stays a comment. */
export function withProvisionNoted(clause: Clause): Clause {
  const { comments = [], ...given } = clause.given;
  const isProvision = (text: string): boolean =>
    fold(text)
      .match(/a[34]|\p{L}+/gu)
      ?.every((word) => PROVISION_WORDS.has(word)) ?? false;
  const isNoted = !clause.doubt && comments.length > 0 && comments.every(isProvision);
  return isNoted ? { ...clause, given: { ...given, notes: comments } } : clause;
}

/** The clause as a doubt about whatever it says, giving nothing meanwhile. */
export function doubted({ text, given: { comments, ...likely }, doubt }: Clause): Clause {
  return { text, given: {}, doubt: { ...doubt, likely: joined([likely, doubt?.likely]) } };
}

/** A doubt for all that a comment or an unused cell says which would count, were it among the arrangements. */
export function remarksIn(cell: string, heading = ''): Clause[] {
  const isTickOrNumber = yesOrNo(cell) !== null || !/\p{L}/u.test(cell);
  const isEveryday = (text: string): boolean =>
    !isTickOrNumber && !DEMAND.test(text) && !clausesIn(text.replace(EVERYDAY, '')).some(({ doubt }) => doubt);
  const clauses = isTickOrNumber ? readArrangement(cell, heading, topicsIn(heading)[0]) : clausesIn(cell);
  return clauses.filter(({ text, given, doubt }) => givesAny(given) || (doubt && !isEveryday(text))).map(doubted);
}
