import { computed, ref } from 'vue';
import type { Period } from '../../shared/model/calendar';

/** The open institution's locale; the system's while none is open. */
export const locale = ref<string>();

const DATE_STYLES = {
  short: { weekday: 'short', day: 'numeric', month: 'short' },
  long: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  dayAndMonth: { day: 'numeric', month: 'short' },
  weekday: { weekday: 'short' },
  time: { timeStyle: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;
type DateStyle = keyof typeof DATE_STYLES;

const numbers = computed(() => new Intl.NumberFormat(locale.value));
const instants = computed(() => new Intl.DateTimeFormat(locale.value, { dateStyle: 'medium', timeStyle: 'short' }));
// Dates and times are wall-clock values, so they are read and written as UTC.
const dates = computed(() =>
  Object.fromEntries(
    Object.entries(DATE_STYLES).map(([style, options]) => [
      style,
      new Intl.DateTimeFormat(locale.value, { ...options, timeZone: 'UTC' }),
    ]),
  ),
);

export const format = {
  /** `4,000` */
  count: (count: number): string => numbers.value.format(count),

  /** `1 exam`, `4,000 students` */
  plural: (count: number, one: string, many: string = `${one}s`): string =>
    `${format.count(count)} ${count === 1 ? one : many}`,

  /** `Mon 11 Jan`, from `2027-01-11` */
  date: (date: string, style: Exclude<DateStyle, 'time'> = 'short'): string =>
    dates.value[style].format(new Date(`${date}T00:00Z`)),

  /** `09:00` or `9:00 AM` */
  time: (time: string): string => dates.value.time.format(new Date(`1970-01-01T${time}Z`)),

  /** `Mon 11 Jan, 09:00` or `Period 3` */
  period: ({ date, start, index }: Pick<Period, 'date' | 'start' | 'index'>): string =>
    date && start ? `${format.date(date)}, ${format.time(start)}` : `Period ${index + 1}`,

  /** `2 h 30 min` */
  duration: (minutes: number): string =>
    [minutes >= 60 && `${Math.floor(minutes / 60)} h`, (minutes % 60 > 0 || minutes === 0) && `${minutes % 60} min`]
      .filter(Boolean)
      .join(' '),

  /** `11 Jan 2027, 14:05`, from an ISO instant */
  instant: (instant: string): string => instants.value.format(new Date(instant)),
};
