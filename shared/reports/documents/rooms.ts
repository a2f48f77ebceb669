import type { Room } from '../../model/dataset';
import { allAttendances } from '../../timetable/attendances';
import { chooser, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';
import { papersOf } from './papers';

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
    };
  }

  const used = data.rooms.filter((room) => byRoom.get(room)?.some(isChosen));
  return { title: 'Room timetables', parts: used.map((room) => () => partOf(room)) };
}
