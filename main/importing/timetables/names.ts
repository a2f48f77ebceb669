import type { Room } from '../../../shared/model/dataset';
import type { Exam, IndexedDataset } from '../../../shared/model/indexed-dataset';
import { splitList } from '../../../shared/reports/spelling';
import { codeAndTitle, itemsOf } from '../values/codes';
import { bareId, keyOf } from '../../../shared/model/text-keys';
import { remembering } from '../../../shared/model/cached';
import { wordKey } from '../text/words';
import { isUndecided } from '../vocabulary/markers';

// Finds a dataset's exams and rooms under the spellings of someone else's timetable.

const SHORTHAND = /(?<!\p{L})(\p{L}{1,10} ?\d{1,6}\p{L}?)((?: ?[/&+] ?(?:\d{2,6}\p{L}?|\p{L})\b)+)/gu;

/** Looks up by the exact name first, and then by each looser key that only one item has. */
function finder<Item>(
  named: [string, Item][],
  ...keys: ((name: string) => string)[]
): (name: string) => Item | undefined {
  const indexes = [String, ...keys].map((key) => ({ key, items: Map.groupBy(named, ([name]) => key(name)) }));
  return (name) => {
    for (const { key, items } of indexes) {
      const found = items.get(key(name));
      if (found?.length === 1) return found[0][1];
    }
    return undefined;
  };
}

/** Gives the exams that a cell names, and whatever else it names that is none. */
export function examsFinder(data: IndexedDataset): (cell: string) => { exams: Exam[]; unknown: string[] } {
  const byCode = finder(
    [...data.examIndex].map(([code, index]) => [code, data.exams[index]]),
    keyOf,
    wordKey,
    bareId,
  );
  const byTitle = finder(
    data.exams.filter((exam) => exam.title).map((exam) => [exam.title, exam]),
    wordKey,
  );
  const find = (text: string): Exam | undefined =>
    byCode(text) ??
    byTitle(text) ??
    byCode(codeAndTitle(text).code) ??
    byCode(text.replace(/ ?\(.*/, '')) ??
    byCode(codeAndTitle(text.split(/ [-–—] |: /)[0]).code);
  /** `LAW101X/103X` and `ECO102A/X` give only the end of each further code. */
  const spelledOut = (whole: string, first: string, rest: string): string => {
    const ends = rest.split(/ ?[/&+] ?/).slice(1);
    const codes = [first, ...ends.map((end) => (byCode(end) ? end : first.slice(0, -end.length) + end))];
    return !byCode(whole) && codes.every(byCode) ? codes.join(';') : whole;
  };
  return remembering((cell) => {
    const items = (byCode(cell) ?? byTitle(cell)) ? [cell] : itemsOf(cell.replace(SHORTHAND, spelledOut));
    return {
      exams: [...new Set(items.flatMap((item) => find(item) ?? []))],
      unknown: items.filter((item) => !find(item)),
    };
  });
}

/** A room as a row names it. `room` is null if the dataset has no such room. */
export interface WrittenRoom {
  name: string;
  room: Room | null;
  seats?: number;
}

/** Gives the rooms that a cell names, with any seats in brackets. One that is not known keeps its spelling. */
export function roomsFinder(data: IndexedDataset): (cell: string) => WrittenRoom[] {
  const find = finder(
    data.rooms.map((room) => [room.name, room]),
    keyOf,
    wordKey,
  );
  const named = (name: string): WrittenRoom => ({ name: find(name)?.name ?? name, room: find(name) ?? null });
  const roomOf = (text: string): WrittenRoom => {
    const [, name, seats] = /^(.+?) ?[(:×] ?(\d+)(?: seats)?\)?$/.exec(text.slice(0, 300)) ?? [];
    return find(text) || !name ? named(text) : { ...named(name), seats: Number(seats) };
  };
  return remembering((cell) => {
    if (find(cell)?.name === cell) return [named(cell)];
    const items = find(cell) && !cell.includes(';') ? [cell] : splitList(cell);
    return items
      .flatMap((item) => (roomOf(item).room ? [item] : item.split(/(?:[,\n/+&|]| and )(?![^()]{0,60}\))/)))
      .map((item) => item.trim())
      .filter((item) => item && !isUndecided(item))
      .map(roomOf);
  });
}
