// Apart from calendar.ts, which every solver thread loads: zod would double the time that a thread takes to start.

import { z } from 'zod';
import { MINUTES_PER_DAY } from './clock';
import { LIMITS } from './limits';

export const dateSchema = z.iso.date();
export const timeSchema = z.iso.time({ precision: -1 });
export const minutesSchema = z.int().min(1).max(MINUTES_PER_DAY);

/** A time of day at which exams can start. Its id outlives edits, so placements stay with it. */
export const slotSchema = z.object({
  id: z.string().min(1),
  start: timeSchema,
  minutes: minutesSchema,
  /** Points charged for each exam placed here. */
  penalty: z.int().min(0).optional(),
});

const weekdaySchema = z.int().min(0).max(6);

export const calendarSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('numbered'), count: z.int().min(0).max(LIMITS.periods) }),
  z.object({
    kind: z.literal('dated'),
    firstDate: dateSchema,
    lastDate: dateSchema,
    /** Weekdays without exams; 0 is Sunday. */
    weekend: z.array(weekdaySchema),
    pattern: z.array(slotSchema),
    /** Slots of the pattern that a weekday goes without, such as Friday evening. */
    skipped: z.array(z.object({ weekday: weekdaySchema, slot: z.string() })).optional(),
    /** Dates in the range that differ from the pattern or the weekend. A holiday has no slots. */
    exceptions: z.array(z.object({ date: dateSchema, slots: z.array(slotSchema) })),
  }),
]);
