import type { Student } from '../../model/dataset';
import type { Sitting } from '../../timetable/schedule';

export type OnBreach = (count: number, sittings: Sitting[]) => void;

/** Counts the breaches in one student's diary. Without `onBreach` it builds nothing, so it is cheap to call. */
export type StudentScorer = (diary: Sitting[], student: Student, onBreach?: OnBreach) => number;

/** One breach for each pair of sittings that is `wrong`. */
export function eachPair(wrong: (earlier: Sitting, later: Sitting) => boolean): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    for (let earlier = 0; earlier < diary.length; earlier++) {
      for (let later = earlier + 1; later < diary.length; later++) {
        if (!wrong(diary[earlier], diary[later])) continue;
        total++;
        onBreach?.(1, [diary[earlier], diary[later]]);
      }
    }
    return total;
  };
}
