import { codesOf } from '../../model/indexed-dataset';
import { compareText } from '../../model/order';
import { attendancesAt, type Listing } from '../../timetable/attendances';
import { chosenListings, narrowing, type ReportContext } from '../context';
import { type DocumentPart, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

export interface CourseListing extends Listing {
  code: string;
  title: string;
  department: string;
  students: number;
}

/** Of all the exam's students, or of those who know it by that code, how many are due at this sitting. */
function dueAt({ timetable }: ReportContext, { exam, turn }: Listing, code?: string): number {
  const due = attendancesAt(timetable, exam).filter((each) => each.turn === turn && !each.alternative);
  return due.filter((each) => each.code === (code ?? each.code)).length;
}

function headcountOf(context: ReportContext, listing: Listing): number {
  return listing.turns > 1 ? dueAt(context, listing) : listing.exam.students.length;
}

/** Each stands once on a timetable, so that it says nothing about any one exam. */
export function publicNotes({ data, readers, has }: ReportContext, listings: readonly Listing[]): string[] {
  const isSplit = listings.some(({ rooms }) => rooms.length > 1);
  const hasRanges = isSplit && readers === 'noticeBoard';
  return [
    listings.some(({ turns }) => turns > 1) &&
      'Where an exam has several sittings, you attend only the one on your own timetable.',
    isSplit && 'Where an exam has several rooms, go to the one on your own timetable.',
    hasRanges && 'Any ranges shown here may not apply if you enrolled later.',
    hasRanges &&
      data.dataset.seatOrder === 'surname' &&
      'Surnames count without de, van and the like. If yours has several words, or is in two ranges, look at your own timetable.',
    has.rooms && 'If you have exam arrangements or an alternative time, go by your own timetable.',
  ].filter((note) => note !== false);
}

/** An exam once for each code that it goes by, so that everyone finds it under their own. */
export function underEachCode(context: ReportContext, listing: Listing): CourseListing[] {
  const { exam } = listing;
  if (codesOf(exam).length === 1) {
    const { code, title, department } = exam;
    return [{ ...listing, code, title, department, students: headcountOf(context, listing) }];
  }
  return exam.courses.map(({ code, title = exam.title, department = exam.department, students }) => ({
    ...listing,
    code,
    title,
    department,
    students: listing.turns > 1 ? dueAt(context, listing, code) : students.length,
  }));
}

export function masterByDate(context: ReportContext): PrintDocument {
  const title = 'Examination timetable';
  const fields = [
    field.start(context),
    field.end(context),
    ...field.paper(context),
    field.sitting(context),
    field.rooms(context),
    field.headcount,
  ];
  const part = (): DocumentPart => {
    const rows = chosenListings(context).map((each) => ({
      ...field.underAllCodes(each),
      students: headcountOf(context, each),
    }));
    const tables = [...Map.groupBy(rows, ({ period }) => period?.day).values()].map((day) =>
      tableOf(fields, day, {
        sheet: 'By date',
        caption: day[0].period ? context.formats.day(day[0].period, 'long') : field.NOT_PLACED,
        keys: keysOf([field.day(context)], day[0]),
      }),
    );
    return { title, subtitle: narrowing(context), tables, notes: publicNotes(context, rows) };
  };
  return { title, parts: [part] };
}

export function masterByCourse(context: ReportContext): PrintDocument {
  const title = 'Examination timetable by course';
  const part = (): DocumentPart => {
    const rows = chosenListings(context)
      .flatMap((listing) => underEachCode(context, listing))
      .sort((a, b) => compareText(a.code, b.code));
    const table = tableOf(
      [...field.paper(context), field.sitting(context), ...field.when(context), field.rooms(context)],
      rows,
      {
        sheet: 'By course',
      },
    );
    return { title, subtitle: narrowing(context), tables: [table], notes: publicNotes(context, rows) };
  };
  return { title, parts: [part] };
}
