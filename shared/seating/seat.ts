import type { Term } from '../model/term';
import type { Booking, Placement, RoomUse, SpecialSitting, Timetable } from '../model/timetable';
import { SPARE } from '../rules/rooms/room-plan';
import { locateSpecial, placementsByExam } from '../rules/schedule';
import { giveRooms } from './give-rooms';
import { needsOf } from './needs';
import { numberSeats } from './number-seats';
import { examParty, NOWHERE, type Party, specialParty } from './party';

export interface SeatingOptions {
  /** Those of `previous`, when absent. Each keeps its room and seat where they are given and free. */
  specialSittings?: SpecialSitting[];
  /** Students whose exam is still in the same period keep their room and seat where these still hold. */
  previous?: Timetable;
}

/** Runs of parties that overlap in time. No run can affect another's seats. */
function* runsOf(parties: readonly Party[]): Generator<Party[]> {
  let run: Party[] = [];
  let end = 0;
  for (const party of parties.toSorted((a, b) => a.first - b.first)) {
    if (run.length > 0 && party.first >= end) {
      yield run;
      run = [];
    }
    run.push(party);
    end = Math.max(end, party.end);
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

function withSeat(term: Term, special: SpecialSitting, party: Party | undefined): SpecialSitting {
  if (!party) return special;
  const [{ room, seat }] = party.sitters;
  return room === NOWHERE ? { ...special, room: null, seat: null } : { ...special, room: term.rooms[room].name, seat };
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
  const { previous, specialSittings = previous?.specialSittings ?? [] } = options;
  const booked = [...placementsByExam(term, bookings).values()];
  const examParties = new Map<number, Party>();
  const specialParties = new Map<SpecialSitting, Party>();

  if (term.rooms.length > 0) {
    const away = new Map<number, Set<number>>();
    for (const special of specialSittings) {
      const sitting = locateSpecial(term, special);
      if (!sitting) continue;
      specialParties.set(special, specialParty(term, sitting, special));
      away.set(sitting.exam.index, (away.get(sitting.exam.index) ?? new Set<number>()).add(sitting.student));
    }
    const before = placementsByExam(term, previous?.placements ?? []);
    const needs = needsOf(term);
    for (const { placement: booking, ...sitting } of booked.toSorted((a, b) => a.exam.index - b.exam.index)) {
      const { index } = sitting.exam;
      const students = sitting.exam.students.filter((student) => !away.get(index)?.has(student));
      const given = { booking, students, needs: needs[index], previous: before.get(index)?.placement };
      examParties.set(index, examParty(term, sitting, given));
    }
    for (const run of runsOf([...examParties.values(), ...specialParties.values()])) {
      giveRooms(term, run);
      numberSeats(term, run);
    }
  }

  const placements = booked.map(({ exam, period, placement: { pinned } }): Placement => {
    const party = examParties.get(exam.index);
    const rooms = party ? roomUsesOf(term, party) : [];
    return { exam: exam.code, period: period.id, rooms, ...(pinned ? { pinned } : {}) };
  });
  return {
    placements,
    specialSittings: specialSittings.map((special) => withSeat(term, special, specialParties.get(special))),
  };
}
