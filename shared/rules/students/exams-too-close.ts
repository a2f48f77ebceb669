import { follows, type Period } from '../../model/calendar';
import { overlap } from '../../model/clock';
import { eachPair, type StudentScorer } from './scorer';

export const clashes: StudentScorer = eachPair(overlap);

export function backToBack(periods: readonly Period[]): StudentScorer {
  return eachPair((a, b) => follows(periods, a.period, b.period));
}

export function twoApartInADay(periods: readonly Period[]): StudentScorer {
  return eachPair((a, b) => a.period.day === b.period.day && a.from < b.from && !follows(periods, a.period, b.period));
}

export function eveningThenMorning(evening: string): StudentScorer {
  return eachPair(
    ({ period: a }, { period: b }) =>
      b.day === a.day + 1 && a.start !== null && b.start !== null && a.start >= evening && b.start < '12:00',
  );
}

export function tooLittleRest(hours: number): StudentScorer {
  return eachPair((a, b) => b.from - a.to < hours * 60);
}
