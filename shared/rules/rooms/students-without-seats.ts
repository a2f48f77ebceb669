import { sum } from '../../model/sum';
import { counted, duration, examAt, studentList } from '../../format/words';
import { cached } from '../../model/cached';
import { isClosed } from '../../model/closures';
import { needOf, type RoomNeed, suitsMainRoom, SPARE, unsuitability } from '../../model/room-needs';
import { companyOf, type HeldSeat, type RoomPlan, type Stay, staysOf, studentsIn } from '../../timetable/stays';
import { type Breach, breachOf } from '../breach';
import { whyNoSeat } from './why-no-room';

/** Each student with no seat or with more than one, and each spare seat that is missing. */
export function unseated({ data, groups }: RoomPlan): Breach[] {
  const breaches: Breach[] = [];
  for (const group of groups.filter(({ exam }) => exam.mode === 'room')) {
    const seatsOf = new Map<number, number>();
    for (const stay of staysOf(data, group)) {
      for (const { student } of stay.seats) seatsOf.set(student, (seatsOf.get(student) ?? 0) + 1);
    }
    function flag(students: number[], count: number, complaint: (names: string) => string): void {
      const names = (): string => studentList(students.map((student) => data.students[student]));
      if (count > 0) {
        breaches.push(breachOf([group], () => `${examAt(group)} ${complaint(names())}.`, { count, students }));
      }
    }
    const standing = group.students.filter((student) => !seatsOf.has(student));
    const twice = group.students.filter((student) => (seatsOf.get(student) ?? 0) > 1);
    const short = group.spare - (seatsOf.get(SPARE) ?? 0);
    const causeOf = cached((need: RoomNeed) => whyNoSeat(data, need));
    const byCause = Map.groupBy(standing, (student) => causeOf(needOf(data, group.exam, student, !!group.alternative)));
    for (const [cause, own] of byCause)
      flag(
        own,
        own.length,
        (names) => `has no ${seatsOf.size > 0 ? 'seat' : 'room'} for ${names}${cause ? `: ${cause}` : ''}`,
      );
    flag(twice, twice.length, (names) => `has more than one seat for ${names}`);
    flag([], short, () => `is ${counted(short, 'seat')} short of the ${group.exam.seats} expected`);
  }
  return breaches;
}

function seatBreaches(stay: Stay, seats: HeldSeat[], sentence: () => string): Breach[] {
  return seats.length > 0 ? [breachOf([stay], sentence, { count: seats.length, students: studentsIn(seats) })] : [];
}

/** Each seat that is given while someone else still has it. */
export function seatsGivenTwice(plan: RoomPlan): Breach[] {
  return [...plan.rooms].flatMap(([room, stays]) => {
    const heldUntil = new Map<number, number>();
    return stays.flatMap((stay) => {
      const taken = stay.seats.filter(({ number, to }) => {
        const until = heldUntil.get(number) ?? -Infinity;
        heldUntil.set(number, Math.max(until, to));
        return until > stay.from;
      });
      const seats = counted(taken.length, 'seat');
      return seatBreaches(stay, taken, () => `${examAt(stay)} has ${seats} in ${room.name} that someone else is in.`);
    });
  });
}

/** Each seat beyond its room's capacity. With no seat given twice, no room then holds too many. */
export function overCapacity(plan: RoomPlan): Breach[] {
  return plan.stays.flatMap((stay) => {
    const { name, seats } = stay.room;
    const beyond = stay.seats.filter((seat) => seat.number > seats);
    return seatBreaches(
      stay,
      beyond,
      () => `${examAt(stay)} has ${counted(beyond.length, 'seat')} beyond the ${seats} in ${name}.`,
    );
  });
}

export function inUnavailableRooms({ data, stays }: RoomPlan): Breach[] {
  return stays
    .filter((stay) => isClosed(data, stay.room, stay))
    .map((stay) => {
      const caught = stay.seats.filter(({ to }) => isClosed(data, stay.room, { from: stay.from, to }));
      const when = isClosed(data, stay.room, { from: stay.from, to: stay.from + 1 }) ? 'then' : 'until it ends';
      return breachOf([stay], () => `${examAt(stay)} is in ${stay.room.name}, which is not available ${when}.`, {
        students: studentsIn(caught),
      });
    });
}

/** Each seat in a room that will not do for whoever has it. */
export function inUnsuitableRooms({ data, stays }: RoomPlan): Breach[] {
  return stays.flatMap((stay) =>
    [...Map.groupBy(stay.seats, (seat) => seat.need)].flatMap(([need, seats]) => {
      const why = unsuitability(stay.room, need);
      if (why === null) return [];
      return seatBreaches(stay, seats, () => {
        const students = studentsIn(seats).map((student) => data.students[student]);
        const who = students.length > 0 ? studentList(students) : counted(seats.length, 'spare seat');
        return `${examAt(stay)} has ${who} in ${stay.room.name}, which ${why}.`;
      });
    }),
  );
}

/** Each two stays with different starts that leave their room empty for less than its turnaround. */
export function withinTurnaround({ rooms }: RoomPlan): Breach[] {
  return [...rooms].flatMap(([{ name, turnaround }, stays]) => {
    if (!turnaround) return [];
    return stays.flatMap((earlier) =>
      stays
        .filter(({ from }) => from > earlier.from && from < earlier.to + turnaround)
        .map((later) =>
          breachOf(
            [earlier, later],
            () => `${name} needs ${duration(turnaround)} empty between ${examAt(earlier)} and ${examAt(later)}.`,
            { students: studentsIn(later.seats) },
          ),
        ),
    );
  });
}

/** Each student who needs a separate room and is in one with a student who does not. */
export function notSeparate(plan: RoomPlan): Breach[] {
  const { data, stays } = plan;
  const isSeparate = (seat: HeldSeat): boolean => seat.need.separate;
  const lastOther = (stay: Stay): number =>
    stay.seats.reduce((last, seat) => (suitsMainRoom(seat.need) ? Math.max(last, seat.to) : last), -Infinity);
  const othersUntil = cached(lastOther);
  return stays
    .filter((stay) => stay.seats.some(isSeparate))
    .flatMap((stay) => {
      const others = companyOf(plan, stay);
      const disturbs = (seat: HeldSeat, other: Stay): boolean => other.from < seat.to && stay.from < othersUntil(other);
      const disturbed = stay.seats.filter((seat) => isSeparate(seat) && others.some((other) => disturbs(seat, other)));
      return seatBreaches(stay, disturbed, () => {
        const names = studentList(disturbed.map((seat) => data.students[seat.student]));
        return `${examAt(stay)} has no separate room for ${names}: others sit in ${stay.room.name} too.`;
      });
    });
}

/** Each student who has more candidates in their room at some time than their arrangement allows. */
export function withTooManyOthers(plan: RoomPlan): Breach[] {
  return plan.stays
    .filter((stay) => stay.seats.some(({ need }) => need.atMost < Infinity))
    .flatMap((stay) => {
      const company = companyOf(plan, stay);
      const presentAt = (time: number): number =>
        sum(company.map(({ from, seats }) => (from <= time ? seats.filter(({ to }) => time < to).length : 0)));
      const counts = company
        .map(({ from }) => Math.max(from, stay.from))
        .map((time) => ({ time, present: presentAt(time) }));
      const mostWith = (seat: HeldSeat): number =>
        Math.max(...counts.map(({ time, present }) => (time < seat.to ? present : 0)));
      const crowded = stay.seats.filter((seat) => mostWith(seat) > seat.need.atMost);
      return [...Map.groupBy(crowded, ({ need }) => need.atMost)].flatMap(([most, seats]) =>
        seatBreaches(stay, seats, () => {
          const names = studentList(seats.map((seat) => plan.data.students[seat.student]));
          const allowed = most === 1 ? 'must be alone' : `may be among at most ${most}`;
          return `In ${examAt(stay)}, ${names} ${allowed}, and ${stay.room.name} has ${counted(Math.max(...seats.map(mostWith)), 'candidate')}.`;
        }),
      );
    });
}
