import { z } from 'zod';
import { facts, forInvigilators, forOffice, forPublic, forRecord, forStudent, studentId } from './audience';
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
import { keptDutySchema } from './timetable';
import { fixedTimeOf } from './when';

/** Kinds of room or things in one, such as `computers`. Case does not matter. */
const tagsSchema = z.array(z.string().min(1));

/** `online` clashes like any exam but has no room. A take-home `window` has no room and does not clash. */
export const EXAM_MODES = ['room', 'online', 'window'] as const;
export type ExamMode = (typeof EXAM_MODES)[number];

/** Only a window may be longer than a day. */
const examMinutesSchema = z.int().min(1).max(LIMITS.windowMinutes);

/** Read them through `arrangementsOf`. For one exam, 0, false or an empty list takes a default away. */
export const arrangementsSchema = facts({
  extraTimePercent: forStudent(z.number().min(0).max(200).optional()),
  /** Added to each paper after the percentage, and before rest breaks. */
  extraMinutes: forStudent(z.int().min(0).max(600).optional()),
  restMinutesPerHour: forStudent(z.number().min(0).max(60).optional()),
  /** Sits only in a room where every student has this arrangement, or `roomAtMost`. */
  separateRoom: forStudent(z.boolean().optional()),
  /** The most candidates in their room at once: 1 is alone, and 0 is no limit. */
  roomAtMost: forStudent(z.int().min(0).max(1000).optional()),
  /** Tags that their room must have. */
  needs: forStudent(tagsSchema.optional()),
  reader: forStudent(z.boolean().optional()),
  scribe: forStudent(z.boolean().optional()),
  /** For the invigilators. */
  note: forInvigilators(z.string().optional()),
  /** Free text from an import, which may be medical. The officer approves a part by copying it to the note. */
  comment: forRecord(z.string().optional()),
});
export type Arrangements = z.infer<typeof arrangementsSchema>;

export const studentSchema = facts({
  id: studentId(z.string().min(1)),
  name: forStudent(z.string().optional()),
  /** As it was given. `isEmailAddress` says whether it can be used. */
  email: forStudent(z.string().optional()),
  ...arrangementsSchema.shape,
  /** By exam code: the arrangements that differ for that exam. */
  exams: forStudent(z.record(z.string(), arrangementsSchema).optional()),
  /** The most exams that they sit on one date, as a must. */
  maxPerDay: forStudent(z.int().min(1).max(100).optional()),
  /** The last date of their arrangements, or of the first to end. The officer is asked if the exams go on after it. */
  validUntil: forOffice(dateSchema.optional()),
  /** They sit only in its rooms. It binds nobody while no room has a campus. */
  campus: forStudent(z.string().optional()),
  /** Barred times, as `when.ts` writes them. */
  unavailable: forOffice(z.array(z.string()).optional()),
});
export type Student = z.infer<typeof studentSchema>;

/** A code from the enrolment export, with what the officer has decided about it. */
export const courseSchema = facts({
  code: forPublic(z.string().min(1)),
  /** Ids of the students enrolled, each once. */
  students: forPublic(z.array(studentId())),
  title: forPublic(z.string().optional()),
  department: forPublic(z.string().optional()),
  /** When absent, the exam has the dataset's `usualMinutes`. */
  minutes: forPublic(examMinutesSchema.optional()),
  /** Added to the exam's length. Extra time is counted on the two together. */
  readingMinutes: forPublic(z.int().min(0).max(600).optional()),
  /** Of a take-home window: how long each student must have free within it. */
  workMinutes: forPublic(examMinutesSchema.optional()),
  /** `room` when absent. */
  mode: forPublic(z.enum(EXAM_MODES).optional()),
  /** Tags that its rooms must have. */
  needs: forPublic(tagsSchema.optional()),
  /** The most consecutive periods over which its students may be divided. */
  sittings: forPublic(z.int().min(1).max(LIMITS.sittings).optional()),
  /** Ids or names. One person's exams do not overlap. */
  lecturers: forPublic(z.array(z.string().min(1)).optional()),
  /** Seats to keep when more students are expected than are enrolled. */
  expected: forPublic(z.int().min(0).max(1_000_000).optional()),
  /** The date that an exam board has set, with its session or start: `2027-05-10 morning`, `2027-05-10 09:00`. */
  fixedAt: forPublic(
    z
      .string()
      .refine((time) => fixedTimeOf(time), 'a date and time like 2027-05-10 09:00 or 2027-05-10 morning')
      .optional(),
  ),
  noExam: forPublic(z.boolean().optional()),
  /** The code of the cross-listed course whose exam this one shares. */
  sitsWith: forPublic(z.string().optional()),
  /** Further exams that the same students sit, each under a code of its own. */
  extraPapers: forPublic(
    z
      .array(
        facts({
          code: forPublic(z.string().min(1)),
          title: forPublic(z.string().optional()),
          minutes: forPublic(examMinutesSchema.optional()),
        }),
      )
      .optional(),
  ),
});
export type Course = z.infer<typeof courseSchema>;

export const roomSchema = facts({
  /** What timetables know it by. It outlives a rename, and is never shown. */
  id: forPublic(z.string().min(1)),
  name: forPublic(z.string().min(1)),
  /** Exam capacity. */
  seats: forPublic(z.int().min(0).max(1_000_000)),
  /** It has a desk for each seat. Any further desks stay empty. */
  layout: forPublic(layoutSchema.optional()),
  /** The rows that its layout first had, once that has changed. Seats that were given before the layout count by these. */
  firstRows: forPublic(layoutSchema.shape.rows.optional()),
  building: forPublic(z.string().optional()),
  campus: forPublic(z.string().optional()),
  tags: forPublic(tagsSchema.optional()),
  /** Takes nobody who needs none of its tags. */
  reserved: forPublic(z.boolean().optional()),
  /** Minutes that it stays empty between one sitting's last end and the next one's start. */
  turnaround: forPublic(z.int().min(0).max(MINUTES_PER_DAY).optional()),
  /** Invigilators needed when in use; when absent, worked out from the students seated. */
  invigilators: forInvigilators(z.int().min(0).optional()),
  /** Kept for students who need a separate room. With one seat it is a room of their own. */
  separate: forPublic(z.boolean().optional()),
  /** Times at which nobody sits here, as `when.ts` writes them. */
  unavailable: forPublic(z.array(z.string()).optional()),
  /** Points charged for each exam placed here. */
  penalty: forOffice(z.int().min(0).optional()),
});
export type Room = z.infer<typeof roomSchema>;

/** A room from a file, which has only its name to go by: see `withRoomIds`. */
export type GivenRoom = Omit<Room, 'id'> & { id?: string };

export const SEAT_ORDERS = ['id', 'surname', 'random'] as const;
export type SeatOrder = (typeof SEAT_ORDERS)[number];

/** Everything that one timetable is made from. Never changed in place: an edit makes a new one. */
export const datasetSchema = facts({
  students: forPublic(z.array(studentSchema)),
  courses: forPublic(z.array(courseSchema)),
  calendar: forPublic(calendarSchema),
  /** In ranked order: the first fills first. Without rooms, seats are unlimited. */
  rooms: forPublic(z.array(roomSchema)),
  rules: forOffice(z.array(ruleSchema)),
  /** The length of every exam that states none. Null if such exams are to last their period; absent until asked. */
  usualMinutes: forPublic(minutesSchema.nullable().optional()),
  /** Read it through `alternativePolicyOf`. */
  alternativePolicy: forPublic(alternativePolicySchema.optional()),
  staff: forInvigilators(z.array(staffSchema).optional()),
  /** Read it through `invigilationOf`. */
  invigilation: forInvigilators(invigilationSchema.optional()),
  /** Only a published version's copy of the data has these, so a draft made from it needs no such duty. */
  keptDuties: forInvigilators(z.array(keptDutySchema).optional()),
  /** Likewise: the codes of the papers in each sitting of several, where erasing a student would have changed them. */
  keptPapers: forPublic(z.array(z.array(z.string())).optional()),
  /** The order in which an exam's students take their seats; by id when absent. */
  seatOrder: forPublic(z.enum(SEAT_ORDERS).optional()),
  /** Of the random order. */
  seatSeed: forOffice(z.int().min(0).max(1_000_000_000).optional()),
  /** What imports have left for the officer to decide, answered or not. */
  questions: forRecord(z.array(questionSchema).optional()),
  /** Whatever differs from this record of the files is the officer's own edit, and a newer file leaves it alone. */
  imported: forRecord(z.array(importedItemSchema).optional()),
});
export type Dataset = z.infer<typeof datasetSchema>;

export function emptyDataset(): Dataset {
  return { students: [], courses: [], calendar: NO_CALENDAR, rooms: [], rules: [...DEFAULT_RULES] };
}
