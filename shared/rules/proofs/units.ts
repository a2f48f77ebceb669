import type { Period } from '../../model/calendar';
import { type Exam, examsNamed, type IndexedDataset } from '../../model/indexed-dataset';

/** Exams that must sit in one period, or an exam by itself, with the periods that they could take. */
export interface Unit {
  exams: Exam[];
  seats: number;
  /** Units with the same periods share one array. */
  periods: Period[];
}

/** The items, in groups that the lists join directly or through one another. */
export function joined<Item>(items: readonly Item[], lists: Iterable<readonly Item[]>): Item[][] {
  const groupOf = new Map(items.map((item) => [item, [item]]));
  for (const list of lists) {
    for (const item of list) {
      const [small, large] = [list[0], item].map((each) => groupOf.get(each) ?? []).sort((a, b) => a.length - b.length);
      if (small === large) continue;
      for (const member of small) {
        large.push(member);
        groupOf.set(member, large);
      }
    }
  }
  return [...new Set(groupOf.values())];
}

export function sittingTogether(data: IndexedDataset): Exam[][] {
  const lists = data.rules.flatMap((rule) =>
    rule.must && rule.kind === 'same-period' ? [examsNamed(data, rule.exams)] : [],
  );
  return joined(data.exams, lists).map((exams) => exams.sort((a, b) => a.index - b.index));
}

const MOST_POOLS = 40;

/** The whole calendar, and the sets of periods that most units are held to, each with the units inside it. */
export function poolsOf(data: IndexedDataset, units: readonly Unit[]): { periods: Period[]; units: Unit[] }[] {
  const alike = [...Map.groupBy(units, (unit) => unit.periods)].sort((a, b) => b[1].length - a[1].length);
  const narrow = alike.map(([periods]) => periods).filter((periods) => periods.length < data.periods.length);
  // A fixed period is cheap to look at, and there can be one for every period.
  const chosen = narrow.filter((periods, rank) => rank < MOST_POOLS || periods.length === 1);
  const pools = chosen.map((periods) => {
    const inside = new Set(periods);
    const within = alike.filter(([own]) => own.length <= periods.length && own.every((period) => inside.has(period)));
    return { periods, units: within.flatMap(([, own]) => own) };
  });
  return [{ periods: data.periods, units: [...units] }, ...pools];
}
