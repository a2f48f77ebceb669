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

/** Whoever has more exams than there are periods needs one seat in each, and sits the rest at alternative times. */
function withOneSeatEach(units: readonly ExamSet[], periods: number): ExamSet[] {
  const counts = new Map<number, number>();
  return units.map((unit) => {
    let { seats } = unit;
    for (const student of unit.exams.flatMap(({ mode, students }) => (mode === 'room' ? students : []))) {
      const earlier = counts.get(student) ?? 0;
      counts.set(student, earlier + 1);
      if (earlier >= periods) seats--;
    }
    return { ...unit, seats: Math.max(0, seats) };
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
    allowed ? { ...pool, units: withOneSeatEach(pool.units, pool.periods.length) } : pool,
  );
}
