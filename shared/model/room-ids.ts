import type { GivenRoom, Room } from './dataset';
import type { TimetableEdit } from './library';
import type { Placement, Timetable } from './timetable';

// Inside Sittings a timetable knows a room by its id, so that a rename moves nobody. Files and rules use names.

function freeId(name: string, taken: ReadonlySet<string>): string {
  let id = name;
  for (let copy = 2; taken.has(id); copy++) id = `${name} (${copy})`;
  return id;
}

/** The id for a room that is about to join `rooms`: its name, if no room has that id. */
export function newRoomId(name: string, rooms: readonly Room[]): string {
  return freeId(name, new Set(rooms.map(({ id }) => id)));
}

/** Gives each room that has no id that of the room of its name in `before`, or else a new one. */
export function withRoomIds(rooms: readonly GivenRoom[], before: readonly Room[] = []): Room[] {
  const idByName = new Map(before.map(({ id, name }) => [name, id]));
  const ids = new Map<GivenRoom, string>();
  const taken = new Set<string>();
  function claim(idOf: (room: GivenRoom) => string | undefined): void {
    for (const room of rooms) {
      const id = ids.has(room) ? undefined : idOf(room);
      if (id === undefined || taken.has(id)) continue;
      ids.set(room, id);
      taken.add(id);
    }
  }
  // A program that knows nothing of ids may copy a room, id and all. The original keeps it.
  claim(({ id, name }) => (id === idByName.get(name) ? id : undefined));
  claim(({ id }) => id);
  claim(({ name }) => idByName.get(name));
  for (const { id } of before) taken.add(id);
  claim(({ name }) => freeId(name, taken));
  return rooms.map((room) => ({ ...room, id: ids.get(room)! }));
}

/** Turns each room's id into its name, or the reverse. A room that `rooms` lacks stays as it is written. */
export function withRoomsBy<Seated extends Timetable | TimetableEdit>(
  key: 'id' | 'name',
  seated: Seated,
  rooms: readonly Room[],
): Seated {
  const wanted = new Map(rooms.map((room) => [key === 'id' ? room.name : room.id, room[key]]));
  const translated = <Use extends { room: string | null }>(use: Use): Use =>
    use.room !== null && wanted.has(use.room) ? { ...use, room: wanted.get(use.room) } : use;
  const inRooms = (placement: Placement): Placement => ({ ...placement, rooms: placement.rooms.map(translated) });
  const { placements, put, specialSittings, duties }: Partial<Timetable & TimetableEdit> = seated;
  return {
    ...seated,
    ...(placements && { placements: placements.map(inRooms) }),
    ...(put && { put: put.map(inRooms) }),
    ...(specialSittings && { specialSittings: specialSittings.map(translated) }),
    ...(duties && { duties: duties.map(translated) }),
  };
}
