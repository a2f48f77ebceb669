import { z } from 'zod';
import { timeSchema } from './calendar-schema';
import { LIMITS } from './limits';

/** Where the room has a layout. It is this that says which desk is meant: see `seatNow`. */
const label = z.string().optional();

/** The seats that one exam has in one room. Seats count from 1; a spare one has no student. */
const roomUseSchema = z.object({
  /** The room's id. */
  room: z.string(),
  /** Which of the exam's sittings has them, from 0. The first, when absent. */
  turn: z.int().min(1).optional(),
  seats: z.array(z.object({ seat: z.int().min(1), label, student: z.string().nullable() })),
});
export type RoomUse = z.infer<typeof roomUseSchema>;

export const placementSchema = z.object({
  /** The exam's code. */
  exam: z.string(),
  /** The period's id. If the calendar has lost that period, the exam counts as unplaced. */
  period: z.string(),
  rooms: z.array(roomUseSchema),
  /** Where it has several sittings, the ids of each one's students. `period` is that of the first. */
  sittings: z.array(z.array(z.string())).min(2).max(LIMITS.sittings).optional(),
  /** The solver leaves a pinned exam where it is. */
  pinned: z.boolean().optional(),
});
export type Placement = z.infer<typeof placementSchema>;

/** One student sits one exam at another time than everyone else. */
export const alternativeTimeSchema = z.object({
  student: z.string(),
  exam: z.string(),
  period: z.string(),
  /** When it starts, if that is later than its period does. */
  start: timeSchema.optional(),
  /** The room's id. */
  room: z.string().nullable(),
  seat: z.int().min(1).nullable(),
  label,
  note: z.string(),
  /** Taken over from another timetable, and not yet confirmed for this one. */
  carried: z.boolean().optional(),
  /** The officer chose it. Otherwise it is left to Sittings, and lasts only while the student's musts call for it. */
  fixed: z.boolean(),
});
export type StoredAlternativeTime = z.infer<typeof alternativeTimeSchema>;

export const DUTY_ROLES = ['chief', 'invigilator', 'helper', 'reserve'] as const;
export type DutyRole = (typeof DUTY_ROLES)[number];

/** One person's duty. It has no end, which follows the students' own. */
const storedDutySchema = z.object({
  /** The ids of the person, the period, the room, and the student whom a helper is for. */
  staff: z.string(),
  period: z.string(),
  room: z.string().nullable(),
  student: z.string().optional(),
  /** As a special sitting has it. */
  start: alternativeTimeSchema.shape.start,
  role: z.enum(DUTY_ROLES),
  pinned: z.boolean().optional(),
});
export type StoredDuty = z.infer<typeof storedDutySchema>;

/** Refers to its dataset by codes and ids, so that it survives edits to the data. Only `shared/timetable` reads it. */
export const timetableSchema = z.object({
  /** An exam without a placement is unplaced. */
  placements: z.array(placementSchema),
  alternativeTimes: z.array(alternativeTimeSchema),
  /** The rota. A duty that nobody has is not stored. */
  duties: z.array(storedDutySchema).optional(),
});
export type Timetable = z.infer<typeof timetableSchema>;

/** Seats that the search found for one of an exam's blocks (`shared/rooms`), both it and the room given by index. */
export interface Claim {
  block: number;
  room: number;
  seats: number;
}

/** Where an exam is to go, before its students have seats. */
export interface Booking {
  exam: string;
  period: string;
  /** Rooms already chosen, each with the seats to take there where that is known. */
  rooms?: { room: string; seats?: number }[];
  /** For each sitting, rooms for seating to start from, in place of those that it had. */
  claims?: (readonly Claim[] | undefined)[];
  pinned?: boolean;
}
