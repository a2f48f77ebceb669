import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeRoom } from '../../../shared/editing/rooms';
import type { Dataset, Room } from '../../../shared/model/dataset';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { evaluate } from '../../../shared/rules/evaluate';
import { sampleDataset } from '../../../shared/sample';
import { seat } from '../../../shared/seating/seat';
import { changesBetween } from '../../../shared/timetable/changes';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { roomPlanOf, staysOf } from '../../../shared/timetable/stays';
import { ALL_TESTS, cases } from '../../support/cases';
import { at, days, example, people } from '../../support/examples';
import { referenceOrSkip } from '../../support/reference';
import { mendHere, solveHere } from '../../support/solving';
import { needlessSplits } from '../../support/splits';
import { loadCork, loadNottingham } from '../../support/universities';

/** The room is removed, or else closed at those times. */
async function mendedWithout(before: ResolvedTimetable, room: Room, unavailable?: string[]) {
  const { dataset } = before.data;
  const rooms = dataset.rooms.flatMap((each) =>
    each.id !== room.id ? each : unavailable ? { ...each, unavailable } : [],
  );
  const data = indexDataset({ ...dataset, rooms });
  return resolveTimetable(data, await mendHere(data, before.stored));
}

async function generated(dataset: Dataset) {
  const data = indexDataset(dataset);
  return resolveTimetable(data, await solveHere(data, { steps: 100_000, attempts: 1 }));
}

test('removing the sample’s Long Gallery splits no exam that a free room would hold, and tells only those who were in it', async () => {
  const before = await generated(sampleDataset());
  const room = before.data.rooms.find(({ name }) => name === 'Long Gallery')!;
  const after = await mendedWithout(before, room);
  expect([evaluate(after).feasible, needlessSplits(before, after)]).toEqual([true, []]);
  const seats = roomPlanOf(before)
    .rooms.get(room)!
    .flatMap((stay) => stay.seats.filter(({ student }) => student >= 0));
  expect(changesBetween(before, after).notices.length).toBe(seats.length);
});

test.for([
  ['nottingham', loadNottingham],
  ['cork', loadCork],
] as const)(
  'closing any one room of %s adds no split that a free room would avoid',
  { timeout: 900_000 },
  async ([name, load], context) => {
    referenceOrSkip(context, 'data', name);
    const before = await generated(load());
    const used = [...roomPlanOf(before).rooms.keys()].sort((a, b) => b.seats - a.seats);
    for (const room of ALL_TESTS ? used : [used[2], used[6]]) {
      const after = await mendedWithout(before, room, ['00:00-24:00']);
      expect(roomPlanOf(after).stays.some((stay) => stay.room.id === room.id)).toBe(false);
      expect(needlessSplits(before, after), room.name).toEqual([]);
    }
  },
);

test('nor does closing a made-up room, for good or for some hours', async () => {
  const sizes = (least: number, most: number, max: number) =>
    fc.array(fc.integer({ min: 4, max }), { minLength: least, maxLength: most });
  const closures = fc.constantFrom(undefined, ['2027-01-11'], ['2027-01-11 11:10-12:00']);
  const rules = fc.constantFrom(
    DEFAULT_RULES,
    DEFAULT_RULES.filter(({ kind }) => kind !== 'gather-extra-time'),
    [],
  );
  let displaced = 0;
  await fc.assert(
    fc.asyncProperty(
      sizes(2, 6, 45),
      sizes(4, 7, 90),
      fc.nat(),
      closures,
      rules,
      async (exams, seats, pick, closure, given) => {
        const courses = Object.fromEntries(exams.map((size, exam) => [`E${exam}`, people(`e${exam}-`, size)]));
        const data = example(courses, {
          calendar: days(2, ['09:00']),
          rooms: seats.map((count, room) => ({ name: `R${room}`, seats: count })),
          students: exams.map((_, exam) => ({ id: `e${exam}-1`, extraTimePercent: 25 })),
          rules: [...given],
        });
        const before = seat(data, at(data, Object.fromEntries(Object.keys(courses).map((code) => [code, 0]))));
        fc.pre(evaluate(before).feasible);
        const { stays } = roomPlanOf(before);
        const after = await mendedWithout(before, stays[pick % stays.length].room, closure);
        displaced += Math.sign(changesBetween(before, after).notices.length);
        expect([evaluate(after).broken, needlessSplits(before, after)]).toEqual([[], []]);
      },
    ),
    { seed: 1, numRuns: cases(400) },
  );
  expect(displaced).toBeGreaterThan(cases(400) / 2);
});

test('an exam that makes way for another goes whole to a free room, not to that of its extra time', () => {
  const data = example(
    { A: people('a', 57), B: people('b', 50) },
    {
      rooms: Object.entries({ Hall: 60, Gym: 60, Late: 30, Free: 60 }).map(([name, seats]) => ({ name, seats })),
      students: [{ id: 'a1', extraTimePercent: 25 }],
      rules: [...DEFAULT_RULES],
    },
  );
  const [hall, gym, late] = data.rooms;
  const bookings = at(data, { A: 0, B: [0, 'Gym'] });
  bookings[0].rooms = [
    { room: hall.id, seats: 56 },
    { room: late.id, seats: 1 },
  ];
  const before = seat(data, bookings);
  const partsOf = (timetable: ResolvedTimetable) =>
    Object.fromEntries(
      staysOf(data, timetable.placed.get(data.exams[0])).map(({ room, seats }) => [room.name, seats.length]),
    );
  expect(partsOf(before)).toEqual({ Hall: 56, Late: 1 });
  const after = changeRoom(before, { exam: data.exams[1], period: data.periods[0] }, gym, hall);
  expect(partsOf(after)).toEqual({ Gym: 56, Late: 1 });
});
