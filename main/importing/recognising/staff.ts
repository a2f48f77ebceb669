import type { Role } from '../../../shared/model/importing';
import { share } from '../text/tally';
import { itemsOf } from '../values/codes';
import { isDate, isTime, partOfDayIn, weekdayIn } from '../values/times';
import { verdict } from '../vocabulary/statuses';
import { namesChief } from '../vocabulary/staff-words';
import { Roles } from './roles';
import { nameColumns } from './students';
import type { Surroundings } from './surroundings';
import { filledRightwards, headed, isCounter, type SheetColumn, type SheetTable } from './table';
import { rangeEndOf } from './when';

/** A date, a day of the week, or Excel's count of days. */
function isDay(text: string): boolean {
  return isDate(text) || weekdayIn(text) !== null || /^[45]\d{4}$/.test(text);
}

/** The day that heads a column, with any time. The day may stand in the row above, over `AM` and `PM`. */
export function dateHeadingOf({ sheet, headerRow }: SheetTable, { heading, index }: SheetColumn): string {
  if (isDay(heading)) return heading;
  const above = filledRightwards(sheet.grid.row(headerRow - 2), index + 1)[index];
  return isDay(above) && (partOfDayIn(heading) ?? isTime(heading)) ? `${above.replace(/ 00:00$/, '')} ${heading}` : '';
}

/** Whether most of its cells start with a day or a part of one. */
export function listsTimes({ values }: SheetColumn): boolean {
  const namesATime = (text: string): boolean =>
    isDate(text) || weekdayIn(text.replace(/s\b/, '')) !== null || !!partOfDayIn(text.replace(/s\b/, ''));
  return share(values, (value) => namesATime(value.split(/[,;\n]| to /)[0])) > 0.5;
}

/** The roles that a table's columns would have, if it were a list of staff. */
export function staffRoles(table: SheetTable, around: Surroundings): Role[] {
  const roles = new Roles(table);
  roles.give(
    'available',
    table.columns.filter((column) => dateHeadingOf(table, column)),
  );
  roles.giveByHeading(['email', 'share', 'daily-limit', 'chief']);
  for (const column of headed(table, 'barred')) roles.give('barred', [column, rangeEndOf(table, column) ?? column]);
  const saysWhenFree = (column: SheetColumn): boolean =>
    /^(dates |days |times )?availab(le|ility)( dates| days| times| on)?$/i.test(column.heading) && listsTimes(column);
  roles.give('available', table.columns.filter(saysWhenFree));
  const saysWhoIsChief = ({ values }: SheetColumn): boolean => values.some(namesChief);
  if (!roles.list.includes('chief')) roles.give('chief', headed(table, 'role', 'reason', 'title').find(saysWhoIsChief));
  const hasKnownExams = ({ values }: SheetColumn): boolean => around.shareKnown('exam', values.flatMap(itemsOf)) >= 0.3;
  roles.give('exams', headed(table, 'exam', 'exams').filter(hasKnownExams));
  const saysIfWorking = ({ meaning, values }: SheetColumn): boolean =>
    values.length > 0 && values.every((value) => verdict(meaning, value) !== null);
  roles.give('status', headed(table, 'live-flag', 'status').filter(saysIfWorking));

  const people = headed(table, 'staff', 'lecturers', 'invigilators', 'student').filter(
    (column) =>
      roles.isFree(column) &&
      column.values.length > 0 &&
      (column.meaning !== 'student' || !isCounter(column) || /id/i.test(column.heading)),
  );
  const isId = ({ values }: SheetColumn): boolean =>
    share(values, (value) => /\d/.test(value) || !value.includes(' ')) > 0.8;
  const id = people.find(isId);
  roles.give('staff', id);
  const names = nameColumns(table, undefined).filter(roles.isFree);
  roles.give('name', names.length > 0 ? names : people.find(roles.isFree));
  // The corner of a grid may have no heading.
  if (roles.list[1] === 'available' && !id && !roles.list.includes('name') && !table.columns[0].meaning)
    roles.give(isId(table.columns[0]) ? 'staff' : 'name', table.columns[0]);
  return roles.list;
}
