import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Booking, Timetable } from '../../shared/model/timetable';
import { Moments } from '../../shared/rooms/moments';
import { roomTableOf } from '../../shared/rooms/room-table';
import { seatingGroupOf } from '../../shared/seating/groups';
import { numberSeats } from '../../shared/seating/number-seats';
import { seat } from '../../shared/seating/seat';
import { withSeats } from '../../shared/timetable/edit';

/** The timetable with exactly the rooms that the search claims, where `seat` would go on to better them. */
export function seatedAsClaimed(data: IndexedDataset, bookings: readonly Booking[]): Timetable {
  const placed = seat(data, bookings);
  if (!bookings.some(({ claims }) => claims?.some(Boolean))) return placed.stored;
  const moments = new Moments(data.periods, roomTableOf(data).rooms);
  const groups = placed.groups.toSorted((a, b) => a.from - b.from);
  const claimsOf = (group) => bookings.find(({ exam }) => exam === group.exam.code)!.claims?.[group.turn] ?? [];
  const seating = groups.map((group, index) => seatingGroupOf(data, moments, group, index));
  seating.forEach(({ candidates }, index) => {
    for (const { block, room, seats } of claimsOf(groups[index])) {
      const waiting = candidates.filter((each) => each.block.index === block && each.room < 0);
      for (const candidate of waiting.slice(0, seats)) Object.assign(candidate, { room, before: undefined });
    }
  });
  numberSeats(data, seating);
  const roomsOf = (group, index) =>
    [...new Set<number>(claimsOf(group).map(({ room }) => room))].map((room) => ({
      room: data.rooms[room],
      seats: seating[index].candidates
        .filter((each) => each.room === room)
        .map(({ seat: number, student }) => ({ number, student })),
    }));
  return withSeats(placed, new Map(groups.map((group, index) => [group, roomsOf(group, index)]))).stored;
}
