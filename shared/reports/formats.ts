import type { Period } from '../model/calendar';
import type { Column, Value } from './document';

/** Dates, times and numbers as the institution's locale writes them. */
export interface Formats {
  number(value: number): string;
  /** `3 students`, from `student`. */
  count(value: number, noun: string): string;
  time(time: string): string;
  shortDate(date: string): string;
  /** `Monday 11 January 2027`, or `Period 3` in a numbered calendar. */
  day(period: Period): string;
  /** The day and the start. */
  period(period: Period): string;
  instant(instant: string): string;
  value(column: Column, value: Value): string;
}

export const IS_DATE = /^\d{4}-\d\d-\d\d$/;
export const IS_TIME = /^\d\d:\d\d$/;

/** A value as no locale in particular writes it. */
export function plainText(value: Value): string {
  if (!Array.isArray(value)) return String(value ?? '');
  return value
    .map(({ code, detail }) => `${code} ${detail}`.trim())
    .join(value.some(({ detail }) => detail) ? '\n' : ', ');
}

/** Intl is slow, and a timetable has few distinct dates, times and numbers. */
function remembered<Key>(format: (key: Key) => string): (key: Key) => string {
  const known = new Map<Key, string>();
  return (key) => known.get(key) ?? known.set(key, format(key)).get(key)!;
}

function duration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(' ');
}

export function formatsFor({ locale, timeZone }: { locale: string; timeZone: string }): Formats {
  function wallClock(options: Intl.DateTimeFormatOptions, instantOf: (text: string) => string): Formats['time'] {
    const { format } = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    return remembered((text: string) => format(new Date(instantOf(text))));
  }
  const number = remembered<number>(new Intl.NumberFormat(locale).format);
  const time = wallClock({ timeStyle: 'short' }, (text) => `2000-01-01T${text}Z`);
  const shortDate = wallClock({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }, String);
  const longDate = wallClock({ dateStyle: 'full' }, String);
  const day = ({ date, index }: Period): string => (date ? longDate(date) : `Period ${index + 1}`);
  return {
    number,
    count: (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`,
    time,
    shortDate,
    day,
    period: (period) => (period.start ? `${day(period)}, ${time(period.start)}` : day(period)),
    instant: remembered((instant: string) =>
      new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }),
    ),
    value({ kind }, value) {
      if (typeof value === 'object') return plainText(value);
      if (typeof value === 'number') return kind === 'minutes' ? duration(value) : number(value);
      if (kind === 'date' && IS_DATE.test(value)) return shortDate(value);
      return kind === 'time' && IS_TIME.test(value) ? time(value) : value;
    },
  };
}
