import type { StudentScorer } from './scorer';

export function tooManyDaysRunning(days: number): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    let run = 0;
    let previous = -Infinity;
    for (const sitting of diary) {
      const { day } = sitting.period;
      if (day === previous) continue;
      run = day === previous + 1 ? run + 1 : 1;
      previous = day;
      if (run <= days) continue;
      total++;
      onBreach?.(
        1,
        diary.filter(({ period }) => period.day >= day - days && period.day <= day),
      );
    }
    return total;
  };
}

export function tooManyHoursInADay(hours: number): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    for (let first = 0, end = 0; first < diary.length; first = end) {
      let minutes = 0;
      for (; diary[end]?.period.day === diary[first].period.day; end++) minutes += diary[end].to - diary[end].from;
      if (end - first < 2 || minutes <= hours * 60) continue;
      total++;
      onBreach?.(1, diary.slice(first, end));
    }
    return total;
  };
}
