import { madeFor, type Maker } from './audience';
import type { ReportSource } from './context';
import type { PrintDocument } from './document';
import { affectedStudents } from './documents/affected';
import { arrangementsBySitting, arrangementsByStudent } from './documents/arrangements';
import { changesList } from './documents/changes';
import { clashList } from './documents/clashes';
import { departmentTimetables } from './documents/departments';
import { dutyChart, dutySlips, timesheet } from './documents/duties';
import { wallGrid } from './documents/grid';
import { masterByCourse, masterByDate } from './documents/master';
import { coverSheets, doorLists, labelSheets, namedPlans, registers, seatingPlans } from './documents/packs';
import { roomTimetables } from './documents/rooms';
import { studentTimetables } from './documents/students';
import { qualitySummary } from './documents/summary';
import { supervisionList } from './documents/supervision';
import { roomPacks } from './room-packs';
import { orAsSlips } from './slips';

export interface CatalogueEntry {
  name: string;
  group: 'Notice board' | 'Timetables' | 'Exam day' | 'Staff' | 'Office';
  description: string;
  make: Maker<PrintDocument>;
  /** What one of its parts is about, where it has many. */
  unit?: string;
  /** Whether it lists students for public display, and so offers the choice of names. */
  onDisplay?: true;
  /** A choice that only some documents have. */
  offers?: 'slips';
  /** Whether it is about the whole timetable, whatever the filters. */
  unfiltered?: true;
  /** Whether the room packs hold it too. */
  inPacks?: true;
}

const IN_PACKS = {
  covers: madeFor('invigilators', coverSheets),
  plans: madeFor('invigilators', seatingPlans),
  registers: madeFor('invigilators', registers),
  doorLists: madeFor('noticeBoard', doorLists),
  labels: madeFor('examRoom', labelSheets),
};

const LISTED = {
  byDate: {
    name: 'Timetable by date',
    group: 'Notice board',
    description: 'Every exam, day by day.',
    make: madeFor('noticeBoard', masterByDate),
  },
  byCourse: {
    name: 'Timetable by course',
    group: 'Notice board',
    description: 'Every exam, in the order of its code.',
    make: madeFor('noticeBoard', masterByCourse),
  },
  grid: {
    name: 'Wall grid',
    group: 'Notice board',
    description: 'Days across and periods down, on landscape pages.',
    make: madeFor('public', wallGrid),
    unit: 'Week',
  },
  departments: {
    name: 'Department timetables',
    group: 'Timetables',
    description: 'One for each department, with room to check it and sign.',
    make: madeFor('public', departmentTimetables),
    unit: 'Department',
  },
  rooms: {
    name: 'Room timetables',
    group: 'Timetables',
    description: 'What is sat in each room, and until when.',
    make: madeFor('public', roomTimetables),
    unit: 'Room',
  },
  students: {
    name: 'Student timetables',
    group: 'Timetables',
    description: 'A page or a slip for each student. Filters choose students, and each keeps all their exams.',
    make: madeFor('student', orAsSlips(studentTimetables)),
    offers: 'slips',
    unit: 'Student',
  },
  packs: {
    name: 'Room packs',
    group: 'Exam day',
    description: 'For each room and period: cover sheet, any seating plan, register, door list and desk labels.',
    make: roomPacks(Object.values(IN_PACKS)),
    unit: 'Sheet',
    onDisplay: true,
  },
  covers: {
    name: 'Cover sheets',
    group: 'Exam day',
    description: 'Papers, counts, end times, arrangements and staff needed.',
    make: IN_PACKS.covers,
    unit: 'Sheet',
    inPacks: true,
  },
  registers: {
    name: 'Attendance registers',
    group: 'Exam day',
    description: 'In seat order, with a column to sign.',
    make: IN_PACKS.registers,
    unit: 'Register',
    inPacks: true,
  },
  doorLists: {
    name: 'Door lists',
    group: 'Exam day',
    description: 'Seats by student id. Whoever is in a room only for an arrangement is left off.',
    make: IN_PACKS.doorLists,
    unit: 'List',
    onDisplay: true,
    inPacks: true,
  },
  labels: {
    name: 'Desk labels',
    group: 'Exam day',
    description: 'A card for each desk, to cut out.',
    make: IN_PACKS.labels,
    unit: 'Set',
    onDisplay: true,
    inPacks: true,
  },
  plans: {
    name: 'Seating plans',
    group: 'Exam day',
    description: 'Each room from above, with names, papers and arrangements. For staff only.',
    make: madeFor('invigilators', namedPlans),
    unit: 'Plan',
  },
  dutyChart: {
    name: 'Duty chart',
    group: 'Staff',
    description: 'Who is in which room, period by period.',
    make: madeFor('invigilators', dutyChart),
  },
  dutySlips: {
    name: 'Duty slips',
    group: 'Staff',
    description: 'A page or a slip for each person. Filters choose people, and each keeps all their duties.',
    make: madeFor('invigilators', orAsSlips(dutySlips)),
    offers: 'slips',
    unit: 'Person',
  },
  timesheet: {
    name: 'Timesheet',
    group: 'Staff',
    description: 'Each person’s duties and hours, with a column to sign.',
    make: madeFor('office', timesheet),
  },
  arrangements: {
    name: 'Arrangements',
    group: 'Office',
    description: 'Each student’s arrangements and alternative times, paper by paper. For staff only.',
    make: madeFor('office', arrangementsByStudent),
  },
  arrangementsBySitting: {
    name: 'Arrangements by sitting',
    group: 'Office',
    description: 'The same for each start time, room by room. For staff only.',
    make: madeFor('office', arrangementsBySitting),
  },
  clashes: {
    name: 'Clash list',
    group: 'Office',
    description: 'The whole day of each student who has an alternative time. For staff only.',
    make: madeFor('invigilators', clashList),
  },
  supervision: {
    name: 'Supervision list',
    group: 'Office',
    description: 'Who sits an exam at another time than the others, and when to supervise them. For staff only.',
    make: madeFor('invigilators', supervisionList),
  },
  affected: {
    name: 'Students affected',
    group: 'Office',
    description: 'For each rule that is not fully met, the students and their exams.',
    make: madeFor('office', affectedStudents),
    unit: 'Rule',
  },
  changes: {
    name: 'Changes',
    group: 'Office',
    description: 'What differs from an earlier version, and who must be told.',
    make: madeFor('office', changesList),
  },
  summary: {
    name: 'Quality summary',
    group: 'Office',
    description: 'One page without names, for a committee.',
    make: madeFor('office', qualitySummary),
    unfiltered: true,
  },
} satisfies Record<string, CatalogueEntry>;

export type DocumentId = keyof typeof LISTED;
export const DOCUMENT_IDS = Object.keys(LISTED) as DocumentId[];

/** Whether its parts go to different people, and so must not share a sheet, even in a printer that uses both sides. */
export function needsOwnSheets({ unit, make }: CatalogueEntry): boolean {
  return !!unit && !['public', 'office', 'record'].includes(make.readers);
}

function withOwnSheets(entry: CatalogueEntry): CatalogueEntry {
  const make = (source: ReportSource): PrintDocument => ({
    ...entry.make(source),
    ownSheets: !source.choices.oneSided,
  });
  return needsOwnSheets(entry) ? { ...entry, make: Object.assign(make, { readers: entry.make.readers }) } : entry;
}

export const CATALOGUE = Object.fromEntries(DOCUMENT_IDS.map((id) => [id, withOwnSheets(LISTED[id])])) as Record<
  DocumentId,
  CatalogueEntry
>;
