// Which staff must be told what: the plain difference of two rotas.

import { MINUTES_PER_DAY } from '../model/clock';
import { type Staff, workingTime } from '../model/staff';
import type { ToldDuty } from '../model/timetable';
import { type Duty, hasRota, rotaOf, withDuties } from '../timetable/duties';
import { periodWithId, type ResolvedTimetable, resolveTimetable, roomWithId } from '../timetable/resolve';
import { asTold } from '../timetable/told-duties';
import { bySurname } from './loads';

export interface StaffNotice {
  staff: Staff;
  /** A duty whose hours, room or students have changed is in both. */
  lost: ToldDuty[];
  gained: ToldDuty[];
}

function filledDutiesOf(timetable: ResolvedTimetable): ToldDuty[] {
  return hasRota(timetable)
    ? rotaOf(timetable)
        .duties.filter(({ staff }) => staff)
        .map(asTold)
    : [];
}

/** By surname. Someone's details are those of the first of the lists of staff that has them. */
function noticesOf(
  was: readonly ToldDuty[],
  now: readonly ToldDuty[],
  ...lists: (Staff[] | undefined)[]
): StaffNotice[] {
  const keyOf = ({ staff, from, to, numbered, room, role, students }: ToldDuty): string =>
    JSON.stringify([staff, numbered ? Math.floor(to / MINUTES_PER_DAY) : [from, to], room, role, students.toSorted()]);
  const onlyIn = (some: readonly ToldDuty[], others: readonly ToldDuty[]): ToldDuty[] => {
    const known = new Set(others.map(keyOf));
    return some.filter((duty) => !known.has(keyOf(duty)));
  };
  const people = new Map(lists.toReversed().flatMap((list = []) => list.map((person) => [person.id, person])));
  const gained = new Set(onlyIn(now, was));
  const notices = Array.from(
    Map.groupBy([...gained, ...onlyIn(was, now)], ({ staff }) => staff),
    ([id, own]) => ({
      staff: people.get(id) ?? { id, name: own[0].name },
      lost: own.filter((duty) => !gained.has(duty)),
      gained: own.filter((duty) => gained.has(duty)),
    }),
  );
  return bySurname(notices);
}

/** Each timetable is read against its own data. Before the first rota, nobody has one to be corrected. */
export function staffNoticesBetween(before: ResolvedTimetable, after: ResolvedTimetable): StaffNotice[] {
  if (!hasRota(before)) return [];
  return noticesOf(filledDutiesOf(before), filledDutiesOf(after), after.data.dataset.staff, before.data.dataset.staff);
}

/** A rota of format 1 or 2 has no record of what was told. A duty that it has lost is taken to have filled its period. */
function toldDutiesOf(timetable: ResolvedTimetable): ToldDuty[] {
  const { data, stored } = timetable;
  if (stored.dutiesAsTold) return stored.dutiesAsTold;
  const lost = (hasRota(timetable) ? rotaOf(timetable).ended : []).flatMap(({ staff, role, student, ...where }) => {
    const period = periodWithId(data, where.period);
    if (!period) return [];
    const hours = workingTime(data.dataset, { from: period.from, to: period.from + period.minutes });
    return {
      staff,
      ...hours,
      numbered: !period.date,
      room: roomWithId(data, where.room)?.name ?? where.room,
      role,
      students: student ? [student] : [],
    };
  });
  return [...filledDutiesOf(timetable), ...lost];
}

/** What has changed since the staff were last told, whether by the rota, the timetable or the data. It needs no publishing. */
export function staffNoticesSinceTold(timetable: ResolvedTimetable): StaffNotice[] {
  return noticesOf(toldDutiesOf(timetable), filledDutiesOf(timetable), timetable.data.dataset.staff);
}

/** Records what the staff have been told: by default, the rota as it stands. */
export function withStaffTold(
  timetable: ResolvedTimetable,
  told: ToldDuty[] = filledDutiesOf(timetable),
): ResolvedTimetable {
  return resolveTimetable(timetable.data, { ...timetable.stored, dutiesAsTold: told });
}

/** Stores the duties, and remembers what the staff were told before. The first rota is what they are told. */
export function withRotaChanged(timetable: ResolvedTimetable, duties: readonly Duty[]): ResolvedTimetable {
  const changed = withDuties(timetable, duties);
  if (timetable.stored.dutiesAsTold) return changed;
  return hasRota(timetable) ? withStaffTold(changed, toldDutiesOf(timetable)) : withStaffTold(changed);
}
