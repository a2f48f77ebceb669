import { whenName } from '../../format/words';
import type { Room } from '../../model/dataset';
import { allAttendances, compareTimes } from '../../timetable/attendances';
import { chooser, isOnChosenDay, narrowing, type ReportContext } from '../context';
import { type DocumentPart, type DocumentTable, type Fields, dotted, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';
import { papersOf, type RoomPaper } from './papers';

/** What whoever looks after the room must know. */
function notesOn({ data, formats, has }: ReportContext, room: Room): string[] {
  const closures = has.dates
    ? (room.unavailable ?? []).toSorted().map((time) => whenName(time, data.periods, formats))
    : [];
  return [
    has.dates && 'The room may be needed after the ends shown. Ask the exams office before you use it.',
    room.tags?.length && `${room.reserved ? 'Reserved for those who need' : 'Kind of room'}: ${room.tags.join(', ')}.`,
    room.turnaround && `It stays empty for ${formats.duration(room.turnaround)} between sittings.`,
    closures.length > 0 && `Not available: ${closures.join('; ')}.`,
  ].filter((note) => typeof note === 'string');
}

/** A paper, or only the fact that the room is taken at a time. */
type Use = RoomPaper | Pick<RoomPaper, 'period'>;

function fieldsOf(context: ReportContext): Fields<Use> {
  const [code, title] = field.paper(context);
  const ofPaper = (each: Fields<RoomPaper>[number], otherwise: string | null = null): Fields<Use>[number] =>
    each && { ...each, of: (use) => ('exam' in use ? each.of(use) : otherwise) };
  return [
    field.day(context),
    field.start(context),
    ofPaper(field.end(context)),
    ofPaper(code, 'Booked'),
    ...[title, field.sitting(context), field.needs(context), field.headcount].map((each) => ofPaper(each)),
  ];
}

export function roomTimetables(context: ReportContext): PrintDocument {
  const { data, timetable, formats, choices } = context;
  const isChosen = chooser(choices);
  const byRoom = Map.groupBy(allAttendances(timetable), (each) => each.room);
  const isWhole = choices.department === undefined && !choices.students?.length;
  const bookings = Map.groupBy(
    context.bookings.filter(
      ({ room, period }) => isWhole && isOnChosenDay(choices, period) && room.name === (choices.room ?? room.name),
    ),
    ({ room }) => room.id,
  );

  /** A booking beside a paper is not shown. */
  function usesOf(room: Room): Use[] {
    const papers = papersOf(byRoom.get(room) ?? []);
    const booked = new Map(bookings.get(room.id)?.map(({ period }) => [period.from, { period }]));
    for (const { period } of papers) booked.delete(period!.from);
    return [...papers.filter(({ attendances }) => attendances.some(isChosen)), ...booked.values()].sort(compareTimes);
  }

  function partOf(room: Room): DocumentPart {
    const { name, building, campus, seats } = room;
    const caption = dotted(name, building, campus, formats.plural(seats, 'seat'));
    const keys: DocumentTable['keys'] = [[{ label: 'Room', kind: 'text' }, name]];
    return {
      title: 'Room timetable',
      subtitle: narrowing(context),
      tables: [tableOf(fieldsOf(context), usesOf(room), { sheet: 'Rooms', caption, keys })],
      notes: notesOn(context, room),
    };
  }

  const used = data.rooms.filter((room) => bookings.has(room.id) || byRoom.get(room)?.some(isChosen));
  return { title: 'Room timetables', parts: used.map((room) => () => partOf(room)) };
}
