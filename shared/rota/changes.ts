// Which staff must be told what: the plain difference of two rotas.

import type { Staff } from '../model/staff';
import { type Duty, hasRota, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { bySurname } from './loads';

export interface StaffNotice {
  staff: Staff;
  /** A duty whose end or room has changed is in both. */
  lost: Duty[];
  gained: Duty[];
}

function asTold({ staff, from, to, room, role, student }: Duty): string {
  return JSON.stringify([staff?.id, from, to, room?.name, role, student?.id]);
}

/** By surname. Each timetable is read against its own data. Before the first rota, nobody has one to be corrected. */
export function staffNoticesBetween(before: ResolvedTimetable, after: ResolvedTimetable): StaffNotice[] {
  if (!hasRota(before)) return [];
  const [was, now] = [before, after].map((timetable) => rotaOf(timetable).duties.filter(({ staff }) => staff));
  const onlyIn = (some: Duty[], others: Duty[]): Duty[] => {
    const known = new Set(others.map(asTold));
    return some.filter((duty) => !known.has(asTold(duty)));
  };
  const gained = new Set(onlyIn(now, was));
  const notices = Array.from(
    Map.groupBy([...gained, ...onlyIn(was, now)], ({ staff }) => staff?.id).values(),
    (own) => ({
      staff: own[0].staff as Staff,
      lost: own.filter((duty) => !gained.has(duty)),
      gained: own.filter((duty) => gained.has(duty)),
    }),
  );
  return bySurname(notices);
}
