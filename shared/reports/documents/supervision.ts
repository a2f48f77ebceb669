import { specialName } from '../../format/exams';
import { endOf } from '../../timetable/attendances';
import { type Supervision, supervisionsOf } from '../../timetable/supervision';
import { chooser, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type Fields, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

const title = 'Supervision list';

function partOf(context: ReportContext, all: Supervision[]): DocumentPart {
  const { formats } = context;
  const rows = all.map(({ attendance, ...rest }) => ({ ...attendance, ...rest }));
  type Row = (typeof rows)[number];

  /** The day is named only where it is not that of the row. */
  function span({ period, others, early, minutes }: Row): string {
    const end = endOf({ period, minutes });
    const own = early && end ? { ...period, start: end } : period;
    const [from, to] = (early ? [own, others] : [others, own]).map((each) =>
      each.start && period.day === others.day ? formats.time(each.start) : formats.period(each),
    );
    const overlaps = early && period.from + (minutes ?? 0) >= others.from;
    return overlaps ? 'No gap' : `${from} to ${to}`;
  }

  function remark({ special, period, others, early }: Row): string {
    return dotted(
      special && specialName(special),
      early && 'Before the others',
      period.day !== others.day && 'Overnight',
    );
  }

  const fields: Fields<Row> = [
    ...field.when(context),
    ...field.student(context, 'staff'),
    field.paper(context)[0],
    field.room(context),
    field.seat(context),
    { label: 'Others sit it', kind: 'text', share: 4, of: ({ others }) => formats.period(others) },
    { label: 'Supervise', kind: 'text', share: 4, of: span },
    { label: 'Note', kind: 'text', share: 4, of: remark },
  ];
  const students = new Set(rows.map(({ student }) => student)).size;
  return {
    title,
    subtitle: dotted('Confidential: for staff only', formats.plural(students, 'student'), narrowing(context)),
    tables: [tableOf(fields, rows, { sheet: 'Supervision' })],
    notes: ['While supervised, a student must have no contact with the others who sit that exam.'],
  };
}

export function supervisionList(context: ReportContext): PrintDocument {
  const isChosen = chooser(context.choices);
  const chosen = supervisionsOf(context.timetable).filter(({ attendance }) => isChosen(attendance));
  return { title, landscape: true, parts: chosen.length > 0 ? [() => partOf(context, chosen)] : [] };
}
