// A rota that is known only as a list of duties, as in a file, matched with those that a timetable needs.

import type { ToldDuty } from '../model/timetable';
import { type Duty, outsider, withDuties } from '../timetable/duties';
import { neededDuties, startOf } from '../timetable/needed-duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { withStayingOn } from '../timetable/staying-on';
import { withStaffTold } from './changes';

/** The timetable with each of the earlier duties that it still needs, ready to be mended. */
export function withEarlierRota(timetable: ResolvedTimetable, earlier: ToldDuty[]): ResolvedTimetable {
  const { data } = timetable;
  const staff = new Map(data.dataset.staff?.map((person) => [person.id, person]));
  const needed = neededDuties(timetable);
  const byPlace = Map.groupBy(needed, ({ room, role }) => JSON.stringify([room?.name, role]));

  const matches = earlier.flatMap((told) => {
    // Someone with both an id and a name has left the staff.
    const isOutside = !!told.overnight && (told.name ?? told.staff) === told.staff;
    const person = staff.get(told.staff) ?? (isOutside && outsider(told.staff));
    const duties = (byPlace.get(JSON.stringify([told.room, told.role])) ?? []).filter(
      (duty) =>
        !!duty.overnight === !!told.overnight &&
        (told.role === 'supervisor'
          ? duty.from < told.to && told.from < duty.to
          : told.from <= startOf(duty) && startOf(duty) < told.to) &&
        (duty.students.length === 0 || duty.students.some(({ id }) => told.students.includes(id))),
    );
    return person ? duties.map((duty) => ({ told, person, duty })) : [];
  });

  // Each row first takes the duty that begins nearest to it, and then any later sittings that it stayed on for.
  const given = new Map<Duty, (typeof matches)[number]>();
  const startsOf = new Map<ToldDuty, Set<number>>();
  const distance = ({ told, duty }: (typeof matches)[number]): number => Math.abs(duty.from - told.from);
  for (const match of matches.sort((a, b) => distance(a) - distance(b))) {
    const { told, duty } = match;
    const starts = startsOf.get(told);
    const isLater =
      starts &&
      (duty.seatEnds || duty.role === 'helper') &&
      !starts.has(startOf(duty)) &&
      startOf(duty) > Math.min(...starts) &&
      duty.withStudents.to <= told.to;
    if (given.has(duty) || (starts && !isLater)) continue;
    given.set(duty, match);
    startsOf.set(told, (starts ?? new Set<number>()).add(startOf(duty)));
  }

  const rows = new Map<Duty, ToldDuty | undefined>();
  const parts = needed.map((duty) => {
    const { told, person = null } = given.get(duty) ?? {};
    // Someone without a share has only the duties that were given by hand.
    const part = { ...duty, staff: person, pinned: !!person && (person.share === 0 || !!duty.overnight) };
    rows.set(part, told);
    return part;
  });
  const rowOf = (duty: Duty): ToldDuty | undefined => rows.get(duty.parts?.[0] ?? duty);
  const duties = withStayingOn(data, parts, (first, later) => !!rowOf(later) && rowOf(first) === rowOf(later));
  return withStaffTold(withDuties(timetable, duties), earlier);
}
