// Edits to a timetable. Each keeps the stored records that it leaves alone, whether or not they still resolve.

import type { Period } from '../model/calendar';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { storedSeat } from '../model/layout';
import { SPARE } from '../model/room-needs';
import { divided, fewestSittingsOf } from '../model/sittings';
import type { Placement, RoomUse, StoredAlternativeTime, Timetable } from '../model/timetable';
import { attendableSittings } from './attendable';
import { type Division, divisionOf } from './division';
import {
  examWithCode,
  type Group,
  groupsOf,
  leadingPlacement,
  placementsByExam,
  type ResolvedTimetable,
  resolveTimetable,
  type AlternativeTime,
  studentsDue,
} from './resolve';
import { type RoomSeats, staysOf, studentsIn } from './stays';

/** Where an exam is to be. */
export interface Place {
  period: Period;
  rooms: readonly RoomSeats[];
  /** The students of each sitting, where it has several. */
  sittings?: number[][];
  pinned: boolean;
}

function edited({ data, stored }: ResolvedTimetable, parts: Partial<Timetable>): ResolvedTimetable {
  return resolveTimetable(data, { ...stored, ...parts });
}

function roomUseOf(data: IndexedDataset, { room, seats, turn }: RoomSeats): RoomUse {
  return {
    room: room.id,
    ...(turn ? { turn } : {}),
    seats: seats.map(({ number, student }) => ({
      ...storedSeat(room, number),
      student: student === SPARE ? null : data.students[student].id,
    })),
  };
}

function placementOf(data: IndexedDataset, exam: string, { period, rooms, sittings, pinned }: Place): Placement {
  return {
    exam,
    period: period.id,
    rooms: rooms.map((each) => roomUseOf(data, each)),
    ...(sittings && { sittings: sittings.map((own) => own.map((student) => data.students[student].id)) }),
    ...(pinned && { pinned }),
  };
}

/** Null takes an exam out. As in the store, a code keeps its position in the list, and a new one goes at the end. */
export function withPlaces(timetable: ResolvedTimetable, places: ReadonlyMap<Exam, Place | null>): ResolvedTimetable {
  const { data, stored } = timetable;
  const waiting = new Map(places);
  function take(exam: Exam): Placement[] {
    const place = waiting.get(exam);
    waiting.delete(exam);
    return place ? [placementOf(data, exam.code, place)] : [];
  }
  const kept = stored.placements.flatMap((placement) => {
    const exam = examWithCode(data, placement.exam);
    if (!exam || !places.has(exam)) return placement;
    return placement.exam === exam.code ? take(exam) : [];
  });
  const placements = [...kept, ...[...waiting.keys()].flatMap(take)];
  return edited(timetable, { placements });
}

function placeOf(timetable: ResolvedTimetable, exam: Exam): Place | undefined {
  const groups = groupsOf(timetable, exam);
  if (groups.length === 0) return undefined;
  const [{ period, pinned }] = groups;
  const division = timetable.divisions.get(exam);
  const sittings = division?.sittings.map(({ students }, turn) => [...students, ...division.away[turn]]);
  return { period, rooms: groups.flatMap((group) => staysOf(timetable.data, group)), sittings, pinned };
}

/** The students of each sitting when the exam is next placed: much as they are, unless that is too few sittings or too many. */
export function sittingsToPlace(timetable: ResolvedTimetable, exam: Exam): number[][] | undefined {
  const { data, divisions, placed } = timetable;
  const now = divisions.has(exam) ? attendableSittings(timetable, exam) : undefined;
  const [count, fewest] = [now?.length ?? 1, fewestSittingsOf(data, exam)];
  if (placed.get(exam)?.pinned || (count >= fewest && count <= exam.sittings)) return now;
  const seated = groupsOf(timetable, exam).map((group) =>
    staysOf(data, group).flatMap(({ seats }) => studentsIn(seats)),
  );
  return fewest > 1 ? divided(data, exam, studentsDue(timetable, exam), fewest, seated) : undefined;
}

/** The timetable's divisions once those exams have been placed again. */
export function divisionsToPlace(timetable: ResolvedTimetable, exams: readonly Exam[]): Map<Exam, Division> {
  const divisions = new Map(timetable.divisions);
  for (const exam of exams) {
    const sittings = sittingsToPlace(timetable, exam);
    if (sittings) divisions.set(exam, divisionOf(exam, studentsDue(timetable, exam), sittings));
    else divisions.delete(exam);
  }
  return divisions;
}

/** An exam's place once it is moved to a period. It keeps its seats only if it is there already. */
export function placeAfterMove(timetable: ResolvedTimetable, exam: Exam, period: Period): Place {
  const place = placeOf(timetable, exam);
  const sittings = sittingsToPlace(timetable, exam);
  const rooms = place?.period === period ? place.rooms.filter(({ turn = 0 }) => turn < (sittings?.length ?? 1)) : [];
  return { period, rooms, sittings, pinned: !!place?.pinned };
}

/** Puts each exam that has a fixed period there. One that was elsewhere, or unplaced, is left without seats. */
export function withFixedExamsPlaced(timetable: ResolvedTimetable): ResolvedTimetable {
  const away = timetable.data.exams.filter(
    ({ index, fixedPeriod }) => fixedPeriod && fixedPeriod !== timetable.periodOf[index],
  );
  const places = new Map(away.map((exam) => [exam, placeAfterMove(timetable, exam, exam.fixedPeriod!)]));
  return places.size > 0 ? withPlaces(timetable, places) : timetable;
}

export function withPins(timetable: ResolvedTimetable, exams: readonly Exam[], pinned: boolean): ResolvedTimetable {
  const { data, stored, placed } = timetable;
  const all = placementsByExam(data, stored);
  const changing = exams.filter((exam) => placed.get(exam)?.pinned === !pinned && !exam.fixedPeriod);
  if (changing.length === 0) return timetable;
  const records = new Set(changing.map((exam) => leadingPlacement(exam, all.get(exam) ?? [])));
  return edited(timetable, {
    placements: stored.placements.map((each) => (records.has(each) ? { ...each, pinned } : each)),
  });
}

/** Gives one student an alternative time for an exam. Null returns them to the others. */
export function withAlternative(
  timetable: ResolvedTimetable,
  student: number,
  exam: Exam,
  alternative: Pick<AlternativeTime, 'period' | 'room' | 'seat' | 'note' | 'fixed'> | null,
): ResolvedTimetable {
  const { data, stored } = timetable;
  const { id } = data.students[student];
  const alternativeTimes = stored.alternativeTimes.filter(
    (each) => each.student !== id || examWithCode(data, each.exam) !== exam,
  );
  if (alternative) alternativeTimes.push(storedAlternativeOf(data, { ...alternative, student, exam }));
  return edited(timetable, { alternativeTimes });
}

type StoredPlace = Pick<StoredAlternativeTime, 'room' | 'seat' | 'label'>;

function storedPlace({ room, seat }: Pick<AlternativeTime, 'room' | 'seat'>): StoredPlace {
  return { room: room?.id ?? null, seat, ...(seat && storedSeat(room, seat)) };
}

/** An alternative time's record, in another room and seat. */
export function movedTo(
  { label, ...record }: StoredAlternativeTime,
  place: Pick<AlternativeTime, 'room' | 'seat'>,
): StoredAlternativeTime {
  return { ...record, ...storedPlace(place) };
}

function storedAlternativeOf(
  data: IndexedDataset,
  alternative: Omit<AlternativeTime, 'carried'> & { carried?: boolean },
): StoredAlternativeTime {
  const { student, exam, period, room, seat, note, fixed, carried } = alternative;
  const { id } = data.students[student];
  const when = { period: period?.id ?? '', ...(period?.within && period.start && { start: period.start }) };
  return {
    student: id,
    exam: exam.code,
    ...when,
    ...storedPlace({ room, seat }),
    note,
    fixed,
    ...(carried && { carried }),
  };
}

/** Takes some of the timetable's alternative times away and adds others. Nobody is seated. */
export function withAlternatives(
  timetable: ResolvedTimetable,
  removed: readonly AlternativeTime[],
  added: readonly AlternativeTime[] = [],
): ResolvedTimetable {
  if (removed.length + added.length === 0) return timetable;
  const { data, stored, alternatives } = timetable;
  const gone = new Set(removed.map((alternative) => alternatives.get(alternative)));
  const kept = stored.alternativeTimes.filter((record) => !gone.has(record));
  return edited(timetable, { alternativeTimes: [...kept, ...added.map((each) => storedAlternativeOf(data, each))] });
}

/** Gives groups of the timetable other rooms and seats. */
export function withSeats(timetable: ResolvedTimetable, seats: ReadonlyMap<Group, RoomSeats[]>): ResolvedTimetable {
  const places = new Map<Exam, Place>();
  const alternatives = new Map<StoredAlternativeTime | undefined, Pick<AlternativeTime, 'room' | 'seat'>>();
  for (const [{ exam, turn, alternative }, rooms] of seats) {
    if (!alternative) {
      const place = places.get(exam) ?? (placeOf(timetable, exam) as Place);
      const others = place.rooms.filter((each) => (each.turn ?? 0) !== turn);
      const all = [...others, ...rooms.map((each) => ({ ...each, turn }))];
      places.set(exam, { ...place, rooms: all.sort((a, b) => (a.turn ?? 0) - (b.turn ?? 0)) });
    } else
      alternatives.set(timetable.alternatives.get(alternative), {
        room: rooms.at(0)?.room ?? null,
        seat: rooms.at(0)?.seats[0].number ?? null,
      });
  }
  const seated = places.size > 0 ? withPlaces(timetable, places) : timetable;
  if (alternatives.size === 0) return seated;
  const alternativeTimes = timetable.stored.alternativeTimes.map((each) =>
    alternatives.has(each) ? movedTo(each, alternatives.get(each)!) : each,
  );
  return edited(seated, { alternativeTimes });
}

/** Only the alternative times, as the start of a timetable that is made from this one. */
export function withoutPlacements(timetable: ResolvedTimetable): ResolvedTimetable {
  return edited(timetable, { placements: [] });
}

/** The start of a timetable that is generated anew: the fixed alternative times that count, for the officer to confirm. */
export function carriedOver(timetable: ResolvedTimetable): ResolvedTimetable {
  const alternativeTimes = [...timetable.alternatives.values()].flatMap((each) =>
    each.fixed ? { ...each, carried: true } : [],
  );
  return resolveTimetable(timetable.data, { placements: [], alternativeTimes });
}

/** Where merged codes were placed apart, the exam takes the period that most of its students know, unless it is pinned. */
export function withLargestCodesLeading(timetable: ResolvedTimetable): ResolvedTimetable {
  const { data, stored, placed } = timetable;
  const outvoted = new Set<Placement>();
  for (const [exam, all] of placementsByExam(data, stored)) {
    if (all.length === 1 || placed.get(exam)?.pinned) continue;
    const sizeOf = (each: Placement): number =>
      exam.courses.find(({ code }) => code === each.exam)?.students.length ?? 0;
    const largest = all.reduce(
      (most, each) => (sizeOf(each) > sizeOf(most) ? each : most),
      leadingPlacement(exam, all),
    );
    for (const each of all) if (each.period !== largest.period) outvoted.add(each);
  }
  return edited(timetable, { placements: stored.placements.filter((each) => !outvoted.has(each)) });
}

/** A timetable that is made whole, as from a file. Only here can merged codes be given places of their own. */
export function timetableWith(
  data: IndexedDataset,
  places: ReadonlyMap<string, Place>,
  alternatives: readonly Omit<AlternativeTime, 'carried'>[],
): ResolvedTimetable {
  const placements = Array.from(places, ([exam, place]) => placementOf(data, exam, place));
  return resolveTimetable(data, {
    placements,
    alternativeTimes: alternatives.map((each) => storedAlternativeOf(data, each)),
  });
}
