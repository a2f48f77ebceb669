import type { Evaluation } from '../rules/evaluate';

const MOST_COMPARED = 10_000;

/** A sentence for each breach of a must that an edit brings. Both evaluations are of the same term. */
export function newlyBroken(before: Evaluation, after: Evaluation): string[] {
  return after.findings.flatMap((finding, index) => {
    if (!finding.must || finding.count === 0) return [];
    const earlier = before.findings[index];
    const known = new Set(earlier.students);
    if (finding.count <= earlier.count && finding.students.every((student) => known.has(student))) return [];
    const told = new Set(earlier.breaches(MOST_COMPARED).map((breach) => breach.sentence()));
    const fresh = finding.breaches(MOST_COMPARED).filter((breach) => !told.has(breach.sentence()));
    return `${finding.title}: ${fresh.at(0)?.sentence() ?? 'broken more often.'}`;
  });
}
