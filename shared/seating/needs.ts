import { cached } from '../model/cached';
import { examsNamed, type IndexedDataset } from '../model/indexed-dataset';
import { weightOf } from '../model/points';

/** The price of breaking a must, which no sum of preferences reaches. */
export const MUST = 1e12;

/** What the room rules ask of one exam, each with the price of going without. */
export interface Needs {
  required: { rooms: readonly string[]; price: number }[];
  alone: number;
  oneRoom: number;
  unmixed: number;
}

export function noNeeds(): Needs {
  return { required: [], alone: 0, oneRoom: 0, unmixed: 0 };
}

/** By exam index. */
export const needsOf = cached((data: IndexedDataset): Needs[] => {
  const needs = data.exams.map(noNeeds);
  for (const rule of data.rules) {
    const price = rule.must ? MUST : weightOf(rule);
    const named = (codes?: string[]): Needs[] => examsNamed(data, codes).map((exam) => needs[exam.index]);
    if (rule.kind === 'required-rooms') {
      for (const each of named(rule.exams)) each.required.push({ rooms: rule.rooms, price });
    }
    if (rule.kind === 'room-to-itself') for (const each of named(rule.exams)) each.alone += price;
    if (rule.kind === 'one-room') for (const each of named(rule.exams)) each.oneRoom += price;
    if (rule.kind === 'no-mixed-durations') for (const each of needs) each.unmixed += price;
  }
  return needs;
});
