import { type Period, startRanks } from '../../model/calendar';
import type { Sitting } from '../../timetable/schedule';
import type { StudentScorer } from './scorer';

function waysToChoose(chosen: number, from: number): number {
  if (from < chosen) return 0;
  let ways = 1;
  for (let step = 1; step <= chosen; step++) ways = (ways * (from - chosen + step)) / step;
  return Math.round(ways);
}

/** One breach for each set of max + 1 sittings that are all `within` the window that the first one opens. */
function eachCrowd(max: number, within: (first: Sitting, other: Sitting) => boolean): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    for (let index = 0; index + max < diary.length; index++) {
      const first = diary[index];
      let others = 0;
      for (let later = index + 1; later < diary.length; later++) if (within(first, diary[later])) others++;
      if (others < max || !within(first, first)) continue;
      const sets = waysToChoose(max, others);
      total += sets;
      onBreach?.(
        sets,
        diary.slice(index).filter((other) => within(first, other)),
      );
    }
    return total;
  };
}

export function tooManyInDays(max: number, days: number): StudentScorer {
  return eachCrowd(max, (first, other) => other.period.day - first.period.day < days);
}

export function tooManyInPeriods(max: number, count: number, periods: readonly Period[]): StudentScorer {
  const ranks = startRanks(periods);
  return eachCrowd(max, (first, other) => ranks[other.period.index] - ranks[first.period.index] < count);
}

export function tooManyInHours(max: number, hours: number): StudentScorer {
  return eachCrowd(max, (first, other) => other.to - first.from <= hours * 60);
}
