// The worker's part in offering alternative times.

import { troubledBy, withAlternativeTimes, withDaysRelieved } from '../../shared/editing/alternative-times';
import type { TimetableChange } from '../../shared/model/library';
import { changeBetween } from '../../shared/timetable/patch';
import { type Keys, resolved } from './resolved';

/** Whom to help: those for whom some exams break a must, some students or all whose musts break, or some with three in a day. */
export type Trouble = { exams: number[] } | { students?: number[] } | { threeInADay: number[] };

export function alternativeTimesFor(keys: Keys, trouble: Trouble): TimetableChange {
  const before = resolved(keys);
  if ('threeInADay' in trouble)
    return changeBetween(before.stored, withDaysRelieved(before, trouble.threeInADay).stored);
  const exams = 'exams' in trouble ? trouble.exams.map((exam) => before.data.exams[exam]) : [];
  const students = 'exams' in trouble ? troubledBy(before, exams) : trouble.students;
  return changeBetween(before.stored, withAlternativeTimes(before, students).stored);
}
