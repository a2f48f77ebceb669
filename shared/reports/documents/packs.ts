import { roomName } from '../../format/exams';
import { arrangementsOf, needsHelper } from '../../model/arrangements';
import type { Period } from '../../model/calendar';
import type { Room } from '../../model/dataset';
import { compareText, sortedByText } from '../../model/order';
import { invigilationOf, invigilatorsFor } from '../../model/staff';
import { allAttendances, type Attendance, compareTimes } from '../../timetable/attendances';
import { chooser, type ReportContext } from '../context';
import {
  type DocumentPart,
  type DocumentTable,
  dotted,
  type Fields,
  keysOf,
  type PrintDocument,
  tableOf,
} from '../document';
import * as field from '../fields';
import { isStandIn } from '../readers';
import { onDutyTable } from './duties';
import { lastEnd, papersOf, type RoomPaper, seatRange } from './papers';
import { planTables } from './seating-plan';
import { heldBackTable } from './supervision';

/** On every door list, so that it says nothing about any one. */
const NOT_LISTED = 'If you are not listed, go to the place on your own timetable, even if it is this one.';
const ROWS_PER_SIDE = { columns: { plain: 105, named: 64 }, labels: { plain: 21, named: 18 } };

/** Everyone who starts in one room at one time. Those yet to have a room have a pack for each exam. */
interface Pack {
  /** The same whoever the readers are. */
  key: string;
  context: ReportContext;
  period: Period;
  room: Room | null;
  place: string;
  /** In the order of their seats. */
  attendances: Attendance[];
}

function compareIds(a: Attendance, b: Attendance): number {
  return compareText(a.student.id, b.student.id);
}

/** The filters choose packs, and each is whole: a register that lacks a student turns them away. */
function packsOf(context: ReportContext): Pack[] {
  const { data, timetable, choices, has } = context;
  const isChosen = chooser(choices);
  const present = allAttendances(timetable).filter(({ exam, student }) => exam.mode === 'room' && !isStandIn(student));
  const groups = Map.groupBy(present, ({ period, room, exam }) =>
    room === null ? `${period?.from} exam ${exam.index}` : `${period?.from} room ${room.id}`,
  );
  const rank = ({ room }: Pack): number => data.roomIndex.get(room?.id ?? '') ?? data.rooms.length;
  return [...groups]
    .flatMap(([key, attendances]): Pack[] => {
      const [{ period, room, exam }] = attendances;
      if (!period || !attendances.some(isChosen)) return [];
      attendances.sort((a, b) => (a.seat ?? 0) - (b.seat ?? 0) || compareIds(a, b));
      const place = room ? roomName(room) : dotted(exam.code, has.rooms && field.NO_ROOM);
      return [{ key, context, period, room, place, attendances }];
    })
    .sort((a, b) => compareTimes(a, b) || rank(a) - rank(b));
}

function captionOf({ context, period, place }: Pack): string {
  return dotted(place, context.formats.period(period, 'long'));
}

/** A table that says, on every page and every spreadsheet row, which pack it belongs to. */
function listOf<Item>(pack: Pack, sheet: string, fields: Fields<NoInfer<Item>>, items: Item[]): DocumentTable {
  const { context, attendances } = pack;
  return tableOf(fields, items, {
    sheet,
    caption: captionOf(pack),
    keys: keysOf([field.day(context), field.start(context), field.room(context)], attendances[0]),
  });
}

function signature(): DocumentTable {
  const fields = [field.blank('Invigilator in charge', 2), field.blank('Signature', 2), field.blank('Time', 1)];
  return tableOf(fields, [null], { sheet: null });
}

function cover(pack: Pack): DocumentPart {
  const { context, room, place, attendances } = pack;
  const { has } = context;
  const papers = papersOf(attendances);
  const figures: Fields<null> = [
    { label: 'Students', kind: 'number', of: () => attendances.length },
    { label: 'Papers', kind: 'number', of: () => papers.length },
    {
      label: 'Invigilators needed',
      kind: 'number',
      of: () => invigilatorsFor(room, attendances.length, invigilationOf(context.timetable.data.dataset)),
    },
    has.helpers && {
      label: 'Readers or scribes',
      kind: 'number',
      of: () => attendances.filter(({ student, exam }) => needsHelper(arrangementsOf(student, exam))).length,
    },
    has.dates && { label: 'Last student ends', kind: 'time', of: () => lastEnd(attendances) },
  ];
  const paperFields: Fields<RoomPaper> = [
    ...field.paper(context),
    field.sitting(context),
    has.dates && field.length,
    has.readingTime && field.readingTime,
    field.end(context),
    has.rooms && seatRange,
    field.headcount,
    field.blank('Absent', 2),
    field.blank('Scripts', 2),
  ];
  const contacts: Fields<RoomPaper> = [field.paper(context)[0], field.lecturers(context), field.needs(context)];
  const arranged: Fields<Attendance> = [
    field.seat(context),
    ...field.student(context),
    field.paper(context)[0],
    field.arrangement,
    field.end(context),
  ];
  const tables: DocumentTable[] = [
    { ...listOf(pack, 'Invigilators', figures, [null]), layout: 'figures', caption: undefined },
    {
      ...listOf(pack, 'Papers', paperFields, papers),
      caption: room?.layout ? 'Papers. Seats run down each column in turn' : 'Papers',
    },
    tableOf(
      contacts,
      papers.filter(({ exam }) => exam.needs.length > 0 || exam.courses.some((course) => course.lecturers)),
      { sheet: null, caption: 'About the papers' },
    ),
    onDutyTable(context, pack.period, room),
    heldBackTable(context, attendances),
    tableOf(arranged, attendances.filter(field.arrangementOf), { sheet: null, caption: 'Arrangements (confidential)' }),
    signature(),
  ];
  return {
    title: dotted('Cover sheet', place),
    subtitle: dotted(context.formats.period(pack.period, 'long'), room?.building),
    tables,
  };
}

function seatingPlan(pack: Pack): DocumentPart {
  const { context, period, room, attendances } = pack;
  const plan = room ? planTables(context.timetable, { room, from: period.from }, attendances, captionOf(pack)) : [];
  return { title: 'Seating plan', subtitle: captionOf(pack), tables: [...plan, signature()] };
}

function register(pack: Pack): DocumentPart {
  const { context, attendances } = pack;
  const fields = [field.seat(context), ...field.student(context), field.paper(context)[0], field.blank('Signature', 2)];
  return { title: 'Attendance register', tables: [listOf(pack, 'Registers', fields, attendances)] };
}

/** What is posted or cut up keeps to the front of its sheets. */
function rowsPerSide({ has, choices }: ReportContext, layout: keyof typeof ROWS_PER_SIDE): number | undefined {
  return choices.oneSided ? undefined : ROWS_PER_SIDE[layout][has.names ? 'named' : 'plain'];
}

function doorList(pack: Pack): DocumentPart {
  const { context } = pack;
  const [code, title] = field.paper(context);
  const fields = [...field.student(context), field.seat(context), code, title && { ...title, sheetOnly: true }];
  const listed = sortedByText(pack.attendances, ({ student }) => student.id);
  return {
    title: 'Door list',
    subtitle: dotted(...papersOf(listed).map((paper) => paper.title && `${paper.code} ${paper.title}`), NOT_LISTED),
    tables: [{ ...listOf(pack, 'Door lists', fields, listed), layout: 'columns' }],
    rowsPerSide: rowsPerSide(context, 'columns'),
  };
}

function deskLabels(pack: Pack): DocumentPart {
  const { context } = pack;
  const fields = [field.seat(context), ...field.student(context), field.paper(context)[0]];
  const table = listOf(pack, 'Desk labels', fields, pack.attendances);
  return {
    title: 'Desk labels',
    subtitle: captionOf(pack),
    tables: [{ ...table, layout: 'labels' }],
    rowsPerSide: rowsPerSide(context, 'labels'),
  };
}

function documentOf(
  title: string,
  sheetOf: (pack: Pack) => DocumentPart,
  isWanted: (pack: Pack) => unknown = () => true,
): (context: ReportContext) => PrintDocument {
  return (context) => {
    const packs = packsOf(context).filter(isWanted);
    return { title, parts: packs.map((pack) => () => sheetOf(pack)), packs: packs.map(({ key }) => key) };
  };
}

export const coverSheets = documentOf('Cover sheets', cover);
export const seatingPlans = documentOf('Seating plans', seatingPlan, ({ room }) => room?.layout);
export const registers = documentOf('Attendance registers', register);
export const doorLists = documentOf('Door lists', doorList);
export const labelSheets = documentOf('Desk labels', deskLabels);
