import { type Document, dotted, type Part, tableOf } from '../document';
import * as field from '../fields';
import { compareCodes } from '../roster';
import { chosenListings, narrowing, type Source } from '../source';
import { type CourseListing, underEachCode } from './master';

export function departmentTimetables(source: Source): Document {
  const { formats, choices, has } = source;
  const courses = chosenListings(source)
    .flatMap(underEachCode)
    .filter(({ department }) => department === (choices.department ?? department));

  function partOf(department: string, rows: CourseListing[]): Part {
    const name = department || (has.departments ? 'No department' : 'All exams');
    const fields = [
      ...field.when(source),
      has.dates && field.length,
      ...field.paper(source),
      field.rooms(source),
      field.headcount,
      field.blank('Correct, or change needed', 2),
    ];
    return {
      title: 'Department timetable and check sheet',
      subtitle: narrowing(source),
      tables: [
        tableOf(fields, rows, {
          sheet: 'Departments',
          caption: dotted(name, formats.count(rows.length, 'exam')),
          keys: [[{ label: 'Department', kind: 'text' }, department]],
        }),
        tableOf([field.blank('Checked by', 2), field.blank('Signature', 2), field.blank('Date', 1)], [null], {
          sheet: null,
        }),
      ],
    };
  }

  const departments = [...Map.groupBy(courses, ({ department }) => department)];
  departments.sort(([a], [b]) => Number(!a) - Number(!b) || compareCodes(a, b));
  return {
    title: 'Department timetables',
    landscape: true,
    parts: departments.map((department) => () => partOf(...department)),
  };
}
