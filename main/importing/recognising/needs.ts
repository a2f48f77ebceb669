import { type Kind, type Role, STUDENT_DETAILS } from '../../../shared/model/importing';

/** The columns that each kind of list cannot do without: one from each group. */
export const NEEDS: Record<Exclude<Kind, 'enrolments'>, Role[][]> = {
  exams: [['exam', 'part']],
  students: [['student'], [...STUDENT_DETAILS]],
  'cross-listings': [['exam', 'exams']],
  rooms: [['room'], ['capacity']],
  staff: [['staff', 'name']],
  timetable: [
    ['exam', 'part', 'sitting'],
    ['date', 'period', 'start', 'sitting'],
  ],
};
