import { priceOf } from './choose-rooms';
import type { Ledger } from './ledger';
import { type Party, type Queue, queueOf, sizeOf } from './party';

interface Waiting {
  party: Party;
  queue: Queue;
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

/** Fills each room, from the smallest up, with whole exams of some parties that start together. */
export function fillRooms(ledger: Ledger, parties: readonly Party[]): void {
  const { rooms } = ledger.data;
  const [first] = parties;
  const queues = parties.map((party) => ({ party, queue: queueOf(party.sitters) }));
  const exams = queues.map((exam) => ({ ...exam, size: sizeOf(exam.queue) })).sort((a, b) => b.size - a.size);
  const waiting = new Set(exams.filter(({ party, size }) => size > 0 && party.rooms.size === 0));
  const spaces = [...rooms.keys()]
    .filter((room) => !rooms[room].separate)
    .map((room) => ({ room, seats: ledger.free(room, first, first.first + 1, false) }))
    .sort((a, b) => a.seats - b.seats);
  for (const { room, seats } of spaces) {
    const fits = ({ party, queue, size }: Waiting): boolean =>
      size <= seats && ledger.fit(room, party, queue) === size && priceOf(ledger, room, party) === 0;
    for (const exam of bestFilling([...waiting].filter(fits), seats)) {
      if (!fits(exam)) continue;
      ledger.admit(room, exam.party, exam.queue);
      waiting.delete(exam);
    }
  }
}
