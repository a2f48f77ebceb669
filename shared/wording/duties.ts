import { dayAndHours } from '../format/exams';
import type { Formats } from '../format/formats';
import { listed } from '../format/words';
import type { Period } from '../model/calendar';
import type { Interval } from '../model/clock';
import type { DutyRole, ToldDuty } from '../model/timetable';
import type { RotaCounts } from '../rota/objections';
import type { Duty } from '../timetable/duties';
import { asTold, periodAt } from '../timetable/told-duties';

export const ROLE_NAMES: Record<DutyRole, string> = {
  chief: 'Chief',
  invigilator: 'Invigilator',
  helper: 'Reader or scribe',
  reserve: 'Reserve',
  supervisor: 'Supervisor',
};

export const UNFILLED = 'UNFILLED';

/** As the times of an exam are given: those of its working time, or of another interval that belongs to it. */
export function timesOfDuty(duty: Duty, { from, to }: Interval = duty): { period: Period; minutes: number } {
  return { period: periodAt({ from, numbered: !duty.period.date }), minutes: to - from };
}

function toldRoleText({ role, students, overnight }: Pick<ToldDuty, 'role' | 'students' | 'overnight'>): string {
  const name = overnight ? 'Overnight supervisor' : ROLE_NAMES[role];
  if (students.length === 0) return name;
  const who = `student${students.length > 1 ? 's' : ''} ${listed(students, 'and', 4)}`;
  return role === 'chief' || role === 'invigilator' ? `${name}, keeping ${who} between papers` : `${name} for ${who}`;
}

/** `Chief`, or `Reader or scribe for student 0040213` */
export function roleText(duty: Duty): string {
  return toldRoleText({ ...duty, students: duty.students.map(({ id }) => id) });
}

/** `Mon 11 Jan, 09:00–12:45, Main Hall, Chief` */
export function toldDutyText(formats: Formats, duty: ToldDuty): string {
  const when = dayAndHours(formats, { period: periodAt(duty), minutes: duty.to - duty.from });
  return [when, duty.room, toldRoleText(duty)].filter(Boolean).join(', ');
}

export function dutyText(formats: Formats, duty: Duty): string {
  return toldDutyText(formats, asTold(duty));
}

/** `7.5`, from 450 minutes, to so many decimal places. */
export function inHours(minutes: number, places: number): number {
  return Number((minutes / 60).toFixed(places));
}

/** `2 duties unfilled and 1 duty that the person cannot do`. Empty when nothing is wrong. */
export function rotaFaultsText({ plural }: Formats, counts: RotaCounts | null): string {
  const { unfilled = 0, broken = 0 } = counts ?? {};
  return [
    unfilled > 0 && `${plural(unfilled, 'duty', 'duties')} unfilled`,
    broken > 0 && `${plural(broken, 'duty', 'duties')} that the person cannot do`,
  ]
    .filter(Boolean)
    .join(' and ');
}
