import { z } from 'zod';
import { facts, forInvigilators, forOffice, forPublic, forStudent, studentId } from './audience';
import { timeSchema } from './calendar-schema';
import { LIMITS } from './limits';

/** Where the room has a layout. It is this that says which desk is meant: see `seatNow`. */
const label = z.string().optional();

/** The seats that one exam has in one room. Seats count from 1; a spare one has no student. */
const roomUseSchema = facts({
  /** The room's id. */
  room: forPublic(z.string()),
  /** Which of the exam's sittings has them, from 0. The first, when absent. */
  turn: forPublic(z.int().min(1).optional()),
  seats: forPublic(
    z.array(
      facts({ seat: forPublic(z.int().min(1)), label: forPublic(label), student: forPublic(studentId().nullable()) }),
    ),
  ),
});
export type RoomUse = z.infer<typeof roomUseSchema>;

export const placementSchema = facts({
  /** The exam's code. */
  exam: forPublic(z.string()),
  /** The period's id. If the calendar has lost that period, the exam counts as unplaced. */
  period: forPublic(z.string()),
  rooms: forPublic(z.array(roomUseSchema)),
  /** Where it has several sittings, the ids of each one's students. `period` is that of the first. */
  sittings: forPublic(z.array(z.array(studentId())).min(2).max(LIMITS.sittings).optional()),
  /** The solver leaves a pinned exam where it is. */
  pinned: forOffice(z.boolean().optional()),
});
export type Placement = z.infer<typeof placementSchema>;

/** One student sits one exam at another time than everyone else. */
export const alternativeTimeSchema = facts({
  student: studentId(),
  exam: forPublic(z.string()),
  period: forStudent(z.string()),
  /** When it starts, if that is later than its period does. */
  start: forStudent(timeSchema.optional()),
  /** The room's id. */
  room: forStudent(z.string().nullable()),
  seat: forStudent(z.int().min(1).nullable()),
  label: forStudent(label),
  note: forInvigilators(z.string()),
  /** Taken over from another timetable, and not yet confirmed for this one. */
  carried: forOffice(z.boolean().optional()),
  /** The officer chose it. Otherwise it is left to Sittings, and lasts only while the student's musts call for it. */
  fixed: forStudent(z.boolean()),
});
export type StoredAlternativeTime = z.infer<typeof alternativeTimeSchema>;

export const DUTY_ROLES = ['chief', 'invigilator', 'helper', 'reserve', 'supervisor'] as const;
export type DutyRole = (typeof DUTY_ROLES)[number];

/** One person's duty at one sitting. It has no end, which follows the students' own. */
const storedDutySchema = facts({
  /** The ids of the person, the period, the room, and the student whom a helper or a supervisor is for. */
  staff: forInvigilators(z.string()),
  period: forInvigilators(z.string()),
  room: forInvigilators(z.string().nullable()),
  student: forInvigilators(studentId().optional()),
  /** As an alternative time has it. */
  start: forInvigilators(alternativeTimeSchema.shape.start),
  role: forInvigilators(z.enum(DUTY_ROLES)),
  /** They are in the room for the sitting before, and the two are one duty. */
  staysOn: forInvigilators(z.boolean().optional()),
  /** `staff` is the name of someone who is not on the staff, and supervises overnight. */
  outside: forInvigilators(z.boolean().optional()),
  pinned: forInvigilators(z.boolean().optional()),
});
export type StoredDuty = z.infer<typeof storedDutySchema>;

const intervalSchema = facts({ from: forInvigilators(z.int()), to: forInvigilators(z.int()) });

/** A published duty that erasing a student would have ended or shortened. Its times are as a `Duty` has them. */
export const keptDutySchema = facts({
  ...storedDutySchema.pick({ staff: true, period: true, start: true, room: true, role: true, outside: true }).shape,
  hours: forInvigilators(intervalSchema),
  withStudents: forInvigilators(intervalSchema),
  overnight: forInvigilators(z.boolean().optional()),
});
export type KeptDuty = z.infer<typeof keptDutySchema>;

/** A duty as its person was told of it. It stands by itself, since its room and period may be gone. */
const toldDutySchema = facts({
  /** The person's id and name. */
  staff: forInvigilators(z.string()),
  name: forInvigilators(z.string().optional()),
  /** Minutes, on the clock of `Period.from`. */
  from: forInvigilators(z.int()),
  to: forInvigilators(z.int()),
  /** Its calendar had numbered periods, so that only the day of `from` means anything. */
  numbered: forInvigilators(z.boolean().optional()),
  /** The room's name. */
  room: forInvigilators(z.string().nullable()),
  role: forInvigilators(z.enum(DUTY_ROLES)),
  /** Their ids. */
  students: forInvigilators(z.array(studentId())),
  /** Supervision through a night. A day's duty may pass midnight too, while its person clears away. */
  overnight: forInvigilators(z.boolean().optional()),
});
export type ToldDuty = z.infer<typeof toldDutySchema>;

/** Refers to its dataset by codes and ids, so that it survives edits to the data. Only `shared/timetable` reads it. */
export const timetableSchema = facts({
  /** An exam without a placement is unplaced. */
  placements: forPublic(z.array(placementSchema)),
  alternativeTimes: forPublic(z.array(alternativeTimeSchema)),
  /** The rota. A duty that nobody has is not stored. */
  duties: forInvigilators(z.array(storedDutySchema).optional()),
  /** The rota as it was first made, or when the officer last said that the staff had been told. */
  dutiesAsTold: forInvigilators(z.array(toldDutySchema).optional()),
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
