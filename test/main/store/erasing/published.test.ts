import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Store } from '../../../../main/store';
import { type Dataset, emptyDataset } from '../../../../shared/model/dataset';
import { indexDataset } from '../../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../../shared/model/timetable';
import { staffNoticesBetween, staffNoticesSinceTold } from '../../../../shared/rota/changes';
import { withRota } from '../../../../shared/rota/make-rota';
import { verdictOf } from '../../../../shared/rules/verdict';
import { seat } from '../../../../shared/seating/seat';
import { withAlternativeTimes } from '../../../../shared/editing/alternative-times';
import { rotaOf } from '../../../../shared/timetable/duties';
import { type ResolvedTimetable, resolveTimetable } from '../../../../shared/timetable/resolve';
import { anyBookings, tinyDatasets } from '../../../support/arbitraries';
import { cases } from '../../../support/cases';
import { at, days, example, people } from '../../../support/examples';
import { storeIn } from '../example';
import { eraseStudent, publishedSeats } from './example';

const STAFF = people('T', 6).map((id) => ({ id }));

function publish(store: Store, dataset: Dataset, timetable: Timetable) {
  const institutionId = store.institutions.create({ name: `College ${store.institutions.list().length}` }).id;
  const { id } = store.datasets.create(institutionId, 'Term', { ...emptyDataset(), ...dataset });
  const version = store.timetables.publish(store.timetables.create(id, { name: 'Draft', timetable }).id).id;
  const read = (data?: Dataset) => {
    const { frozen, timetable: stored } = store.timetables.open(version);
    return resolveTimetable(indexDataset(data ?? frozen!), stored);
  };
  return { id, published: () => read(), today: () => read(store.datasets.open(id).dataset) };
}

const dutiesOf = (timetable: ResolvedTimetable) =>
  rotaOf(timetable)
    .duties.flatMap(({ staff, room, role, from, to }) =>
      staff ? `${staff.id} ${room?.name} ${role} ${from} ${to}` : [],
    )
    .sort();
const faultsOf = (timetable: ResolvedTimetable) => verdictOf(timetable).reasons.map(({ kind }) => kind);
const othersSeats = (store: Store, ...ids: string[]) => publishedSeats(store).filter(([id]) => !ids.includes(`${id}`));

test('a version stays complete without the only student of an exam that expects more, who sat apart', async () => {
  const store = storeIn();
  const data = example(
    { LAT: { students: ['Z'], expected: 3 }, ART: people('A', 2) },
    {
      students: [{ id: 'Z', separateRoom: true }, ...people('A', 2).map((id) => ({ id }))],
      rooms: [
        { name: 'Hall', seats: 9 },
        { name: 'Office', seats: 1, separate: true },
      ],
    },
  );
  const { published, today } = publish(store, data.dataset, seat(data, at(data, { LAT: 0, ART: 1 })).stored);
  expect(faultsOf(published())).toEqual([]);
  await eraseStudent(store, 'Z');
  expect([faultsOf(published()), published().data.exams[0].spare]).toEqual([[], 2]);
  expect(today().data.dataset.courses[0].expected).toBe(3);
});

test.each(['A1', 'L1'])('late students keep their sittings of a divided exam when %s is erased', async (erased) => {
  const store = storeIn();
  const data = example(
    { ICT: { students: [...people('A', 4), ...people('L', 3)], sittings: 2 } },
    { calendar: days(1) },
  );
  const sittings = [
    ['A3', 'A4'],
    ['A1', 'A2'],
  ];
  const placements = [{ exam: 'ICT', period: data.periods[0].id, rooms: [], sittings }];
  const { id } = publish(store, data.dataset, { placements, alternativeTimes: [] });
  const seats = othersSeats(store, erased);
  await eraseStudent(store, erased);
  expect(publishedSeats(store)).toEqual(seats);
  expect(store.timetables.list(id).map(({ stale }) => stale)).toEqual([false, false]);
});

test.each([
  ['one sitting', 'B1', 4],
  ['two exams', 'L1', 3],
])('fixed papers that were %s stay so without %s', async (_, erased, both) => {
  const store = storeIn();
  const paper = (students: string[]) => ({ students, minutes: 45, fixedAt: '2027-01-11 09:00' });
  const data = example(
    { LISTEN: paper([...people('B', both), 'L1']), READ: paper(people('B', both)) },
    { calendar: days(1), rooms: [{ name: 'Hall', seats: 20 }] },
  );
  const bookings = data.exams.map(({ code }) => ({ exam: code, period: data.periods[0].id }));
  const { today } = publish(store, data.dataset, seat(data, bookings).stored);
  const seats = othersSeats(store, erased);
  await eraseStudent(store, erased);
  expect(today().data.exams).not.toHaveLength(data.exams.length);
  expect(publishedSeats(store)).toEqual(seats);
});

test('a published rota keeps every duty and its hours, in backups too, and the next one says who has lost theirs', async () => {
  const store = storeIn();
  const students = [
    { id: 'Y', extraTimePercent: 50 },
    { id: 'Z', separateRoom: true, reader: true },
    { id: 'A1' },
    { id: 'A2' },
  ];
  const data = example(
    { ART: { students: students.map(({ id }) => id), minutes: 60 } },
    {
      students,
      calendar: days(1),
      rooms: [
        { name: 'Hall', seats: 9 },
        { name: 'Office', seats: 1, separate: true },
      ],
      staff: STAFF,
      invigilation: { per: 2 },
    },
  );
  const { published, today } = publish(store, data.dataset, withRota(seat(data, at(data, { ART: 0 })), 'anew').stored);
  const duties = dutiesOf(published());
  expect(duties).toHaveLength(4);
  await store.backups.create();
  for (const id of ['Z', 'Y']) await eraseStudent(store, id);
  expect([dutiesOf(published()), staffNoticesSinceTold(published())]).toEqual([duties, []]);
  expect(dutiesOf(today())).toHaveLength(1);
  expect([staffNoticesBetween(published(), today()).length, staffNoticesSinceTold(today()).length]).toEqual([4, 4]);
  await store.backups.restore(store.backups.state().backups[0].name);
  expect(dutiesOf(published())).toEqual(duties);
});

test('in any version, the others keep their times, seats and duties, and nothing new is wrong with it', async () => {
  const store = storeIn();
  const drawn = tinyDatasets({ conflictSittings: true, fixedDates: true }).chain((dataset) =>
    fc.tuple(fc.constant({ ...dataset, staff: STAFF }), anyBookings(indexDataset(dataset)), fc.nat()),
  );
  const property = fc.asyncProperty(drawn, async ([dataset, bookings, pick]) => {
    fc.pre(dataset.students.length > 0);
    const timetable = withRota(withAlternativeTimes(seat(indexDataset(dataset), bookings)), 'anew').stored;
    const { id, published } = publish(store, dataset, timetable);
    const studentId = dataset.students[pick % dataset.students.length].id;
    const [seats, before] = [othersSeats(store, studentId), published()];
    await eraseStudent(store, studentId);
    const after = published();
    expect([publishedSeats(store), dutiesOf(after)]).toEqual([seats, dutiesOf(before)]);
    if (after.data.exams.some(({ students }) => students.length > 0))
      expect(faultsOf(before)).toEqual(expect.arrayContaining(faultsOf(after)));
    await store.datasets.delete(id);
  });
  await fc.assert(property, { seed: 1, numRuns: cases(100) });
});
