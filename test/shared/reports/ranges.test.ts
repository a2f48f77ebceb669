import { expect, test } from 'vitest';
import { arrangeAllSeats } from '../../../shared/editing/seats';
import { surnameOf } from '../../../shared/model/surname';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { seat } from '../../../shared/seating/seat';
import { rowsOf, textOf } from '../../support/documents';
import { at, example, type GivenParts } from '../../support/examples';
import { contextOf } from '../../support/reports';

const IDS = ['1', '2', '3', '4'];
const rooms = [
  { name: 'Hall', seats: 2 },
  { name: 'Annexe', seats: 2 },
];
const named = (...names: string[]) => names.map((name, place) => ({ id: IDS[place], name }));

function split(parts: GivenParts, edit = (stored) => stored) {
  const data = example({ P: IDS }, { rooms, ...parts });
  return contextOf(data.dataset, { timetable: edit(seat(data, at(data, { P: 0 })).stored) });
}
const roomsOf = (context) => rowsOf(context, 'byDate')[0].Rooms;

test('a split exam is posted by ranges of id, or of surname, by as few letters as part the rooms', () => {
  expect(roomsOf(split({}))).toBe('Hall: ids up to 2; Annexe: ids after 2');
  const bySurname = (...names: string[]) => roomsOf(split({ seatOrder: 'surname', students: named(...names) }));
  expect(bySurname('A Young', 'B Ávila', 'C Marsh', 'D Khan')).toBe('Hall: surnames before M; Annexe: surnames from M');
  expect(bySurname('A Young', 'B Khan', 'C Abel', 'D Khan')).toBe(
    'Hall: surnames up to KHAN; Annexe: surnames from KHAN',
  );
});

test('where no ranges would be true there are none, and students are sent to their own timetables', () => {
  const mixed = split({}, (stored) =>
    JSON.parse(JSON.stringify(stored).replace(/"student":"([23])"/g, (_, id) => `"student":"${5 - Number(id)}"`)),
  );
  expect(roomsOf(mixed)).toBe('Hall, Annexe');
  expect(textOf(mixed, 'byCourse')).toContain('go to the one on your own timetable');
});

test('a few students who are out of order are named, and seating afresh needs no such exception', () => {
  const ids = Array.from({ length: 30 }, (_, place) => String(10 + place));
  const data = example({ P: ids }, { rooms: rooms.map((room) => ({ ...room, seats: 15 })) });
  const text = JSON.stringify(seat(data, at(data, { P: 0 })).stored);
  const swapped = JSON.parse(text.replace(/"student":"(14|35)"/g, (_, id) => `"student":"${49 - Number(id)}"`));
  const posted = (timetable) => roomsOf(contextOf(data.dataset, { timetable }));
  expect(posted(swapped)).toBe('Annexe: id 14; Hall: id 35. Otherwise Hall: ids up to 24; Annexe: ids after 24');
  expect(JSON.stringify(arrangeAllSeats(resolveTimetable(data, swapped)).stored)).toBe(text);
});

test('a surname is filed alike, whichever way round the name is written', () => {
  expect(['Ann van Dijk', 'van Dijk, Ann', 'de la Cruz, Ana', 'Le, Minh'].map((name) => surnameOf({ name }))).toEqual([
    'Dijk',
    'Dijk',
    'Cruz',
    'Le',
  ]);
});

test('two who overflow are named together, even where their surnames happen to come last', () => {
  const ids = Array.from({ length: 30 }, (_, place) => String(10 + place));
  const students = ids.map((id) => ({ id, name: ['14', '20'].includes(id) ? 'A Young' : 'A Khan' }));
  const halls = [
    { name: 'Hall', seats: 28 },
    { name: 'Annexe', seats: 2 },
  ];
  const data = example({ P: ids }, { rooms: halls, students, seatOrder: 'surname' });
  const timetable = seat(data, at(data, { P: 0 })).stored;
  expect(roomsOf(contextOf({ ...data.dataset, seatOrder: 'id' }, { timetable }))).toBe(
    'Annexe: ids 14 and 20. Otherwise Hall',
  );
});
