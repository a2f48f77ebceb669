// Which events each calendar has. One that any published version had, and this has not, is cancelled in it.

import { arrangementsText } from '../../shared/format/arrangements';
import { roomName, sittingName } from '../../shared/format/exams';
import { UserError } from '../../shared/model/errors';
import { seatLabel } from '../../shared/model/layout';
import { staffName } from '../../shared/model/staff';
import { madeFor } from '../../shared/reports/audience';
import type { Choices } from '../../shared/reports/choices';
import { chooser, chosenListings, departmentsOf, earlierOf, type ReportContext } from '../../shared/reports/context';
import { dotted } from '../../shared/reports/document';
import { chosenLoads } from '../../shared/reports/documents/duties';
import { placeOf, roomsOf, underAllCodes } from '../../shared/reports/fields';
import { staffNoticesBetween } from '../../shared/rota/changes';
import { allAttendances, type Attendance, type Listing, listingsOf } from '../../shared/timetable/attendances';
import { noticesBetween } from '../../shared/timetable/changes';
import { type Duty, startOf } from '../../shared/timetable/needed-duties';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { roleText } from '../../shared/wording/duties';
import { type CalendarEvent, calendarWriter } from './ics';

/** A calendar's name, and a function that writes it when it is asked for. */
export type PendingCalendar = [name: string, write: () => string];

function writerFor(context: ReportContext): ReturnType<typeof calendarWriter> {
  if (context.has.dates) return calendarWriter(context);
  throw new UserError(
    'A calendar file needs dates, and these periods are only numbered. Give the calendar dates first.',
  );
}

function versionsBefore({ published, earlier }: ReportContext): Iterable<ResolvedTimetable> {
  return published ?? (earlier ? [earlier.timetable] : []);
}

/** Adds an earlier version's event as cancelled, unless a later version's has been. */
function cancel(cancelled: CalendarEvent[], event: CalendarEvent): void {
  const key = JSON.stringify(event.key);
  if (!cancelled.some((each) => JSON.stringify(each.key) === key)) cancelled.push({ ...event, isCancelled: true });
}

function paperEvent(
  paper: Pick<Attendance, 'code' | 'title' | 'period' | 'minutes' | 'turn' | 'turns'>,
  rest: Pick<CalendarEvent, 'key' | 'location' | 'remark'>,
): CalendarEvent[] {
  const { code, title, period, minutes } = paper;
  if (!period?.date) return [];
  const [from, to] = [period.from, period.from + (minutes ?? period.minutes)];
  return [{ title: dotted(`${code} ${title}`.trim(), sittingName(paper)), from, to, ...rest }];
}

/** The public timetable, once for each set of filters. */
function examCalendars(context: ReportContext, filters: Choices[]): string[] {
  const write = writerFor(context);
  const keyOf = ({ exam, turn }: Listing): string[] => (turn > 0 ? [exam.code, 'sitting', String(turn)] : [exam.code]);
  const eventsOf = (listings: Listing[]): CalendarEvent[] =>
    listings.flatMap((each) => paperEvent(underAllCodes(each), { key: keyOf(each), location: roomsOf(context, each) }));
  // An exam that has only moved outside the filters is not cancelled.
  const placed = new Set(listingsOf(context.timetable).flatMap((each) => (each.period ? String(keyOf(each)) : [])));
  const isGone = (listing: Listing): boolean => !placed.has(String(keyOf(listing)));
  const cancelled = filters.map((): CalendarEvent[] => []);
  for (const timetable of versionsBefore(context)) {
    if (!listingsOf(timetable).some(isGone)) continue;
    for (const [at, choices] of filters.entries())
      for (const event of eventsOf(chosenListings({ timetable, choices }).filter(isGone))) cancel(cancelled[at], event);
  }
  return filters.map((choices, at) =>
    write(dotted(context.title, choices.department, choices.room), [
      ...eventsOf(chosenListings({ timetable: context.timetable, choices })),
      ...cancelled[at],
    ]),
  );
}

/** As much of the public timetable as the filters keep. */
export const calendarOf = madeFor('public', (context) => examCalendars(context, [context.choices])[0]);

/** The whole public timetable, and each department's under its name. */
export const calendarsByDepartment = madeFor('public', (context) => {
  const names = departmentsOf(context.data);
  const [whole, ...own] = examCalendars(context, [{}, ...names.map((department) => ({ department }))]);
  return { whole, departments: names.map((name, at): PendingCalendar => [name, () => own[at]]) };
});

function attendanceEvent(each: Attendance): CalendarEvent[] {
  const arrangements = arrangementsText(each.student, each.exam);
  return paperEvent(each, {
    key: [each.code, each.student.id],
    location: [placeOf(each), each.seat && `seat ${seatLabel(each)}`].filter(Boolean).join(', '),
    remark: arrangements && `Your arrangements: ${arrangements}.`,
  });
}

/** One for each student whom the filters choose, by the exams that they have or had, under their id. Each is whole. */
export const studentCalendars = madeFor('student', (context, changedOnly: boolean = false): PendingCalendar[] => {
  const [write, isChosen] = [writerFor(context), chooser(context.choices)];
  const all = allAttendances(context.timetable);
  const now = Map.groupBy(all, ({ student }) => student.id);
  const chosen = new Set(all.flatMap((each) => (isChosen(each) ? each.student.id : [])));
  const cancelled = new Map<string, CalendarEvent[]>();
  for (const version of versionsBefore(context)) {
    for (const was of allAttendances(version)) {
      const { id } = was.student;
      if (isChosen(was)) chosen.add(id);
      if (now.get(id)?.some(({ code, period }) => code === was.code && period)) continue;
      if (!cancelled.has(id)) cancelled.set(id, []);
      for (const event of attendanceEvent(was)) cancel(cancelled.get(id)!, event);
    }
  }
  const notices = changedOnly ? noticesBetween(allAttendances(earlierOf(context).timetable), all) : undefined;
  const changed = notices && new Set(notices.map(({ student }) => student.id));
  return [...chosen]
    .filter((id) => changed?.has(id) ?? true)
    .map((id) => [
      id,
      () =>
        write(dotted(context.title, id), [
          ...(now.get(id) ?? []).flatMap(attendanceEvent),
          ...(cancelled.get(id) ?? []),
        ]),
    ]);
});

function dutyEvent(duty: Duty): CalendarEvent {
  const { staff, from, to, room } = duty;
  const key = ['duty', staff!.id, String(startOf(duty)), ...(duty.overnight ? [duty.students[0].id] : [])];
  return { key, title: `Exam duty: ${roleText(duty)}`, location: room ? roomName(room) : '', from, to };
}

/** The same for the staff, under their names. */
export const staffCalendars = madeFor('invigilators', (context, changedOnly: boolean = false): PendingCalendar[] => {
  const write = writerFor(context);
  const loadsIn = (timetable: ResolvedTimetable, choices: Choices = {}): ReturnType<typeof chosenLoads> =>
    chosenLoads({ ...context, timetable, choices });
  const events = new Map(loadsIn(context.timetable).map(({ staff, duties }) => [staff.id, duties.map(dutyEvent)]));
  const chosen = new Map(loadsIn(context.timetable, context.choices).map(({ staff }) => [staff.id, staff]));
  for (const version of versionsBefore(context)) {
    for (const { staff } of loadsIn(version, context.choices)) if (!chosen.has(staff.id)) chosen.set(staff.id, staff);
    for (const { staff, duties } of loadsIn(version)) {
      if (!events.has(staff.id)) events.set(staff.id, []);
      for (const duty of duties) cancel(events.get(staff.id)!, dutyEvent(duty));
    }
  }
  const notices = changedOnly ? staffNoticesBetween(earlierOf(context).timetable, context.timetable) : undefined;
  const changed = notices && new Set(notices.map(({ staff }) => staff.id));
  return [...chosen.values()]
    .filter(({ id }) => changed?.has(id) ?? true)
    .map((staff) => [
      staff.name && staff.name !== staff.id ? `${staff.name} (${staff.id})` : staff.id,
      () => write(dotted(context.title, staffName(staff)), events.get(staff.id) ?? []),
    ]);
});
