import { listed } from '../../format/words';
import type { Room } from '../../model/dataset';
import type { IndexedDataset } from '../../model/indexed-dataset';
import { type RoomNeed, suitableRooms, unsuitability } from '../../model/room-needs';
import { nameKey } from '../../model/text-keys';

const MOST_ROOMS_NAMED = 3;

/** What a need asks of a room's features and place, as in `with “computers” on the North campus`. It may be empty. */
export function askedOfRoom(data: IndexedDataset, { tags, campus }: RoomNeed): string {
  const named = campus === null ? undefined : data.students.find((each) => nameKey(each.campus ?? '') === campus);
  const parts = [
    tags.length > 0 && `with ${listed(tags.map((tag) => `“${tag}”`))}`,
    named && `on the ${named.campus} campus`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** The rooms that would suit the need if none were kept for others. */
export function keptFrom(data: IndexedDataset, need: RoomNeed): Room[] {
  return data.rooms.filter((room) => !unsuitability({ ...room, separate: false, reserved: false }, need));
}

/** For a need that no room suits: why not, and what would help. Neither has a capital or a full stop. */
export function whyNoRoom(data: IndexedDataset, need: RoomNeed): { cause: string; remedy: string } {
  const kept = keptFrom(data, need);
  const kind = ['room', askedOfRoom(data, need)].filter(Boolean).join(' ');
  if (kept.length === 0) return { cause: `there is no ${kind}`, remedy: `add a ${kind}` };
  const [first] = kept;
  const which =
    kept.length === 1 ? `the only ${kind} is ${first.name}, which` : `every ${kind} is kept for others: ${first.name}`;
  const orStudents = first.separate && !need.ordinary ? ', or give them a separate room' : '';
  return { cause: `${which} ${unsuitability(first, need)}`, remedy: `open ${first.name} to everyone${orStudents}` };
}

/** What makes a seat hard to find for someone with the need. Null where any room would do. */
export function whyNoSeat(data: IndexedDataset, need: RoomNeed): string | null {
  const rooms = suitableRooms(data)(need);
  if (rooms.length === 0) return whyNoRoom(data, need).cause;
  const company = need.atMost === 1 ? 'alone' : need.atMost < Infinity ? `among at most ${need.atMost}` : '';
  const asked = [askedOfRoom(data, need), company].filter(Boolean).join(', ');
  if (!asked && !need.separate) return null;
  const which =
    rooms.length <= MOST_ROOMS_NAMED ? `, which only ${listed(rooms.map(({ name }) => name))} can give` : '';
  return `they need a ${need.separate ? 'separate ' : ''}room${asked && ` ${asked}`}${which}`;
}
