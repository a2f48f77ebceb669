import type { Student } from '../../model/dataset';
import type { Sitting } from '../schedule';

export type Report = (count: number, sittings: Sitting[]) => void;

/** Counts the breaches in one student's diary. Without `report` it builds nothing, so it is cheap to call. */
export type StudentScorer = (diary: Sitting[], student: Student, report?: Report) => number;

/** One breach for each pair of sittings that is `wrong`. */
export function eachPair(wrong: (earlier: Sitting, later: Sitting) => boolean): StudentScorer {
  return (diary, _student, report) => {
    let total = 0;
    for (let earlier = 0; earlier < diary.length; earlier++) {
      for (let later = earlier + 1; later < diary.length; later++) {
        if (!wrong(diary[earlier], diary[later])) continue;
        total++;
        report?.(1, [diary[earlier], diary[later]]);
      }
    }
    return total;
  };
}
