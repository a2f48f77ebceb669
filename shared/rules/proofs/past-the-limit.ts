// Exams that are held to one day can be left only by an alternative time, and the office's limit says how far that may go.

import { dateName, examList, figure } from '../../format/words';
import { alternativePolicyOf } from '../../model/alternative-policy';
import { dateOf, MINUTES_PER_DAY } from '../../model/clock';
import { closuresOf } from '../../model/closures';
import { type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { binds, forbiddenTimesOf } from '../../model/named-students';
import type { StudentMust } from './most-sittings';
import { indexesOf, mustList, type Obstacle, titlesOf } from './obstacle';
import type { ExamSet } from './units';

const dailyMost = ({ rule }: StudentMust): number => (rule?.kind === 'max-per-day' ? rule.max : Infinity);

/** For each such day, the students whose barred days and daily limit leave too few times for its exams. */
export function pastTheLimit(data: IndexedDataset, units: ExamSet[], musts: readonly StudentMust[]): Obstacle[] {
  const { within, lastResort, rules } = alternativePolicyOf(data.dataset);
  if (lastResort || rules || data.periods[0].date === null) return [];
  const held = units.filter(({ periods }) => periods.length > 0 && periods[0].day === periods.at(-1)?.day);
  return [...Map.groupBy(held, ({ periods }) => periods[0].day)].flatMap(([day, own]): Obstacle | [] => {
    const next = within === 'next-day' ? data.periods.find((period) => period.day > day) : undefined;
    const exams = own.flatMap((unit) => unit.exams).filter((exam) => isTimed(exam) && exam.sittings === 1);
    const entries = exams.flatMap((exam) => exam.students.map((student) => ({ student, exam })));
    const stuck = [...Map.groupBy(entries, ({ student }) => student)].flatMap(([student, theirs]) => {
      const person = data.students[student];
      const bars = forbiddenTimesOf(data, person).length > 0 ? closuresOf(data)(person) : [];
      const isOpen = (each: number): boolean =>
        !bars.some(({ from, to }) => from <= each * MINUTES_PER_DAY && to >= (each + 1) * MINUTES_PER_DAY);
      const days = next ? [day, next.day] : [day];
      const open = days.filter(isOpen).length;
      const limits = musts.filter(
        (must) => open > 0 && dailyMost(must) * open < theirs.length && binds(must.rule!, person),
      );
      const reasons = [limits.length > 0 && mustList(limits), open < days.length && 'their barred times'];
      return open === 0 || limits.length > 0
        ? { student, exams: theirs.map(({ exam }) => exam), limits, reasons: reasons.filter(Boolean) }
        : [];
    });
    if (stuck.length === 0) return [];
    const [one] = stuck;
    const others = stuck.length > 1 ? ` In all, ${figure(stuck.length)} students have no such time.` : '';
    return {
      cause:
        `Student ${data.students[one.student].id} has ${examList(one.exams)} on ${dateName(dateOf(day))}, and with ` +
        `${one.reasons.join(' and ')} no alternative time ${next ? 'by the next exam day' : 'that day'} will do.${others}`,
      remedy: 'Choose a later limit for alternative times, or let an exam have another day.',
      step: 'rules',
      exams: indexesOf([...new Set(stuck.flatMap((each) => each.exams))]),
      students: stuck.map(({ student }) => student),
      musts: titlesOf([...new Set(stuck.flatMap(({ limits }) => limits))]),
    };
  });
}
