import { expect, test } from 'vitest';
import { suggestedCalendar } from '../../../shared/dataset-edits/calendar';
import { withCalendar } from '../../../shared/dataset-edits/moved-periods';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';

const calendar = suggestedCalendar('2026-12-10', [6, 0], []);
const times = ['2027-01-11 09:00', '2027-01-11 13:30', '2027-01-12'];
const dataset: Dataset = {
  ...emptyDataset(),
  calendar,
  students: [{ id: 's', unavailable: times }, { id: 't' }],
  rooms: [{ id: 'r', name: 'Hall', seats: 9, unavailable: [...times, '2027-01-13 09:00-10:00'] }],
  staff: [{ id: 'i', unavailable: times }],
  rules: [{ kind: 'barred-periods', exams: ['A'], times, must: true }],
};
const [first, ...later] = calendar.pattern;

test('whatever names a period by its start goes with it when the start is changed', () => {
  const parts = withCalendar(dataset, { ...calendar, pattern: [{ ...first, start: '09:30' }, ...later] });
  const moved = ['2027-01-11/1', '2027-01-11 13:30', '2027-01-12'];
  expect(parts).toMatchObject({
    students: [{ unavailable: moved }, { id: 't' }],
    rooms: [{ unavailable: [...moved, '2027-01-13 09:00-10:00'] }],
    staff: [{ unavailable: moved }],
    rules: [{ times: moved }],
  });
});

test('a period that is lengthened or removed changes nothing else', () => {
  for (const pattern of [[{ ...first, minutes: 200 }, ...later], later])
    expect(Object.keys(withCalendar(dataset, { ...calendar, pattern }))).toEqual(['calendar']);
});
