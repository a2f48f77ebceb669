import { z } from 'zod';
import { courseSchema, type Dataset, studentSchema } from '../model/dataset';
import { UserError } from '../model/errors';

/** Takes `remove` items out of a list at `at`, and puts `insert` there. */
export interface Splice<Item = unknown> {
  at: number;
  remove: number;
  insert: Item[];
}

function splicesSchemaOf<Item extends z.ZodType>(
  item: Item,
): z.ZodType<Splice<z.output<Item>>[], Splice<z.input<Item>>[]> {
  return z.array(z.object({ at: z.int().min(0), remove: z.int().min(0), insert: z.array(item) }));
}

/** Changes to a dataset's long lists. Each list's splices are in order, and count from the list before any of them. */
export const datasetSplicesSchema = z
  .object({
    students: splicesSchemaOf(studentSchema),
    courses: splicesSchemaOf(courseSchema.omit({ students: true })),
    /** Of the list that has, for each course in turn, its students' ids. */
    enrolments: splicesSchemaOf(courseSchema.shape.students),
  })
  .partial();
export type DatasetSplices = z.infer<typeof datasetSplicesSchema>;

export function applySplices<Item>(items: readonly Item[], splices: readonly Splice<Item>[] = []): Item[] {
  const result: Item[] = [];
  let next = 0;
  for (const { at, remove, insert } of [...splices, { at: items.length, remove: 0, insert: [] }]) {
    if (at < next) throw new UserError('The splices overlap, are out of order, or go past the end of their list.');
    for (; next < at; next++) result.push(items[next]);
    for (const item of insert) result.push(item);
    next += remove;
  }
  return result;
}

/** Edits keep the objects that they leave alone, so identity tells what changed. */
export function splicesBetween<Item>(before: readonly Item[], after: readonly Item[]): Splice<Item>[] {
  let [from, beforeEnd, afterEnd] = [0, before.length, after.length];
  while (from < Math.min(beforeEnd, afterEnd) && before[from] === after[from]) from++;
  while (from < Math.min(beforeEnd, afterEnd) && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }
  const positions = new Map(before.slice(from, beforeEnd).map((item, index) => [item, from + index]));
  const splices: Splice<Item>[] = [];
  let insert: Item[] = [];
  function keepFrom(position: number): void {
    if (position > from || insert.length > 0) splices.push({ at: from, remove: position - from, insert });
    [from, insert] = [position + 1, []];
  }
  for (const item of after.slice(from, afterEnd)) {
    const position = positions.get(item) ?? -1;
    if (position >= from) keepFrom(position);
    else insert.push(item);
  }
  keepFrom(beforeEnd);
  return splices;
}

/** An edit as `datasets.update` takes it, with only what changed of the students and the courses. */
export function differenceOf(
  before: Dataset,
  { students = before.students, courses = before.courses, ...parts }: Partial<Dataset>,
): { parts: Partial<Dataset>; splices: DatasetSplices } {
  const enrolmentsOf = (list: Dataset['courses']): string[][] => list.map((course) => course.students);
  return {
    parts,
    splices: {
      students: splicesBetween(before.students, students),
      courses: splicesBetween(before.courses, courses).map((splice) => ({
        ...splice,
        insert: splice.insert.map(({ students: _students, ...details }) => details),
      })),
      enrolments: splicesBetween(enrolmentsOf(before.courses), enrolmentsOf(courses)),
    },
  };
}
