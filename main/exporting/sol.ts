import { UserError } from '../../shared/model/errors';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Timetable } from '../../shared/model/timetable';
import { placementsByExam } from '../../shared/rules/schedule';

/**
 * A benchmark solution, with periods and rooms from 0. Without rooms it is Toronto's `exam period`
 * for each placed exam. With them it is ITC2007's `period, room` for every exam, -1 standing for none.
 */
export function writeSol(data: IndexedDataset, timetable: Timetable): string {
  const placed = placementsByExam(data, timetable.placements);
  const lines = data.exams.map(({ index, code }) => {
    const found = placed.get(index);
    if (data.rooms.length === 0) return found ? `${code} ${found.period.index}\n` : '';
    const rooms = found?.placement.rooms ?? [];
    if (rooms.length > 1) {
      throw new UserError(`A .sol file holds one room for each exam, and ${code} has ${rooms.length}. Write a .csv.`);
    }
    const room = rooms.length === 0 ? undefined : data.roomIndex.get(rooms[0].room);
    return `${found?.period.index ?? -1}, ${room ?? -1}\n`;
  });
  return lines.join('');
}
