import type { Room } from '../../model/dataset';
import { type Document, dotted, type Part, tableOf } from '../document';
import * as field from '../fields';
import { chooser, narrowing, type Source } from '../source';
import { papersOf } from './papers';

export function roomTimetables(source: Source): Document {
  const { data, roster, formats, choices } = source;
  const isChosen = chooser(choices);
  const byRoom = Map.groupBy(roster.attendances(), (each) => each.room);

  function partOf({ name, building, seats }: Room): Part {
    const papers = papersOf(byRoom.get(name) ?? []).filter((paper) => paper.attendances.some(isChosen));
    const fields = [...field.when(source), ...field.paper(source), field.headcount];
    const caption = dotted(name, building, formats.count(seats, 'seat'));
    return {
      title: 'Room timetable',
      subtitle: narrowing(source),
      tables: [tableOf(fields, papers, { sheet: 'Rooms', caption, keys: [[{ label: 'Room', kind: 'text' }, name]] })],
    };
  }

  const used = data.rooms.filter(({ name }) => byRoom.get(name)?.some(isChosen));
  return { title: 'Room timetables', parts: used.map((room) => () => partOf(room)) };
}
