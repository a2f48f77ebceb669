import type { Course, Dataset, Student } from '../model/dataset';

export function coursesByStudent(courses: readonly Course[]): Map<string, Course[]> {
  const taken = new Map<string, Course[]>();
  for (const course of courses) {
    for (const id of course.students) {
      if (!taken.get(id)?.push(course)) taken.set(id, [course]);
    }
  }
  return taken;
}

export function enrol(courses: readonly Course[], id: string, codes: readonly string[]): Course[] {
  return courses.map((course) =>
    codes.includes(course.code) && !course.students.includes(id)
      ? { ...course, students: [...course.students, id] }
      : course,
  );
}

/** From one course, or from all of them when no code is given. */
export function withdraw(courses: readonly Course[], id: string, code?: string): Course[] {
  return courses.map((course) =>
    (code ?? course.code) === course.code && course.students.includes(id)
      ? { ...course, students: course.students.filter((each) => each !== id) }
      : course,
  );
}

export function addStudent(
  { students, courses }: Dataset,
  student: Student,
  codes: readonly string[],
): Partial<Dataset> {
  return { students: [...students, student], courses: enrol(courses, student.id, codes) };
}

export function removeStudent({ students, courses }: Dataset, id: string): Partial<Dataset> {
  return { students: students.filter((student) => student.id !== id), courses: withdraw(courses, id) };
}
