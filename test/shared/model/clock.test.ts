import { expect, onTestFinished, test, vi } from 'vitest';
import { todaysDate } from '../../../shared/model/clock';

test.for([
  ['Pacific/Auckland', '2027-05-11'],
  ['America/Vancouver', '2027-05-10'],
])('today is the computer’s own date in %s', ([zone, date]) => {
  vi.stubEnv('TZ', zone).useFakeTimers({ now: Date.UTC(2027, 4, 10, 20), toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  expect(todaysDate()).toBe(date);
});
