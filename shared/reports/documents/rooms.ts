import type { Room } from '../../model/dataset';
import { type Document, dotted, type Part, tableOf } from '../document';
import * as field from '../fields';
import { chooser, narrowing, type Source } from '../source';
import { lastEnd, type Paper, papersOf } from './papers';

export function roomTimetables(source: Source): Document {
  const { term, roster, formats, choices, has } = source;
  const isChosen = chooser(choices);
  const byRoom = Map.groupBy(roster.attendances(), (each) => each.room);

  function partOf({ name, building, seats }: Room): Part {
    const papers = papersOf(byRoom.get(name) ?? []).filter((paper) => paper.attendances.some(isChosen));
    const fields = [
      ...field.when(source),
      ...field.paper(source),
      field.headcount,
      has.dates && { label: 'In use until', kind: 'time' as const, of: (paper: Paper) => lastEnd(paper.attendances) },
    ];
    return {
      title: name,
      subtitle: dotted('Room timetable', building, formats.count(seats, 'seat'), narrowing(source)),
      tables: [
        tableOf(fields, papers, {
          sheet: 'Rooms',
          caption: name,
          keys: [[{ label: 'Room', kind: 'text' }, name]],
        }),
      ],
    };
  }

  const used = term.rooms.filter(({ name }) => byRoom.get(name)?.some(isChosen));
  return { title: 'Room timetables', parts: used.map((room) => () => partOf(room)) };
}
