import { isAmong } from '../../model/calendar';
import type { StudentScorer } from './scorer';

export const atBarredTimes: StudentScorer = (diary, { unavailable }, report) => {
  if (!unavailable) return 0;
  const barred = diary.filter((sitting) => isAmong(sitting.period, unavailable));
  for (const sitting of barred) report?.(1, [sitting]);
  return barred.length;
};
