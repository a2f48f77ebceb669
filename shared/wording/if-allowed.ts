import { counted, figure, listed } from '../format/words';
import type { SolveReport } from '../model/solving';

/** What a search found that alternative times would buy. */
export function ifAllowedSentence({
  unplaced,
  students,
  fewerWithThree,
}: NonNullable<SolveReport['ifAllowed']>): string {
  const gains = [
    unplaced === 0 ? 'all placed' : `only ${counted(unplaced, 'exam')} left out`,
    `about ${counted(students, 'student')} at another time`,
    ...(fewerWithThree > 0 ? [`${figure(fewerWithThree)} fewer with three in a day`] : []),
  ];
  return `With alternative times allowed: ${listed(gains)}.`;
}
