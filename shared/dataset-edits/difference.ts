import { z } from 'zod';
import { courseSchema, type Dataset, studentSchema } from '../model/dataset';
import { type Splice, splicesBetween } from '../model/splice';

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
