import type { Period } from '../../model/calendar';
import type { Exam } from '../../model/indexed-dataset';
import type { Check, Demand } from '../checks';
import { listed } from '../../format/words';

/** A proof that some exams cannot all be placed, or that some of their students cannot be seated. */
export interface Obstacle {
  /** Why, in the officer's words. */
  cause: string;
  /** The smallest change that would take this obstacle away. */
  remedy: string;
  /** The step of the work at which to make that change. */
  step: 'exams' | 'calendar' | 'rooms' | 'rules';
  /** Indexes into `IndexedDataset.exams` and `IndexedDataset.students`. */
  exams: number[];
  students: number[];
  /** The titles of the musts that it rests on, where one could be loosened. */
  musts?: string[];
  /** The most of its exams whose absence it explains; any of them, when absent. */
  explains?: number;
  /** It would not stand if the dataset allowed alternative times. */
  avoidable?: boolean;
}

/** A reason why some exams cannot take some periods, whatever else is placed. */
export interface Bar {
  shuts: (period: Period) => boolean;
  /** Those that make it. */
  musts?: Check[];
  /** Only some students' own needs go unmet, so the exams may be placed there without them. */
  ofOwnNeeds?: boolean;
  /** Why the periods are shut, and what would open one. Neither has a capital or a full stop. */
  explain: (periods: Period[]) => Pick<Obstacle, 'cause' | 'remedy' | 'step'> & { students?: number[] };
}

export function indexesOf(exams: readonly Exam[]): number[] {
  return exams.map((exam) => exam.index);
}

export function titlesOf(musts: readonly Pick<Demand, 'title'>[]): string[] {
  return musts.map(({ title }) => title);
}

export function restsOn({ musts }: Obstacle, { title, must }: Pick<Demand, 'title' | 'must'>): boolean {
  return must && !!musts?.includes(title);
}

/** `the must “…”`, or `the musts “…” and “…”`. */
export function mustList(musts: readonly Pick<Demand, 'title'>[]): string {
  return `the ${musts.length === 1 ? 'must' : 'musts'} ${listed(musts.map(({ title }) => `“${title}”`))}`;
}

/** Some of the items for which `holds` is still true, with none that could be done without. */
export function essential<Item>(items: readonly Item[], holds: (some: Item[]) => boolean): Item[] {
  let kept = [...items];
  for (const item of items) {
    const without = kept.filter((other) => other !== item);
    if (holds(without)) kept = without;
  }
  return kept;
}

/** Bounds a search by its steps, so that the same data always gets the same answer. */
export class Effort {
  constructor(
    private left: number,
    private readonly whole?: Effort,
  ) {}

  get spent(): boolean {
    return this.left < 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    this.whole?.spend(steps);
  }
}
