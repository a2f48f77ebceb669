import Papa from 'papaparse';
import type { NamedFile } from '../../shared/contract/call';
import { type Dataset, emptyDataset } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import type { ReadOptions } from './options';

export interface Inputs {
  format: 'enrolments' | 'toronto' | 'itc2007';
  dataset: Dataset;
  warnings: string[];
}

/** Reads CSV files that have a student column and an exam column. */
export function readInputs(files: NamedFile[], options: ReadOptions = {}): Inputs {
  const courses = new Map<string, Set<string>>();
  const ids = new Set<string>();
  for (const { name, bytes } of files) {
    const text = new TextDecoder(options.encoding).decode(bytes);
    const [header = [], ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
    const [student, exam] = [/student/i, /exam|course/i].map((word) => header.findIndex((cell) => word.test(cell)));
    if (student < 0 || exam < 0) throw new UserError(`${name}, row 1: no student column or no exam column.`);
    for (const row of rows) {
      ids.add(row[student]);
      courses.set(row[exam], (courses.get(row[exam]) ?? new Set<string>()).add(row[student]));
    }
  }
  const dataset = {
    ...emptyDataset(),
    students: [...ids].map((id) => ({ id })),
    courses: [...courses].map(([code, students]) => ({ code, students: [...students] })),
  };
  return { format: 'enrolments', dataset, warnings: [] };
}
