import { dailyLimitWords } from '../../format/arrangements';
import { compareText } from '../../model/order';
import { type Attendance, byStudent, compareTimes } from '../../timetable/attendances';
import { chosenAttendances, narrowing, type ReportContext } from '../context';
import { type DocumentPart, type DocumentTable, dotted, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

/** A limit of exams a day is of no use in the room, so only the office's lists have it. */
function arrangementAndLimit(attendance: Attendance): string {
  return [field.arrangementOf(attendance), ...dailyLimitWords(attendance.student)].filter(Boolean).join('; ');
}

function listOf(
  context: ReportContext,
  title: string,
  tablesOf: (rows: Attendance[]) => DocumentTable[],
): PrintDocument {
  const part = (): DocumentPart => {
    const students = byStudent(chosenAttendances(context).filter(arrangementAndLimit));
    return {
      title,
      subtitle: dotted(
        'Confidential: for staff only',
        context.formats.plural(students.length, 'student'),
        narrowing(context),
      ),
      tables: tablesOf(students.flat()),
      notes: students.length ? [] : ['No student here has an arrangement or an alternative time.'],
    };
  };
  return { title, landscape: true, parts: [part] };
}

export function arrangementsByStudent(context: ReportContext): PrintDocument {
  const fields = [
    ...field.student(context),
    { ...field.arrangement, of: arrangementAndLimit },
    field.paper(context)[0],
    ...field.when(context),
    field.room(context),
    field.seat(context),
  ];
  return listOf(context, 'Arrangements', (rows) => [tableOf(fields, rows, { sheet: 'Arrangements' })]);
}

function comparePlaces(a: Attendance, b: Attendance): number {
  return compareText(a.room?.name ?? '', b.room?.name ?? '') || (a.seat ?? 0) - (b.seat ?? 0);
}

export function arrangementsBySitting(context: ReportContext): PrintDocument {
  const title = 'Arrangements by sitting';
  const fields = [
    field.room(context),
    field.seat(context),
    ...field.student(context),
    field.paper(context)[0],
    { ...field.arrangement, of: arrangementAndLimit, share: 6 },
    field.end(context),
  ];
  return listOf(context, title, (rows) => {
    const inOrder = rows.toSorted((a, b) => compareTimes(a, b) || comparePlaces(a, b));
    return Array.from(Map.groupBy(inOrder, ({ period }) => period?.from).values(), (sitting) =>
      tableOf(fields, sitting, {
        sheet: title,
        caption: sitting[0].period ? context.formats.period(sitting[0].period, 'long') : field.NOT_PLACED,
        keys: keysOf([field.day(context), field.start(context)], sitting[0]),
      }),
    );
  });
}
