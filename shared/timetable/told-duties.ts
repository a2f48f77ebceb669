// A duty as its person knows it: by the clock and by names, with no tie to a timetable.

import type { Period } from '../model/calendar';
import { dateOf, MINUTES_PER_DAY, timeOf } from '../model/clock';
import type { ToldDuty } from '../model/timetable';
import type { Duty } from './needed-duties';
import { supervisedBy } from './staying-on';

/** An invigilator's students are those whom they keep in the room between papers. */
export function asTold(duty: Duty): ToldDuty {
  const { staff, period, from, to, room, role, overnight } = duty;
  const students = new Set([...duty.students, ...supervisedBy(duty).map(({ student }) => student)]);
  return {
    staff: staff?.id ?? '',
    ...(staff?.name && { name: staff.name }),
    from,
    to,
    ...(!period.date && { numbered: true }),
    room: room?.name ?? null,
    role,
    students: Array.from(students, ({ id }) => id),
    ...(overnight && { overnight }),
  };
}

/** A stand-in for a period that starts at any minute, for wording it. Its `index` holds only for numbered periods. */
export function periodAt({ from, numbered }: Pick<ToldDuty, 'from' | 'numbered'>): Period {
  const day = Math.floor(from / MINUTES_PER_DAY);
  const [date, start] = numbered ? [null, null] : [dateOf(day), timeOf(from)];
  return { id: '', index: day, date, start, minutes: 0, penalty: 0, day, from };
}
