import type { Period } from '../model/calendar';
import { MINUTES_PER_DAY } from '../model/clock';

const DATE_STYLES = {
  short: { weekday: 'short', day: 'numeric', month: 'short' },
  withYear: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  long: { dateStyle: 'full' },
  dayAndMonth: { day: 'numeric', month: 'short' },
  weekday: { weekday: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;
type DateStyle = keyof typeof DATE_STYLES;

type Start = Pick<Period, 'date' | 'start' | 'index'>;

/** Numbers, dates and times as one locale writes them. Screens, documents and messages all take theirs from here. */
export interface Formats {
  /** `4,000` */
  count(count: number): string;
  /** `1 exam`, `4,000 students` */
  plural(count: number, one: string, many?: string): string;
  /** `Mon 11 Jan`, from `2027-01-11` */
  date(date: string, style?: DateStyle): string;
  /** `09:00` or `9:00 AM` */
  time(time: string): string;
  /** `Mon 11 Jan` or `Period 3` */
  day(period: Start, style?: DateStyle): string;
  /** `Mon 11 Jan, 09:00` or `Period 3` */
  period(period: Start, style?: DateStyle): string;
  /** `2 h 30 min`, `36 h`, `3 days` */
  duration(minutes: number): string;
  /** `11 Jan 2027, 14:05`, from an ISO instant */
  instant(instant: string): string;
}

/** Intl is slow to set up and to run, and a timetable has few distinct dates, times and numbers. */
function remembered<Key>(prepare: () => (key: Key) => string): (key: Key) => string {
  const known = new Map<Key, string>();
  let format: ((key: Key) => string) | undefined;
  return (key) => known.get(key) ?? known.set(key, (format ??= prepare())(key)).get(key)!;
}

/** What is left out is the system's. */
export function formatsFor({ locale, timeZone }: { locale?: string; timeZone?: string }): Formats {
  function dateTime(options: Intl.DateTimeFormatOptions, instantOf: (text: string) => string): Formats['time'] {
    return remembered(() => {
      const { format } = new Intl.DateTimeFormat(locale, options);
      return (text: string) => format(new Date(instantOf(text)));
    });
  }
  // Dates and times are wall-clock values, so they are read and written as UTC.
  const dates = Object.fromEntries(
    Object.entries(DATE_STYLES).map(([style, options]) => [style, dateTime({ ...options, timeZone: 'UTC' }, String)]),
  );
  const time = dateTime({ timeStyle: 'short', timeZone: 'UTC' }, (text) => `2000-01-01T${text}Z`);
  const count = remembered<number>(() => new Intl.NumberFormat(locale).format);
  const date: Formats['date'] = (text, style = 'short') => dates[style](text);
  const day: Formats['day'] = (period, style) =>
    period.date ? date(period.date, style) : `Period ${period.index + 1}`;
  return {
    count,
    plural: (value, one, many = `${one}s`) => `${count(value)} ${value === 1 ? one : many}`,
    date,
    time,
    day,
    period: (period, style) => (period.start ? `${day(period, style)}, ${time(period.start)}` : day(period, style)),
    duration(minutes) {
      const days = minutes < 2 * MINUTES_PER_DAY ? 0 : Math.floor(minutes / MINUTES_PER_DAY);
      const [hours, rest] = [Math.floor(minutes / 60) - 24 * days, minutes % 60];
      return (
        [days && `${days} days`, hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(' ') || '0 min'
      );
    },
    instant: dateTime({ dateStyle: 'medium', timeStyle: 'short', timeZone }, String),
  };
}
