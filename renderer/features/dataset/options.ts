import type { Course } from '../../../shared/model/dataset';
import { examsByDepartment } from '../../../shared/model/departments';
import { codesOf, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import { format, type Option } from '../../ui';

// What an ItemPicker offers.

export function examOptions(data: IndexedDataset): Option[] {
  return data.exams.map((exam) => ({
    value: exam.code,
    label: exam.code,
    detail: [...codesOf(exam).slice(1), exam.title].join(' · '),
  }));
}

export function departmentOptions(data: IndexedDataset): Option[] {
  return Array.from(examsByDepartment(data), ([name, exams]) => ({
    value: `department:${name}`,
    label: `All of ${name}`,
    detail: `Department, ${format.plural(exams.length, 'exam')}`,
    members: exams.map(({ code }) => code),
  }));
}

export function studentOptions(data: IndexedDataset): Option[] {
  return data.students.map(({ id, name }) => ({ value: id, label: id, detail: name }));
}

export function roomOptions(data: IndexedDataset): Option[] {
  return data.rooms.map(({ name, seats }) => ({ value: name, label: name, detail: `${seats} seats` }));
}

export function courseOptions(courses: readonly Course[]): Option[] {
  return courses.map(({ code, title }) => ({ value: code, label: code, detail: title }));
}
