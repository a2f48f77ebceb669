import type { Evaluation, Finding } from '../rules/evaluate';
import type { Formats } from './formats';

const SEATING: Finding['kind'][] = ['seat-given-twice', 'over-capacity', 'room-unavailable'];

/**
 * Counts only, since it stands on public lists too. A rule that the officer broke knowingly and then
 * published is no longer news; a clash, a missing exam or a seat that cannot be used always is.
 */
export function warningFor({ broken, unplaced }: Evaluation, isDraft: boolean, { count }: Formats): string {
  const studentsOf = (kind: Finding['kind']): number => broken.find((each) => each.kind === kind)?.students.length ?? 0;
  const [clashing, unseated] = [studentsOf('clash'), studentsOf('unseated')];
  const others = broken.filter(
    ({ kind }) => kind !== 'clash' && !(kind === 'unseated' && unseated > 0) && (isDraft || SEATING.includes(kind)),
  );
  const faults = [
    clashing > 0 && `${count(clashing, 'student')} with a clash`,
    unplaced.length > 0 && `${count(unplaced.length, 'exam')} not placed`,
    unseated > 0 && `${count(unseated, 'student')} without a seat`,
    others.length > 0 && `${count(others.length, 'rule')} broken`,
  ].filter(Boolean);
  return faults.length > 0 ? `This timetable is not finished: ${faults.join('; ')}.` : '';
}
