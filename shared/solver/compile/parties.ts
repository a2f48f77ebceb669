// Who needs rooms, and the rooms that there are.

import { isAmong } from '../../model/calendar';
import { examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import { needsSeparateRoom, staysOf } from '../../timetable/stays';
import type { RoomData, RoomParty } from '../constraints/occupancy';
import { priceOf } from './own-points';
import type { Paper } from './units';

export interface PaperParty {
  paper: Paper;
  party: RoomParty;
}

/** Each paper's students who need a separate room, and the rest. The hardest to house come first. */
export function partiesOf(data: IndexedDataset, papers: Paper[]): PaperParty[] {
  const candidates = papers.flatMap((paper) =>
    [false, true].flatMap((separate): PaperParty[] => {
      const students = paper.students.map((index) => data.students[index]);
      const own = students.filter((student) => !!student.separateRoom === separate);
      const seats = separate ? own.length : paper.seats - (students.length - own.length);
      if (seats === 0 && (separate || students.length > 0)) return [];
      const percents = own.map((student) => student.extraTimePercent ?? 0).filter((percent) => percent > 0);
      const { unit, exam } = paper;
      const prices = { roomPrices: null, splitPrice: 0, sharePrice: 0 };
      return [{ paper, party: { index: 0, unit, seats, minutes: exam.minutes, percents, separate, ...prices } }];
    }),
  );
  priceRoomRules(data, candidates);
  // An exam with no students needs no room, unless it must have exactly one.
  const parties = candidates.filter(({ party }) => party.seats > 0 || party.splitPrice === Infinity);
  const freedom = ({ party }: PaperParty): number =>
    party.roomPrices ? 0 : party.separate ? 1 : party.splitPrice + party.sharePrice > 0 ? 2 : 3;
  parties.sort((a, b) => freedom(a) - freedom(b) || b.party.seats - a.party.seats);
  parties.forEach(({ party }, index) => (party.index = index));
  return parties;
}

function priceRoomRules(data: IndexedDataset, parties: PaperParty[]): void {
  const ordinary = parties.filter(({ paper, party }) => !party.separate && !paper.special);
  const partyOf = new Map(ordinary.map(({ paper, party }) => [paper.exam, party]));
  for (const rule of data.rules) {
    if (rule.kind !== 'required-rooms' && rule.kind !== 'one-room' && rule.kind !== 'room-to-itself') continue;
    for (const exam of examsNamed(data, rule.exams)) {
      const party = partyOf.get(exam);
      if (!party) continue;
      if (rule.kind === 'one-room') party.splitPrice += priceOf(rule);
      else if (rule.kind === 'room-to-itself') party.sharePrice += priceOf(rule);
      else {
        const before = party.roomPrices ?? new Float64Array(data.rooms.length);
        party.roomPrices = before.map(
          (price, room) => price + (rule.rooms.includes(data.rooms[room].name) ? 0 : priceOf(rule)),
        );
      }
    }
  }
}

export function roomDataOf({ rooms, periods, rules }: IndexedDataset): RoomData | null {
  if (rooms.length === 0) return null;
  return {
    seats: Int32Array.from(rooms, (room) => room.seats),
    penalty: Float64Array.from(rooms, (room) => room.penalty ?? 0),
    separate: Uint8Array.from(rooms, (room) => Number(!!room.separate)),
    closed: Uint8Array.from(
      periods.flatMap((period) => rooms.map((room) => Number(isAmong(period, room.unavailable)))),
    ),
    mixPrice: rules.reduce((sum, rule) => sum + (rule.kind === 'no-mixed-durations' ? priceOf(rule) : 0), 0),
  };
}

/** Where any seat is as good as any other, the search need only count them. Gives how many there are, or else null. */
export function poolOf({ seats, penalty, separate, closed, mixPrice }: RoomData, parties: PaperParty[]): number | null {
  const choosy = parties.some(
    ({ party }) => party.separate || party.roomPrices || party.splitPrice + party.sharePrice > 0,
  );
  if (choosy || mixPrice > 0 || closed.includes(1) || penalty.some((points) => points > 0)) return null;
  return seats.reduce((sum, count, room) => sum + (separate[room] ? 0 : count), 0);
}

/** The rooms that the parties start with, as `Solution.room`, stretched or cut to today's numbers. */
export function roomsHeld(data: IndexedDataset, parties: PaperParty[]): Int32Array {
  const triples: number[] = [];
  for (const { paper, party } of parties) {
    const own = staysOf(data, paper.group).filter(
      ({ seats }) => seats.some(({ student }) => needsSeparateRoom(data, student)) === party.separate,
    );
    let left = party.seats;
    for (const [index, stay] of own.entries()) {
      const seats = index === own.length - 1 ? left : Math.min(left, stay.seats.length);
      if (seats > 0 || index === 0) triples.push(party.index, data.roomIndex.get(stay.room.id) ?? 0, seats);
      left -= seats;
    }
  }
  return Int32Array.from(triples);
}
