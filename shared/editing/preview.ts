import { counted, periodName } from '../format/words';
import { cached } from '../model/cached';
import type { Interval } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import type { Breach } from '../rules/breach';
import { checksOf } from '../rules/checks';
import { reseat } from '../seating/reseat';
import { departureOf, DEPARTURES, outsidePolicyOf, withNewDeparturesToConfirm } from '../timetable/alternative-limits';
import { placeAfterMove, withPlaces } from '../timetable/edit';
import { newExposureSentences } from '../timetable/exposure';
import {
  type AlternativeTime,
  type Group,
  groupsOf,
  type ResolvedTimetable,
  studentsWithUnfixed,
} from '../timetable/resolve';
import { lacksSeats, roomPlanOf, sameSeats, staysOf } from '../timetable/stays';
import { groupsDuring, timesAround, wholeSittingOf } from '../timetable/surroundings';
import { withAlternativeTimes, withoutNeedlessAlternatives } from './alternative-times';
import { countOf, type Effect, involving, type Move, pointsOf, trialOf } from './effect';

const MOST_TIMES_NAMED = 3;

/** All that some moves would do, with the timetable that they make. */
export interface Preview extends Effect {
  moves: Move[];
  points: number;
  after: ResolvedTimetable;
  /** Exams that stay in their period, but whose rooms or seats change. */
  reseated: Exam[];
  /** How many students have fewer alternative times than they had, how many have others, and the first few new times. */
  alternatives: { fewer: number; changed: number; sentences: string[] };
}

/** The breaches of each check about rooms, before and after, among the groups that changed and those in their rooms. */
function roomBreaches(timetables: ResolvedTimetable[], times: readonly Interval[]): Breach[][][] {
  const { data } = timetables[0];
  const sides = timetables.map((timetable) => groupsDuring(timetable, times));
  const [before, after] = sides.map((groups) => new Set(groups));
  const isChanged = (group: Group): boolean => !before.has(group) || !after.has(group);
  const roomsOf = (group: Group): Room[] => staysOf(data, group).map(({ room }) => room);
  const rooms = new Set(sides.flat().filter(isChanged).flatMap(roomsOf));
  return sides.map((all) => {
    const groups = all.filter((group) => isChanged(group) || roomsOf(group).some((room) => rooms.has(room)));
    const plan = roomPlanOf({ data, groups });
    return checksOf(data).map((check) =>
      check.reads === 'rooms' ? check.breaches(check.acrossRooms ? roomPlanOf({ data, groups: all }) : plan) : [],
    );
  });
}

function roomObjection(found: Breach[], change: number, exams: readonly Exam[], unseated: boolean): string | undefined {
  const own = involving(found, exams);
  if (unseated && own.length > 0) return `Short of seats by ${countOf(own)}.`;
  return (own.at(0) ?? (change > 0 ? found.at(0) : undefined))?.sentence();
}

/** Those of a timetable's alternative times that the other lacks, or has at another time or place. */
function alternativesOnlyIn(timetable: ResolvedTimetable, other: ResolvedTimetable): AlternativeTime[] {
  return [...timetable.alternatives.keys()].filter(({ student, exam, period, room, seat }) => {
    const same = other.alternativesByStudent.get(student)?.get(exam.index);
    return !same || same.period !== period || same.room !== room || same.seat !== seat;
  });
}

/** When times or seats have changed among the exams of students who have alternative times. */
function timesChanged(before: ResolvedTimetable, after: ResolvedTimetable): Interval[] {
  const { data } = before;
  const students = new Set([...before.alternativesByStudent.keys(), ...after.alternativesByStudent.keys()]);
  const exams = new Set([...students].flatMap((student) => data.examsOfStudent[student]));
  const [was, now] = [before, after].map(({ groups }) => Map.groupBy(groups, ({ exam }) => exam.index));
  return [...exams].flatMap((exam) => {
    const [earlier, later] = [was.get(exam) ?? [], now.get(exam) ?? []];
    const isSame = (group: Group, at: number): boolean =>
      group === later[at] ||
      (group.period === later[at].period && sameSeats(staysOf(data, group), staysOf(data, later[at])));
    return earlier.length === later.length && earlier.every(isSame)
      ? []
      : [...earlier, ...later].map(wholeSittingOf(data));
  });
}

function alternativeChanges(before: ResolvedTimetable, after: ResolvedTimetable): Preview['alternatives'] {
  const students = new Set(
    [...alternativesOnlyIn(before, after), ...alternativesOnlyIn(after, before)].map(({ student }) => student),
  );
  const countIn = ({ alternativesByStudent }: ResolvedTimetable, student: number): number =>
    alternativesByStudent.get(student)?.size ?? 0;
  const fewer = [...students].filter((student) => countIn(after, student) < countIn(before, student)).length;
  const sentences = alternativesOnlyIn(after, before)
    .filter(
      ({ student, exam, period }) => before.alternativesByStudent.get(student)?.get(exam.index)?.period !== period,
    )
    .slice(0, MOST_TIMES_NAMED)
    .flatMap(({ student, exam, period }) =>
      period ? `Student ${after.data.students[student].id} sits ${exam.code} at ${periodName(period)}` : [],
    );
  return { fewer, changed: students.size - fewer, sentences };
}

/** A sentence for each way in which the move makes alternative times depart from the policy. */
function policyObjections(before: ResolvedTimetable, after: ResolvedTimetable): string[] {
  const departing = outsidePolicyOf(after).filter((alternative) => {
    const earlier = before.alternativesByStudent.get(alternative.student)?.get(alternative.exam.index);
    return !earlier || departureOf(before, earlier) !== departureOf(after, alternative);
  });
  return Array.from(
    Map.groupBy(departing, (each) => departureOf(after, each)!),
    ([departure, [first, ...others]]) => {
      const whose = `Student ${after.data.students[first.student].id}’s alternative time for ${first.exam.code}`;
      const more = others.length > 0 ? ` The same goes for ${counted(others.length, 'other')}.` : '';
      return `${whose} (${periodName(first.period!)}) ${DEPARTURES[departure]}.${more}`;
    },
  );
}

/** What every move does besides its own work. It is the same for all, so it is done once for each timetable. */
const withAlternativesAfresh = cached((timetable: ResolvedTimetable) => {
  const students = studentsWithUnfixed(timetable);
  return students.length > 0 ? withAlternativeTimes(timetable, students) : timetable;
});

export function effectOf(schedule: ResolvedTimetable, moves: readonly Move[]): Effect {
  const exams = moves.map(({ exam }) => exam);
  return trialOf(schedule, exams)(moves.map(({ period }) => period));
}

/** Makes the moves, with rooms and with alternative times worked out afresh, and adds what those do to their `effect`. */
export function previewOf(before: ResolvedTimetable, moves: Move[], effect: Effect = effectOf(before, moves)): Preview {
  const { data } = before;
  const exams = moves.map(({ exam }) => exam);
  const start = withAlternativesAfresh(before);
  const places = new Map(moves.map(({ exam, period }) => [exam, placeAfterMove(start, exam, period)]));
  const moved = withoutNeedlessAlternatives(withPlaces(start, places), exams);
  const [left, entered] = [before, moved].map((timetable) =>
    exams.flatMap((exam) => groupsOf(timetable, exam)).map(wholeSittingOf(data)),
  );
  // The seats that the exams leave are of use only to someone who has none.
  const areWanted = groupsDuring(before, timesAround(before, left)).some((group) => lacksSeats(data, group));
  const { timetable: seated, changed } = reseat(moved, areWanted ? [...left, ...entered] : entered);
  const dependent = studentsWithUnfixed(before);
  const affected = dependent.filter((student) =>
    exams.some(({ index }) => data.examsOfStudent[student].includes(index)),
  );
  const after = withNewDeparturesToConfirm(before, withAlternativeTimes(seated, affected));
  const exact = dependent.length > 0 ? trialOf(before, exams, after)(moves.map(({ period }) => period)) : effect;
  const objections = [...exact.objections, ...policyObjections(before, after), ...newExposureSentences(before, after)];
  const whole = { ...exact, breaches: [...exact.breaches], objections };

  if (data.rooms.length > 0) {
    const times = [...left, ...entered, ...timesChanged(before, after)];
    const [earlier, later] = roomBreaches([before, after], timesAround(before, times));
    later.forEach((found, index) => {
      const { must, kind } = checksOf(data)[index];
      const change = countOf(found) - countOf(earlier[index]);
      const objection = must && roomObjection(found, change, exams, kind === 'unseated');
      if (objection) whole.objections.push(objection);
      whole.breaches[index] += change;
    });
  }
  const reseated = [...new Set(changed.map(({ exam }) => exam))].filter((exam) => !places.has(exam));
  return {
    ...whole,
    moves,
    points: pointsOf(before, whole),
    after,
    reseated,
    alternatives: alternativeChanges(before, after),
  };
}
