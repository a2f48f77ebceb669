import { afterEach, expect, test, vi } from 'vitest';
import { systemDefaults, systemTimeZone } from '../../../shared/model/region';

afterEach(() => vi.restoreAllMocks());

test('the regional format decides dates and paper, unless it is not a locale', () => {
  expect(systemDefaults('en-GB')).toMatchObject({ locale: 'en-GB', paper: 'A4' });
  expect(systemDefaults('fr-CA')).toMatchObject({ locale: 'fr-CA', paper: 'Letter' });
  for (const given of ['', 'C', 'en_GB@rg=iezzzz']) expect(systemDefaults(given)).toEqual(systemDefaults());
});

test('a format that the runtime lacks still gives its own region’s paper, and does not put the month first', () => {
  expect(systemDefaults('en-TN')).toMatchObject({ locale: 'en-GB', paper: 'A4' });
  expect(systemDefaults('de-MX')).toMatchObject({ locale: 'de', paper: 'Letter' });
  expect(systemDefaults('en-US')).toMatchObject({ locale: 'en-US', paper: 'Letter' });
});

test.each(['Etc/Unknown', undefined])('a computer whose time zone is %s gets UTC', (timeZone) => {
  const real = new Intl.DateTimeFormat().resolvedOptions();
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ ...real, timeZone });
  expect([systemTimeZone(), systemDefaults().timeZone]).toEqual([null, 'UTC']);
});
