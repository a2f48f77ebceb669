// The lists that scripts read. They name every room and student, so they are the office's.

import { madeFor } from '../../shared/reports/audience';
import { dutyTable, examTable, seatTable } from '../../shared/reports/lists';
import { csvOf } from './csv';

export const examCsv = madeFor('office', ({ timetable }) => csvOf(examTable(timetable)));
export const seatCsv = madeFor('office', ({ timetable }) => csvOf(seatTable(timetable)));
export const dutyCsv = madeFor('office', ({ timetable }) => csvOf(dutyTable(timetable)));
