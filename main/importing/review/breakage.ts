import type { Breakage } from '../../../shared/contract/importing';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { evaluate } from '../../../shared/rules/evaluate';
import { newlyBroken } from '../../../shared/rules/newly-broken';
import { resolveTimetable } from '../../../shared/timetable/resolve';

const FAULTS_LISTED = 50;

/** The musts that the timetable breaks under the new data, less those that it broke under the old. */
export function newFaults(timetable: Timetable, after: IndexedDataset, before?: IndexedDataset): Breakage['faults'] {
  const now = evaluate(resolveTimetable(after, timetable));
  const earlier = before ? evaluate(resolveTimetable(before, timetable)) : null;
  const wereUnplaced = new Set(earlier?.unplaced.map((exam) => before?.exams[exam].code));
  const unplaced = now.unplaced.map((exam) => after.exams[exam].code).filter((code) => !wereUnplaced.has(code));
  return [
    ...newlyBroken(earlier, now),
    {
      title: 'Every exam has a period',
      breaches: unplaced.map((code) => ({ sentence: () => `${code} is not placed.` })),
    },
  ]
    .filter(({ breaches }) => breaches.length > 0)
    .map(({ title, breaches }) => ({
      title,
      count: breaches.length,
      sentences: breaches.slice(0, FAULTS_LISTED).map((breach) => breach.sentence()),
    }));
}
