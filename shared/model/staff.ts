// Who invigilates, and how many the office wants.

import { z } from 'zod';
import { facts, forInvigilators, forOffice } from './audience';
import { cached } from './cached';
import { type Interval, MINUTES_PER_DAY } from './clock';
import { nameKey } from './text-keys';

export const staffSchema = facts({
  id: forInvigilators(z.string().min(1)),
  name: forInvigilators(z.string().optional()),
  email: forOffice(z.string().optional()),
  /** Their part of a full load; 1 when absent. With 0 they have only the duties that are pinned to them. */
  share: forInvigilators(z.number().min(0).max(100).optional()),
  maxPerDay: forInvigilators(z.int().min(1).max(100).optional()),
  /** They may be a room's chief invigilator. */
  chief: forInvigilators(z.boolean().optional()),
  /** Times, as `when.ts` writes them. */
  unavailable: forInvigilators(z.array(z.string()).optional()),
  /** When any are given, they are unavailable at all other times too. */
  available: forInvigilators(z.array(z.string()).optional()),
  /** Codes of their own exams, besides those that name them as a lecturer. */
  exams: forInvigilators(z.array(z.string()).optional()),
});
export type Staff = z.infer<typeof staffSchema>;

const wholeInvigilationSchema = z.object({
  /** A room in use needs the greater of `least` and one for each `per` students or part. */
  least: z.int().min(1).max(100),
  per: z.int().min(1).max(10_000),
  /** Where any of the staff may be chief, a room has one if it needs at least this many invigilators. */
  chiefFrom: z.int().min(1).max(100),
  /** How many stand by at each start time in use. */
  reserves: z.int().min(0).max(100),
  /** Whether staff are kept out of a room that has their own exam, or wanted there. */
  ownExam: z.enum(['barred', 'preferred', 'any']),
  /** Minutes for which staff report before each duty, and clear away after it. */
  before: z.int().min(0).max(240),
  after: z.int().min(0).max(240),
  /** Minutes kept free between a person's duties on two campuses. */
  travel: z.int().min(0).max(MINUTES_PER_DAY),
});
export type Invigilation = z.infer<typeof wholeInvigilationSchema>;
export const invigilationSchema = wholeInvigilationSchema.partial();

const USUAL: Invigilation = {
  least: 1,
  per: 30,
  chiefFrom: 1,
  reserves: 0,
  ownExam: 'any',
  before: 0,
  after: 0,
  travel: 60,
};

const withDefaults = cached((given: Partial<Invigilation>): Invigilation => ({
  ...USUAL,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
}));

export function invigilationOf({ invigilation }: { invigilation?: Partial<Invigilation> }): Readonly<Invigilation> {
  return invigilation ? withDefaults(invigilation) : USUAL;
}

/** A time with students, and the reporting and clearing away around it. Numbered periods have no clock for those. */
export function workingTime(
  dataset: { invigilation?: Partial<Invigilation>; calendar: { kind: string } },
  { from, to }: Interval,
): Interval {
  const { before, after } = dataset.calendar.kind === 'dated' ? invigilationOf(dataset) : USUAL;
  return { from: from - before, to: to + after };
}

/** For one room sitting, the chief among them. A room's own figure overrules the office's. */
export function invigilatorsFor(
  room: { invigilators?: number } | null,
  students: number,
  { least, per }: Pick<Invigilation, 'least' | 'per'>,
): number {
  return students === 0 ? 0 : (room?.invigilators ?? Math.max(least, Math.ceil(students / per)));
}

export function staffName({ id, name }: Staff): string {
  return name || id;
}

const byName = cached((everyone: readonly Staff[]) => Map.groupBy(everyone, (each) => nameKey(staffName(each))));

/** The name, with the id where someone else on the staff has the same one. */
export function distinctName({ staff = [] }: { staff?: readonly Staff[] }, person: Staff): string {
  const name = staffName(person);
  const isShared = byName(staff)
    .get(nameKey(name))
    ?.some(({ id }) => id !== person.id);
  return isShared && name !== person.id ? `${name} (${person.id})` : name;
}
