import { isAmong } from '../../model/calendar';
import type { StudentScorer } from './scorer';

export const atBarredTimes: StudentScorer = (diary, { unavailable }, onBreach) => {
  if (!unavailable) return 0;
  const barred = diary.filter((sitting) => isAmong(sitting.period, unavailable));
  for (const sitting of barred) onBreach?.(1, [sitting]);
  return barred.length;
};
