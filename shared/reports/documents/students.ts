import { arrangementsText, dailyLimitWords } from '../../format/arrangements';
import { hoursText, turnText } from '../../format/exams';
import type { Formats } from '../../format/formats';
import { listed } from '../../format/words';
import { extraTimeOf, hasExtraTime } from '../../model/arrangements';
import { allAttendances, type Attendance, byStudent } from '../../timetable/attendances';
import { chooser, type PageContext, type ReportContext } from '../context';
import { type DocumentPart, dotted, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

/** The filters choose students, never exams: a timetable that lacks an exam makes someone miss it. */
export function chosenStudents({ timetable, choices }: Pick<ReportContext, 'timetable' | 'choices'>): Attendance[][] {
  const isChosen = chooser(choices);
  return byStudent(allAttendances(timetable)).filter((own) => own.some(isChosen));
}

/** Said once where every paper has the same. */
function arrangementNotes(own: Attendance[]): string[] {
  const alike = Map.groupBy(own, ({ student, exam }) => arrangementsText(student, exam));
  if ([...alike.keys()].every((text) => text === '')) return [];
  const notes = Array.from(alike, ([text, papers]) => {
    const codes = papers.map(({ code }) => code);
    return `Your arrangements${alike.size > 1 ? ` for ${listed(codes, 'and', Infinity)}` : ''}: ${text || 'None'}.`;
  });
  const isLonger = own.some(({ student, exam }) => hasExtraTime(extraTimeOf(student, exam)));
  return isLonger ? [...notes, 'The times shown include your extra time and any rest breaks.'] : notes;
}

export function studentNotes(formats: Formats, own: Attendance[]): string[] {
  return [
    ...arrangementNotes(own),
    ...(own.length > 0 ? dailyLimitWords(own[0].student) : []).map((limit) => `Your limit: ${limit}.`),
    ...own
      .filter(({ exam }) => exam.minutes && exam.readingMinutes)
      .map(({ code, exam }) => `${code} begins with ${formats.duration(exam.readingMinutes)} of reading time.`),
    ...own.flatMap((each) =>
      each.exam.mode === 'window' && each.period?.date
        ? `${each.code} is a take-home exam. It is open from ${formats.day(each.period)}, ${hoursText(formats, each)}.`
        : [],
    ),
    ...own
      .filter(({ turns }) => turns > 1)
      .map((each) => `For ${each.code} you are in sitting ${turnText(each)}. Come only at the time shown here.`),
    ...own
      .filter((each) => each.alternative?.period)
      .map(({ code }) => `You have an alternative time for ${code}, as shown here.`),
    ...(own.some(({ alternative }) => alternative?.fixed === false)
      ? ['Other candidates sit that paper at another time, so expect to be supervised in between.']
      : []),
    ...own.filter((each) => !each.period).map(({ code }) => `${code} has no time yet. You will be told when it has.`),
  ];
}

/** It is given no other student. */
function timetableOf(page: PageContext, own: Attendance[]): DocumentPart {
  const { id, name } = own[0].student;
  const fields = [...field.when(page), ...field.paper(page), field.room(page), field.seat(page)];
  return {
    title: name || `Student ${id}`,
    subtitle: dotted(name && `Student ${id}`, 'Your examination timetable', page.formats.plural(own.length, 'exam')),
    tables: [tableOf(fields, own, { sheet: 'Students', layout: 'large', keys: keysOf(field.student(page), own[0]) })],
    notes: studentNotes(page.formats, own),
  };
}

export function studentTimetables(context: ReportContext): PrintDocument {
  return { title: 'Student timetables', parts: chosenStudents(context).map((own) => () => timetableOf(context, own)) };
}
