import { type Document, dotted, keysOf, type Part, tableOf } from '../document';
import * as field from '../fields';
import { type Attendance, byStudent } from '../roster';
import { chooser, chosenAttendances, narrowing, type Source } from '../source';

/** The filters choose students, never exams: a timetable that lacks an exam makes someone miss it. */
export function chosenStudents({ roster, choices }: Source): Attendance[][] {
  const isChosen = chooser(choices);
  return byStudent(roster.attendances()).filter((own) => own.some(isChosen));
}

function notesFor(own: Attendance[]): string[] {
  const { extraTimePercent } = own[0].student;
  return [
    ...(extraTimePercent ? [`The times shown include your ${extraTimePercent}% extra time.`] : []),
    ...own.filter((each) => each.special).map(({ code }) => `You sit ${code} by special arrangement, as shown here.`),
    ...own.filter((each) => !each.period).map(({ code }) => `${code} has no time yet. You will be told when it has.`),
  ];
}

export function studentTimetables(source: Source): Document {
  const fields = [...field.when(source), ...field.paper(source), field.room(source), field.seat(source)];
  function partOf(own: Attendance[]): Part {
    const { id, name } = own[0].student;
    return {
      title: name || `Student ${id}`,
      subtitle: dotted(name && `Student ${id}`, 'Your examination timetable', source.formats.count(own.length, 'exam')),
      tables: [
        tableOf(fields, own, {
          sheet: 'Students',
          layout: 'large',
          keys: keysOf(field.student(source, 'staff'), own[0]),
        }),
      ],
      notes: notesFor(own),
    };
  }
  return { title: 'Student timetables', parts: chosenStudents(source).map((own) => () => partOf(own)) };
}

export function arrangementsList(source: Source): Document {
  const title = 'Arrangements';
  const part = (): Part => {
    const rows = chosenAttendances(source).filter(field.arrangementOf);
    const students = byStudent(rows);
    const fields = [
      ...field.student(source, 'staff'),
      field.arrangement,
      field.paper(source)[0],
      ...field.when(source),
      field.room(source),
      field.seat(source),
    ];
    return {
      title,
      subtitle: dotted(
        'Confidential: for staff only',
        source.formats.count(students.length, 'student'),
        narrowing(source),
      ),
      tables: [tableOf(fields, students.flat(), { sheet: title })],
      notes: rows.length ? [] : ['No student here has extra time, a separate room or a special sitting.'],
    };
  };
  return { title, landscape: true, parts: [part] };
}
