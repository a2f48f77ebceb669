import { Temporal } from 'temporal-polyfill';
import type { Period } from '../../shared/model/calendar';

/** The instant at which the institution's clock shows a time, given in minutes as `Period.from` counts them. */
function zonedTime(minutes: number, timeZone: string): Temporal.ZonedDateTime {
  return Temporal.PlainDateTime.from(new Date(minutes * 60_000).toISOString().slice(0, 16)).toZonedDateTime(timeZone);
}

function observance(change: Temporal.ZonedDateTime): string[] {
  const before = change.subtract({ seconds: 1 });
  const after = change.getTimeZoneTransition('next') ?? change;
  const isSummer = change.offsetNanoseconds > Math.min(before.offsetNanoseconds, after.offsetNanoseconds);
  const kind = isSummer ? 'DAYLIGHT' : 'STANDARD';
  const digits = (text: string): string => text.replaceAll(':', '');
  const onOldClock = change.withTimeZone(before.offset).toPlainDateTime().toString().replaceAll('-', '');
  return [
    `BEGIN:${kind}`,
    `DTSTART:${digits(onOldClock)}`,
    `TZOFFSETFROM:${digits(before.offset)}`,
    `TZOFFSETTO:${digits(change.offset)}`,
    `END:${kind}`,
  ];
}

/** The zone's clock changes from a year before the periods to a year after, so that any reader gets the same times. */
export function zoneDefinition(timeZone: string, periods: readonly Period[]): string {
  const first = zonedTime(periods.at(0)?.from ?? 0, timeZone).subtract({ years: 1 });
  const last = zonedTime(periods.at(-1)?.from ?? 0, timeZone).add({ years: 1 });
  const lines = ['BEGIN:VTIMEZONE', `TZID:${timeZone}`];
  let change: Temporal.ZonedDateTime | null = first;
  while (change && change.epochMilliseconds < last.epochMilliseconds) {
    lines.push(...observance(change));
    change = change.getTimeZoneTransition('next');
  }
  return [...lines, 'END:VTIMEZONE'].join('\r\n');
}
