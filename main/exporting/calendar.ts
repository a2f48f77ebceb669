import { hash } from 'node:crypto';
import ical, { type ICalEventData, ICalEventStatus } from 'ical-generator';
import { tzlib_get_ical_block } from 'timezones-ical-library';
import { arrangementsText } from '../../shared/format/arrangements';
import { roleText, timesOfDuty } from '../../shared/wording/duties';
import { roomName, sittingName, type Turn } from '../../shared/format/exams';
import { UserError } from '../../shared/model/errors';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import { seatLabel } from '../../shared/model/layout';
import { staffName } from '../../shared/model/staff';
import { madeFor } from '../../shared/reports/audience';
import type { Choices } from '../../shared/reports/choices';
import { chosenListings, type ReportContext } from '../../shared/reports/context';
import { dotted } from '../../shared/reports/document';
import { chosenLoads } from '../../shared/reports/documents/duties';
import { chosenStudents } from '../../shared/reports/documents/students';
import { placeOf, roomsOf, underAllCodes } from '../../shared/reports/fields';
import { markOf } from '../../shared/reports/input';
import type { Load } from '../../shared/rota/loads';
import { type Attendance, type Listing, listingsOf, type Timed } from '../../shared/timetable/attendances';
import { type Duty, startOf } from '../../shared/timetable/needed-duties';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';

/** Sequences count seconds from here, so they rise with every revision and fit 32 bits until 2088. */
const SEQUENCE_EPOCH = Date.UTC(2020, 0);

interface Event extends Pick<Timed, 'period' | 'minutes'>, Turn {
  /** What the event is, whenever and wherever it happens. */
  key: string[];
  code: string;
  title: string;
  location: string;
  /** Only in a student's own calendar. */
  arrangements?: string;
}

function checkDated({ dataset }: IndexedDataset): void {
  if (dataset.calendar.kind === 'numbered') {
    throw new UserError(
      'A calendar file needs dates, and these periods are only numbered. Give the calendar dates first.',
    );
  }
}

function versionsBefore({ published, earlier }: ReportContext): ResolvedTimetable[] {
  return published ?? (earlier ? [earlier.timetable] : []);
}

/** Gives a function that writes a calendar. Events that only `earlier` versions had are cancelled in it. */
function calendarWriter(context: ReportContext): (name: string, events: Event[], earlier: Event[]) => string {
  checkDated(context.data);
  const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: context.institution.timeZone }).resolvedOptions();
  const [zone, zoneId] = tzlib_get_ical_block(timeZone);
  if (!zone)
    throw new UserError(`A calendar file cannot use the time zone ${timeZone}. Give the institution a city’s.`);
  const stamp = new Date(context.revisedAt);
  const sequence = Math.max(0, Math.floor((stamp.getTime() - SEQUENCE_EPOCH) / 1000)) + (context.version ?? 0);
  const isDraft = context.version === null;
  const issue = dotted(markOf(context), context.institution.name, context.title, context.warning());

  function dataOf(event: Event, status: ICalEventStatus): ICalEventData[] {
    const { key, code, title, location, period, minutes, arrangements } = event;
    if (!period?.date) return [];
    const id = `${hash('sha256', JSON.stringify([context.series, ...key])).slice(0, 32)}@sittings`;
    const summary = dotted([isDraft && 'DRAFT:', code, title].filter(Boolean).join(' '), sittingName(event));
    const description = arrangements ? `Your arrangements: ${arrangements}.\n${issue}` : issue;
    const [start, end] = [0, minutes ?? period.minutes].map((later) => new Date((period.from + later) * 60_000));
    return [
      { id, sequence, stamp, start, end, floating: true, summary, location: location || null, description, status },
    ];
  }

  return (name, events, earlier) => {
    const current = events.flatMap((event) =>
      dataOf(event, isDraft ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED),
    );
    const ids = new Set(current.map(({ id }) => id));
    const cancelled = earlier
      .flatMap((event) => dataOf(event, ICalEventStatus.CANCELLED))
      .filter(({ id }) => !ids.has(id) && ids.add(id));
    const prodId = { company: 'Sittings', product: 'Sittings' };
    // The library writes wall-clock times many times faster than zoned ones, so the zone is named afterwards.
    const text = ical({ name, prodId, events: [...current, ...cancelled] }).toString();
    const zoned = text.replace(/^(DTSTART|DTEND):/gm, (_, property) => `${property};${zoneId}:`);
    return `${zoned.replace(/^(?=BEGIN:VEVENT|END:VCALENDAR)/m, () => `${zone}\r\n`)}\r\n`;
  };
}

/** The public timetable, or as much of it as the filters keep. */
function examCalendar(context: ReportContext): string {
  const { timetable, choices } = context;
  const keyOf = ({ exam, turn }: Listing): string[] => (turn > 0 ? [exam.code, 'sitting', String(turn)] : [exam.code]);
  const eventOf = (listing: Listing): Event => ({
    ...underAllCodes(listing),
    key: keyOf(listing),
    location: roomsOf(context, listing),
  });
  // An exam that has only moved outside the filters is not cancelled.
  const placed = new Set(listingsOf(timetable).flatMap((listing) => (listing.period ? String(keyOf(listing)) : [])));
  const before = versionsBefore(context).flatMap((version) => chosenListings({ timetable: version, choices }));
  const gone = before.filter((listing) => !placed.has(String(keyOf(listing))));
  const name = dotted(context.title, choices.department, choices.room);
  return calendarWriter(context)(name, chosenListings(context).map(eventOf), gone.map(eventOf));
}

/** A calendar for each chosen student, under their id. Each is written when it is asked for. */
function ofStudents(context: ReportContext): [string, () => string][] {
  const { choices } = context;
  const write = calendarWriter(context);
  const eventOf = (each: Attendance): Event => ({
    ...each,
    key: [each.code, each.student.id],
    location: [placeOf(each), each.seat && `seat ${seatLabel(each)}`].filter(Boolean).join(', '),
    arrangements: arrangementsText(each.student, each.exam),
  });
  const byId = (timetable: ResolvedTimetable): Map<string, Attendance[]> =>
    new Map(chosenStudents({ timetable, choices }).map((own) => [own[0].student.id, own]));
  const now = byId(context.timetable);
  const before = versionsBefore(context).map(byId);
  const { studentIndex, examsOfStudent } = context.data;
  const withdrawn = [...new Set(before.flatMap((version) => [...version.keys()]))].filter(
    (id) => !examsOfStudent[studentIndex.get(id) ?? -1]?.length,
  );
  return [...now.keys(), ...withdrawn].map((id) => [
    id,
    () =>
      write(
        dotted(context.title, id),
        (now.get(id) ?? []).map(eventOf),
        before.flatMap((version) => version.get(id) ?? []).map(eventOf),
      ),
  ]);
}

/** A calendar for each chosen member of the staff, under their name. One who has lost every duty has them cancelled. */
function ofStaff(context: ReportContext): [string, () => string][] {
  const write = calendarWriter(context);
  const eventOf = (duty: Duty): Event => ({
    ...timesOfDuty(duty),
    key: ['duty', duty.staff!.id, String(startOf(duty)), ...(duty.overnight ? [duty.students[0].id] : [])],
    code: 'Exam duty:',
    title: roleText(duty),
    location: duty.room ? roomName(duty.room) : '',
    turn: 0,
    turns: 1,
  });
  const byId = (timetable: ResolvedTimetable, choices: Choices): Map<string, Load> =>
    new Map(chosenLoads({ ...context, timetable, choices }).map((load) => [load.staff.id, load]));
  const sides = [context.timetable, ...versionsBefore(context)];
  const [now, ...before] = sides.map((side) => byId(side, {}));
  const chosen = new Map(sides.toReversed().flatMap((side) => [...byId(side, context.choices)]));
  const eventsOf = (load: Load | undefined): Event[] => load?.duties.map(eventOf) ?? [];
  return Array.from(chosen, ([id, { staff }]) => [
    staff.name && staff.name !== id ? `${staff.name} (${id})` : id,
    () =>
      write(
        dotted(context.title, staffName(staff)),
        eventsOf(now.get(id)),
        before.flatMap((version) => eventsOf(version.get(id))),
      ),
  ]);
}

export const calendarOf = madeFor('public', examCalendar);
export const studentCalendars = madeFor('student', ofStudents);
export const staffCalendars = madeFor('invigilators', ofStaff);
