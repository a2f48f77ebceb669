import { examAt } from '../../format/words';
import type { Schedule } from '../../timetable/schedule';
import type { Breach } from '../breach';
import { tooLong } from '../exams/wrong-period';

/** Each alternative time whose period is gone, or is too short for the exam. */
export function unworkableAlternatives({ data, alternativesByStudent }: Schedule): Breach[] {
  return [...alternativesByStudent].flatMap(([student, own]) =>
    [...own].flatMap(([index, { period }]): Breach[] => {
      const [exam, { id }] = [data.exams[index], data.students[student]];
      if (period && tooLong.count(exam, period) === 0) return [];
      const sentence = (): string =>
        period
          ? `For student ${id}, ${examAt({ exam, period })} ${tooLong.complaint(exam, period)}.`
          : `Student ${id} has no time for ${exam.code}: the period of their alternative time has been removed.`;
      const key = (): string => JSON.stringify([id, exam.code, period?.id]);
      return [{ count: 1, exams: [index], students: () => [student], sentence, key }];
    }),
  );
}

/** One breach for each alternative time that is left to Sittings, where the office has put a price on them. */
export function pricedAlternatives({ data, alternativesByStudent }: Schedule): Breach[] {
  return [...alternativesByStudent].flatMap(([student, own]) =>
    [...own].flatMap(([index, { fixed }]): Breach[] => {
      const sentence = (): string =>
        `Student ${data.students[student].id} has an alternative time for ${data.exams[index].code}.`;
      return fixed ? [] : [{ count: 1, exams: [index], students: () => [student], sentence, key: sentence }];
    }),
  );
}
