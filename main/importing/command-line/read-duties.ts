// Reads back the file that `--duties` wrote, which may since have been edited and saved from a spreadsheet.

import type { NamedFile } from '../../../shared/contract/call';
import { listed } from '../../../shared/format/words';
import { dayOf, type Interval, MINUTES_PER_DAY, minutesOf } from '../../../shared/model/clock';
import { UserError } from '../../../shared/model/errors';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { invigilationOf } from '../../../shared/model/staff';
import { finderOf, idFinderOf } from '../../../shared/model/text-keys';
import { DUTY_ROLES, type ToldDuty } from '../../../shared/model/timetable';
import { splitList } from '../../../shared/reports/spelling';
import { isOvernight } from '../../../shared/timetable/supervised-gaps';
import { sheetsOf } from '../decoding/sheets';
import { dateOrderIn, knownDatesOf } from '../reading/dates';
import { quoted } from '../text/words';
import { dateIn, type DateOrder, timesIn } from '../values/times';
import type { ReadOptions } from './options';

const REQUIRED = ['staff', 'date', 'start', 'end', 'room', 'role'] as const;
const COLUMNS = [...REQUIRED, 'period', 'student', 'name', 'end_date'] as const;
type Cells = Record<(typeof COLUMNS)[number], string>;
type Row = Cells & { fault(what: string): never };

function rowsOf(file: NamedFile, options: ReadOptions): Row[] {
  const [{ grid, problem }] = sheetsOf([file], options);
  if (problem) throw new UserError(problem);
  const [first, ...rest] = grid.filledRows(0, Infinity);
  const headings = first.cells.map((cell) => cell.toLowerCase());
  const lacking = REQUIRED.filter((name) => !headings.includes(name));
  if (lacking.length > 0)
    throw new UserError(`${file.name} is not a rota as --duties writes it: it has no column ${listed(lacking, 'or')}.`);
  return rest.map(({ index, cells }) => ({
    ...(Object.fromEntries(COLUMNS.map((name) => [name, cells[headings.indexOf(name)] ?? ''])) as Cells),
    fault(what: string): never {
      throw new UserError(`${file.name}, row ${index + 1}: ${what}.`);
    },
  }));
}

function dateOrderOf(rows: Row[], { dataset }: IndexedDataset): DateOrder {
  const { likely, open } = dateOrderIn(
    rows.map(({ date }) => date),
    knownDatesOf(dataset),
  );
  const row = rows.find(({ date }) => date === open);
  row?.fault(`${quoted(row.date)} could have the day or the month first. Add --date-order dmy or --date-order mdy`);
  return likely;
}

function hoursOf(row: Row, order: DateOrder): Interval {
  function minuteOf(date: string, time: string): number {
    const day = dateIn(date, order) ?? row.fault(`${quoted(date)} is not a date such as 2027-05-10`);
    const clock = timesIn(time).at(0) ?? row.fault(`${quoted(time)} is not a time such as 09:30`);
    return dayOf(day) * MINUTES_PER_DAY + minutesOf(clock);
  }
  const [from, to] = [minuteOf(row.date, row.start), minuteOf(row.end_date || row.date, row.end)];
  return { from, to: to > from ? to : to + MINUTES_PER_DAY };
}

/** A supervisor's row has the period that ends their duty. */
function numberedHoursOf(row: Row): Interval {
  if (!/^[1-9]\d{0,5}$/.test(row.period)) row.fault(`${quoted(row.period)} is not the number of a period`);
  const from = (Number(row.period) - 1) * MINUTES_PER_DAY;
  return row.role.toLowerCase() === 'supervisor' ? { from: from - 1, to: from } : { from, to: from + 1 };
}

/** The filled duties. Staff, rooms and students that the data has are spelt as it spells them. */
export function readDuties(file: NamedFile, data: IndexedDataset, options: ReadOptions = {}): ToldDuty[] {
  const rows = rowsOf(file, options).filter(({ staff, name }) => staff || name);
  const { staff = [], calendar } = data.dataset;
  const { before, after } = invigilationOf(data.dataset);
  const numbered = calendar.kind === 'numbered';
  const order = options.dateOrder ?? (numbered ? 'dmy' : dateOrderOf(rows, data));
  const [findStaff, findStudent] = [staff, data.students].map((all) => idFinderOf(all.map(({ id }) => id)));
  const findRoom = finderOf(data.rooms.map(({ name }) => name));
  const byName = Map.groupBy(staff, ({ name }) => name);
  return rows.map((row): ToldDuty => {
    const [written, role] = [row.staff || row.name, DUTY_ROLES.find((each) => each === row.role.toLowerCase())];
    const named = byName.get(written) ?? [];
    const hours = numbered ? numberedHoursOf(row) : hoursOf(row, order);
    // Time to report or to clear away does not make a night of a day's duty.
    const isNight = numbered || !!row.end_date || isOvernight({ from: hours.from + before, to: hours.to - after });
    return {
      staff: findStaff(written) ?? (named.length === 1 ? named[0].id : written),
      ...(row.name && { name: row.name }),
      ...hours,
      ...(numbered && { numbered }),
      room: row.room ? (findRoom(row.room) ?? row.room) : null,
      role: role ?? row.fault(`${quoted(row.role)} is not a role: ${listed(DUTY_ROLES, 'or')}`),
      students: splitList(row.student).map((id) => findStudent(id) ?? id),
      ...(role === 'supervisor' && isNight && { overnight: true }),
    };
  });
}
