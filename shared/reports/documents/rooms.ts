import { hoursText } from '../../format/exams';
import { dateOf, type Interval, MINUTES_PER_DAY } from '../../model/clock';
import { closuresOf } from '../../model/closures';
import type { Room } from '../../model/dataset';
import { allAttendances } from '../../timetable/attendances';
import { chooser, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';
import { papersOf } from './papers';

/** What whoever looks after the room must know. */
function notesOn({ data, formats, has }: ReportContext, room: Room): string[] {
  function closureText({ from, to }: Interval): string {
    const date = dateOf(Math.floor(from / MINUTES_PER_DAY));
    const isWholeDay = from % MINUTES_PER_DAY === 0 && to - from === MINUTES_PER_DAY;
    const hours = hoursText(formats, { period: { date, from }, minutes: to - from });
    return isWholeDay ? formats.date(date) : `${formats.date(date)}, ${hours}`;
  }
  const closures = has.dates ? closuresOf(data)(room).toSorted((a, b) => a.from - b.from) : [];
  return [
    room.tags?.length && `${room.reserved ? 'Reserved for those who need' : 'Kind of room'}: ${room.tags.join(', ')}.`,
    room.turnaround && `It stays empty for ${formats.duration(room.turnaround)} between sittings.`,
    closures.length > 0 && `Not available: ${closures.map(closureText).join('; ')}.`,
  ].filter((note) => typeof note === 'string');
}

export function roomTimetables(context: ReportContext): PrintDocument {
  const { data, timetable, formats, choices } = context;
  const isChosen = chooser(choices);
  const byRoom = Map.groupBy(allAttendances(timetable), (each) => each.room);

  function partOf(room: Room): DocumentPart {
    const { name, building, campus, seats } = room;
    const papers = papersOf(byRoom.get(room) ?? []).filter((paper) => paper.attendances.some(isChosen));
    const fields = [
      ...field.when(context),
      ...field.paper(context),
      field.sitting(context),
      field.needs(context),
      field.headcount,
    ];
    const caption = dotted(name, building, campus, formats.plural(seats, 'seat'));
    return {
      title: 'Room timetable',
      subtitle: narrowing(context),
      tables: [tableOf(fields, papers, { sheet: 'Rooms', caption, keys: [[{ label: 'Room', kind: 'text' }, name]] })],
      notes: notesOn(context, room),
    };
  }

  const used = data.rooms.filter((room) => byRoom.get(room)?.some(isChosen));
  return { title: 'Room timetables', parts: used.map((room) => () => partOf(room)) };
}
