import { examAt, examList, listed, periodName } from '../../format/words';
import { type Exam, minutesFor } from '../../model/indexed-dataset';
import { companyOf, type RoomPlan, type Stay, studentsIn } from '../../timetable/stays';
import { type Breach, breachOf } from '../breach';

function stayBreach(stays: Stay[], sentence: () => string, count: number = 1): Breach {
  return { ...breachOf(stays, sentence, { count }), students: () => stays.flatMap((stay) => studentsIn(stay.seats)) };
}

function ordinaryStays(plan: RoomPlan, exams?: ReadonlySet<Exam>): Stay[] {
  return plan.stays.filter((stay) => stay.ordinary && (exams?.has(stay.exam) ?? true));
}

export function outsideRequiredRooms(plan: RoomPlan, exams: ReadonlySet<Exam>, rooms: readonly string[]): Breach[] {
  return ordinaryStays(plan, exams)
    .filter((stay) => !rooms.includes(stay.room.name))
    .map((stay) => stayBreach([stay], () => `${examAt(stay)} is in ${stay.room.name}, which is not one of its rooms.`));
}

export function sharedRooms(plan: RoomPlan, exams: ReadonlySet<Exam>): Breach[] {
  return ordinaryStays(plan, exams).flatMap((stay) => {
    const others = (): Exam[] =>
      [...new Set(companyOf(plan, stay).map((other) => other.exam))].filter((exam) => exam !== stay.exam);
    const sentence = (): string => `${examAt(stay)} shares ${stay.room.name} with ${examList(others())}.`;
    return others().length > 0 ? [stayBreach([stay], sentence)] : [];
  });
}

export function splitExams(plan: RoomPlan, exams: ReadonlySet<Exam>): Breach[] {
  return [...Map.groupBy(ordinaryStays(plan, exams), (stay) => stay.exam).values()]
    .filter((stays) => stays.length > 1)
    .map((stays) => {
      const rooms = stays.map((stay) => stay.room.name);
      return stayBreach(stays, () => `${examAt(stays[0])} is split over ${listed(rooms)}.`, stays.length - 1);
    });
}

export function mixedDurations(plan: RoomPlan): Breach[] {
  return [...plan.rooms].flatMap(([room, all]) => {
    const ordinary = all.filter((stay) => stay.ordinary);
    return [...Map.groupBy(ordinary, (stay) => stay.from).values()].flatMap((stays) => {
      const lengths = [...new Set(stays.map((stay) => minutesFor(stay.exam, stay.period)))].sort((a, b) => a - b);
      const sentence = (): string =>
        `At ${periodName(stays[0].period)}, ${room.name} has exams of ${listed(lengths.map(String))} minutes.`;
      return lengths.length > 1 ? [stayBreach(stays, sentence, lengths.length - 1)] : [];
    });
  });
}

export function inAvoidedRooms(plan: RoomPlan): Breach[] {
  return ordinaryStays(plan)
    .filter((stay) => stay.room.penalty)
    .map((stay) =>
      stayBreach([stay], () => `${examAt(stay)} is in ${stay.room.name}, a room to avoid.`, stay.room.penalty),
    );
}
