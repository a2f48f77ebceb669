import { codesOf } from '../../model/indexed-dataset';
import { type Document, keysOf, type Part, tableOf } from '../document';
import * as field from '../fields';
import { compareCodes, type Listing } from '../roster';
import { chosenListings, narrowing, type Source } from '../source';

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

export function masterByDate(source: Source): Document {
  const title = 'Examination timetable';
  const fields = [field.start(source), field.end(source), ...field.paper(source), field.rooms(source), field.headcount];
  const part = (): Part => {
    const rows = chosenListings(source).map((each) => ({
      ...field.underAllCodes(each),
      students: each.exam.students.length,
    }));
    const tables = [...Map.groupBy(rows, ({ period }) => period?.day).values()].map((day) =>
      tableOf(fields, day, {
        sheet: 'By date',
        caption: day[0].period ? source.formats.day(day[0].period) : field.NOT_PLACED,
        keys: keysOf([field.day(source)], day[0]),
      }),
    );
    return { title, subtitle: narrowing(source), tables };
  };
  return { title, parts: [part] };
}

export function masterByCourse(source: Source): Document {
  const title = 'Examination timetable by course';
  const part = (): Part => {
    const rows = chosenListings(source)
      .flatMap(underEachCode)
      .sort((a, b) => compareCodes(a.code, b.code));
    const table = tableOf([...field.paper(source), ...field.when(source), field.rooms(source)], rows, {
      sheet: 'By course',
    });
    return { title, subtitle: narrowing(source), tables: [table] };
  };
  return { title, parts: [part] };
}
