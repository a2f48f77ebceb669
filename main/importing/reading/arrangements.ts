import { extraTimeIn, isOtherArrangement, withUnitOf } from '../values/amounts';
import { remembering } from '../text/tally';
import { union } from '../values/lists';
import { quoted } from '../text/words';
import { ARRANGEMENTS_KEPT } from '../vocabulary/meanings';
import { filled } from './cells';
import { yesOrNo } from '../vocabulary/statuses';
import { barredReader, type KnownDates, NO_DATES } from './dates';
import type { Fate } from './fates';
import type { StudentValues } from './file-values';
import type { SheetReading } from './reading';
import { tagReader } from './tags';

// What a row says of a student beyond who they are.

const SEPARATE_ROOM =
  /^(?:yes\b|(?:own|separate|single|individual|private|small|quiet)(?: room)?|required)[\s,;:+&-]*(.*)/is;

/** Reads whether a cell asks for a separate room: null for a no, and false for what is neither. */
export function separateRoomIn(reading: SheetReading, cell: string): true | null | false {
  const answer = yesOrNo(cell);
  if (answer !== null) return answer || null;
  const [, rest] = SEPARATE_ROOM.exec(cell) ?? [];
  if (rest) reading.passOver(rest);
  return rest !== undefined;
}

/** Reads the first filled column of extra time. Its heading gives a tick its percentage, and a number its unit. */
function extraTimeReader(reading: SheetReading): (row: string[]) => StudentValues | Fate {
  const [columns, extraTimeOf] = [reading.columns('extra-time'), remembering(extraTimeIn)];
  const long = columns
    .flatMap(({ values }) => values)
    .find((text) => text.includes('%') && (extraTimeOf(text).percent ?? 0) > 100);
  if (long)
    reading.warn(
      `${quoted(long)} is read as time on top of the exam’s own, which more than doubles it. Time and a half is written as 50%.`,
    );
  return (row) => {
    const column = columns.find((each) => yesOrNo(filled(row, each)) !== false) ?? columns[0];
    const cell = filled(row, column);
    const text = (yesOrNo(cell) && /\d+ ?%/.exec(column.heading)?.[0]) || withUnitOf(column.heading, cell);
    const { percent, unread } = extraTimeOf(text);
    const mayBeOther = column.meaning === 'arrangement' || isOtherArrangement(text);
    if (percent === null && (!mayBeOther || text.includes('%')))
      return reading.fault(`${quoted(text)} does not say how much extra time, as 25% does.`);
    const values: StudentValues = { extraTimePercent: text === '' || percent === null ? undefined : percent || null };
    for (const phrase of unread) {
      if (/^(own|separate|individual|private) room$/i.test(phrase)) values.separateRoom = true;
      else reading.passOver(phrase);
    }
    return values;
  };
}

/** Gives a field for each column that the sheet has, undefined where its cell is empty. */
export function arrangementReader(
  reading: SheetReading,
  known: KnownDates = NO_DATES,
): (row: string[]) => StudentValues | Fate {
  const [hasExtraTime, hasOwnRoom, hasBarred, hasNeeds] = ARRANGEMENTS_KEPT.map(
    (role) => reading.columns(role).length > 0,
  );
  const [extraTime, ownRoom, barred] = [
    extraTimeReader(reading),
    reading.field('own-room'),
    barredReader(reading, known),
  ];
  const [needs, campus] = [tagReader(reading, 'needs'), reading.field('campus')];
  return (row) => {
    const values = hasExtraTime ? extraTime(row) : {};
    if ('fate' in values) return values;
    if (hasOwnRoom) {
      const separate = ownRoom(row) ? separateRoomIn(reading, ownRoom(row)) : undefined;
      if (separate === false)
        return reading.fault(`${quoted(ownRoom(row))} is neither yes nor no, for a separate room.`);
      values.separateRoom ??= separate;
    }
    if (hasBarred) {
      const unavailable = barred(row);
      if ('fate' in unavailable) return unavailable;
      values.unavailable = unavailable.length > 0 ? unavailable : undefined;
    }
    if (hasNeeds) values.needs = needs(row);
    if (campus(row)) values.campus = campus(row);
    return values;
  };
}

/** Adds a further row's arrangements to a student's, so that none is lost. False if their extra time differs. */
export function gatherArrangements(all: StudentValues, row: StudentValues): boolean {
  const percents = [all.extraTimePercent, row.extraTimePercent].filter((percent) => percent !== undefined);
  if ('extraTimePercent' in row)
    all.extraTimePercent = percents.length === 0 ? undefined : Math.max(...percents.map(Number)) || null;
  if ('separateRoom' in row && !all.separateRoom)
    all.separateRoom = row.separateRoom === undefined ? all.separateRoom : row.separateRoom;
  if ('unavailable' in row)
    all.unavailable = row.unavailable
      ? [...new Set([...(all.unavailable ?? []), ...row.unavailable])]
      : all.unavailable;
  if ('needs' in row)
    all.needs = all.needs || row.needs ? union(all.needs, row.needs) : row.needs === undefined ? all.needs : null;
  if (row.campus) all.campus ??= row.campus;
  return percents.length < 2 || percents[0] === percents[1];
}
