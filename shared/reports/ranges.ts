// Who goes where in an exam that is split over rooms, in words that are true for everyone on its door lists.

import { roomName } from '../format/exams';
import { listed } from '../format/words';
import type { Room, Student } from '../model/dataset';
import { sortedByText } from '../model/order';
import { surnameOf } from '../model/surname';
import { attendancesAt, type Listing } from '../timetable/attendances';
import type { ResolvedTimetable } from '../timetable/resolve';
import { isStandIn } from './readers';

/** So many students at most, and at most so great a share of them, may be named as exceptions to the ranges. */
const EXCEPTIONS = { most: 5, share: 0.1 };

/** Neither case nor accents may be all that parts two rooms. */
function plainSurname(student: Student): string {
  return surnameOf(student).normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
}

/** How one room's range ends and the next one's begins. They meet without a gap, so nothing shows who is left out. */
type Boundary = [end: string, start: string];

/** As few letters as part the two. Those of a surname that is in both rooms are in both ranges. */
function betweenSurnames(last: string, first: string): Boundary {
  if (last === first) return [`up to ${last}`, `from ${first}`];
  const [before, letters] = [[...last], [...first]];
  const start = letters.slice(0, letters.findIndex((letter, at) => letter !== before[at]) + 1).join('');
  return [`before ${start}`, `from ${start}`];
}

const ORDERS = [
  {
    noun: 'ids',
    keyOf: ({ id }: Student) => id,
    between: (last: string): Boundary => [`up to ${last}`, `after ${last}`],
  },
  { noun: 'surnames', keyOf: plainSurname, between: betweenSurnames },
];

/** Students who are next to each other in some order, and in one room. */
type Run = { room: Room; key: string; id: string }[];

function runsOf(sorted: Run): Run[] {
  const runs: Run[] = [];
  for (const each of sorted) {
    if (runs.at(-1)?.[0].room === each.room) runs.at(-1)!.push(each);
    else runs.push([each]);
  }
  return runs;
}

/** One run for each room, once the shortest that break into another's are set aside. Null if those are too many. */
function unbrokenRuns(sorted: Run): { runs: Run[]; exceptions: Run } | null {
  const exceptions: Run = [];
  let runs = runsOf(sorted);
  while (new Set(runs.map(([{ room }]) => room)).size < runs.length) {
    const shortest = runs.reduce((least, run) => (run.length < least.length ? run : least));
    if (exceptions.push(...shortest) > Math.min(EXCEPTIONS.most, EXCEPTIONS.share * sorted.length)) return null;
    runs = runsOf(runs.filter((run) => run !== shortest).flat());
  }
  return { runs, exceptions };
}

/** Null where no ranges would be true. `timetable` is the notice board's, and `named` has its students with their names. */
export function rangesText(timetable: ResolvedTimetable, listing: Listing, named: readonly Student[]): string | null {
  const { data } = timetable;
  const { exam, turn, rooms } = listing;
  if (rooms.length < 2) return null;
  const due = attendancesAt(timetable, exam).filter(
    (each) => each.turn === turn && !each.alternative && !isStandIn(each.student),
  );
  const byId = sortedByText(due, ({ student }) => student.id);
  const usual = data.dataset.seatOrder === 'surname' ? 'surnames' : 'ids';
  // A few students who were moved may fall into the other order by chance.
  const orders = ORDERS.toSorted((a, b) => Number(b.noun === usual) - Number(a.noun === usual));
  for (const { noun, keyOf, between } of orders) {
    const keyed = byId.flatMap(({ room, student: { id } }) => {
      const key = keyOf(named[data.studentIndex.get(id)!]);
      return room && key ? { room, id, key } : [];
    });
    const isWhole = keyed.length === due.length && new Set(keyed.map(({ room }) => room)).size === rooms.length;
    const found = isWhole && unbrokenRuns(sortedByText(keyed, ({ key }) => key));
    if (!found) continue;
    const { runs, exceptions } = found;
    const boundaries = runs.slice(1).map(([first], at) => between(runs[at].at(-1)!.key, first.key));
    const ranges = runs.map(([{ room }], at) => {
      const ends = [boundaries[at - 1]?.[1], boundaries[at]?.[0]].filter(Boolean).join(' ');
      return roomName(room) + (ends && `: ${noun} ${ends}`);
    });
    const others = Array.from(
      Map.groupBy(exceptions, ({ room }) => room),
      ([room, own]) => `${roomName(room)}: ${own.length > 1 ? 'ids' : 'id'} ${listed(own.map(({ id }) => id))}`,
    );
    return [others.join('; '), ranges.join('; ')].filter(Boolean).join('. Otherwise ');
  }
  return null;
}
