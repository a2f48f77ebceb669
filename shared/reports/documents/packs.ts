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
  type Field,
  type Fields,
  type GridEntry,
  keysOf,
  type PrintDocument,
  tableOf,
} from '../document';
import * as field from '../fields';
import { isStandIn } from '../readers';
import { onDutyTable } from './duties';
import { arrivalOf, lastEnd, oneForEachStudent, papersOf, type RoomPaper, seatRange } from './papers';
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
  /** In the order of their seats. A student has one for each of their papers. */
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
  const groups = Map.groupBy(
    present,
    (each) => `${arrivalOf(each)?.from} ${each.room ? `room ${each.room.id}` : `exam ${each.exam.index}`}`,
  );
  const rank = ({ room }: Pack): number => data.roomIndex.get(room?.id ?? '') ?? data.rooms.length;
  return [...groups]
    .flatMap(([key, attendances]): Pack[] => {
      const [[{ room, exam }], period] = [attendances, arrivalOf(attendances[0])];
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
  const { context, period, attendances } = pack;
  return tableOf(fields, items, {
    sheet,
    caption: captionOf(pack),
    keys: keysOf([field.day(context), field.start(context), field.room(context)], { ...attendances[0], period }),
  });
}

function signature(): DocumentTable {
  const fields = [field.blank('Invigilator in charge', 2), field.blank('Signature', 2), field.blank('Time', 1)];
  return tableOf(fields, [null], { sheet: null });
}

/** Only where papers follow one another does each have a start of its own. */
function ownStart({ context, attendances }: Pack): Field<Pick<Attendance, 'period'>> | false {
  return attendances.some(({ sittingStart }) => sittingStart) && field.start(context);
}

function arrangementsTable(pack: Pack): DocumentTable {
  const { context, attendances } = pack;
  const fields: Fields<Attendance> = [
    field.seat(context),
    ...field.student(context),
    field.paper(context)[0],
    field.arrangement,
    ownStart(pack),
    field.end(context),
  ];
  // Extra time in one paper delays the next, whatever the student has in that.
  const arranged = new Set(attendances.filter(field.arrangementOf).map(({ student }) => student));
  const rows = attendances.filter(({ student }) => arranged.has(student));
  return tableOf(fields, rows, { sheet: null, caption: 'Arrangements (confidential)' });
}

function cover(pack: Pack): DocumentPart {
  const { context, room, place, attendances } = pack;
  const { has } = context;
  const [papers, students] = [papersOf(attendances), oneForEachStudent(attendances).length];
  const helped = attendances.filter(({ student, exam }) => needsHelper(arrangementsOf(student, exam)));
  const figures: Fields<null> = [
    { label: 'Students', kind: 'number', of: () => students },
    { label: 'Papers', kind: 'number', of: () => papers.length },
    {
      label: 'Invigilators needed',
      kind: 'number',
      of: () => invigilatorsFor(room, students, invigilationOf(context.timetable.data.dataset)),
    },
    has.helpers && {
      label: 'Readers or scribes',
      kind: 'number',
      of: () => oneForEachStudent(helped).length,
    },
    has.dates && { label: 'Last student ends', kind: 'time', of: () => lastEnd(attendances) },
  ];
  const paperFields: Fields<RoomPaper> = [
    ...field.paper(context),
    field.sitting(context),
    ownStart(pack),
    has.dates && field.length,
    has.readingTime && field.readingTime,
    field.end(context),
    has.rooms && seatRange,
    field.headcount,
    field.blank('Absent', 2),
    field.blank('Scripts', 2),
  ];
  const contacts: Fields<RoomPaper> = [field.paper(context)[0], field.lecturers(context), field.needs(context)];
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
    arrangementsTable(pack),
    signature(),
  ];
  return {
    title: dotted('Cover sheet', place),
    subtitle: dotted(context.formats.period(pack.period, 'long'), room?.building),
    repeatsHeading: true,
    tables,
  };
}

function seatingPlan(pack: Pack): DocumentPart {
  const { context, period, room, attendances } = pack;
  const start = { room: room!, from: period.from };
  const plan = planTables(context.timetable, start, attendances, captionOf(pack), ({ student, code }) => ({
    code: student.id,
    detail: code,
  }));
  return { title: 'Seating plan', subtitle: captionOf(pack), repeatsHeading: true, tables: [...plan, signature()] };
}

/** A plan that stands by itself, with names, papers and arrangements. Where there is no layout, a list takes its place. */
function namedPlan(pack: Pack): DocumentPart {
  const { context, period, room, attendances } = pack;
  const students = oneForEachStudent(attendances);
  const arranged = new Set(attendances.filter(field.arrangementOf).map(({ student }) => student));
  const areMixed = students.some(({ code }) => code !== students[0].code);
  const deskOf = ({ student, code }: Attendance): GridEntry => ({
    code: student.id,
    detail: [student.name, areMixed && code].filter(Boolean).join('\n'),
    isMarked: arranged.has(student),
  });
  const plan = room
    ? planTables(context.timetable, { room, from: period.from }, attendances, captionOf(pack), deskOf)
    : [];
  const listFields = [field.seat(context), ...field.student(context), field.paper(context)[0]].map(
    (each) => each && { ...each, sheetOnly: plan.length > 0 },
  );
  const paperFields: Fields<RoomPaper> = [
    ...field.paper(context),
    field.start(context),
    field.end(context),
    context.has.dates && { label: 'Last student ends', kind: 'time', of: (paper) => lastEnd(paper.attendances) },
    field.headcount,
  ];
  return {
    title: dotted('Seating plan', pack.place),
    subtitle: dotted(
      context.formats.period(period, 'long'),
      'Confidential: for staff only',
      plan.length > 0 && arranged.size > 0 && 'Desks with a heavy border are listed below',
    ),
    repeatsHeading: true,
    tables: [
      tableOf(paperFields, papersOf(attendances), { sheet: null }),
      ...plan,
      listOf(pack, 'Seating plans', listFields, students),
      heldBackTable(context, attendances),
      arrangementsTable(pack),
      signature(),
    ],
  };
}

function register(pack: Pack): DocumentPart {
  const { context, attendances } = pack;
  const fields = [field.seat(context), ...field.student(context), field.paper(context)[0], field.blank('Signature', 2)];
  const rows = attendances.toSorted((a, b) => Number(a.period !== arrivalOf(a)) - Number(b.period !== arrivalOf(b)));
  return { title: 'Attendance register', tables: [listOf(pack, 'Registers', fields, rows)] };
}

/** What is posted or cut up keeps to the front of its sheets. */
function rowsPerSide({ has, choices }: ReportContext, layout: keyof typeof ROWS_PER_SIDE): number | undefined {
  return choices.oneSided ? undefined : ROWS_PER_SIDE[layout][has.names ? 'named' : 'plain'];
}

function doorList(pack: Pack): DocumentPart {
  const { context } = pack;
  const [code, title] = field.paper(context);
  const fields = [...field.student(context), field.seat(context), code, title && { ...title, sheetOnly: true }];
  const listed = sortedByText(oneForEachStudent(pack.attendances), ({ student }) => student.id);
  return {
    title: 'Door list',
    subtitle: dotted(
      ...papersOf(pack.attendances).map((paper) => paper.title && `${paper.code} ${paper.title}`),
      NOT_LISTED,
    ),
    tables: [{ ...listOf(pack, 'Door lists', fields, listed), layout: 'columns' }],
    rowsPerSide: rowsPerSide(context, 'columns'),
  };
}

function deskLabels(pack: Pack): DocumentPart {
  const { context } = pack;
  const fields = [field.seat(context), ...field.student(context), field.paper(context)[0]];
  const table = listOf(pack, 'Desk labels', fields, oneForEachStudent(pack.attendances));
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
export const namedPlans = documentOf('Seating plans', namedPlan, ({ context }) =>
  context.data.rooms.some(({ layout }) => layout),
);
export const registers = documentOf('Attendance registers', register);
export const doorLists = documentOf('Door lists', doorList);
export const labelSheets = documentOf('Desk labels', deskLabels);
