// Times that a list gives in a column which is not used, as in a room's note `Closed on Mondays`. Each is asked about.

import type { Asking } from '../../../shared/model/question';
import type { ListKind } from '../fields/table';
import { listsTimes } from '../recognising/when';
import { nameOf, type SheetColumn } from '../recognising/table';
import { quoted } from '../text/words';
import { dateIn, weekdayIn } from '../values/times';
import { partIn } from '../values/when';
import { availabilityIn } from '../vocabulary/staff-words';
import { filled } from './cells';
import type { KnownDates } from './dates';
import type { SheetReading } from './reading';

const MONTH = String.raw`(?:(?:jan|febr?)(?:uary)?|march|april|may|june|july|mar|apr|jun|jul|aug(?:ust)?|(?:sept?|oct|nov|dec)(?:[eo]m?ber)?)`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
const DATE = new RegExp(
  String.raw`\b(?:\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{2,4}|(?:${DAY} ${MONTH}|${MONTH} ${DAY})(?:,? \d{4})?)\b`,
  'gi',
);
const TIME_WORDS = /\d ?[ap]m\b|\d:\d\d|\bweek(?:end|day)s?\b|\b(?:reading|extra) time\b|\b(?:mon|tue|wed|thu|fri)\b/i;

function isTimeWord(word: string): boolean {
  return (word.length > 3 && weekdayIn(word.replace(/s$/, '')) !== null) || (word !== 'am' && !!partIn(word));
}

/** A date outside the calendar, such as that of a room's last refit, is no time of these exams. */
function namesATime(cell: string, { dates, year }: KnownDates): boolean {
  const written = cell.match(DATE);
  if (!written) return TIME_WORDS.test(cell) || cell.split(/\P{L}+/u).some(isTimeWord);
  if (written.length > 1 || /\b(?:from|until|till|after|before)\b/i.test(cell)) return true;
  if (dates.size === 0) return !/\d{4}/.test(written[0]);
  return (['dmy', 'mdy'] as const).some((order) => dates.has(dateIn(written[0], order, year) ?? ''));
}

/** Gives what is to be asked about a row. Nothing is, where the officer chose the columns. */
export function unusedTimesReader(
  reading: SheetReading,
  kind: ListKind,
  calendar: KnownDates,
): (row: string[]) => Pick<Asking, 'topic' | 'questions'>[] {
  const isAvailability = ({ heading }: SheetColumn): boolean => /availab/i.test(heading);
  // A student's notes are read with their arrangements.
  const isComment = (column: SheetColumn): boolean =>
    kind !== 'students' && (column.field === 'comment' || (kind === 'staff' && listsTimes(column)));
  const columns = reading.columns('ignore').filter((each) => isAvailability(each) || isComment(each));
  return (row) =>
    columns.map((column) => {
      const cell = filled(row, column);
      const isLimited = isAvailability(column) && (kind === 'staff' ? !availabilityIn(cell) : !!cell.match(DATE));
      const isAsked = cell && reading.isGuessed && (isLimited || namesATime(cell, calendar));
      const text = `${quoted(cell)} is only in a note or an unused column, so the timetable does not allow for it yet.`;
      return { topic: nameOf(column), questions: isAsked ? [{ text }] : [] };
    });
}
