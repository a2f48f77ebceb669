import { staffNoticesBetween, staffNoticesSinceTold, type StaffNotice } from '../../shared/rota/changes';
import { withRota } from '../../shared/rota/make-rota';
import type { Timetable } from '../../shared/model/timetable';
import { type Keys, resolved } from './resolved';

export function rota(keys: Keys, goal: 'anew' | 'mend'): Pick<Timetable, 'duties' | 'dutiesAsTold'> {
  const { duties, dutiesAsTold } = withRota(resolved(keys), goal).stored;
  return { duties, dutiesAsTold };
}

export function staffNotices(before: Keys, after: Keys): StaffNotice[] {
  return staffNoticesBetween(resolved(before), resolved(after));
}

export function staffToTell(keys: Keys): StaffNotice[] {
  return staffNoticesSinceTold(resolved(keys));
}
