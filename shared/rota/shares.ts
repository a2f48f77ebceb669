import type { IndexedDataset } from '../model/indexed-dataset';
import type { Staff } from '../model/staff';
import { sum } from '../model/sum';
import type { Duty } from '../timetable/duties';
import { objectionTo } from './objections';
import { kindOf, minutesOfDuty, simultaneous } from './posts';

/** For each set of simultaneous duties: those of each kind, the longest first. */
type Day = Duty[][][];

function daysOf(duties: readonly Duty[]): Day[] {
  const kinds = [...Map.groupBy(duties, (duty) => `${duty.period.day} ${kindOf(duty)}`).values()];
  const sets = simultaneous(kinds).map((set) => set.sort(([a], [b]) => minutesOfDuty(b) - minutesOfDuty(a)));
  return [...Map.groupBy(sets, ([[{ period }]]) => period.day).values()];
}

/** The longest duty that they could have at each time, within their daily limit. */
function mostMinutes(data: IndexedDataset, person: Staff, day: Day): number {
  function isOpen(alike: Duty[]): boolean {
    const objection = objectionTo(data, person, alike[0], []);
    return objection === 'own-exam' ? alike.some((duty) => !objectionTo(data, person, duty, [])) : !objection;
  }
  const lengths = day.map((set) => set.find(isOpen)).map((alike) => (alike ? minutesOfDuty(alike[0]) : 0));
  return sum(lengths.sort((a, b) => b - a).slice(0, person.maxPerDay));
}

/** How many of the duties' minutes each should have, by their share. What one has no time for is shared among the others. */
export function fairMinutes(data: IndexedDataset, duties: readonly Duty[]): Map<Staff, number> {
  const shared = duties.filter(({ overnight }) => !overnight);
  const days = daysOf(shared);
  const all = (data.dataset.staff ?? []).map((person) => ({
    person,
    share: person.share ?? 1,
    most: sum(days.map((day) => mostMinutes(data, person, day))),
  }));
  const loads = new Map(all.map(({ person }) => [person, 0]));
  const sharing = all.filter(({ share }) => share > 0).sort((a, b) => a.most / a.share - b.most / b.share);
  let left = sum(shared.filter(({ staff, pinned }) => !pinned || staff?.share !== 0).map(minutesOfDuty));
  let shares = sum(sharing.map(({ share }) => share));
  for (const { person, share, most } of sharing) {
    const load = Math.min(most, (left * share) / shares);
    loads.set(person, load);
    left -= load;
    shares -= share;
  }
  return loads;
}
