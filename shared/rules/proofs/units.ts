import { alternativePolicyOf } from '../../model/alternative-policy';
import type { Period } from '../../model/calendar';
import type { Exam, IndexedDataset } from '../../model/indexed-dataset';

/** Exams that must sit in one period, or an exam by itself, with the periods that they could take. */
export interface ExamSet {
  exams: Exam[];
  seats: number;
  /** Units with the same periods share one array. */
  periods: Period[];
}

const MOST_POOLS = 40;

/** Whoever has several exams in one period needs one seat in it, and sits the others at alternative times. */
function withOneSeatEach(units: readonly ExamSet[]): ExamSet[] {
  const seated = new Set<number>();
  return units.map((unit) => {
    const entries = unit.exams.flatMap(({ mode, students }) => (mode === 'room' ? students : []));
    const before = seated.size;
    for (const student of entries) seated.add(student);
    return { ...unit, seats: Math.max(0, unit.seats - entries.length + seated.size - before) };
  });
}

/** The whole calendar, and the sets of periods that most units are held to, each with the units inside it. */
export function poolsOf(data: IndexedDataset, units: readonly ExamSet[]): { periods: Period[]; units: ExamSet[] }[] {
  const alike = [...Map.groupBy(units, (unit) => unit.periods)].sort((a, b) => b[1].length - a[1].length);
  const narrow = alike.map(([periods]) => periods).filter((periods) => periods.length < data.periods.length);
  // A fixed period is cheap to look at, and there can be one for every period.
  const chosen = narrow.filter((periods, rank) => rank < MOST_POOLS || periods.length === 1);
  const pools = chosen.map((periods) => {
    const inside = new Set(periods);
    const within = alike.filter(([own]) => own.length <= periods.length && own.every((period) => inside.has(period)));
    return { periods, units: within.flatMap(([, own]) => own) };
  });
  const { allowed } = alternativePolicyOf(data.dataset);
  return [{ periods: data.periods, units: [...units] }, ...pools].map((pool) =>
    allowed && pool.periods.length === 1 ? { ...pool, units: withOneSeatEach(pool.units) } : pool,
  );
}
