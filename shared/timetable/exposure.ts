// Who sits in a room with a paper that they have yet to take. Seating avoids it wherever another room has a seat.

import { studentList } from '../format/words';
import { alternativePolicyOf } from '../model/alternative-policy';
import { cached } from '../model/cached';
import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { type AlternativeTime, groupsOf, type ResolvedTimetable } from './resolve';
import { roomPlanOf, type Stay } from './stays';

export interface Exposure {
  exam: Exam;
  room: Room;
  /** Indexes into `IndexedDataset.students`. */
  students: number[];
  /** The alternative times that bring it about and are left to Sittings. The officer accepts it by fixing them. */
  unfixed: AlternativeTime[];
}

/** Whether it matters: an alternative time has the same paper as the others. */
export function keepsPapersApart({ data }: ResolvedTimetable): boolean {
  return data.rooms.length > 0 && alternativePolicyOf(data.dataset).samePaper;
}

/** By student, when they start the exam: for those at an alternative time, and for all the others if anyone goes before them. */
function startsOf(timetable: ResolvedTimetable, exam: Exam, stays: readonly Stay[]): Map<number, number> {
  const own = [...new Set(stays.map(({ group }) => group))].filter(({ alternative }) => alternative);
  const usual = groupsOf(timetable, exam).filter(({ from }) => own.some((each) => each.from < from));
  return new Map(
    [...usual, ...own].flatMap(({ students, from }) => students.map((student) => [student, from] as const)),
  );
}

export const exposuresOf = cached((timetable: ResolvedTimetable): Exposure[] => {
  if (timetable.alternatives.size === 0 || !keepsPapersApart(timetable)) return [];
  const plan = roomPlanOf(timetable);
  const exams = new Set(Array.from(timetable.alternatives.keys(), ({ exam }) => exam));
  const byExam = Map.groupBy(plan.stays, ({ exam }) => exam);
  return [...exams].flatMap((exam) => {
    const starts = startsOf(timetable, exam, byExam.get(exam) ?? []);
    return [...Map.groupBy(byExam.get(exam) ?? [], ({ room }) => room)].flatMap(([room, writing]) => {
      const sees = ({ from }: Stay, { student, to }: Stay['seats'][number]): boolean =>
        from < (starts.get(student) ?? -Infinity) && writing.some((each) => overlap(each, { from, to }));
      const others = plan.rooms
        .get(room)!
        .filter((stay) => stay.exam !== exam && writing.some((each) => overlap(each, stay)));
      const students = others.flatMap((stay) => stay.seats.flatMap((seat) => (sees(stay, seat) ? seat.student : [])));
      const causesOf = (student: number): AlternativeTime | AlternativeTime[] =>
        timetable.alternativesByStudent.get(student)?.get(exam.index) ??
        writing.flatMap(({ group }) => group.alternative ?? []);
      const unfixed = [...new Set(students.flatMap(causesOf))].filter(({ fixed }) => !fixed);
      return students.length > 0 ? { exam, room, students: [...new Set(students)], unfixed } : [];
    });
  });
});

/** A sentence for each room in which a change puts someone in sight of a paper that they take later. */
export function newExposureSentences(before: ResolvedTimetable, after: ResolvedTimetable): string[] {
  const keysOf = ({ exam, students }: Exposure): string[] => students.map((student) => `${exam.index} ${student}`);
  const earlier = new Set(exposuresOf(before).flatMap(keysOf));
  return exposuresOf(after)
    .filter((exposure) => exposure.unfixed.length > 0 && keysOf(exposure).some((key) => !earlier.has(key)))
    .map((exposure) => exposureSentence(after, exposure));
}

export function exposureSentence({ data }: ResolvedTimetable, { exam, room, students }: Exposure): string {
  const who = studentList(students.map((student) => data.students[student]));
  return `${exam.code} is written in ${room.name} in sight of ${who}, who will take it later.`;
}
