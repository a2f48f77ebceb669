// Where one student is all that stands in the way, the exam stays and the student moves.

import { reseat } from '../seating/reseat';
import { withSeats, withSpecials } from '../timetable/edit';
import { conflictSittingsOf, groupsOf, type ResolvedTimetable, type Special } from '../timetable/resolve';
import { diaryOf } from '../timetable/schedule';
import { staysOf } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';
import { type Case, Rearranger, studentMustsOf, troubleIn } from './rearranging';
import { isTimedSpecial } from './vacancies';

/** Seats that one round frees may help somebody in the next. */
const MOST_ROUNDS = 3;

/** Makes the change, and seats those whom it returns to the others. */
function exchanged(timetable: ResolvedTimetable, removed: Special[], added: Special[]): ResolvedTimetable {
  const { data } = timetable;
  const isReplaced = ({ student, exam }: Special): boolean =>
    added.some((other) => other.student === student && other.exam === exam);
  const exams = [...new Set(removed.filter((special) => !isReplaced(special)).map(({ exam }) => exam))];
  const changed = withSpecials(timetable, removed, added);
  if (exams.length === 0 || data.rooms.length === 0) return changed;
  // The seats that they once had may have been given to others since.
  const seats = exams.flatMap((exam) =>
    groupsOf(changed, exam).map((group) => [group, staysOf(data, groupsOf(timetable, exam)[group.turn])] as const),
  );
  const times = seats.map(([group]) => wholeSittingOf(data)(group));
  return reseat(withSeats(changed, new Map(seats)), times).timetable;
}

function isAlike(a: Special, b: Special): boolean {
  return a.exam === b.exam && a.period === b.period && a.room === b.room && a.seat === b.seat;
}

/** Those of the students who have a conflict sitting or need one. Students with the same trouble come together. */
function casesOf(timetable: ResolvedTimetable, students: readonly number[]): Case[] {
  const { data } = timetable;
  const musts = studentMustsOf(data);
  const given = conflictSittingsOf(timetable);
  const [bare, told] = [withSpecials(timetable, given), Map.groupBy(given, ({ student }) => student)];
  const cases = students.flatMap((student) => {
    const diary = diaryOf(bare, student);
    const trouble = troubleIn(diary, data.students[student], musts)?.map(({ exam }) => exam.index);
    return trouble || told.has(student) ? { student, diary, trouble: String(trouble) } : [];
  });
  return [...Map.groupBy(cases, ({ trouble }) => trouble).values()].flatMap((alike) =>
    alike.map(({ student, diary }, at) => ({
      student,
      diary,
      told: told.get(student)?.filter(isTimedSpecial) ?? [],
      party: alike.length - at,
    })),
  );
}

function afterRound(timetable: ResolvedTimetable, students: readonly number[]): ResolvedTimetable {
  const cases = casesOf(timetable, students);
  if (cases.length === 0) return timetable;
  const rearranger = new Rearranger(timetable, studentMustsOf(timetable.data));
  const [removed, added]: Special[][] = [[], []];
  for (const own of cases) {
    const now = rearranger.rearrange(own);
    if (!now) continue;
    const before = [...(timetable.special.get(own.student)?.values() ?? [])].filter(({ conflict }) => conflict);
    removed.push(...before.filter((old) => !now.some((each) => isAlike(old, each))));
    added.push(...now.filter((each) => !before.some((old) => isAlike(old, each))));
  }
  return exchanged(timetable, removed, added);
}

/**
 * Gives each student whose diary breaks a must the fewest conflict sittings with which it holds, and takes back or
 * retimes those that they had. Whoever cannot be helped is left as they were. `students` limits it to some.
 */
export function withConflictSittings(
  timetable: ResolvedTimetable,
  students: readonly number[] = [...timetable.data.students.keys()],
): ResolvedTimetable {
  let now = timetable;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = afterRound(now, students);
    if (next === now) break;
    now = next;
  }
  return now;
}

/** Returns everyone who has a conflict sitting to the others. */
export function withoutConflictSittings(timetable: ResolvedTimetable): ResolvedTimetable {
  return exchanged(timetable, conflictSittingsOf(timetable), []);
}
