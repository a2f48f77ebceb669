import type { Term } from '../model/term';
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

function roomUsesOf(term: Term, party: Party): RoomUse[] {
  const seated = party.sitters.filter((sitter) => sitter.room !== NOWHERE).sort((a, b) => a.seat - b.seat);
  const byRoom = Map.groupBy(seated, (sitter) => sitter.room);
  return [...new Set([...party.rooms, ...byRoom.keys()])]
    .sort((a, b) => a - b)
    .map((room) => ({
      room: term.rooms[room].name,
      seats: (byRoom.get(room) ?? []).map(({ seat, student }) => ({
        seat,
        student: student === SPARE ? null : term.students[student].id,
      })),
    }));
}

function specialTurns(term: Term, specialSittings: SpecialSitting[]): Turn[] {
  return specialSittings.flatMap((special) => {
    const sitting = locateSpecial(term, special);
    if (!sitting) return [];
    function seated({ sitters: [{ room, seat }] }: Party): void {
      special.room = room === NOWHERE ? null : term.rooms[room].name;
      special.seat = room === NOWHERE ? null : seat;
    }
    return { ...spanOf(term.periods, sitting), party: () => specialParty(term, sitting, special), seated };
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
export function seat(term: Term, bookings: readonly Booking[], options: SeatingOptions = {}): Timetable {
  const { previous, specialSittings: given = previous?.specialSittings ?? [] } = options;
  const specialSittings = given.map((special) => ({ ...special }));
  const booked = [...placementsByExam(term, bookings).values()].map(({ placement: booking, ...sitting }) => {
    const placement: Placement = { exam: sitting.exam.code, period: sitting.period.id, rooms: [] };
    if (booking.pinned) placement.pinned = true;
    return { sitting, booking, placement };
  });
  const timetable = { placements: booked.map(({ placement }) => placement), specialSittings };
  if (term.rooms.length === 0) return timetable;

  const { special } = scheduleOf(term, { placements: [], specialSittings });
  const before = placementsByExam(term, previous?.placements ?? []);
  const needs = needsOf(term);
  const examTurns = booked
    .sort((a, b) => a.sitting.exam.index - b.sitting.exam.index)
    .map(({ sitting, booking, placement }): Turn => {
      const { index } = sitting.exam;
      const students = sitting.exam.students.filter((student) => !special.get(student)?.has(index));
      const details = { booking, students, needs: needs[index], previous: before.get(index)?.placement };
      return {
        ...spanWith(term, sitting, students),
        party: () => examParty(term, sitting, details),
        seated: (party) => (placement.rooms = roomUsesOf(term, party)),
      };
    });
  for (const run of runsOf([...examTurns, ...specialTurns(term, specialSittings)])) {
    const parties = run.map((turn) => turn.party());
    giveRooms(term, parties);
    numberSeats(term, parties);
    for (const [index, turn] of run.entries()) turn.seated(parties[index]);
  }
  return timetable;
}
