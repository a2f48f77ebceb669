// Arrangements as an office writes them: `25% extra time, rest breaks 10 mins per hour, own room, no mornings`.
// A cell is divided into clauses, and a clause into phrases. A clause counts only if all that matters in it is understood.

import { arrangementsSchema } from '../../../shared/model/dataset';
import { remembering } from '../../../shared/model/cached';
import { has, valuesOf, type Word, wordsIn } from './arrangement-terms';
import { barredTimesIn } from './arrangement-times';
import { denied, type Given, isRoom, isTime, joined, type Topic, TOPICS } from './given';

/** A greater number is more likely the room's name. */
const MOST_IN_ROOM = 99;
/** `150%` may as well mean time and a half. */
const MOST_SURE_PERCENT = 100;
const LONGEST_CLAUSE = 300;

export interface Clause {
  text: string;
  given: Given;
  /** The codes that it names, and is only for. */
  papers?: string[];
  /** Present if it bears on a time, a length or a room and is not understood. */
  doubt?: { likely: Given; /** What it names without an amount. */ lacking?: Topic };
}

function topicsOf(phrase: readonly Word[]): Topic[] {
  const isVague = has(phrase, 'other', 'bearing') && !has(phrase, 'percent', 'minutes');
  return [
    ...new Set(phrase.flatMap(({ term, isLoose }) => (term in TOPICS && !(isLoose && isVague) ? (term as Topic) : []))),
  ];
}

/** The arrangements that a heading or a tag names. */
export function topicsIn(text: string): Topic[] {
  return topicsOf(wordsIn(text.slice(0, LONGEST_CLAUSE)));
}

interface Amount {
  /** `minutes` are for each paper, and `hourly` are minutes for each hour. */
  unit: 'percent' | 'minutes' | 'hourly' | 'people' | 'daily' | 'other';
  number: number;
}

function amountsIn(phrase: readonly Word[]): Amount[] {
  return phrase.flatMap(({ term, value }, at): Amount | [] => {
    if (term !== 'number') return [];
    const [number, before, after] = [Number(value), phrase[at - 1]?.term, phrase[at + 1]?.term];
    const next = phrase.slice(at + 1).find((word) => has([word], 'number', 'hourly', 'daily'))?.term;
    if (after === 'percent' || after === 'hourly') return { unit: after, number };
    if (after === 'minutes') return { unit: next === 'hourly' || before === 'hourly' ? 'hourly' : 'minutes', number };
    if (next === 'daily') return { unit: next, number };
    const isLimit = before === 'most' || before === 'under' || after === 'most' || after === 'people';
    return { unit: isLimit ? 'people' : 'other', number: number - Number(before === 'under') };
  });
}

/** What an amount of a topic gives. Undefined if its unit or its size does not suit the topic. */
function measured(topic: Topic, { unit, number }: Amount): Given | undefined {
  // Minutes are rounded up, so rounding up here too would make 10 minutes an hour into 11.
  const floored = (amount: number): number => Math.floor(Number((amount * 100).toFixed(4))) / 100;
  const percent = unit === 'percent' ? number : unit === 'hourly' ? number / 0.6 : NaN;
  const isCount = Number.isInteger(number) && number >= 1 && number <= MOST_IN_ROOM;
  if (topic === 'daily') return unit === 'daily' && isCount ? { maxPerDay: number } : undefined;
  if (isRoom(topic)) return unit === 'people' && isCount ? { separateRoom: true, roomAtMost: number } : undefined;
  const extra = unit === 'minutes' ? { extraMinutes: number } : { extraTimePercent: floored(percent) };
  const given = topic === 'rest' ? { restMinutesPerHour: floored(percent * 0.6) } : extra;
  return isTime(topic) && arrangementsSchema.safeParse(given).success ? given : undefined;
}

interface Reading {
  likely: Given;
  /** Whether `likely` is all that it says, but for the amount of what is `lacking`. */
  isSure: boolean;
  lacking?: Topic;
}

/** `about` is the column's topic, to which a bare amount or a bare no applies. */
function readPhrase(phrase: readonly Word[], about?: Topic): Reading {
  const [named, amounts, isPlain] = [topicsOf(phrase), amountsIn(phrase), !has(phrase, 'other', 'bearing', 'except')];
  const isDenial = has(phrase, 'no', 'not');
  if (isDenial && amounts.length === 0) {
    const topics = named.length > 0 || !about ? named : [about];
    return {
      likely: denied(topics),
      isSure: isPlain && !has(phrase, 'and') && topics.length > 0,
    };
  }
  // Each amount is of the first arrangement that can have it, and is still without one.
  const implied: Topic[] = [
    ...(about ? [about] : has(phrase, 'percent') ? ['extra' as const] : []),
    ...(has(phrase, 'people') ? ['separate' as const] : []),
  ];
  const open = [
    ...named,
    ...implied.filter((topic) => !named.some((each) => each === topic || (isTime(each) && isTime(topic)))),
  ];
  const measures = amounts.map((amount) => {
    const at = open.findIndex((topic) => measured(topic, amount));
    return at < 0 ? undefined : measured(open.splice(at, 1)[0], amount);
  });
  const bare = named.filter((topic) => open.includes(topic));
  const likely = joined([...bare.map((topic) => TOPICS[topic].yes), ...measures]);
  const isDoubled = (likely.extraTimePercent ?? 0) > MOST_SURE_PERCENT;
  const lacking = isDoubled ? 'extra' : bare.findLast((topic) => !TOPICS[topic].yes);
  const isUnitless = has(phrase, 'minutes', 'hourly', 'percent') && amounts.length === 0;
  return { likely, lacking, isSure: isPlain && !isDenial && !isDoubled && !isUnitless && measures.every(Boolean) };
}

/** Whether a phrase has to do with a time, a length or a room. A percentage over 100 may be the size of print. */
function bears(phrase: readonly Word[]): boolean {
  const isLength = amountsIn(phrase).some(({ unit, number }) => unit === 'percent' && number <= MOST_SURE_PERCENT);
  const isDate = has(phrase, 'number') && has(phrase, 'no', 'not', 'only');
  return isLength || isDate || topicsOf(phrase).length > 0 || has(phrase, 'bearing', 'minutes', 'hourly', 'people');
}

/** Divides a clause at `with`, at `no` and at `and`. A denial is not divided at `and`: `no reader and scribe` may deny both. */
function phrasesOf(clause: readonly Word[]): Word[][] {
  const divided = (list: readonly Word[], divides: (word: Word, at: number) => boolean): Word[][] => {
    const phrases: Word[][] = [[]];
    list.forEach((word, at) =>
      divides(word, at) ? phrases.push(word.term === 'no' ? [word] : []) : phrases.at(-1)!.push(word),
    );
    return phrases.filter((phrase) => phrase.length > 0);
  };
  return divided(clause, ({ term }, at) => term === 'with' || (term === 'no' && at < clause.length - 1)).flatMap(
    (part) => divided(part, ({ term }, at) => term === 'and' && (at === part.length - 1 || !has(part, 'no', 'not'))),
  );
}

/** Whether all that a clause gives is for the papers that it names, as in `MATH101: scribe and reader` or `no scribe in MATH101`. */
function isForItsPapers(clause: readonly Word[]): boolean {
  const kinds = new Set([...topicsOf(clause), ...(has(clause, 'percent') && !has(clause, 'rest') ? ['extra'] : [])]);
  const isSimple = kinds.size < 2 && amountsIn(clause).length < 2 && !has(clause.slice(1), 'no', 'not', 'with', 'and');
  return !has(clause, 'daily') && (clause[0].term === 'paper' || isSimple);
}

function readClause(text: string, about?: Topic): Clause {
  const unavailable = text.length <= LONGEST_CLAUSE && barredTimesIn(text);
  if (unavailable) return { text, given: { unavailable } };
  const clause = wordsIn(text.slice(0, LONGEST_CLAUSE));
  const topic = about ?? (text.startsWith('+') ? 'extra' : undefined);
  const isRead = (phrase: Word[]): boolean =>
    bears(phrase) || (!!topic && !has(phrase, 'other') && has(phrase, 'number', 'no', 'not'));
  const { true: read = [], false: remarks = [] } = Object.groupBy(phrasesOf(clause), (phrase) => `${isRead(phrase)}`);
  const readings = read.map((phrase) => readPhrase(phrase, topic));
  const [likely, papers] = [joined(readings.map((each) => each.likely)), valuesOf(clause, 'paper')];
  const noted =
    clause.length === 0 || readings.length === 0 || has(clause, 'other', 'aside', 'bearing')
      ? { comments: [text] }
      : {};
  const lacking = readings.findLast((each) => each.lacking)?.lacking;
  const isSure =
    readings.every((each) => each.isSure) &&
    !(readings.length > 0 && remarks.some((phrase) => has(phrase, 'only', 'except', 'not', 'paper'))) &&
    (papers.length === 0 || readings.length === 0 || isForItsPapers(clause));
  if (!isSure) return { text, given: noted, doubt: { likely, lacking } };
  return { text, given: { ...likely, ...noted }, papers, ...(lacking && { doubt: { likely: {}, lacking } }) };
}

/** Whether a clause only finishes the one before, as in `rest breaks, 10 min per hour`, `scribe, maths only` and `scribe; expired`. */
function finishes(before: string, text: string): boolean {
  const [topics, clause] = [topicsIn(before), wordsIn(text)];
  if (barredTimesIn(text)) return false;
  if (barredTimesIn(before) && barredTimesIn(`${before}, ${text}`)) return true;
  if (topicsOf(clause).length > 0 || has(clause, 'bearing')) return false;
  if (has(clause, 'only', 'except') || /^not (for|in|on|during)\b/i.test(text)) return true;
  if (!has(clause, 'number')) return has(clause, 'paper', 'not') && !has(clause, 'other');
  const awaitsAmount = topics.filter(isTime).length === 1 && !has(wordsIn(before), 'number');
  return !has(clause, 'other', 'paper') && (has(clause, 'percent', 'minutes') ? awaitsAmount : topics.some(isRoom));
}

const CLAUSE_END =
  /[;\n|•，、；،]|(?:,(?!\d)|(?<!\d),|(?<=[^\s:]) ?\+|\. (?=\p{Lu})| \/ (?![hH])| (?:and|but) (?=not? (?!in |for )))(?![^(]{0,300}\))/u;

/** Reads a cell. `about` is what its column is of, where that is one arrangement. */
export function clausesIn(cell: string, about?: Topic): Clause[] {
  const texts: string[] = [];
  for (const text of cell.split(CLAUSE_END).map((each) => each.trim())) {
    if (!/[\p{L}\d\p{So}?]/u.test(text)) continue;
    const before = texts.at(-1)?.slice(0, LONGEST_CLAUSE);
    texts.push(before && text.length <= LONGEST_CLAUSE && finishes(before, text) ? `${texts.pop()}, ${text}` : text);
  }
  // After `MATH101: scribe`, a clause may be for that paper or for all.
  const opening = texts.findIndex((text) => wordsIn(text.slice(0, LONGEST_CLAUSE))[0]?.term === 'paper');
  return texts.map((text, at) => {
    const clause = readClause(text, about);
    const { comments, ...likely } = clause.given;
    const isUnplaced = opening >= 0 && at > opening && clause.papers?.length === 0 && Object.keys(likely).length > 0;
    return isUnplaced ? { text: `${texts[opening]}, ${text}`, given: {}, doubt: { likely } } : clause;
  });
}

/** Whether a clause gives, denies or may mean some arrangement, and is not just a remark. */
export function isArranging({ given: { comments, notes, ...given }, doubt }: Clause): boolean {
  return Object.keys({ ...given, ...doubt?.likely }).length > 0 || !!doubt?.lacking;
}

export const namesArrangement = remembering((text): boolean => clausesIn(text).some(isArranging));

/** Whether a room's tag, such as `PC lab`, says just that it has computers. */
export const isComputerTag = remembering((tag) =>
  clausesIn(tag).some(({ given }) => given.computer && !given.comments),
);
