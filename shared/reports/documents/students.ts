import { hoursText, turnText } from '../../format/exams';
import type { Formats } from '../../format/formats';
import { allAttendances, type Attendance, byStudent } from '../../timetable/attendances';
import { chooser, chosenAttendances, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

/** The filters choose students, never exams: a timetable that lacks an exam makes someone miss it. */
export function chosenStudents({ timetable, choices }: Pick<ReportContext, 'timetable' | 'choices'>): Attendance[][] {
  const isChosen = chooser(choices);
  return byStudent(allAttendances(timetable)).filter((own) => own.some(isChosen));
}

function notesFor(formats: Formats, own: Attendance[]): string[] {
  const { extraTimePercent } = own[0].student;
  return [
    ...(extraTimePercent ? [`The times shown include your ${extraTimePercent}% extra time.`] : []),
    ...own.flatMap((each) =>
      each.exam.mode === 'window' && each.period?.date
        ? `${each.code} is a take-home exam. It is open from ${formats.day(each.period)}, ${hoursText(formats, each)}.`
        : [],
    ),
    ...own
      .filter(({ turns }) => turns > 1)
      .map((each) => `For ${each.code} you are in sitting ${turnText(each)}. Come only at the time shown here.`),
    ...own
      .filter((each) => each.special?.period)
      .map(({ code }) => `You sit ${code} by special arrangement, as shown here.`),
    ...own.filter((each) => !each.period).map(({ code }) => `${code} has no time yet. You will be told when it has.`),
  ];
}

export function studentTimetables(context: ReportContext): PrintDocument {
  const fields = [...field.when(context), ...field.paper(context), field.room(context), field.seat(context)];
  function partOf(own: Attendance[]): DocumentPart {
    const { id, name } = own[0].student;
    return {
      title: name || `Student ${id}`,
      subtitle: dotted(
        name && `Student ${id}`,
        'Your examination timetable',
        context.formats.plural(own.length, 'exam'),
      ),
      tables: [
        tableOf(fields, own, {
          sheet: 'Students',
          layout: 'large',
          keys: keysOf(field.student(context, 'staff'), own[0]),
        }),
      ],
      notes: notesFor(context.formats, own),
    };
  }
  return { title: 'Student timetables', parts: chosenStudents(context).map((own) => () => partOf(own)) };
}

export function arrangementsList(context: ReportContext): PrintDocument {
  const title = 'Arrangements';
  const part = (): DocumentPart => {
    const rows = chosenAttendances(context).filter(field.arrangementOf);
    const students = byStudent(rows);
    const fields = [
      ...field.student(context, 'staff'),
      field.arrangement,
      field.paper(context)[0],
      ...field.when(context),
      field.room(context),
      field.seat(context),
    ];
    return {
      title,
      subtitle: dotted(
        'Confidential: for staff only',
        context.formats.plural(students.length, 'student'),
        narrowing(context),
      ),
      tables: [tableOf(fields, students.flat(), { sheet: title })],
      notes: rows.length ? [] : ['No student here has extra time, a separate room, a need or a special sitting.'],
    };
  };
  return { title, landscape: true, parts: [part] };
}
