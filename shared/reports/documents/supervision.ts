import { roomName, alternativeName } from '../../format/exams';
import { supervisedSpan } from '../../wording/supervision';
import { type Attendance, attendancesOfStudent, compareTimes } from '../../timetable/attendances';
import { endsDuring, type Supervision, supervisionsByStudent, supervisionsOf } from '../../timetable/supervision';
import { chooser, narrowing, type ReportContext } from '../context';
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
import { supervisorField } from './duties';

const title = 'Supervision list';

function partOf(context: ReportContext, all: Supervision[]): DocumentPart {
  const { data, formats, timetable } = context;
  const rows = all.map((each) => ({ ...each.attendance, ...each }));
  type Row = (typeof rows)[number];

  function collection(row: Row): string | null {
    const own = attendancesOfStudent(timetable, data.studentIndex.get(row.student.id)!);
    const paper = own.find((each) => endsDuring(row, each));
    return paper ? dotted(paper.code, paper.room && roomName(paper.room)) : null;
  }

  function remark({ alternative, period, others, early }: Row): string {
    return dotted(
      alternative && alternativeName(alternative),
      early && 'Before the others',
      period.day !== others.day && 'Overnight',
    );
  }

  const fields: Fields<Row> = [
    field.start(context),
    field.end(context),
    ...field.student(context).map((each) => each && { ...each, unbroken: each.kind === 'text' }),
    field.paper(context)[0],
    field.room(context),
    field.seat(context),
    { label: 'Others sit it', kind: 'text', share: 4, of: ({ others }) => formats.period(others) },
    { label: 'Supervise', kind: 'text', share: 4, of: (row) => supervisedSpan(formats, row) ?? 'No gap' },
    supervisorField<Row>(context, 'Supervisor', (gap, { exam }) => gap.exams.some(({ index }) => index === exam.index)),
    { label: 'Collect after', kind: 'text', share: 4, of: collection },
    { label: 'Note', kind: 'text', share: 4, of: remark },
  ];
  const students = new Set(rows.map(({ student }) => student)).size;
  return {
    title,
    subtitle: dotted(
      'Confidential: for staff only',
      'No contact with the others who sit the exam',
      formats.plural(students, 'student'),
      narrowing(context),
    ),
    tables: Array.from(Map.groupBy(rows, ({ period }) => period.day).values(), (day) =>
      tableOf(fields, day, {
        sheet: 'Supervision',
        caption: formats.day(day[0].period, 'long'),
        keys: keysOf([field.day(context)], day[0]),
      }),
    ),
  };
}

export function supervisionList(context: ReportContext): PrintDocument {
  const isChosen = chooser(context.choices);
  const chosen = supervisionsOf(context.timetable).filter(({ attendance }) => isChosen(attendance));
  return { title, landscape: true, parts: chosen.length > 0 ? [() => partOf(context, chosen)] : [] };
}

function instruction({ formats }: ReportContext, supervision: Supervision, room: readonly Attendance[]): string {
  const { attendance, others, early } = supervision;
  const { code, period, exam } = attendance;
  const place = attendance.room ? ` in ${roomName(attendance.room)}` : '';
  if (early)
    return `Has seen ${code}: keep its question paper, and supervise until the others sit it, ${formats.period(others)}.`;
  const isAmongThem = room.some((each) => each.exam === exam);
  return `Supervise until they sit ${code}${place}, ${formats.period(period)}.${isAmongThem ? ' Others sit it in this room now: keep it out of their sight.' : ''}`;
}

/** Whether it is a later paper of the same sitting, for which the student stays in their seat. */
function follows(next: Attendance, paper: Attendance): boolean {
  return next.student === paper.student && next.exam.index === paper.exam.index && compareTimes(next, paper) > 0;
}

/** For a cover sheet: who of those in the room must not simply leave when their paper ends. */
export function heldBackTable(context: ReportContext, room: readonly Attendance[]): DocumentTable {
  const rows = room.flatMap((paper) =>
    (supervisionsByStudent(context.timetable).get(paper.student.id) ?? [])
      .filter((supervision) => endsDuring(supervision, paper) && !room.some((next) => follows(next, paper)))
      .map((supervision) => ({ ...paper, supervision })),
  );
  const fields: Fields<(typeof rows)[number]> = [
    field.seat(context),
    ...field.student(context),
    field.end(context),
    { label: 'Then', kind: 'text', share: 6, of: ({ supervision }) => instruction(context, supervision, room) },
    supervisorField<Attendance>(
      context,
      'Hand over to',
      ({ from }, { period, minutes }) => from === period!.from + minutes!,
    ),
  ];
  return tableOf(fields, rows, { sheet: null, caption: 'Do not let these leave (confidential)' });
}
