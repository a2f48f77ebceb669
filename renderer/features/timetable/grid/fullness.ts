import { computed, type ComputedRef } from 'vue';
import { format } from '../../../ui';
import { useTimetable } from '../store';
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
  const current = useTimetable();
  return computed(() => {
    const inUse = current.scores?.seatsPerPeriod;
    if (!inUse) return current.data.periods.map(() => ({ seats: 0, share: 0, over: false, text: '' }));
    const fullest = Math.max(1, ...inUse);
    return current.data.periods.map((period) => {
      const [seats, capacity] = [inUse[period.index], capacityOf(current.data, period)];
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
