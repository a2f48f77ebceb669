import { expect, test } from 'vitest';
import { mendingOf } from '../../main/cli/mending';
import { csvOf } from '../../main/exporting/csv';
import { readTimetable } from '../../main/importing/command-line/read-timetable';
import { withAlternativeTimes, withoutUnfixedAlternatives } from '../../shared/editing/alternative-times';
import { seatTable } from '../../shared/reports/lists';
import { clash } from '../support/clashes';

test('an exam has not moved because a student returns to it from an alternative time', () => {
  const given = withAlternativeTimes(clash());
  const from = readTimetable({ name: 'seats.csv', bytes: Buffer.from(csvOf(seatTable(given))) }, given.data);
  const { moved, notices } = mendingOf(from, withoutUnfixedAlternatives(given)).mending;
  expect(notices.map(({ kind }) => kind)).toContain('time');
  expect(moved).toEqual([]);
});
