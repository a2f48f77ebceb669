import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { staffCalendars } from '../../../main/exporting/calendar';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { CATALOGUE } from '../../../shared/reports/catalogue';
import { withRota } from '../../../shared/rota/make-rota';
import { seat } from '../../../shared/seating/seat';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { htmlOf, rowsOf, textOf } from '../../support/documents';
import { at, days, example } from '../../support/examples';
import { contextOf } from '../../support/reports';

const staff = [
  { id: 'T1', name: '<b>Ruth Vale', chief: true },
  { id: 'T2', name: 'Ali Khan', email: 'ak@example.org', unavailable: ['2027-01-12'] },
];
const data = example(
  { P: ['p'], Q: ['q'] },
  {
    calendar: days(2, ['09:00']),
    rooms: [{ name: 'Hall', seats: 9, invigilators: 2 }],
    students: [{ id: 'p', extraTimePercent: 25 }],
    usualMinutes: 120,
    staff,
  },
);
const bare = seat(data, at(data, { P: 0, Q: 1 }));
const made = withRota(bare, 'anew');
const context = contextOf(data.dataset, { timetable: made.stored });

test('the chart and the cover sheets name everyone, and say what is unfilled', () => {
  expect(rowsOf(context, 'dutyChart')).toMatchObject([
    { Date: '2027-01-11', Where: 'Hall', End: '11:30', Chief: '<b>Ruth Vale', Invigilators: 'Ali Khan' },
    { Date: '2027-01-12', End: '11:00', Invigilators: 'UNFILLED' },
  ]);
  expect(textOf(context, 'dutyChart')).toContain('it has 1 duty unfilled');
  expect(textOf(context, 'covers')).toMatch(/On duty.*Chief .*Ruth.*Invigilator Ali Khan.*On duty.*UNFILLED/s);
  expect(htmlOf(context, 'dutySlips')).not.toContain('<b>Ruth');
});

test('the chart still has the reader and the supervisor of a student who was erased', () => {
  const [{ id: period, from }] = data.periods;
  const kept = (role: 'helper' | 'supervisor', room: string | null, start: number) => {
    const hours = { from: from + start, to: from + start + 60 };
    return { staff: 'T3', period, room, role, hours, withStudents: hours };
  };
  const keptDuties = [kept('helper', data.rooms[0].id, 0), kept('supervisor', null, -60)];
  const dataset = { ...data.dataset, staff: [...staff, { id: 'T3', name: 'Jo Marsh' }], keptDuties };
  expect(rowsOf(contextOf(dataset, { timetable: made.stored }), 'dutyChart').slice(0, 2)).toMatchObject([
    { Where: 'Hall', 'Readers or scribes': 'Jo Marsh' },
    { Where: 'Supervisor', Invigilators: 'Jo Marsh' },
  ]);
});

test('a filter narrows the timesheet, but leaves each slip whole', () => {
  expect(rowsOf(context, 'timesheet').map((row) => [row['Staff id'], row.Duties, row.Hours])).toEqual([
    ['T2', 1, 2.5],
    ['T1', 2, 4.5],
  ]);
  const second = { ...context, choices: { from: data.periods[1].day } };
  expect(rowsOf(second, 'timesheet').map(({ Hours }) => Hours)).toEqual([2]);
  expect(rowsOf(second, 'dutySlips').map(({ Date }) => Date)).toEqual(['2027-01-11', '2027-01-12']);
});

test('without a rota, no document speaks of one', () => {
  const plain = contextOf(data.dataset, { timetable: bare.stored });
  for (const id of ['dutyChart', 'dutySlips', 'timesheet'] as const)
    expect(CATALOGUE[id].make(plain).parts).toEqual([]);
  expect(textOf(plain, 'covers')).not.toContain('On duty');
});

test('whoever loses a duty is listed to be told, and has it cancelled in their calendar', () => {
  const today = indexDataset({ ...data.dataset, staff: [staff[0], { id: 'T3', name: 'Jo Marsh' }] });
  const timetable = withRota(resolveTimetable(today, made.stored), 'mend').stored;
  const later = contextOf(today.dataset, { timetable, version: 2, earlier: { version: 1, timetable: made } });
  expect(rowsOf(later, 'changes', 2)).toMatchObject([
    {
      Name: 'Ali Khan',
      'E-mail': 'ak@example.org',
      'No longer': 'Mon 11 Jan, 09:00–11:30, Hall, Invigilator',
      Now: '',
    },
    { Name: 'Jo Marsh', 'No longer': '' },
  ]);
  const statuses = staffCalendars(later).map(([name, write]) => {
    const events = new ICAL.Component(ICAL.parse(write())).getAllSubcomponents('vevent');
    return [name, events.map((event) => event.getFirstPropertyValue('status')).join()];
  });
  expect(Object.fromEntries(statuses)).toEqual({
    'Ali Khan (T2)': 'CANCELLED',
    '<b>Ruth Vale (T1)': 'CONFIRMED,CONFIRMED',
    'Jo Marsh (T3)': 'CONFIRMED,CONFIRMED',
  });
});

test('namesakes have their ids on the chart, the cover sheets and their slips', () => {
  const alike = staff.map((person) => ({ ...person, name: 'Ali Khan' }));
  const twins = contextOf({ ...data.dataset, staff: alike }, { timetable: made.stored });
  for (const id of ['dutyChart', 'covers', 'dutySlips'] as const)
    expect(textOf(twins, id)).toMatch(/Ali Khan \(T1\).*Ali Khan \(T2\)/s);
});

test('someone who cannot do a duty is marked wherever it is printed', () => {
  const ill = staff.with(1, { ...staff[1], unavailable: ['2027-01-11'] });
  const today = contextOf({ ...data.dataset, staff: ill }, { timetable: made.stored });
  for (const id of ['dutyChart', 'covers', 'dutySlips'] as const)
    expect(textOf(today, id).match(/\w+ \(TO BE REPLACED\)/g)).toEqual([expect.stringMatching(/^(Khan|Invigilator)/)]);
});
