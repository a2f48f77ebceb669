// Who goes where in an exam that is split over rooms, in words that are true for everyone whom they address.

import { arrangementsText } from '../format/arrangements';
import { roomName } from '../format/exams';
import { listed } from '../format/words';
import type { Room, Student } from '../model/dataset';
import { sortedByText } from '../model/order';
import { surnameOf } from '../model/surname';
import { attendancesAt, type Listing } from '../timetable/attendances';
import type { ResolvedTimetable } from '../timetable/resolve';
import { isPublicAttendance, isPublicStay } from './privacy';

/** Stands once on a timetable with a split exam, so that it says nothing about any one exam. */
const RANGES_NOTE =
  'Where an exam has several rooms, go to the one on your own timetable. Any ranges shown here do not apply if you have exam arrangements or a sitting of your own, or enrolled later.';

function isSplit({ rooms }: Listing): boolean {
  return rooms.filter(isPublicStay).length > 1;
}

const SURNAMES_NOTE =
  'Surnames count without de, van and the like. If yours has several words, look at your own timetable.';

/** So many students at most, and at most so great a share of them, may be named as exceptions to the ranges. */
const EXCEPTIONS = { most: 5, share: 0.1 };

export function rangesNotes({ data }: ResolvedTimetable, listings: readonly Listing[]): string[] {
  if (!listings.some(isSplit)) return [];
  return data.dataset.seatOrder === 'surname' ? [RANGES_NOTE, SURNAMES_NOTE] : [RANGES_NOTE];
}

/** Neither case nor accents may be all that parts two rooms. */
function plainSurname(student: Student): string {
  return surnameOf(student).normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
}

const ORDERS: [noun: string, keyOf: (student: Student) => string][] = [
  ['ids', ({ id }) => id],
  ['surnames', plainSurname],
  // Where those of one surname are in two rooms.
  ['surnames', (student) => plainSurname(student) && `${plainSurname(student)} (id ${student.id})`],
];

/** Students who are next to each other in some order, and in one room. */
type Run = { room: Room; key: string; student: Student }[];

function runsOf(sorted: Run): Run[] {
  const runs: Run[] = [];
  for (const each of sorted) {
    if (runs.at(-1)?.[0].room === each.room) runs.at(-1)!.push(each);
    else runs.push([each]);
  }
  return runs;
}

/** One run for each room, once the shortest that break into another's are set aside. Null if those are too many, or a key is in two. */
function unbrokenRuns(sorted: Run): { runs: Run[]; exceptions: Run } | null {
  const exceptions: Run = [];
  let runs = runsOf(sorted);
  while (new Set(runs.map(([{ room }]) => room)).size < runs.length) {
    const shortest = runs.reduce((least, run) => (run.length < least.length ? run : least));
    if (exceptions.push(...shortest) > Math.min(EXCEPTIONS.most, EXCEPTIONS.share * sorted.length)) return null;
    runs = runsOf(runs.filter((run) => run !== shortest).flat());
  }
  return runs.some((run, at) => at > 0 && runs[at - 1].at(-1)!.key === run[0].key) ? null : { runs, exceptions };
}

/**
 * Null where no ranges would be true. Students with arrangements have no say in them, and the ranges meet without a
 * gap, so nothing shows where such a student would have stood.
 */
export function splitText(timetable: ResolvedTimetable, listing: Listing): string | null {
  const { exam, turn, rooms } = listing;
  if (!isSplit(listing)) return null;
  const due = attendancesAt(timetable, exam).filter(
    (each) => each.turn === turn && isPublicAttendance(timetable, each) && !arrangementsText(each.student, exam),
  );
  const ways = ORDERS.flatMap(([noun, keyOf]) => {
    const keyed = due.flatMap(({ room, student }) =>
      room && keyOf(student) ? { room, student, key: keyOf(student) } : [],
    );
    // A room that the ranges left out would be seen to be for arrangements.
    const isWhole =
      keyed.length === due.length && new Set(keyed.map(({ room }) => room)).size === rooms.filter(isPublicStay).length;
    const found = isWhole && unbrokenRuns(sortedByText(keyed, ({ key }) => key));
    return found ? { noun, ...found } : [];
  });
  if (ways.length === 0) return null;
  // A few students who were moved may fall into the other order by chance.
  const usual = timetable.data.dataset.seatOrder === 'surname' ? 'surnames' : 'ids';
  const [{ noun, runs, exceptions }] = ways.sort(
    (a, b) => Number(b.noun === usual) - Number(a.noun === usual) || a.exceptions.length - b.exceptions.length,
  );
  const ranges = runs.map((run, at) => {
    const ends = [at > 0 && `after ${runs[at - 1].at(-1)!.key}`, at < runs.length - 1 && `up to ${run.at(-1)!.key}`];
    return roomName(run[0].room) + (runs.length > 1 ? `: ${noun} ${ends.filter(Boolean).join(' ')}` : '');
  });
  const named = Array.from(
    Map.groupBy(exceptions, ({ room }) => room),
    ([room, own]) =>
      `${roomName(room)}: ${own.length > 1 ? 'ids' : 'id'} ${listed(own.map(({ student }) => student.id))}`,
  );
  return [named.join('; '), ranges.join('; ')].filter(Boolean).join('. Otherwise ');
}
