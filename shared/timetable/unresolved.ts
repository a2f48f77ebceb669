// What a timetable says that no longer holds as it was written. It stays stored, and is flagged until the officer decides.

import { counted, duration, periodName } from '../format/words';
import { cached } from '../model/cached';
import { overlap } from '../model/clock';
import type { IndexedDataset } from '../model/indexed-dataset';
import { seatNow } from '../model/layout';
import type { Placement, RoomUse, StoredAlternativeTime } from '../model/timetable';
import { departureOf, DEPARTURES, outsidePolicyOf } from './alternative-limits';
import { lengthOf, ownCodeOf } from './attendances';
import { movedTo } from './edit';
import { exposureSentence, exposuresOf } from './exposure';
import {
  examWithCode,
  periodWithId,
  type ResolvedTimetable,
  resolveTimetable,
  roomWithId,
  type AlternativeTime,
} from './resolve';
import { diaryOf } from './schedule';

export interface Unresolved {
  kind:
    | 'exam'
    | 'period'
    | 'room'
    | 'superseded'
    | 'alternative-ended'
    | 'alternative-period'
    | 'alternative-length'
    | 'outside-policy'
    | 'sees-paper'
    | 'sees-paper-accepted'
    | 'carried';
  sentence: string;
  /** The exam's code and the student's id, where the dataset still has them. */
  exam?: string;
  student?: string;
}

/** Whether `withoutUnresolved` settles it. The others need a new period, length or room, or the officer's decision. */
export function canDismiss({ kind }: Unresolved): boolean {
  return !['alternative-period', 'alternative-length', 'outside-policy', 'sees-paper', 'sees-paper-accepted'].includes(
    kind,
  );
}

/** Whether it is an alternative time that awaits the officer's decision, and so keeps the timetable from being complete. */
export function isUnconfirmed({ kind }: Unresolved): boolean {
  return kind === 'carried' || kind === 'outside-policy' || kind === 'sees-paper';
}

/** How many alternative times await her decision. One flag about a paper in sight can stand for several. */
export function unconfirmedCount(timetable: ResolvedTimetable): number {
  const inSight = new Set(exposuresOf(timetable).flatMap(({ unfixed }) => unfixed));
  const others = unresolvedIn(timetable).filter((flag) => isUnconfirmed(flag) && flag.kind !== 'sees-paper');
  for (const alternative of outsidePolicyOf(timetable)) inSight.delete(alternative);
  return others.length + inSight.size;
}

function lostDesks(data: IndexedDataset, use: RoomUse): RoomUse['seats'] {
  const room = roomWithId(data, use.room);
  return room?.layout ? use.seats.filter((seat) => seatNow(room, seat) === null) : [];
}

/** Nothing, once its room is lost or every one of its desks. */
function withoutLostSeats(data: IndexedDataset, use: RoomUse): RoomUse[] {
  const lost = new Set(lostDesks(data, use));
  const seats = use.seats.filter((seat) => !lost.has(seat));
  return roomWithId(data, use.room) && (seats.length > 0 || lost.size === 0) ? [{ ...use, seats }] : [];
}

function placementFlag({ data, placed }: ResolvedTimetable, placement: Placement): Unresolved | undefined {
  const code = placement.exam;
  const [exam, period] = [examWithCode(data, code), periodWithId(data, placement.period)];
  if (!exam) return { kind: 'exam', sentence: `${code} was in this timetable, and is no longer an exam.` };
  const flag = (kind: Unresolved['kind'], sentence: string): Unresolved => ({ kind, sentence, exam: exam.code });
  if (!period) {
    const pinned = placement.pinned ? 'pinned ' : '';
    return flag('period', `${code} was ${pinned}in a period that the calendar no longer has.`);
  }
  const now = placed.get(exam)?.period;
  if (now && now !== period) {
    const sits = `${code} now sits with ${exam.code === code ? 'other codes' : exam.code}`;
    return flag('superseded', `${sits} (${periodName(now)}), and no longer at its own time (${periodName(period)}).`);
  }
  const lost = placement.rooms.filter(({ room }) => !roomWithId(data, room)).flatMap(({ seats }) => seats);
  if (lost.length > 0)
    return flag('room', `${code} had ${counted(lost.length, 'seat')} in a room that has been removed.`);
  const desks = placement.rooms.flatMap((use) => lostDesks(data, use));
  if (desks.length === 0) return undefined;
  return flag('room', `${code} had ${counted(desks.length, 'seat')} that a changed layout no longer has.`);
}

/** Why an alternative time that was carried over no longer makes sense, to follow "but". */
function doubtOf(timetable: ResolvedTimetable, alternative: AlternativeTime): string | undefined {
  const { student, exam, period } = alternative;
  const [diary, usual] = [diaryOf(timetable, student), timetable.periodOf[exam.index]];
  const own = diary.find((sitting) => sitting.exam === exam);
  const clashing = own && diary.find((other) => other !== own && overlap(own, other));
  if (clashing) return `now clashes with ${clashing.exam.code}`;
  if (!usual || !period) return undefined;
  if (usual.from === period.from) return 'everyone else now sits it then too';
  if (usual.from > period.from) return `is now before the others (${periodName(usual)})`;
  const departure = departureOf(timetable, alternative);
  const cause = departure === 'late' ? `, since the others now sit it at ${periodName(usual)}` : '';
  return departure && DEPARTURES[departure] + cause;
}

function alternativeFlags(
  timetable: ResolvedTimetable,
  alternative: AlternativeTime,
  record: StoredAlternativeTime,
): Unresolved[] {
  const { exam, period, room, carried, fixed } = alternative;
  const { student } = record;
  const code = ownCodeOf(exam, timetable.data.students[alternative.student]);
  const flag = (kind: Unresolved['kind'], what: string): Unresolved[] => [
    {
      kind,
      sentence: `Student ${student}’s alternative time for ${code} ${what}.`,
      exam: exam.code,
      student,
    },
  ];
  if (!period) return flag('alternative-period', 'was in a period that the calendar no longer has');
  const usual = timetable.periodOf[exam.index] ?? null;
  const [length, usualLength] = [lengthOf(exam, period), lengthOf(exam, usual)];
  const isDeskLost = exam.mode === 'room' && roomWithId(timetable.data, record.room);
  const lost = isDeskLost ? 'had a seat that a changed layout no longer has' : 'was in a room that has been removed';
  const others = usual ? `, and the others now sit it at ${periodName(usual)}` : '';
  const doubt = carried && doubtOf(timetable, alternative);
  const kept = `(${periodName(period)}) is kept from the timetable before${doubt ? `, but ${doubt}` : others}`;
  const departure = !fixed && departureOf(timetable, alternative);
  return [
    ...(carried && fixed ? flag('carried', kept) : []),
    ...(departure ? flag('outside-policy', `(${periodName(period)}) ${DEPARTURES[departure]}`) : []),
    ...(record.room !== null && !room ? flag('room', lost) : []),
    ...(length && usualLength && length !== usualLength
      ? flag(
          'alternative-length',
          `lasts ${duration(length)}, not ${duration(usualLength)}: the exam has no length of its own`,
        )
      : []),
  ];
}

/** Alternative times come first, since each stands for one student who may miss an exam. */
export function unresolvedIn(timetable: ResolvedTimetable): Unresolved[] {
  const { stored, alternatives } = timetable;
  const counting = new Set(alternatives.values());
  const isDoubtful = cached((alternative: AlternativeTime) => alternative.carried && !!doubtOf(timetable, alternative));
  const ended = stored.alternativeTimes.filter((record) => !counting.has(record));
  return [
    ...[...alternatives]
      .sort(([a], [b]) => Number(isDoubtful(b)) - Number(isDoubtful(a)))
      .flatMap(([alternative, record]) => alternativeFlags(timetable, alternative, record)),
    ...exposuresOf(timetable).map((exposure): Unresolved => ({
      kind: exposure.unfixed.length > 0 ? 'sees-paper' : 'sees-paper-accepted',
      sentence: exposureSentence(timetable, exposure),
      exam: exposure.exam.code,
      student: timetable.data.students[exposure.students[0]].id,
    })),
    ...ended.map(({ student, exam }): Unresolved => ({
      kind: 'alternative-ended',
      sentence: `Student ${student} had an alternative time for ${exam}, and no longer takes it as an exam of its own.`,
    })),
    ...stored.placements.flatMap((placement) => placementFlag(timetable, placement) ?? []),
  ];
}

/** The officer's "Noted": forgets what no longer resolves, and confirms what was carried over. Nobody's sitting changes. */
export function withoutUnresolved(timetable: ResolvedTimetable): ResolvedTimetable {
  const { data, stored, alternatives } = timetable;
  const placements = stored.placements.flatMap((placement) => {
    const kind = placementFlag(timetable, placement)?.kind;
    if (kind !== 'room') return kind ? [] : placement;
    return { ...placement, rooms: placement.rooms.flatMap((use) => withoutLostSeats(data, use)) };
  });
  const alternativeTimes = Array.from(alternatives, ([alternative, { carried, ...record }]) =>
    movedTo(record, alternative),
  );
  return resolveTimetable(data, { ...stored, placements, alternativeTimes });
}
