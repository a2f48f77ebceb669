import type { Breach } from './breach';
import { demandKey } from './checks';
import type { Evaluation } from './evaluate';

const MOST_COMPARED = 10_000;

function countsByKey(breaches: readonly Breach[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { key, count } of breaches) counts.set(key(), (counts.get(key()) ?? 0) + count);
  return counts;
}

/** Each must that an edit of the timetable or of its data breaks in a new place, or more often in an old one. */
export function newlyBroken(before: Evaluation | null, after: Evaluation): { title: string; breaches: Breach[] }[] {
  const earlier = new Map(before?.broken.map((finding) => [demandKey(finding), finding]));
  return after.broken.flatMap((finding) => {
    const all = finding.breaches(MOST_COMPARED);
    const [was, now] = [countsByKey(earlier.get(demandKey(finding))?.breaches(MOST_COMPARED) ?? []), countsByKey(all)];
    const breaches = all.filter(({ key }) => (now.get(key()) ?? 0) > (was.get(key()) ?? 0));
    return breaches.length > 0 ? { title: finding.title, breaches } : [];
  });
}
