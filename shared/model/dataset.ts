import { z } from 'zod';
import { alternativePolicySchema } from './alternative-policy';
import { NO_CALENDAR } from './calendar';
import { calendarSchema, dateSchema, minutesSchema } from './calendar-schema';
import { MINUTES_PER_DAY } from './clock';
import { importedItemSchema } from './imported';
import { layoutSchema } from './layout';
import { LIMITS } from './limits';
import { questionSchema } from './question';
import { ruleSchema } from './rule';
import { DEFAULT_RULES } from './default-rules';
import { invigilationSchema, staffSchema } from './staff';
import { fixedTimeOf } from './when';

/** Kinds of room or things in one, such as `computers`. Case does not matter. */
const tagsSchema = z.array(z.string().min(1));

/** `online` clashes like any exam but has no room. A take-home `window` has no room and does not clash. */
export const EXAM_MODES = ['room', 'online', 'window'] as const;
export type ExamMode = (typeof EXAM_MODES)[number];

/** Only a window may be longer than a day. */
const examMinutesSchema = z.int().min(1).max(LIMITS.windowMinutes);

/** Read them through `arrangementsOf`. For one exam, 0, false or an empty list takes a default away. */
export const arrangementsSchema = z.object({
  extraTimePercent: z.number().min(0).max(200).optional(),
  /** Added to each paper after the percentage, and before rest breaks. */
  extraMinutes: z.int().min(0).max(600).optional(),
  restMinutesPerHour: z.number().min(0).max(60).optional(),
  /** Sits only in a room where every student has this arrangement, or `roomAtMost`. */
  separateRoom: z.boolean().optional(),
  /** The most candidates in their room at once: 1 is alone, and 0 is no limit. */
  roomAtMost: z.int().min(0).max(1000).optional(),
  /** Tags that their room must have. */
  needs: tagsSchema.optional(),
  reader: z.boolean().optional(),
  scribe: z.boolean().optional(),
  /** For the invigilators. */
  note: z.string().optional(),
});
export type Arrangements = z.infer<typeof arrangementsSchema>;

export const studentSchema = z.object({
  id: z.string().min(1),
  name: z.string().optional(),
  /** As it was given. `isEmailAddress` says whether it can be used. */
  email: z.string().optional(),
  ...arrangementsSchema.shape,
  /** By exam code: the arrangements that differ for that exam. */
  exams: z.record(z.string(), arrangementsSchema).optional(),
  /** The most exams that they sit on one date, as a must. */
  maxPerDay: z.int().min(1).max(100).optional(),
  /** The last date of their arrangements, or of the first to end. The officer is asked if the exams go on after it. */
  validUntil: dateSchema.optional(),
  /** They sit only in its rooms. It binds nobody while no room has a campus. */
  campus: z.string().optional(),
  /** Barred times, as `when.ts` writes them. */
  unavailable: z.array(z.string()).optional(),
});
export type Student = z.infer<typeof studentSchema>;

/** A code from the enrolment export, with what the officer has decided about it. */
export const courseSchema = z.object({
  code: z.string().min(1),
  /** Ids of the students enrolled, each once. */
  students: z.array(z.string()),
  title: z.string().optional(),
  department: z.string().optional(),
  /** When absent, the exam has the dataset's `usualMinutes`. */
  minutes: examMinutesSchema.optional(),
  /** Added to the exam's length. Extra time is counted on the two together. */
  readingMinutes: z.int().min(0).max(600).optional(),
  /** Of a take-home window: how long each student must have free within it. */
  workMinutes: examMinutesSchema.optional(),
  /** `room` when absent. */
  mode: z.enum(EXAM_MODES).optional(),
  /** Tags that its rooms must have. */
  needs: tagsSchema.optional(),
  /** The most consecutive periods over which its students may be divided. */
  sittings: z.int().min(1).max(LIMITS.sittings).optional(),
  /** Ids or names. One person's exams do not overlap. */
  lecturers: z.array(z.string().min(1)).optional(),
  /** Seats to keep when more students are expected than are enrolled. */
  expected: z.int().min(0).max(1_000_000).optional(),
  /** The date that an exam board has set, with its session or start: `2027-05-10 morning`, `2027-05-10 09:00`. */
  fixedAt: z
    .string()
    .refine((time) => fixedTimeOf(time), 'a date and time like 2027-05-10 09:00 or 2027-05-10 morning')
    .optional(),
  noExam: z.boolean().optional(),
  /** The code of the cross-listed course whose exam this one shares. */
  sitsWith: z.string().optional(),
  /** Further exams that the same students sit, each under a code of its own. */
  extraPapers: z
    .array(z.object({ code: z.string().min(1), title: z.string().optional(), minutes: examMinutesSchema.optional() }))
    .optional(),
});
export type Course = z.infer<typeof courseSchema>;

export const roomSchema = z.object({
  /** What timetables know it by. It outlives a rename, and is never shown. */
  id: z.string().min(1),
  name: z.string().min(1),
  /** Exam capacity. */
  seats: z.int().min(0).max(1_000_000),
  /** It has a desk for each seat. Any further desks stay empty. */
  layout: layoutSchema.optional(),
  building: z.string().optional(),
  campus: z.string().optional(),
  tags: tagsSchema.optional(),
  /** Takes nobody who needs none of its tags. */
  reserved: z.boolean().optional(),
  /** Minutes that it stays empty between one sitting's last end and the next one's start. */
  turnaround: z.int().min(0).max(MINUTES_PER_DAY).optional(),
  /** Invigilators needed when in use; when absent, worked out from the students seated. */
  invigilators: z.int().min(0).optional(),
  /** Kept for students who need a separate room. With one seat it is a room of their own. */
  separate: z.boolean().optional(),
  /** Times at which nobody sits here, as `when.ts` writes them. */
  unavailable: z.array(z.string()).optional(),
  /** Points charged for each exam placed here. */
  penalty: z.int().min(0).optional(),
});
export type Room = z.infer<typeof roomSchema>;

/** A room from a file, which has only its name to go by: see `withRoomIds`. */
export type GivenRoom = Omit<Room, 'id'> & { id?: string };

export const SEAT_ORDERS = ['id', 'surname', 'random'] as const;
export type SeatOrder = (typeof SEAT_ORDERS)[number];

/** Everything that one timetable is made from. Never changed in place: an edit makes a new one. */
export const datasetSchema = z.object({
  students: z.array(studentSchema),
  courses: z.array(courseSchema),
  calendar: calendarSchema,
  /** In ranked order: the first fills first. Without rooms, seats are unlimited. */
  rooms: z.array(roomSchema),
  rules: z.array(ruleSchema),
  /** The length of every exam that states none. Null if such exams are to last their period; absent until asked. */
  usualMinutes: minutesSchema.nullable().optional(),
  /** Read it through `alternativePolicyOf`. */
  alternativePolicy: alternativePolicySchema.optional(),
  staff: z.array(staffSchema).optional(),
  /** Read it through `invigilationOf`. */
  invigilation: invigilationSchema.optional(),
  /** The order in which an exam's students take their seats; by id when absent. */
  seatOrder: z.enum(SEAT_ORDERS).optional(),
  /** Of the random order. */
  seatSeed: z.int().min(0).max(1_000_000_000).optional(),
  /** What imports have left for the officer to decide, answered or not. */
  questions: z.array(questionSchema).optional(),
  /** Whatever differs from this record of the files is the officer's own edit, and a newer file leaves it alone. */
  imported: z.array(importedItemSchema).optional(),
});
export type Dataset = z.infer<typeof datasetSchema>;

export function emptyDataset(): Dataset {
  return { students: [], courses: [], calendar: NO_CALENDAR, rooms: [], rules: [...DEFAULT_RULES] };
}
