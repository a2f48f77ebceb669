import type { Period } from '../../model/calendar';
import type { Room } from '../../model/dataset';
import { invigilatorsFor } from '../../rules/invigilators';
import { type Document, dotted, type Fields, keysOf, type Part, type Table, tableOf } from '../document';
import * as field from '../fields';
import { type Attendance, compareCodes, compareTimes } from '../roster';
import { chooser, type Source } from '../source';
import { lastEnd, type Paper, papersOf, seatRange } from './papers';

/** Everyone who starts in one room at one time. Those without a room have a pack for each exam. */
interface Pack {
  source: Source;
  period: Period;
  room: Room | undefined;
  place: string;
  /** In the order of their seats. */
  attendances: Attendance[];
}

function compareIds(a: Attendance, b: Attendance): number {
  return compareCodes(a.student.id, b.student.id);
}

/** The filters choose packs, and each is whole: a register that lacks a student turns them away. */
function packsOf(source: Source): Pack[] {
  const { data, roster, choices, has } = source;
  const isChosen = chooser(choices);
  const groups = Map.groupBy(roster.attendances(), ({ period, room, exam }) =>
    room === null ? `${period?.from} exam ${exam.index}` : `${period?.from} room ${room}`,
  );
  const rank = ({ room }: Pack): number => data.roomIndex.get(room?.name ?? '') ?? data.rooms.length;
  return [...groups.values()]
    .flatMap((attendances): Pack[] => {
      const [{ period, room, exam }] = attendances;
      if (!period || !attendances.some(isChosen)) return [];
      attendances.sort((a, b) => (a.seat ?? 0) - (b.seat ?? 0) || compareIds(a, b));
      const place = room ?? dotted(exam.code, has.rooms && field.NO_ROOM);
      return [{ source, period, room: data.rooms[data.roomIndex.get(room ?? '') ?? -1], place, attendances }];
    })
    .sort((a, b) => compareTimes(a, b) || rank(a) - rank(b));
}

function captionOf({ source, period, place }: Pack): string {
  return dotted(place, source.formats.period(period));
}

/** A table that says, on every page and every spreadsheet row, which pack it belongs to. */
function listOf<Item>(pack: Pack, sheet: string, fields: Fields<NoInfer<Item>>, items: Item[]): Table {
  const { source, attendances } = pack;
  return tableOf(fields, items, {
    sheet,
    caption: captionOf(pack),
    keys: keysOf([field.day(source), field.start(source), field.room(source)], attendances[0]),
  });
}

function cover(pack: Pack): Part {
  const { source, room, place, attendances } = pack;
  const { has } = source;
  const papers = papersOf(attendances);
  const figures: Fields<null> = [
    { label: 'Students', kind: 'number', of: () => attendances.length },
    { label: 'Papers', kind: 'number', of: () => papers.length },
    {
      label: 'Invigilators needed',
      kind: 'number',
      of: () => invigilatorsFor(room ?? { id: place, name: place, seats: 0 }, attendances.length),
    },
    has.dates && { label: 'Last student ends', kind: 'time', of: () => lastEnd(attendances) },
  ];
  const paperFields: Fields<Paper> = [
    ...field.paper(source),
    has.dates && field.length,
    field.end(source),
    has.rooms && seatRange,
    field.headcount,
    field.blank('Absent', 1),
    field.blank('Scripts', 1),
  ];
  const arranged: Fields<Attendance> = [
    field.seat(source),
    ...field.student(source, 'staff'),
    field.paper(source)[0],
    field.arrangement,
    field.end(source),
  ];
  const tables: Table[] = [
    { ...listOf(pack, 'Invigilators', figures, [null]), layout: 'figures', caption: undefined },
    { ...listOf(pack, 'Papers', paperFields, papers), caption: 'Papers' },
    tableOf(arranged, attendances.filter(field.arrangementOf), { sheet: null, caption: 'Arrangements (confidential)' }),
    tableOf([field.blank('Invigilator in charge', 2), field.blank('Signature', 2), field.blank('Time', 1)], [null], {
      sheet: null,
    }),
  ];
  return {
    title: dotted('Cover sheet', place),
    subtitle: dotted(source.formats.period(pack.period), room?.building),
    tables,
  };
}

function register(pack: Pack): Part {
  const { source, attendances } = pack;
  const fields = [
    field.seat(source),
    ...field.student(source, 'staff'),
    field.paper(source)[0],
    field.blank('Signature', 2),
  ];
  return { title: 'Attendance register', tables: [listOf(pack, 'Registers', fields, attendances)] };
}

function doorList(pack: Pack): Part {
  const { source, attendances } = pack;
  const fields = [...field.student(source, 'public'), field.seat(source), ...field.paper(source)];
  return { title: 'Door list', tables: [listOf(pack, 'Door lists', fields, attendances.toSorted(compareIds))] };
}

function deskLabels(pack: Pack): Part {
  const { source, attendances } = pack;
  const fields = [field.seat(source), ...field.student(source, 'public'), field.paper(source)[0]];
  const table = listOf(pack, 'Desk labels', fields, attendances);
  return { title: 'Desk labels', subtitle: captionOf(pack), tables: [{ ...table, layout: 'labels' }] };
}

/** A list on the door of a separate room would tell everyone who has that arrangement. */
function isPublic({ room, attendances }: Pack): boolean {
  return !room?.separate && !attendances.every(({ student, special }) => student.separateRoom || special);
}

function documentOf(title: string, pieces: ((pack: Pack) => Part)[]): (source: Source) => Document {
  return (source) => ({
    title,
    parts: packsOf(source).flatMap((pack) =>
      pieces.filter((piece) => piece !== doorList || isPublic(pack)).map((piece) => () => piece(pack)),
    ),
  });
}

export const roomPacks = documentOf('Room packs', [cover, register, doorList, deskLabels]);
export const coverSheets = documentOf('Cover sheets', [cover]);
export const registers = documentOf('Attendance registers', [register]);
export const doorLists = documentOf('Door lists', [doorList]);
export const labelSheets = documentOf('Desk labels', [deskLabels]);
