import type { Exam } from '../model/indexed-dataset';
import type { SpecialSitting, Timetable } from '../model/timetable';
import { diaryOf, locate } from '../rules/schedule';
import { diaryWith } from './cohorts';
import type { Desk } from './desk';
import { reseat, revised } from './reseat';
import { presentPlaces } from './surroundings';

export function specialSittingOf({ data, timetable }: Desk, student: string, exam: Exam): SpecialSitting | undefined {
  return timetable.specialSittings.find(
    (each) => each.student === student && data.examIndex.get(each.exam) === exam.index,
  );
}

/** Gives one student their own sitting of an exam, and a seat for it. Null returns them to the others. */
export function withSpecialSitting(
  desk: Desk,
  student: string,
  exam: Exam,
  sitting: Pick<SpecialSitting, 'period' | 'room' | 'note'> | null,
): Timetable {
  const old = specialSittingOf(desk, student, exam);
  const seat = old && old.period === sitting?.period && old.room === sitting.room ? old.seat : null;
  const added = sitting ? [{ student, exam: exam.code, ...sitting, seat }] : [];
  const specialSittings = [...desk.timetable.specialSittings.filter((each) => each !== old), ...added];
  const places = [...presentPlaces(desk, [exam]), ...added.flatMap((each) => locate(desk.data, each) ?? [])];
  return revised(desk, reseat(desk, places, { specialSittings }));
}

/** For each period, the musts that this student's sitting the exam then would break. */
export function objectionsForStudent(desk: Desk, student: number, exam: Exam): string[][] {
  const { data, schedule, checks } = desk;
  const rest = diaryOf(schedule, student).filter((sitting) => sitting.exam !== exam);
  const person = data.students[student];
  return data.periods.map((period) => {
    const diary = diaryWith({ student: person, rest, sits: [0] }, [exam], [period]);
    return checks.flatMap((check) => {
      if (check.reads !== 'diary' || !check.must || check.count(diary, person) <= check.count(rest, person)) return [];
      return check.kind === 'clash' ? 'Clashes with another of their exams' : `Breaks “${check.title}”`;
    });
  });
}
