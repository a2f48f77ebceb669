import type { Exam } from '../model/indexed-dataset';
import type { Placement, Timetable } from '../model/timetable';
import type { Breach } from '../rules/breach';
import { roomPlanOf } from '../rules/rooms/room-plan';
import type { Desk, Move } from './desk';
import { countOf, type Effect, involving, pickUp, pointsOf } from './effect';
import { reseat, revised, type Revision } from './reseat';
import { presentPlaces, surroundings } from './surroundings';

/** All that some moves would do, with the edit that does it. */
export interface Preview extends Effect {
  moves: Move[];
  points: number;
  revision: Revision;
  /** Exams that stay in their period, but whose rooms or seats change. */
  reseated: Exam[];
}

function roomBreaches({ data, checks }: Desk, part: Timetable): Breach[][] {
  const plan = roomPlanOf(data, part);
  return checks.map((check) => (check.reads === 'rooms' ? check.breaches(plan) : []));
}

function roomObjection(found: Breach[], change: number, exams: readonly Exam[], unseated: boolean): string | undefined {
  const own = involving(found, exams);
  if (unseated && own.length > 0) return `Short of seats by ${countOf(own)}.`;
  return (own.at(0) ?? (change > 0 ? found.at(0) : undefined))?.sentence();
}

export function effectOf(desk: Desk, moves: readonly Move[]): Effect {
  const exams = moves.map(({ exam }) => exam);
  return pickUp(desk, exams)(moves.map(({ period }) => period));
}

/** Finds rooms for the moves, and adds what that does to their effect on students and periods. */
export function previewOf(desk: Desk, moves: Move[], effect: Effect = effectOf(desk, moves)): Preview {
  const { data, timetable, checks } = desk;
  const exams = moves.map(({ exam }) => exam);
  const placements = new Map<Exam, Placement>();
  for (const { exam, period } of moves) {
    const before = desk.placements.get(exam);
    const rooms = before?.period === period.id ? before.rooms : [];
    placements.set(exam, { ...before, exam: exam.code, period: period.id, rooms });
  }
  const places = [...presentPlaces(desk, exams), ...moves];
  const revision = reseat(desk, places, { placements });
  const whole = { ...effect, breaches: [...effect.breaches], objections: [...effect.objections] };

  if (data.rooms.length > 0) {
    const part = { ...timetable, placements: surroundings(desk, places).placements };
    const before = roomBreaches(desk, part);
    roomBreaches(desk, revised({ data, timetable: part }, revision)).forEach((found, index) => {
      const { must, kind } = checks[index];
      const change = countOf(found) - countOf(before[index]);
      const objection = must && roomObjection(found, change, exams, kind === 'unseated');
      if (objection) whole.objections.push(objection);
      whole.breaches[index] += change;
    });
  }
  const reseated = [...revision.placements.keys()].filter((exam) => !placements.has(exam));
  return { ...whole, moves, points: pointsOf(desk, whole), revision, reseated };
}
