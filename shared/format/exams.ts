// How an exam's time and place are worded, on screen and on paper.

import type { Period } from '../model/calendar';
import { dateOf, MINUTES_PER_DAY, timeOf } from '../model/clock';
import type { ExamMode, Room } from '../model/dataset';
import type { Formats } from './formats';

/** Which of an exam's sittings this is, from 0, and how many it has. */
export interface Turn {
  turn: number;
  turns: number;
}

/** What stands in place of a room. */
export const WITHOUT_ROOM: Record<ExamMode, string | null> = { room: null, online: 'Online', window: 'Take-home' };

export function roomName({ name, campus }: Room): string {
  return campus ? `${name} (${campus})` : name;
}

/** `2 of 3`. Empty for an exam that has one sitting. */
export function turnText({ turn, turns }: Turn): string {
  return turns > 1 ? `${turn + 1} of ${turns}` : '';
}

/** `Sitting 2 of 3`, or else empty. */
export function sittingName(sitting: Turn): string {
  return sitting.turns > 1 ? `Sitting ${turnText(sitting)}` : '';
}

interface Span {
  period: Pick<Period, 'date' | 'from'> | null;
  minutes: number | null;
}

export function endDateOf({ period, minutes }: Span): string | null {
  return period?.date && minutes !== null ? dateOf(Math.floor((period.from + minutes) / MINUTES_PER_DAY)) : null;
}

/** `09:00–11:00`, or `09:00 to Wed 13 Jan, 09:00` where it ends on a later date. Empty in a numbered period. */
export function hoursText({ date, time }: Formats, span: Span): string {
  const [{ period, minutes }, endDate] = [span, endDateOf(span)];
  if (!period || !endDate) return '';
  const [start, end] = [0, minutes ?? 0].map((later) => time(timeOf(period.from + later)));
  return endDate === period.date ? `${start}–${end}` : `${start} to ${date(endDate)}, ${end}`;
}

/** `Mon 11 Jan, 09:00–11:00`, or `Period 3`. */
export function dayAndHours(formats: Formats, span: Span & { period: Parameters<Formats['day']>[0] }): string {
  return [formats.day(span.period), hoursText(formats, span)].filter(Boolean).join(', ');
}

export function alternativeName({ note }: { note: string }): string {
  return `Alternative time${note && `: ${note}`}`;
}
