import type { Period } from '../../model/calendar';
import type { StudentScorer } from './scorer';

/** Nearly every pair has points, so a student is reported once, with all their exams. */
export function bunched(pointsFor: (a: Period, b: Period) => number): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    for (let earlier = 0; earlier < diary.length; earlier++) {
      for (let later = earlier + 1; later < diary.length; later++) {
        total += pointsFor(diary[earlier].period, diary[later].period);
      }
    }
    if (total > 0) onBreach?.(total, diary);
    return total;
  };
}
