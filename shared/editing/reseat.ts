import type { Exam } from '../model/indexed-dataset';
import type { Booking, Placement, RoomUse, SpecialSitting, Timetable } from '../model/timetable';
import { placementsByExam } from '../rules/schedule';
import { seat } from '../seating/seat';
import { type Desk, type Move, withPlacements } from './desk';
import { surroundings } from './surroundings';

/** An edit before it is applied. */
export interface Revision {
  placements: Map<Exam, Placement>;
  specialSittings: SpecialSitting[];
}

export function revised(desk: Pick<Desk, 'data' | 'timetable'>, { placements, specialSittings }: Revision): Timetable {
  return { ...withPlacements(desk, placements), specialSittings };
}

function seatsOf(rooms: readonly RoomUse[]): string[] {
  return rooms.flatMap(({ room, seats }) => seats.map(({ seat, student }) => `${seat}\t${student}\t${room}`));
}

function samePlace(a: Placement, b: Placement): boolean {
  const [here, there] = [new Set(seatsOf(a.rooms)), seatsOf(b.rooms)];
  return a.period === b.period && here.size === there.length && there.every((each) => here.has(each));
}

/** Completes an edit by seating whoever it leaves without a seat around these places. The others keep theirs. */
export function reseat(desk: Desk, places: readonly Move[], edit: Partial<Revision>): Revision {
  const { data, timetable } = desk;
  const { placements = new Map<Exam, Placement>(), specialSittings = timetable.specialSittings } = edit;
  if (data.rooms.length === 0) return { placements, specialSittings };

  const around = surroundings(desk, places);
  const part = { placements: around.placements, specialSittings };
  const previous = revised({ data, timetable: part }, { placements, specialSittings });
  const bookings = previous.placements.map(({ exam, period, pinned }): Booking => ({ exam, period, pinned }));
  const seated = seat(data, bookings, { previous });

  const changed = new Map(placements);
  for (const { exam, placement } of placementsByExam(data, seated.placements).values()) {
    const before = desk.placements.get(exam);
    if (placements.has(exam) || !before || !samePlace(before, placement)) changed.set(exam, placement);
  }
  const specials = specialSittings.map((special, index) => {
    const { room, seat } = seated.specialSittings[index];
    return around.covers(special) && (room !== special.room || seat !== special.seat)
      ? { ...special, room, seat }
      : special;
  });
  const untouched = specials.every((special, index) => special === specialSittings[index]);
  return { placements: changed, specialSittings: untouched ? specialSittings : specials };
}
