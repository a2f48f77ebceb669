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
  const { locale } = new Intl.DateTimeFormat(
    isKnownRegion(regionalFormat) ? regionalFormat : undefined,
  ).resolvedOptions();
  const { region = '' } = new Intl.Locale(locale).maximize();
  return { locale, timeZone: systemTimeZone() ?? 'UTC', paper: LETTER_REGIONS.includes(region) ? 'Letter' : 'A4' };
}
