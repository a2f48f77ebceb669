import { codesOf } from '../../model/indexed-dataset';
import { compareText } from '../../model/order';
import type { Listing } from '../../timetable/attendances';
import { chosenListings, narrowing, type ReportContext } from '../context';
import { type DocumentPart, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

export interface CourseListing extends Listing {
  code: string;
  title: string;
  department: string;
  students: number;
}

/** An exam once for each code that it goes by, so that everyone finds it under their own. */
export function underEachCode(listing: Listing): CourseListing[] {
  const { exam } = listing;
  if (codesOf(exam).length === 1) {
    const { code, title, department } = exam;
    return [{ ...listing, code, title, department, students: exam.students.length }];
  }
  return exam.courses.map(({ code, title = exam.title, department = exam.department, students }) => ({
    ...listing,
    code,
    title,
    department,
    students: students.length,
  }));
}

export function masterByDate(context: ReportContext): PrintDocument {
  const title = 'Examination timetable';
  const fields = [
    field.start(context),
    field.end(context),
    ...field.paper(context),
    field.rooms(context),
    field.headcount,
  ];
  const part = (): DocumentPart => {
    const rows = chosenListings(context).map((each) => ({
      ...field.underAllCodes(each),
      students: each.exam.students.length,
    }));
    const tables = [...Map.groupBy(rows, ({ period }) => period?.day).values()].map((day) =>
      tableOf(fields, day, {
        sheet: 'By date',
        caption: day[0].period ? context.formats.day(day[0].period, 'long') : field.NOT_PLACED,
        keys: keysOf([field.day(context)], day[0]),
      }),
    );
    return { title, subtitle: narrowing(context), tables };
  };
  return { title, parts: [part] };
}

export function masterByCourse(context: ReportContext): PrintDocument {
  const title = 'Examination timetable by course';
  const part = (): DocumentPart => {
    const rows = chosenListings(context)
      .flatMap(underEachCode)
      .sort((a, b) => compareText(a.code, b.code));
    const table = tableOf([...field.paper(context), ...field.when(context), field.rooms(context)], rows, {
      sheet: 'By course',
    });
    return { title, subtitle: narrowing(context), tables: [table] };
  };
  return { title, parts: [part] };
}
