import { extraTimeOf } from '../model/arrangements';
import { cached } from '../model/cached';
import type { Room } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import { needOf, SPARE } from '../model/room-needs';
import type { Booking, Claim } from '../model/timetable';
import { type Block, blockFor, type Moments } from '../rooms/moments';
import type { RoomRequest } from '../rooms/requests';
import type { Group } from '../timetable/resolve';
import { staysOf } from '../timetable/stays';
import { inListOrder } from './seat-order';
import { requestWithTies } from './ties';

export const NO_ROOM_YET = -1;

/** A student to seat, or a spare seat to keep. */
export interface Candidate {
  student: number;
  block: Block;
  /** Where they were, if they can stay there. */
  before: { room: number; seat: number | null } | undefined;
  room: number;
  seat: number;
}

/** What a booking says of a group's rooms. */
export interface Wishes {
  rooms?: Booking['rooms'];
  claims?: readonly Claim[];
}

/** Everyone who starts one exam together. */
export interface SeatingGroup {
  group: Group;
  request: RoomRequest;
  blocks: Block[];
  /** In the order of their list, then the spare seats. */
  candidates: Candidate[];
  /** The rooms that the booking names, in ranked order. */
  booked: { room: number; seats: number | undefined }[];
  claims: readonly Claim[] | undefined;
  /** The rooms that it had, which is all that an exam without students has to keep. */
  roomsBefore: number[];
}

function placeOf(data: IndexedDataset, room: Room, seat: number | null): Candidate['before'] {
  return (seat ?? 0) > room.seats ? undefined : { room: data.roomIndex.get(room.id) as number, seat };
}

function bookedRooms(data: IndexedDataset, rooms: Booking['rooms'] = []): SeatingGroup['booked'] {
  const booked: SeatingGroup['booked'] = [];
  for (const [room, entries] of Map.groupBy(rooms, (entry) => data.roomIndex.get(entry.room))) {
    const seats = entries.reduce((sum, entry) => sum + (entry.seats ?? NaN), 0);
    if (room !== undefined) booked.push({ room, seats: Number.isNaN(seats) ? undefined : seats });
  }
  return booked.sort((a, b) => a.room - b.room);
}

// Every move of an exam seats its day again, so each list of students is sorted once.
const listOf = cached((data: IndexedDataset) => cached((students: number[]) => inListOrder(data, students)));

function candidatesOf(data: IndexedDataset, group: Group, blocks: readonly Block[]): Candidate[] {
  function candidateOf(student: number, before: Candidate['before']): Candidate {
    const need = blocks.length > 1 ? needOf(data, group.exam, student, !!group.alternative) : blocks[0].need;
    const block = blockFor(blocks, need, extraTimeOf(data.students[student], group.exam)) as Block;
    return { student, block, before, room: NO_ROOM_YET, seat: 0 };
  }
  if (group.alternative) {
    const { student, room, seat } = group.alternative;
    return [candidateOf(student, room ? (placeOf(data, room, seat) ?? placeOf(data, room, null)) : undefined)];
  }
  const places = new Map<number, Candidate['before']>();
  const sparePlaces: Candidate['before'][] = [];
  for (const { room, seats } of staysOf(data, group)) {
    for (const { number, student } of seats) {
      if (student === SPARE) sparePlaces.push(placeOf(data, room, number));
      else places.set(student, placeOf(data, room, number));
    }
  }
  return [
    ...listOf(data)(group.students).map((student) => candidateOf(student, places.get(student))),
    ...Array.from({ length: group.spare }, (_, spare) => candidateOf(SPARE, sparePlaces[spare])),
  ];
}

export function seatingGroupOf(
  data: IndexedDataset,
  moments: Moments,
  group: Group,
  index: number,
  { rooms, claims }: Wishes = {},
): SeatingGroup {
  const request = requestWithTies(data, group, index);
  const blocks = moments.blocksOf(request, moments.periods.indexOf(group.period));
  return {
    group,
    request,
    blocks,
    candidates: blocks.length > 0 ? candidatesOf(data, group, blocks) : [],
    booked: bookedRooms(data, rooms),
    claims,
    roomsBefore: staysOf(data, group).map(({ room }) => data.roomIndex.get(room.id) as number),
  };
}
