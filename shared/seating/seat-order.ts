import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { sortedByText } from '../model/order';
import { Random } from '../model/random';
import { surnameOf } from '../model/surname';

export const FIRST_SEED = 1;

/** The order in which an exam's students fill its rooms. It is never random, so that a split can be posted by ranges. */
export function inListOrder({ dataset, students }: IndexedDataset, some: readonly number[]): number[] {
  const byId = sortedByText(some, (student) => students[student].id);
  return dataset.seatOrder === 'surname' ? sortedByText(byId, (student) => surnameOf(students[student])) : byId;
}

/** The order in which those of one exam take the seats of one room, from the order of the list. */
export function inSeatOrder<Item>({ dataset }: IndexedDataset, exam: Exam, listed: Item[]): Item[] {
  if (dataset.seatOrder !== 'random') return listed;
  const random = new Random(dataset.seatSeed ?? FIRST_SEED, exam.index);
  const drawn = listed.map((item) => ({ item, lot: random.bits() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}
