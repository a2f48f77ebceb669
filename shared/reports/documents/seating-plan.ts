import { columnLetter } from '../../model/layout';
import { SPARE } from '../../model/room-needs';
import type { Attendance } from '../../timetable/attendances';
import type { ResolvedTimetable } from '../../timetable/resolve';
import { type PlannedDesk, type RoomStart, seatingPlanOf } from '../../timetable/seating-plan';
import { chunksOf, type DocumentTable, dotted, type Field, type GridEntry, tableOf } from '../document';
import { oneForEachStudent } from './papers';

/** More columns than this leave no room on a page for an id. */
const MOST_ACROSS = 14;

/** A room from above, front first. A wide one is cut into even bands of columns. `place` heads each page. */
export function planTables(
  timetable: ResolvedTimetable,
  start: RoomStart,
  attendances: readonly Attendance[],
  place: string,
  deskOf: (attendance: Attendance) => GridEntry,
): DocumentTable[] {
  const bySeat = Map.groupBy(oneForEachStudent(attendances), ({ seat }) => seat);
  function entriesAt({ seat, sitters, inUse }: PlannedDesk): GridEntry[] | null {
    if (seat === null) return null;
    const students = bySeat.get(seat)?.map(deskOf);
    if (students) return students;
    if (inUse) return [{ code: '', detail: 'In use' }];
    return sitters
      .filter(({ student }) => student === SPARE)
      .map(({ stay }) => ({ code: 'Spare', detail: stay.exam.code }));
  }
  const rows = seatingPlanOf(timetable, start);
  const columns = (rows.at(0) ?? []).map(({ column }): Field<PlannedDesk[]> => ({
    label: columnLetter(column),
    kind: 'entries',
    of: (row) => entriesAt(row[column]),
  }));
  const bands = chunksOf(columns, Math.ceil(columns.length / Math.ceil(columns.length / MOST_ACROSS)));
  return bands.map((band) => {
    const front = `Front of the room${bands.length > 1 ? `, columns ${band[0].label} to ${band.at(-1)!.label}` : ''}`;
    return tableOf(band, rows, { sheet: null, layout: 'plan', caption: dotted(place, front) });
  });
}
