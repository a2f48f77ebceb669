// A duty as its person knows it: by the clock and by names, with no tie to a timetable.

import type { Period } from '../model/calendar';
import { dateOf, MINUTES_PER_DAY, timeOf } from '../model/clock';
import type { ToldDuty } from '../model/timetable';
import type { Duty } from './needed-duties';

export function asTold({ staff, period, from, to, room, role, students, overnight }: Duty): ToldDuty {
  return {
    staff: staff?.id ?? '',
    ...(staff?.name && { name: staff.name }),
    from,
    to,
    ...(!period.date && { numbered: true }),
    room: room?.name ?? null,
    role,
    students: students.map(({ id }) => id),
    ...(overnight && { overnight }),
  };
}

/** A stand-in for a period that starts at any minute, for wording it. Its `index` holds only for numbered periods. */
export function periodAt({ from, numbered }: Pick<ToldDuty, 'from' | 'numbered'>): Period {
  const day = Math.floor(from / MINUTES_PER_DAY);
  const [date, start] = numbered ? [null, null] : [dateOf(day), timeOf(from)];
  return { id: '', index: day, date, start, minutes: 0, penalty: 0, day, from };
}
