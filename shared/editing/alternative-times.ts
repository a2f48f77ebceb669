// Where one student is all that stands in the way, the exam stays and the student moves.

import type { Exam } from '../model/indexed-dataset';
import { SPARE } from '../model/room-needs';
import { measuresOf } from '../rules/quality';
import { reseat } from '../seating/reseat';
import { withSeats, withAlternatives } from '../timetable/edit';
import {
  unfixedAlternativesOf,
  type Group,
  groupsOf,
  type ResolvedTimetable,
  type AlternativeTime,
} from '../timetable/resolve';
import { diaryOf, type Sitting } from '../timetable/schedule';
import { type RoomSeats, staysOf } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';
import { type Case, Rearranger, studentMustsOf, troubleIn } from './rearranging';
import { isTimedAlternative } from './vacancies';

/** Seats that one round frees may help somebody in the next. */
const MOST_ROUNDS = 3;

/** Makes the change. Those who leave an exam's usual sitting give up their seat there, and those who return get one. */
function exchanged(
  timetable: ResolvedTimetable,
  removed: AlternativeTime[],
  added: AlternativeTime[],
): ResolvedTimetable {
  const { data } = timetable;
  const changed = withAlternatives(timetable, removed, added);
  if (changed === timetable || data.rooms.length === 0) return changed;
  const exams = [...new Set([...removed, ...added].map(({ exam }) => exam))];
  const seats = new Map<Group, RoomSeats[]>();
  const times: Sitting[] = [];
  for (const group of exams.flatMap((exam) => groupsOf(changed, exam))) {
    const earlier = groupsOf(timetable, group.exam)[group.turn];
    const due = new Set([SPARE, ...group.students]);
    const kept = staysOf(data, earlier)
      .map(({ room, seats: held }) => ({ room, seats: held.filter(({ student }) => due.has(student)) }))
      .filter(({ seats: held }) => held.length > 0);
    seats.set(group, kept);
    const known = new Set(earlier.students);
    if (group.spare > earlier.spare || group.students.some((student) => !known.has(student)))
      times.push(wholeSittingOf(data)(group));
  }
  return reseat(withSeats(changed, seats), times).timetable;
}

function isAlike(a: AlternativeTime, b: AlternativeTime): boolean {
  return a.exam === b.exam && a.period === b.period && a.room === b.room && a.seat === b.seat;
}

/** Those of the students who have a conflict sitting or need one. Students with the same trouble come together. */
function casesOf(timetable: ResolvedTimetable, students: readonly number[]): Case[] {
  const { data } = timetable;
  const musts = studentMustsOf(timetable);
  const given = unfixedAlternativesOf(timetable);
  const [bare, told] = [withAlternatives(timetable, given), Map.groupBy(given, ({ student }) => student)];
  const cases = students.flatMap((student) => {
    const diary = diaryOf(bare, student);
    const trouble = troubleIn(diary, data.students[student], musts)?.map(({ exam }) => exam.index);
    return trouble || told.has(student) ? { student, diary, trouble: String(trouble) } : [];
  });
  return [...Map.groupBy(cases, ({ trouble }) => trouble).values()].flatMap((alike) =>
    alike.map(({ student, diary }, at) => ({
      student,
      diary,
      told: told.get(student)?.filter(isTimedAlternative) ?? [],
      party: alike.length - at,
    })),
  );
}

function afterRound(timetable: ResolvedTimetable, students: readonly number[]): ResolvedTimetable {
  const cases = casesOf(timetable, students);
  if (cases.length === 0) return timetable;
  const rearranger = new Rearranger(timetable, studentMustsOf(timetable));
  const [removed, added]: AlternativeTime[][] = [[], []];
  for (const own of cases) {
    const now = rearranger.rearrange(own);
    if (!now) continue;
    const before = [...(timetable.alternativesByStudent.get(own.student)?.values() ?? [])].filter(
      ({ fixed }) => !fixed,
    );
    removed.push(...before.filter((old) => !now.some((each) => isAlike(old, each))));
    added.push(...now.filter((each) => !before.some((old) => isAlike(old, each))));
  }
  return exchanged(timetable, removed, added);
}

/**
 * Gives each student whose diary breaks a must the fewest conflict sittings with which it holds, and takes back or
 * retimes those that they had. Whoever cannot be helped is left as they were. `students` limits it to some.
 */
export function withAlternativeTimes(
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
export function withoutUnfixedAlternatives(timetable: ResolvedTimetable): ResolvedTimetable {
  return exchanged(timetable, unfixedAlternativesOf(timetable), []);
}

/** Takes back or retimes the conflict sittings of those who have one, and gives none to anybody else. */
export function withAlternativeTimesRevised(timetable: ResolvedTimetable): ResolvedTimetable {
  return withAlternativeTimes(timetable, [...new Set(unfixedAlternativesOf(timetable).map(({ student }) => student))]);
}

/** The students for whom one of the exams is part of a broken must. */
export function troubledBy(timetable: ResolvedTimetable, exams: readonly Exam[]): number[] {
  const { data } = timetable;
  const musts = studentMustsOf(timetable);
  return [...new Set(exams.flatMap(({ students }) => students))].filter((index) => {
    const [student, diary] = [data.students[index], diaryOf(timetable, index)];
    const rest = diary.filter(({ exam }) => !exams.includes(exam));
    return musts.some((count) => count(diary, student) > count(rest, student));
  });
}

/**
 * Moves the fewest exams of each student who has three in a day. No must asks for that, so these are special sittings of the
 * officer's own, which are never taken back unasked.
 */
export function withDaysRelieved(timetable: ResolvedTimetable, students: readonly number[]): ResolvedTimetable {
  const { data } = timetable;
  const { threeInADay } = measuresOf(data);
  const rearranger = new Rearranger(timetable, [...studentMustsOf(timetable), threeInADay]);
  const given = students.flatMap((student) => {
    const diary = diaryOf(timetable, student);
    if (threeInADay(diary, data.students[student]) === 0) return [];
    const alternatives = rearranger.rearrange({ student, diary, told: [], party: 1 }) ?? [];
    // Only a conflict sitting may start late, since nothing else is judged again after a search.
    return alternatives.some(({ period }) => period.within) ? [] : alternatives;
  });
  const replaced = given.flatMap(
    ({ student, exam }) => timetable.alternativesByStudent.get(student)?.get(exam.index) ?? [],
  );
  const own = given.map((alternative) => ({ ...alternative, fixed: true, note: 'Three exams in a day' }));
  return exchanged(timetable, replaced, own);
}
