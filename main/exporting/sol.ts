import { UserError } from '../../shared/model/errors';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { staysOf } from '../../shared/timetable/stays';

/**
 * A benchmark solution, with periods and rooms from 0. Without rooms it is Toronto's `exam period`
 * for each placed exam. With them it is ITC2007's `period, room` for every exam, -1 standing for none.
 */
export function writeSol({ data, placed }: ResolvedTimetable): string {
  const lines = data.exams.map((exam) => {
    const [{ code }, found] = [exam, placed.get(exam)];
    if (data.rooms.length === 0) return found ? `${code} ${found.period.index}\n` : '';
    const rooms = staysOf(data, found);
    if (rooms.length > 1) {
      throw new UserError(`A .sol file holds one room for each exam, and ${code} has ${rooms.length}. Write a .csv.`);
    }
    const room = rooms.length === 0 ? undefined : data.roomIndex.get(rooms[0].room.id);
    return `${found?.period.index ?? -1}, ${room ?? -1}\n`;
  });
  return lines.join('');
}
