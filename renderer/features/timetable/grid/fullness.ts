import { computed, type ComputedRef } from 'vue';
import { format } from '../../../ui';
import { useWorkbench } from '../store';
import { capacityOf } from './layout';

export interface Fullness {
  seats: number;
  /** Of the period's capacity, or of the fullest period where seats are unlimited. */
  share: number;
  over: boolean;
  text: string;
}

/** By period index. */
export function useFullness(): ComputedRef<Fullness[]> {
  const bench = useWorkbench();
  return computed(() => {
    const inUse = bench.quality.seatsPerPeriod;
    const fullest = Math.max(1, ...inUse);
    return bench.data.periods.map((period) => {
      const [seats, capacity] = [inUse[period.index], capacityOf(bench.data, period)];
      const limited = Number.isFinite(capacity);
      return {
        seats,
        share: Math.min(1, seats / Math.max(1, limited ? capacity : fullest)),
        over: seats > capacity,
        text: limited ? `${format.count(seats)} of ${format.plural(capacity, 'seat')}` : format.plural(seats, 'seat'),
      };
    });
  });
}
