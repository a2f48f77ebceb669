import type { Course } from '../../../shared/model/dataset';
import { codesOf, type Term } from '../../../shared/model/term';
import type { Option } from '../../ui';

// What an ItemPicker offers.

export function examOptions(term: Term): Option[] {
  return term.exams.map((exam) => ({
    value: exam.code,
    label: exam.code,
    detail: [...codesOf(exam).slice(1), exam.title].join(' · '),
  }));
}

export function studentOptions(term: Term): Option[] {
  return term.students.map(({ id, name }) => ({ value: id, label: id, detail: name }));
}

export function roomOptions(term: Term): Option[] {
  return term.rooms.map(({ name, seats }) => ({ value: name, label: name, detail: `${seats} seats` }));
}

export function courseOptions(courses: readonly Course[]): Option[] {
  return courses.map(({ code, title }) => ({ value: code, label: code, detail: title }));
}
