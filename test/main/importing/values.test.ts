import { expect, test } from 'vitest';
import { dateIn, durationIn, timesIn } from '../../../main/importing/values/times';

test('durations in their usual spellings', () => {
  const ninety = [
    '90',
    '1:30',
    '01:30:00',
    '1.5',
    '1,5',
    '1.30',
    '1h30',
    '1 h 30 min',
    '1 hour 30 minutes',
    '1.5 hrs',
    '90 mins',
    "90'",
    '1½ hours',
    '0.0625',
    'PT1H30M',
    '1:30:00 AM',
    '1,5 Std.',
    '1 heure 30',
  ];
  expect(ninety.filter((text) => durationIn(text) !== 90)).toEqual([]);
  expect([durationIn('2'), durationIn('10', 'Minutes'), durationIn('2 hours')]).toEqual([120, 10, 120]);
  expect(['long', '-5', '2000', '1.2.3', '2 days'].map((text) => durationIn(text))).toEqual([
    null,
    null,
    null,
    null,
    null,
  ]);
});

test('dates in their usual spellings', () => {
  const spellings = [
    '2027-01-11',
    '2027/1/11',
    '20270111',
    '11/01/2027',
    '11.1.27',
    '11-Jan-27',
    'Mon 11 Jan 2027',
    'Monday, January 11th, 2027',
    'mardi 11 janvier 2027',
    '11 de enero de 2027',
    '46398',
    '2027-01-11T09:00:00',
    '11/01/2027 9:00 AM',
    'Mon 11 Jan',
    '2027年1月11日',
  ];
  expect(spellings.filter((text) => dateIn(text, 'dmy', 2027) !== '2027-01-11')).toEqual([]);
  expect(dateIn('01/11/2027', 'mdy')).toBe('2027-01-11');
  expect(['31/02/2027', 'soon', '11 Jan', '7'].map((text) => dateIn(text, 'dmy'))).toEqual([null, null, null, null]);
});

test('times in their usual spellings', () => {
  const spellings = [
    '14:00',
    '14:00:00',
    '2pm',
    '2:00 PM',
    '2 p.m.',
    '14h',
    '14h00',
    '14.00',
    '1400',
    '2:00',
    '0.5833333333',
    '2027-01-11 14:00',
    '2027-01-11T14:00:00',
    '14:00 Uhr',
  ];
  expect(spellings.filter((text) => timesIn(text).join() !== '14:00')).toEqual([]);
  expect(timesIn('9.30am - 12 noon')).toEqual(['09:30', '12:00']);
  expect(timesIn('2027-01-11')).toEqual([]);
});

test.for([
  ['01:00 - 03:00 PM', '13:00', '15:00'],
  ['7-9pm', '19:00', '21:00'],
  ['7pm-9', '19:00', '21:00'],
  ['11:00 - 01:00 PM', '11:00', '13:00'],
  ['09:00 - 11:00 AM', '09:00', '11:00'],
])('%s runs from %s to %s', ([text, start, end]) => {
  expect(timesIn(text)).toEqual([start, end]);
});
