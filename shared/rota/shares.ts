import type { IndexedDataset } from '../model/indexed-dataset';
import type { Staff } from '../model/staff';
import { sum } from '../model/sum';
import type { Duty } from '../timetable/duties';
import { objectionTo } from './objections';

/** One for each start at which they could have a duty, within their daily limit. */
function mostDuties(data: IndexedDataset, person: Staff, starts: readonly Duty[][]): number {
  const open = starts.filter((together) => together.some((duty) => !objectionTo(data, person, duty, [])));
  const days = Map.groupBy(open, ([{ period }]) => period.day);
  return sum(Array.from(days.values(), ({ length }) => Math.min(length, person.maxPerDay ?? Infinity)));
}

/** How many of the duties each should have, by their share. What one has no time for is shared among the others. */
export function fairLoads(data: IndexedDataset, duties: readonly Duty[]): Map<Staff, number> {
  const starts = [...Map.groupBy(duties, ({ from }) => from).values()];
  const all = (data.dataset.staff ?? []).map((person) => ({
    person,
    share: person.share ?? 1,
    most: mostDuties(data, person, starts),
  }));
  const loads = new Map(all.map(({ person }) => [person, 0]));
  const sharing = all.filter(({ share }) => share > 0).sort((a, b) => a.most / a.share - b.most / b.share);
  let [left, shares] = [duties.length, sum(sharing.map(({ share }) => share))];
  for (const { person, share, most } of sharing) {
    const load = Math.min(most, (left * share) / shares);
    loads.set(person, load);
    left -= load;
    shares -= share;
  }
  return loads;
}
