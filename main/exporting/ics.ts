// Events as a calendar file. Outlook is reported to misread a zone's definition and to pass over an event's status, so
// times are in UTC, and the title says if an event is cancelled or a draft.

import { hash } from 'node:crypto';
import ical, { type ICalEventData, ICalEventStatus } from 'ical-generator';
import { remembering } from '../../shared/model/cached';
import type { PageContext } from '../../shared/reports/context';
import { dotted } from '../../shared/reports/document';
import { markOf } from '../../shared/reports/input';
import { oneLine } from '../../shared/reports/mail/letter';

/** Sequences count seconds from here, so they rise with every revision and fit 32 bits until 2088. */
const SEQUENCE_EPOCH = Date.UTC(2020, 0);
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

export interface CalendarEvent {
  /** What the event is, whenever and wherever it happens. */
  key: string[];
  title: string;
  location: string;
  /** By the institution's clock, as `Period.from` counts. */
  from: number;
  to: number;
  remark?: string;
  isCancelled?: boolean;
}

/** Gives the instant of a time by the zone's clock. One that a change of the clocks repeats or skips is read as before it. */
function clockOf(timeZone: string): (minutes: number) => Date {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  function offsetAt(instant: number): number {
    const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
    return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  }
  const instantOf = remembering((minutes) => {
    const clock = Number(minutes) * MINUTE;
    const offsets = [clock - DAY, clock + DAY].map(offsetAt);
    return new Date(clock - (offsets.find((offset) => offsetAt(clock - offset) === offset) ?? offsets[0]));
  });
  return (minutes) => instantOf(String(minutes));
}

export function calendarWriter(page: PageContext): (name: string, events: CalendarEvent[]) => string {
  const instantOf = clockOf(page.institution.timeZone);
  const stamp = new Date(page.revisedAt);
  const sequence = Math.max(0, Math.floor((stamp.getTime() - SEQUENCE_EPOCH) / 1000)) + (page.version ?? 0);
  const isDraft = page.version === null;
  const issue = dotted(markOf(page), page.institution.name, page.title, page.warning());

  function dataOf({ key, title, location, from, to, remark, isCancelled }: CalendarEvent): ICalEventData {
    const usual = isDraft ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED;
    return {
      id: `${hash('sha256', JSON.stringify([page.series, ...key])).slice(0, 32)}@sittings`,
      sequence,
      stamp,
      start: instantOf(from),
      end: instantOf(to),
      summary: oneLine(`${isDraft ? 'DRAFT: ' : ''}${isCancelled ? 'CANCELLED: ' : ''}${title}`),
      location: oneLine(location) || null,
      description: [remark, issue].flatMap((line) => (line ? oneLine(line) : [])).join('\n'),
      status: isCancelled ? ICalEventStatus.CANCELLED : usual,
    };
  }

  const prodId = { company: 'Sittings', product: 'Sittings' };
  // The library does not escape the name.
  const nameOf = (name: string): string => oneLine(name).replace(/[\\;,]/g, '\\$&');
  return (name, events) => `${ical({ name: nameOf(name), prodId, events: events.map(dataOf) })}\r\n`;
}
