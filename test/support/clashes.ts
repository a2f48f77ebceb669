// Small timetables in which student x has papers that clash.

import type { StoredAlternativePolicy } from '../../shared/model/alternative-policy';
import type { Rule } from '../../shared/model/rule';
import { verdictOf } from '../../shared/rules/verdict';
import { seat } from '../../shared/seating/seat';
import { attendancesOfStudent, endOf } from '../../shared/timetable/attendances';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { at, days, example, type GivenParts, people } from './examples';

export const rooms = [
  { name: 'Hall', seats: 100 },
  { name: 'Annexe', seats: 10 },
  { name: 'Office', seats: 2 },
];
export const ONE_A_DAY: Rule = { kind: 'max-per-day', max: 1, must: true };

/** Papers A, B and so on, each as its period and its minutes. They share the students named, and each has 20 more. */
export function papers(
  each: [number, number][],
  policy: StoredAlternativePolicy = {},
  parts: GivenParts = {},
  shared = ['x'],
): ResolvedTimetable {
  const codes = [...'ABCD'].slice(0, each.length);
  const exams = codes.map((code, at) => [
    code,
    { students: [...people(code.toLowerCase(), 20), ...shared], minutes: each[at][1] },
  ]);
  const data = example(Object.fromEntries(exams), {
    rooms,
    calendar: days(3, ['09:00+180', '14:00+180']),
    alternativePolicy: { allowed: true, ...policy },
    ...parts,
  });
  return seat(data, at(data, Object.fromEntries(codes.map((code, index) => [code, each[index][0]]))));
}

/** A of 90 minutes and B of 60, in one period. */
export const clash = (policy?: StoredAlternativePolicy, parts?: GivenParts, period = 0) =>
  papers(
    [
      [period, 90],
      [period, 60],
    ],
    policy,
    parts,
  );

export const indexOf = ({ data }: ResolvedTimetable, id = 'x') => data.studentIndex.get(id) as number;
export const rowsOf = (timetable: ResolvedTimetable) => attendancesOfStudent(timetable, indexOf(timetable));
export const timesOf = (timetable: ResolvedTimetable) =>
  rowsOf(timetable).map((row) => `${row.code} ${row.period?.date?.slice(8)} ${row.period?.start}-${endOf(row)}`);
export const reasonsOf = (timetable: ResolvedTimetable) => verdictOf(timetable).reasons.map(({ words }) => words);
