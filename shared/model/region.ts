import type { Institution } from './library';

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE'];

/** A new institution takes its language, time zone and paper from this computer. */
export function systemDefaults(): Pick<Institution, 'locale' | 'timeZone' | 'paper'> {
  const { locale, timeZone = 'UTC' } = new Intl.DateTimeFormat().resolvedOptions();
  const { region = '' } = new Intl.Locale(locale).maximize();
  return { locale, timeZone, paper: LETTER_REGIONS.includes(region) ? 'Letter' : 'A4' };
}
