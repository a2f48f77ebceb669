import type { Desk } from '../../../../shared/editing/desk';
import { specialSittingOf } from '../../../../shared/editing/special-sittings';
import type { Period } from '../../../../shared/model/calendar';
import { dateOf, timeOf, weekdayOf } from '../../../../shared/model/clock';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import type { SpecialSitting } from '../../../../shared/model/timetable';
import { diaryOf, locateSpecial, type Sitting } from '../../../../shared/rules/schedule';
import { format } from '../../../ui';

export interface Entry {
  exam: Exam;
  /** The code that this student knows it by. */
  code: string;
  /** Absent while the exam is unplaced. */
  sitting?: Sitting;
  special?: SpecialSitting;
  where: string;
}

export function hoursOf({ period, to }: Sitting): string {
  return period.start ? `${format.time(period.start)}–${format.time(timeOf(to))}` : '';
}

function whereOf(desk: Desk, exam: Exam, id: string, special: SpecialSitting | undefined): string {
  if (desk.data.rooms.length === 0) return '';
  if (special) return special.room === null ? 'No seat' : `${special.room}, seat ${special.seat}`;
  for (const { room, seats } of desk.placements.get(exam)?.rooms ?? []) {
    const own = seats.find(({ student }) => student === id);
    if (own) return `${room}, seat ${own.seat}`;
  }
  return 'No seat';
}

/** A student's exams in time order, then those that are unplaced. */
export function entriesOf(desk: Desk, student: number): Entry[] {
  const { data } = desk;
  const { id } = data.students[student];
  const diary = new Map(diaryOf(desk.schedule, student).map((sitting) => [sitting.exam, sitting]));
  const exams = new Set([...diary.keys(), ...data.examsOfStudent[student].map((index) => data.exams[index])]);
  return [...exams].map((exam) => {
    const given = specialSittingOf(desk, id, exam);
    const special = given && locateSpecial(data, given) ? given : undefined;
    const own = exam.code === exam.courses[0].code && exam.courses.find(({ students }) => students.includes(id));
    return {
      exam,
      code: own ? own.code : exam.code,
      sitting: diary.get(exam),
      special,
      where: whereOf(desk, exam, id, special),
    };
  });
}

export interface Day {
  day: number;
  label: string;
  periods: Period[];
}

/** The calendar as whole weeks from Monday. Numbered periods count as days. */
export function daysOf(periods: readonly Period[]): Day[] {
  if (!periods[0]?.date)
    return periods.map((period) => ({ day: period.day, label: format.period(period), periods: [period] }));
  const byDay = Map.groupBy(periods, (period) => period.day);
  const mondays = new Set(periods.map(({ day }) => day - ((weekdayOf(dateOf(day)) + 6) % 7)));
  return [...mondays]
    .flatMap((monday) => Array.from({ length: 7 }, (_, offset) => monday + offset))
    .map((day) => ({ day, label: format.date(dateOf(day)), periods: byDay.get(day) ?? [] }));
}
