import type { IndexedDataset } from '../model/indexed-dataset';
import type { Booking, Placement, RoomUse, SpecialSitting, Timetable } from '../model/timetable';
import { SPARE } from '../rules/rooms/room-plan';
import { locateSpecial, placementsByExam, scheduleOf, spanOf } from '../rules/schedule';
import { giveRooms } from './give-rooms';
import { needsOf } from './needs';
import { numberSeats } from './number-seats';
import { examParty, NOWHERE, type Party, spanWith, specialParty } from './party';

export interface SeatingOptions {
  /** Those of `previous`, when absent. Each keeps its room and seat where they are given and free. */
  specialSittings?: SpecialSitting[];
  /** Students whose exam is still in the same period keep their room and seat where these still hold. */
  previous?: Timetable;
}

/** A party that is made only when its turn comes, so that one run's sitters are in memory at a time. */
interface Turn {
  first: number;
  end: number;
  party: () => Party;
  seated: (party: Party) => void;
}

/** Runs of turns that overlap in time. No run can affect another's seats. */
function* runsOf(turns: readonly Turn[]): Generator<Turn[]> {
  let run: Turn[] = [];
  let end = 0;
  for (const turn of turns.toSorted((a, b) => a.first - b.first)) {
    if (run.length > 0 && turn.first >= end) {
      yield run;
      run = [];
    }
    run.push(turn);
    end = Math.max(end, turn.end);
  }
  if (run.length > 0) yield run;
}

function roomUsesOf(data: IndexedDataset, party: Party): RoomUse[] {
  const seated = party.sitters.filter((sitter) => sitter.room !== NOWHERE).sort((a, b) => a.seat - b.seat);
  const byRoom = Map.groupBy(seated, (sitter) => sitter.room);
  return [...new Set([...party.rooms, ...byRoom.keys()])]
    .sort((a, b) => a - b)
    .map((room) => ({
      room: data.rooms[room].name,
      seats: (byRoom.get(room) ?? []).map(({ seat, student }) => ({
        seat,
        student: student === SPARE ? null : data.students[student].id,
      })),
    }));
}

function specialTurns(data: IndexedDataset, specialSittings: SpecialSitting[]): Turn[] {
  return specialSittings.flatMap((special) => {
    const sitting = locateSpecial(data, special);
    if (!sitting) return [];
    function seated({ sitters: [{ room, seat }] }: Party): void {
      special.room = room === NOWHERE ? null : data.rooms[room].name;
      special.seat = room === NOWHERE ? null : seat;
    }
    return { ...spanOf(data.periods, sitting), party: () => specialParty(data, sitting, special), seated };
  });
}

/**
 * Gives every student of the bookings one room and one seat.
 *
 * A booking that names rooms gets those and is seated first; they do not cover students who need a
 * separate room. The others share what is left, and are all seated whenever the seats in use at
 * each period's start fit it, short of a student having to change rooms in an exam. What does not
 * fit stays unseated, for `evaluate` to flag. A booking of an unknown exam or period is dropped.
 */
export function seat(data: IndexedDataset, bookings: readonly Booking[], options: SeatingOptions = {}): Timetable {
  const { previous, specialSittings: given = previous?.specialSittings ?? [] } = options;
  const specialSittings = given.map((special) => ({ ...special }));
  const booked = [...placementsByExam(data, bookings).values()].map(({ placement: booking, ...sitting }) => {
    const placement: Placement = { exam: sitting.exam.code, period: sitting.period.id, rooms: [] };
    if (booking.pinned) placement.pinned = true;
    return { sitting, booking, placement };
  });
  const timetable = { placements: booked.map(({ placement }) => placement), specialSittings };
  if (data.rooms.length === 0) return timetable;

  const { special } = scheduleOf(data, { placements: [], specialSittings });
  const before = placementsByExam(data, previous?.placements ?? []);
  const needs = needsOf(data);
  const examTurns = booked
    .sort((a, b) => a.sitting.exam.index - b.sitting.exam.index)
    .map(({ sitting, booking, placement }): Turn => {
      const { index } = sitting.exam;
      const students = sitting.exam.students.filter((student) => !special.get(student)?.has(index));
      const details = { booking, students, needs: needs[index], previous: before.get(index)?.placement };
      return {
        ...spanWith(data, sitting, students),
        party: () => examParty(data, sitting, details),
        seated: (party) => (placement.rooms = roomUsesOf(data, party)),
      };
    });
  for (const run of runsOf([...examTurns, ...specialTurns(data, specialSittings)])) {
    const parties = run.map((turn) => turn.party());
    giveRooms(data, parties);
    numberSeats(data, parties);
    for (const [index, turn] of run.entries()) turn.seated(parties[index]);
  }
  return timetable;
}
