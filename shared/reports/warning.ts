import type { Formats } from '../format/formats';
import type { Evaluation, Finding } from '../rules/evaluate';

const ALWAYS_SAID: Finding['kind'][] = [
  'special-sitting',
  'sittings',
  'seat-given-twice',
  'over-capacity',
  'room-unavailable',
  'room-unsuitable',
  'turnaround',
];

/**
 * Counts only, since it stands on public lists too. A rule that the officer broke knowingly and then
 * published is no longer news; a clash, a missing exam or a seat that cannot be used always is.
 */
export function warningFor({ broken, unplaced }: Evaluation, isDraft: boolean, { plural }: Formats): string {
  const studentsOf = (kind: Finding['kind']): number => broken.find((each) => each.kind === kind)?.students.length ?? 0;
  const [clashing, unseated] = [studentsOf('clash'), studentsOf('unseated')];
  const others = broken.filter(
    ({ kind }) => kind !== 'clash' && !(kind === 'unseated' && unseated > 0) && (isDraft || ALWAYS_SAID.includes(kind)),
  );
  const faults = [
    clashing > 0 && `${plural(clashing, 'student')} with a clash`,
    unplaced.length > 0 && `${plural(unplaced.length, 'exam')} not placed`,
    unseated > 0 && `${plural(unseated, 'student')} without a seat`,
    others.length > 0 && `${plural(others.length, 'rule')} broken`,
  ].filter(Boolean);
  return faults.length > 0 ? `This timetable is not finished: ${faults.join('; ')}.` : '';
}
