import { compareText } from '../../model/order';
import { chosenListings, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';
import { type CourseListing, underEachCode } from './master';

export function departmentTimetables(context: ReportContext): PrintDocument {
  const { formats, choices, has } = context;
  const courses = chosenListings(context)
    .flatMap((listing) => underEachCode(context, listing))
    .filter(({ department }) => department === (choices.department ?? department));

  function partOf(department: string, rows: CourseListing[]): DocumentPart {
    const name = department || (has.departments ? 'No department' : 'All exams');
    const fields = [
      ...field.when(context),
      has.dates && field.length,
      ...field.paper(context),
      field.sitting(context),
      field.lecturers(context),
      field.needs(context),
      field.rooms(context),
      field.headcount,
      field.blank('Correct, or change needed', 2),
    ];
    return {
      title: 'Department timetable and check sheet',
      subtitle: narrowing(context),
      tables: [
        tableOf(fields, rows, {
          sheet: 'Departments',
          caption: dotted(name, formats.plural(new Set(rows.map(({ code }) => code)).size, 'exam')),
          keys: [[{ label: 'Department', kind: 'text' }, department]],
        }),
        tableOf([field.blank('Checked by', 2), field.blank('Signature', 2), field.blank('Date', 1)], [null], {
          sheet: null,
        }),
      ],
    };
  }

  const departments = [...Map.groupBy(courses, ({ department }) => department)];
  departments.sort(([a], [b]) => Number(!a) - Number(!b) || compareText(a, b));
  return {
    title: 'Department timetables',
    landscape: true,
    parts: departments.map((department) => () => partOf(...department)),
  };
}
