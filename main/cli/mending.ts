import { noticeText } from '../../shared/wording/notices';
import { counted, listed } from '../../shared/format/words';
import { allAttendances } from '../../shared/timetable/attendances';
import { changesLength, examChangesBetween, type Notice, noticesBetween } from '../../shared/timetable/changes';
import { examWithCode, type ResolvedTimetable } from '../../shared/timetable/resolve';
import type { TimetableRead } from '../importing/timetables/assemble';

/** What `solve --from --json` adds to the verdict. */
export interface Mending {
  /** The codes of the exams whose time has changed. */
  moved: string[];
  /** One for each row that differs between the earlier seat list and the new one. */
  notices: { student: string; exam: string; kind: Notice['kind']; text: string }[];
}

export function mendingOf(from: TimetableRead, after: ResolvedTimetable): { mending: Mending; warnings: string[] } {
  const exams = examChangesBetween(from.timetable, after);
  const notices = noticesBetween(from.seatList(), allAttendances(after));
  // The earlier file may have had an exam in a period that is gone, or merged codes at different times.
  const retimed = notices.filter(({ kind, student, code }) => {
    const [exam, index] = [examWithCode(after.data, code), after.data.studentIndex.get(student.id) ?? -1];
    return (
      kind === 'time' &&
      exam &&
      [from.timetable, after].every(({ alternativesByStudent }) => !alternativesByStudent.get(index)?.has(exam.index))
    );
  });
  const moved = new Set([...exams.filter(({ kind }) => kind === 'moved'), ...retimed].map(({ code }) => code));
  const resized = exams
    .filter(changesLength)
    .map(({ code, before, after }) => `${code} (${before?.minutes} to ${after?.minutes} minutes)`);
  const warnings = [
    resized.length > 0 &&
      `These exams have no length of their own, so moving them has changed it: ${listed(resized)}. Give them "minutes" in the set-up file.`,
    from.guessed.length > 0 &&
      `The earlier timetable does not say who sat ${listed(from.guessed)}, or in which seat, so late enrolments and changes of seat or sitting there are not among the notices. Give --from the seat list for those.`,
  ].filter((warning) => warning !== false);
  const written = notices.map((each) => ({
    student: each.student.id,
    exam: each.code,
    kind: each.kind,
    text: noticeText(each),
  }));
  return { mending: { moved: [...moved], notices: written }, warnings };
}

export function mendingLines({ moved, notices }: Mending): string[] {
  const students = new Set(notices.map((notice) => notice.student)).size;
  return [
    moved.length > 0 ? `Moved ${counted(moved.length, 'exam')}: ${listed(moved)}.` : 'No exam was moved.',
    `${counted(students, 'student')} must be told.`,
    ...notices.map(({ student, exam, text }) => `  ${student}  ${exam}  ${text}`),
  ];
}
