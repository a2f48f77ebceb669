import { type ResolvedTimetable } from '../../shared/timetable/resolve';
import { isClosed } from '../../shared/model/closures';
import { unsuitability } from '../../shared/model/room-needs';
import { roomPlanOf, staysOf } from '../../shared/timetable/stays';

/** The exams that are in more rooms than they were, though one room that suits them is open with seats for them all. */
export function needlessSplits(before: ResolvedTimetable, after: ResolvedTimetable): string[] {
  const partsOf = ({ data, placed }: ResolvedTimetable, exam: number) =>
    staysOf(data, placed.get(data.exams[exam])).filter(({ ordinary }) => ordinary);
  const plan = roomPlanOf(after);
  return after.data.exams.flatMap(({ index, code }) => {
    const parts = partsOf(after, index);
    if (parts.length <= Math.max(1, partsOf(before, index).length)) return [];
    const own = new Set(parts.flatMap(({ seats }) => seats).filter(({ need }) => need.ordinary));
    const time = { from: parts[0].from, to: Math.max(...Array.from(own, ({ to }) => to)) };
    const free = after.data.rooms.find((room) => {
      const others = (plan.rooms.get(room) ?? [])
        .filter(({ from }) => from < time.to)
        .flatMap(({ seats }) => seats.filter((seat) => seat.to > time.from && !own.has(seat)));
      return (
        room.seats - others.length >= own.size &&
        !isClosed(after.data, room, time) &&
        [...own].every(({ need }) => unsuitability(room, need) === null) &&
        others.every(({ need }) => !need.separate && need.atMost === Infinity)
      );
    });
    return free ? `${code} would fit in ${free.name}` : [];
  });
}
