import { cached } from './cached';
import { isClosed, wholePeriod } from './closures';
import type { IndexedDataset } from './indexed-dataset';
import { invigilationOf, workingTime } from './staff';

/** By the minute of each start: the staff who are free for its longest period, less the reserves. Empty without staff. */
export const staffForRoomsOf = cached((data: IndexedDataset): ReadonlyMap<number, number> => {
  const staff = data.dataset.staff?.filter(({ share }) => share !== 0) ?? [];
  const { reserves } = invigilationOf(data.dataset);
  return new Map(
    (staff.length > 0 ? data.periods : []).map((period) => {
      const free = staff.filter((person) => !isClosed(data, person, workingTime(data.dataset, wholePeriod(period))));
      return [period.from, Math.max(0, free.length - reserves)];
    }),
  );
});
