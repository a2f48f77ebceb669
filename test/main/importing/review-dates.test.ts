import { expect, test } from 'vitest';
import { openImport } from '../../../main/importing/wizard/tasks';
import { days, example } from '../../support/examples';
import { file } from './support';

test('the review writes dates as the institution does', () => {
  const { dataset, periods } = example({ ART10: ['101'], BIO10: ['102'] }, { calendar: days(1, ['13:00']) });
  const placements = ['ART10', 'BIO10'].map((exam) => ({ exam, period: periods[0].id, rooms: [] }));
  const latest = { id: 1, name: 'Draft', timetable: { placements, alternativeTimes: [] } };
  const files = [file('Student ID,Exam\n101,ART10\n101,BIO10\n102,BIO10')];
  const { breakage } = openImport(
    { kind: 'enrolments', files, memory: [], base: { dataset, latest }, locale: 'en-US' },
    { onProgress: () => {} },
  );
  expect(JSON.stringify(breakage)).toMatch(/ART10 \(Mon, Jan 11, 1:00\sPM\)/);
});
