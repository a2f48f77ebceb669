import { computed, type ComputedRef } from 'vue';
import type { Room } from '../../../../shared/model/dataset';
import type { ResolvedTimetable } from '../../../../shared/timetable/resolve';
import { roomPlanOf } from '../../../../shared/timetable/stays';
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

function seatsIn(timetable: ResolvedTimetable, room: Room): number[] {
  const counts = timetable.data.periods.map(() => 0);
  for (const { period, seats } of roomPlanOf(timetable).rooms.get(room) ?? [])
    counts[period.index] += period.within ? 0 : seats.length;
  return counts;
}

/** By period index, of all the rooms or of one. */
export function useFullness(only: () => Room | undefined = () => undefined): ComputedRef<Fullness[]> {
  const current = useTimetable();
  return computed(() => {
    const room = only();
    const inUse = room ? seatsIn(current.timetable, room) : current.scores?.seatsPerPeriod;
    if (!inUse) return current.data.periods.map(() => ({ seats: 0, share: 0, over: false, text: '' }));
    const fullest = Math.max(1, ...inUse);
    return current.data.periods.map((period) => {
      const [seats, capacity] = [inUse[period.index], room?.seats ?? capacityOf(current.data, period)];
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
