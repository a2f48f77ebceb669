import type { Interval } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import type { Breach } from '../rules/breach';
import { checksOf } from '../rules/checks';
import { reseat } from '../seating/reseat';
import { placeAfterMove, withPlaces } from '../timetable/edit';
import { type Group, groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { lacksSeats, roomPlanOf, staysOf } from '../timetable/stays';
import { groupsDuring, timesAround, wholeSittingOf } from '../timetable/surroundings';
import { countOf, type Effect, involving, type Move, pointsOf, trialOf } from './effect';

/** All that some moves would do, with the timetable that they make. */
export interface Preview extends Effect {
  moves: Move[];
  points: number;
  after: ResolvedTimetable;
  /** Exams that stay in their period, but whose rooms or seats change. */
  reseated: Exam[];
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

export function effectOf(schedule: ResolvedTimetable, moves: readonly Move[]): Effect {
  const exams = moves.map(({ exam }) => exam);
  return trialOf(schedule, exams)(moves.map(({ period }) => period));
}

/** Finds rooms for the moves, and adds what that does to their effect on students and periods. */
export function previewOf(before: ResolvedTimetable, moves: Move[], effect: Effect = effectOf(before, moves)): Preview {
  const { data } = before;
  const exams = moves.map(({ exam }) => exam);
  const places = new Map(moves.map(({ exam, period }) => [exam, placeAfterMove(before, exam, period)]));
  const moved = withPlaces(before, places);
  const [left, entered] = [before, moved].map((timetable) =>
    exams.flatMap((exam) => groupsOf(timetable, exam)).map(wholeSittingOf(data)),
  );
  // The seats that the exams leave are of use only to someone who has none.
  const areWanted = groupsDuring(before, timesAround(before, left)).some((group) => lacksSeats(data, group));
  const { timetable: after, changed } = reseat(moved, areWanted ? [...left, ...entered] : entered);
  const whole = { ...effect, breaches: [...effect.breaches], objections: [...effect.objections] };

  if (data.rooms.length > 0) {
    const [earlier, later] = roomBreaches([before, after], timesAround(before, [...left, ...entered]));
    later.forEach((found, index) => {
      const { must, kind } = checksOf(data)[index];
      const change = countOf(found) - countOf(earlier[index]);
      const objection = must && roomObjection(found, change, exams, kind === 'unseated');
      if (objection) whole.objections.push(objection);
      whole.breaches[index] += change;
    });
  }
  const reseated = [...new Set(changed.map(({ exam }) => exam))].filter((exam) => !places.has(exam));
  return { ...whole, moves, points: pointsOf(before, whole), after, reseated };
}
