import { staffNoticesBetween, type StaffNotice } from '../../shared/rota/changes';
import { withRota } from '../../shared/rota/make-rota';
import type { StoredDuty } from '../../shared/model/timetable';
import type { Duty } from '../../shared/timetable/duties';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { type Keys, resolved } from './resolved';

export function rota(keys: Keys, goal: 'anew' | 'mend'): StoredDuty[] {
  return withRota(resolved(keys), goal).stored.duties ?? [];
}

/** Without the exams, which would take all their students to the page with them. */
export function lightStaffNotices(before: ResolvedTimetable, after: ResolvedTimetable): StaffNotice[] {
  const light = (duties: Duty[]): Duty[] => duties.map((duty) => ({ ...duty, exams: [] }));
  return staffNoticesBetween(before, after).map(({ staff, lost, gained }) => ({
    staff,
    lost: light(lost),
    gained: light(gained),
  }));
}

export function staffNotices(before: Keys, after: Keys): StaffNotice[] {
  return lightStaffNotices(resolved(before), resolved(after));
}
