// How a student's arrangements are worded, on screen and on paper.

import { arrangementsOf, extraTimeOf, mostInRoom } from '../model/arrangements';
import type { Arrangements, Student } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { counted, listed } from './words';

/** A phrase for each. The note is left out, since it is for invigilators only. */
export function arrangementWords(arrangements: Arrangements): string[] {
  const { extraTimePercent, extraMinutes, restMinutesPerHour, separateRoom, needs, reader, scribe } = arrangements;
  const most = mostInRoom(arrangements);
  return [
    extraTimePercent && `${extraTimePercent}% extra time`,
    extraMinutes && `${extraMinutes} min extra time`,
    restMinutesPerHour && `Rest breaks of ${restMinutesPerHour} min an hour`,
    most === 1 ? 'Room alone' : most < Infinity ? `Room of at most ${most}` : separateRoom && 'Separate room',
    needs?.length && `Needs ${needs.join(', ')}`,
    reader && 'Reader',
    scribe && 'Scribe',
  ].filter((phrase) => typeof phrase === 'string');
}

/** `At most 1 exam a day`, or nothing for a student without a limit of their own. */
export function dailyLimitWords({ maxPerDay }: Pick<Student, 'maxPerDay'>): string[] {
  return maxPerDay ? [`At most ${counted(maxPerDay, 'exam')} a day`] : [];
}

/** A student's defaults, and a word of whatever else there is to look up. */
export function arrangementsSummary(student: Student): string[] {
  const papers = Object.keys(student.exams ?? {});
  return [
    ...arrangementWords(student),
    ...dailyLimitWords(student),
    ...(student.note ? ['Note'] : []),
    ...(student.comment ? ['Comment'] : []),
    ...(papers.length > 0 ? [`Differs for ${listed(papers, 'and', 3)}`] : []),
  ];
}

/** What the student has in one exam, or empty. Nothing about rooms is said of an exam that has none. */
export function arrangementsText(student: Student, exam: Exam): string {
  const all = arrangementsOf(student, exam);
  if (exam.mode === 'room') return arrangementWords(all).join('; ');
  const { extraTimePercent, extraMinutes, restMinutesPerHour } = extraTimeOf(student, exam);
  const { reader, scribe } = all;
  return arrangementWords({
    extraTimePercent,
    extraMinutes,
    restMinutesPerHour,
    reader,
    scribe,
    roomAtMost: Infinity,
  }).join('; ');
}

/** The same for staff, with the note. */
export function arrangementsAndNote(student: Student, exam: Exam): string {
  const { note } = arrangementsOf(student, exam);
  return [arrangementsText(student, exam), note && `Note: ${note}`].filter(Boolean).join('; ');
}
