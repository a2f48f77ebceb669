// Who is in which sitting of an exam that has several.

import type { Exam, IndexedDataset } from '../model/indexed-dataset';

export interface Division {
  /** For each sitting in turn: indexes into `IndexedDataset.students`, and the spare seats to keep. */
  sittings: { students: number[]; spare: number }[];
  /** By student index, from 0. */
  turnOf: ReadonlyMap<number, number>;
  /** For each sitting, those whom it lists who have an alternative time instead, and would return to it. */
  away: number[][];
}

/** Each of the students due is in the sitting that lists them. Late enrolments and spare seats go to the emptiest. */
export function divisionOf(exam: Exam, due: readonly number[], lists: readonly (readonly number[])[]): Division {
  const listed = new Map(lists.flatMap((students, turn) => students.map((student) => [student, turn] as const)));
  const sittings = lists.map((): Division['sittings'][number] => ({ students: [], spare: 0 }));
  const sizeOf = ({ students, spare }: Division['sittings'][number]): number => students.length + spare;
  const emptiest = (): Division['sittings'][number] => sittings.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
  for (const student of due) if (listed.has(student)) sittings[listed.get(student) as number].students.push(student);
  for (const student of due) if (!listed.has(student)) emptiest().students.push(student);
  for (let spare = 0; spare < exam.spare; spare++) emptiest().spare++;
  const turnOf = new Map(sittings.flatMap(({ students }, turn) => students.map((student) => [student, turn] as const)));
  const away = lists.map((own) => own.filter((student) => !turnOf.has(student) && exam.students.includes(student)));
  return { sittings, turnOf, away };
}

export function studentsWithIds(data: IndexedDataset, ids: readonly string[]): number[] {
  return ids.flatMap((id) => data.studentIndex.get(id) ?? []);
}
