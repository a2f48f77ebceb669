import type { Student } from '../../../shared/model/dataset';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';
import { enrol, withdraw } from '../../../shared/dataset-edits/enrolments';

export function replaceStudent(what: string, student: Student): Promise<boolean> {
  const store = useDataset();
  const students = store.dataset.students.map((each) => (each.id === student.id ? student : each));
  return store.update(`Change the ${what} of student ${student.id}`, { students });
}

export function addEnrolment(id: string, code: string): Promise<boolean> {
  const store = useDataset();
  return store.update(`Enrol ${id} in ${code}`, { courses: enrol(store.dataset.courses, id, [code]) });
}

export function removeEnrolment(id: string, code: string): Promise<void> {
  const courses = withdraw(useDataset().dataset.courses, id, code);
  return updateAndOfferUndo(`Remove ${id} from ${code}`, `Removed ${id} from ${code}.`, { courses });
}
