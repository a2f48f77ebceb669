import { isClosed } from '../../../shared/model/closures';
import type { Interval } from '../../../shared/model/clock';
import type { Room } from '../../../shared/model/dataset';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { type RoomNeed, unsuitability } from '../../../shared/model/room-needs';

/** Why students with these needs cannot sit in the room then, to follow its name. Null if they can. */
export function whyNotIn(data: IndexedDataset, room: Room, during: Interval, needs: Iterable<RoomNeed>): string | null {
  if (isClosed(data, room, during)) return 'is not available then';
  return Array.from(needs, (need) => unsuitability(room, need)).find(Boolean) ?? null;
}
