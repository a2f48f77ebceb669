import { z } from 'zod';
import type { Dataset } from './dataset';
import type { Timetable } from './timetable';

export const settingsSchema = z.object({
  /** A combination in its printed form, such as `SD-HC(LE)`, or `auto` to search for one. */
  combination: z.string().min(1),
  /** The paper's n: how many distinct timetables to construct. */
  attempts: z.int().min(1).max(1_000_000),
  /** The paper's method alone: no repair and no improvement. */
  constructOnly: z.boolean(),
  /** Bounds the whole search by the clock. */
  seconds: z.number().positive().max(1_000_000).nullable(),
  /** Bounds it by work instead, so that a seed and a thread count repeat exactly. */
  steps: z.int().min(1).nullable(),
  /** Null for every core. */
  threads: z.int().min(1).max(256).nullable(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SECONDS = 10;

export const DEFAULT_SETTINGS: Settings = {
  combination: 'SD-HC(LE)',
  attempts: 1000,
  constructOnly: false,
  seconds: DEFAULT_SECONDS,
  steps: null,
  threads: null,
  seed: 1,
};

/**
 * `generate` starts from nothing but the alternative times of `from`; `fit` does too, and ends once every exam is placed. `improve`
 * goes on from `from`, and `mend` changes as little of it as it can. Both keep its pins.
 */
export type SolveRequest = { dataset: Dataset; settings: Settings } & (
  { goal: 'generate' | 'fit'; from?: Timetable } | { goal: 'improve' | 'mend'; from: Timetable }
);

export type MendRequest = Extract<SolveRequest, { from: Timetable }>;

export interface SolveProgress {
  phase: 'preparing' | 'evolving' | 'constructing' | 'repairing' | 'improving' | 'seating';
  seconds: number;
  /** How much of the whole run is done, from 0 to 1. */
  fraction: number;
  /** The best so far; null before there is one. */
  best: { points: number; unplaced: number } | null;
  /** Of the search for a combination. */
  generation?: number;
}

export const solveReportSchema = z.object({
  /** The combination that constructed the timetable: the winner, after `auto`. */
  combination: z.string(),
  /** Constructions tried, how many reached a dead end, and how many distinct timetables came of them. */
  tries: z.int(),
  deadEnds: z.int(),
  distinct: z.int(),
  /** After `auto`: the points of the best timetable that the winner and each preset built, or null for none. */
  contest: z.array(z.object({ combination: z.string(), points: z.number().nullable() })).optional(),
  threads: z.int(),
  seconds: z.number(),
  stopped: z.boolean(),
  /** Where exams are left out for want of alternative times: how a timetable that gives them would stand. */
  ifAllowed: z.object({ unplaced: z.int(), students: z.int(), fewerWithThree: z.int() }).optional(),
  /** Present when it was made from another timetable. */
  goal: z.enum(['improve', 'mend']).optional(),
});
export type SolveReport = z.infer<typeof solveReportSchema>;

export interface SolveOutcome {
  /** Seated. Exams that could not be placed under the musts are left out. */
  timetable: Timetable;
  report: SolveReport;
}

/** `told` is what the students know, with the data of its day, where that is not the timetable to mend. */
export type MendOfferRequest = MendRequest & { told?: { dataset: Dataset; timetable: Timetable } };

/** How two ways to mend differ: first that with alternative times, then that without. */
export interface MendChoice {
  /** The exams that move, and the students who must be told, whichever is chosen. */
  both: { movedExams: number; toTell: number };
  /** What each does beyond that. */
  ways: {
    movedExams: string[];
    /** The students of those exams, and those who are given an alternative time. */
    movedStudents: number;
    given: number;
    toTell: number;
    /** Why it is not complete, in the verdict's words. */
    left: string[];
  }[];
}

/** One mended timetable, or two with the choice between them. */
export interface MendOffer {
  outcomes: SolveOutcome[];
  choice?: MendChoice;
}
