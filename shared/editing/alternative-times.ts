// Where one student is all that stands in the way, the exam stays and the student sits it at an alternative time.

import { forbidsAlternatives } from '../model/alternative-policy';
import { overlap } from '../model/clock';
import type { Exam } from '../model/indexed-dataset';
import { SPARE } from '../model/room-needs';
import { measuresOf } from '../rules/quality';
import { reseat } from '../seating/reseat';
import { withAlternatives, withSeats } from '../timetable/edit';
import {
  allowsAlternatives,
  type AlternativeTime,
  type Group,
  groupsOf,
  type ResolvedTimetable,
  unfixedAlternativesOf,
} from '../timetable/resolve';
import { diaryOf, type Sitting } from '../timetable/schedule';
import { lacksSeats, type RoomSeats, staysOf } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';
import { AlternativeChooser, type Case } from './alternative-chooser';
import { breachesIn, studentMustsOf } from './diary-trouble';
import { withPapersApart } from './papers-apart';

/** Seats that one round frees may help somebody in the next. */
const MOST_ROUNDS = 3;

/** Makes the change. Those who leave an exam's usual sitting give up their seat there to anyone without, and those who return get one. */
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
  const lacking = timetable.groups.filter((group) => lacksSeats(data, group));
  for (const group of exams.flatMap((exam) => groupsOf(changed, exam))) {
    const earlier = groupsOf(timetable, group.exam)[group.turn];
    const due = new Set([SPARE, ...group.students]);
    const kept = staysOf(data, earlier)
      .map(({ room, seats: held }) => ({ room, seats: held.filter(({ student }) => due.has(student)) }))
      .filter(({ seats: held }) => held.length > 0);
    seats.set(group, kept);
    const known = new Set(earlier.students);
    const hasGrown = group.spare > earlier.spare || group.students.some((student) => !known.has(student));
    const freesWantedSeats = group.students.length < known.size && lacking.some((other) => overlap(other, group));
    if (hasGrown || freesWantedSeats) times.push(wholeSittingOf(data)(group));
  }
  return reseat(withSeats(changed, seats), times).timetable;
}

function isAlike(a: AlternativeTime, b: AlternativeTime): boolean {
  return a.exam === b.exam && a.period === b.period && a.room === b.room && a.seat === b.seat;
}

/** Those of the students who have an alternative time left to Sittings, or need one. Students with the same trouble come together. */
function casesOf(timetable: ResolvedTimetable, students: readonly number[]): Case[] {
  const { data } = timetable;
  const musts = studentMustsOf(timetable);
  const given = unfixedAlternativesOf(timetable);
  const [bare, told] = [withAlternatives(timetable, given), Map.groupBy(given, ({ student }) => student)];
  const cases = students.flatMap((student) => {
    const diary = diaryOf(bare, student);
    const trouble = breachesIn(diary, data.students[student], musts)[0]?.map(({ exam }) => exam.index);
    return trouble || told.has(student) ? { student, diary, trouble: String(trouble) } : [];
  });
  return [...Map.groupBy(cases, ({ trouble }) => trouble).values()].flatMap((alike) =>
    alike.map(({ student, diary }, at) => ({
      student,
      diary,
      told: told.get(student) ?? [],
      party: alike.length - at,
    })),
  );
}

/**
 * Works out afresh the alternative times that are left to Sittings: for each student the fewest with which their musts
 * hold, and then the nearest. One that has no reason is taken back, as all are where the policy forbids them. Without
 * `students` it sees to everyone, if `allowsAlternatives`. Once `stopped`, it tries only a few times for each student.
 */
export function withAlternativeTimes(
  timetable: ResolvedTimetable,
  students: readonly number[] = allowsAlternatives(timetable) ? [...timetable.data.students.keys()] : [],
  stopped: () => boolean = () => false,
): ResolvedTimetable {
  if (forbidsAlternatives(timetable.data.dataset))
    return withPapersApart(withoutUnfixedAlternatives(timetable), timetable);
  let [now, waiting] = [timetable, students];
  for (let round = 0; round < MOST_ROUNDS && waiting.length > 0; round++) {
    const cases = casesOf(now, waiting);
    if (cases.length === 0) break;
    const chooser = new AlternativeChooser(now, studentMustsOf(now), stopped);
    const [removed, added]: AlternativeTime[][] = [[], []];
    for (const own of cases) {
      const given = chooser.choose(own);
      removed.push(...own.told.filter((old) => !given.some((each) => isAlike(old, each))));
      added.push(...given.filter((each) => !own.told.some((old) => isAlike(old, each))));
    }
    now = exchanged(now, removed, added);
    waiting = removed.length + added.length > 0 && !stopped() ? [...chooser.deniedSeats] : [];
  }
  return withPapersApart(now, timetable);
}

/** Returns to the others everyone whose alternative time is left to Sittings. */
export function withoutUnfixedAlternatives(timetable: ResolvedTimetable): ResolvedTimetable {
  return exchanged(timetable, unfixedAlternativesOf(timetable), []);
}

/** Returns to the exams those whose musts hold without an alternative time, and seats nobody: they are seated with the others. */
export function withoutNeedlessAlternatives(timetable: ResolvedTimetable, exams: readonly Exam[]): ResolvedTimetable {
  const given = unfixedAlternativesOf(timetable).filter(({ exam }) => exams.includes(exam));
  const bare = withAlternatives(timetable, given);
  const musts = studentMustsOf(bare);
  const holds = (student: number): boolean =>
    breachesIn(diaryOf(bare, student), bare.data.students[student], musts).length === 0;
  return withAlternatives(
    timetable,
    given.filter(({ student }) => holds(student)),
  );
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

/** Moves the fewest exams of each student who has three in a day. No must asks for that, so their alternative times are fixed. */
export function withDaysRelieved(timetable: ResolvedTimetable, students: readonly number[]): ResolvedTimetable {
  const { data } = timetable;
  const { threeInADay } = measuresOf(data);
  const chooser = new AlternativeChooser(timetable, [...studentMustsOf(timetable), threeInADay]);
  const given = students.flatMap((student) => {
    const diary = diaryOf(timetable, student);
    return threeInADay(diary, data.students[student]) > 0 ? chooser.choose({ student, diary, told: [], party: 1 }) : [];
  });
  const fixed = given.map((alternative) => ({ ...alternative, fixed: true, note: 'Three exams in a day' }));
  return withPapersApart(exchanged(timetable, [], fixed), timetable);
}
