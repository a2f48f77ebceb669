import { priceOf } from './choose-rooms';
import { queueOf, type SeatingGroup, sizeOf, type WaitingList } from './groups';
import { RoomOccupancy } from './occupancy';

interface Waiting {
  group: SeatingGroup;
  queue: WaitingList;
  size: number;
}

/** The exams that together come nearest to filling the seats, favouring those listed first. */
function bestFilling(exams: readonly Waiting[], seats: number): Waiting[] {
  const lastAdded = new Map<number, Waiting | null>([[0, null]]);
  let best = 0;
  for (const exam of exams) {
    if (best === seats) break;
    for (const total of [...lastAdded.keys()].map((sum) => sum + exam.size)) {
      if (total > seats || lastAdded.has(total)) continue;
      lastAdded.set(total, exam);
      best = Math.max(best, total);
    }
  }
  const filling: Waiting[] = [];
  for (let exam = lastAdded.get(best); exam; exam = lastAdded.get((best -= exam.size))) filling.push(exam);
  return filling;
}

/** Fills each room, from the smallest up, with whole exams of some groups that start together. */
export function fillRooms(occupancy: RoomOccupancy, groups: readonly SeatingGroup[]): void {
  const { rooms } = occupancy.data;
  const [first] = groups;
  const queues = groups.map((group) => ({ group, queue: queueOf(group.candidates) }));
  const exams = queues.map((exam) => ({ ...exam, size: sizeOf(exam.queue) })).sort((a, b) => b.size - a.size);
  const waiting = new Set(exams.filter(({ group, size }) => size > 0 && group.rooms.size === 0));
  const spaces = [...rooms.keys()]
    .filter((room) => !rooms[room].separate)
    .map((room) => ({ room, seats: occupancy.free(room, first, first.first + 1, false) }))
    .sort((a, b) => a.seats - b.seats);
  for (const { room, seats } of spaces) {
    const fits = ({ group, queue, size }: Waiting): boolean =>
      size <= seats && occupancy.fit(room, group, queue) === size && priceOf(occupancy, room, group) === 0;
    for (const exam of bestFilling([...waiting].filter(fits), seats)) {
      if (!fits(exam)) continue;
      occupancy.admit(room, exam.group, exam.queue);
      waiting.delete(exam);
    }
  }
}
