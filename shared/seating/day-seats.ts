// A student with consecutive papers in one room keeps their seat, where the room has a layout.

import { follows, type Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import { SPARE } from '../model/room-needs';
import type { Group } from '../timetable/resolve';
import { staysOf } from '../timetable/stays';

/** Who has which seat in each period, as far as is known. */
export class DaySeats {
  private readonly rooms = new Map<Room, Map<Period, Map<number, number>>>();

  /** It starts with the seats that `all` have on the days of the groups to be seated. */
  constructor(
    private readonly data: IndexedDataset,
    all: readonly Group[] = [],
    toSeat: readonly Group[] = all,
  ) {
    if (!data.rooms.some(({ layout }) => layout)) return;
    const days = new Set(toSeat.map(({ period }) => period.day));
    for (const group of all.filter(({ period }) => days.has(period.day))) {
      for (const { room, period, seats } of staysOf(data, group))
        for (const { student, number } of seats) this.note(room, period, student, number);
    }
  }

  note(room: Room, period: Period, student: number, seat: number): void {
    if (!room.layout || student === SPARE) return;
    const periods = this.rooms.get(room) ?? new Map<Period, Map<number, number>>();
    this.rooms.set(room, periods.set(period, (periods.get(period) ?? new Map<number, number>()).set(student, seat)));
  }

  /** By student, the seats that are had in the room straight before the period, or else straight after it. */
  around(room: Room, period: Period): Map<number, number> {
    const { periods } = this.data;
    const known = [...(this.rooms.get(room) ?? [])];
    const after = known.filter(([other]) => follows(periods, period, other));
    const before = known.filter(([other]) => follows(periods, other, period));
    return new Map([...after, ...before].flatMap(([, seats]) => [...seats]));
  }
}
