import type { Institution } from './library';

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE'];

export function isKnownRegion(locale: string | undefined, timeZone?: string): boolean {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
    return true;
  } catch {
    return false;
  }
}

function regionOf(locale: string): string {
  return new Intl.Locale(locale).maximize().region ?? '';
}

/** Null where the computer has none that can be used, such as `Etc/Unknown`. */
export function systemTimeZone(): string | null {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && isKnownRegion(undefined, timeZone) ? timeZone : null;
}

/**
 * A new institution takes its way of writing dates, its time zone and its paper from this computer. The runtime knows
 * only the display language, so a host that knows the `regionalFormat` gives it.
 */
export function systemDefaults(regionalFormat?: string): Pick<Institution, 'locale' | 'timeZone' | 'paper'> {
  const given = isKnownRegion(regionalFormat) ? regionalFormat : undefined;
  const nearest = new Intl.DateTimeFormat(given).resolvedOptions().locale;
  const region = regionOf(given ?? nearest);
  // The nearest to a format that the runtime lacks, such as English in Greece, may be American, with the month first.
  const locale = regionOf(nearest) === 'US' && region !== 'US' ? 'en-GB' : nearest;
  return { locale, timeZone: systemTimeZone() ?? 'UTC', paper: LETTER_REGIONS.includes(region) ? 'Letter' : 'A4' };
}
