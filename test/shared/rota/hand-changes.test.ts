import { expect, test } from 'vitest';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { staffNoticesBetween } from '../../../shared/rota/changes';
import { newRotaProblems, takersOf, withDutyGiven } from '../../../shared/rota/hand-changes';
import { withRota } from '../../../shared/rota/make-rota';
import { rotaProblemsOf } from '../../../shared/rota/objections';
import { seat } from '../../../shared/seating/seat';
import { rotaOf, withDuties } from '../../../shared/timetable/duties';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example } from '../../support/examples';
import { mendHere } from '../../support/solving';

const staff = [{ id: 'A' }, { id: 'B' }, { id: 'Away', unavailable: ['2027-01-11'] }, { id: 'Free' }];
const rooms = [
  { name: 'Hall', seats: 1 },
  { name: 'Annexe', seats: 1 },
];
const data = example({ P: ['p'], Q: ['q'] }, { calendar: days(2, ['09:00']), rooms, staff });
const bare = seat(data, at(data, { P: [0, 'Hall'], Q: [0, 'Annexe'] }));
const given = withDuties(
  bare,
  rotaOf(bare).duties.map((duty, place) => ({ ...duty, staff: data.dataset.staff![place] })),
);
const [inHall, inAnnexe] = rotaOf(given).duties;
const who = (timetable) => rotaOf(timetable).duties.map(({ staff }) => staff?.id);

test('those who are free come before those who would swap, and those who cannot come last', () => {
  expect(takersOf(given, inHall).map(({ staff, inReturn, objection }) => [staff.id, inReturn, objection])).toEqual([
    ['Free', undefined, null],
    ['B', inAnnexe, null],
    ['Away', undefined, 'unavailable'],
  ]);
});

test('a swap outlasts a new rota, and what a change would break is known first', () => {
  const swapped = withDutyGiven(given, inHall, inAnnexe.staff, inAnnexe);
  expect([who(withRota(swapped, 'anew')), newRotaProblems(given, swapped)]).toEqual([['B', 'A'], []]);
  expect(newRotaProblems(given, withDutyGiven(given, inHall, inAnnexe.staff))).toEqual([
    expect.stringMatching(/^B is .* but has another duty then/),
  ]);
});

test('mending a timetable gives away the duty of someone who is ill, even if it is pinned', async () => {
  const pinned = withDutyGiven(given, inHall, inHall.staff);
  const today = indexDataset({ ...data.dataset, staff: staff.with(0, { id: 'A', unavailable: ['2027-01-11'] }) });
  const mended = resolveTimetable(today, await mendHere(today, pinned.stored));
  expect(who(mended)).toEqual(['Free', 'B']);
  expect(staffNoticesBetween(pinned, mended).map(({ staff }) => staff.id)).toEqual(['A', 'Free']);
});

test('a fault is said to outlast mending only where it does', () => {
  const onePinned = withDutyGiven(given, inAnnexe, inHall.staff);
  const bothPinned = withDutyGiven(onePinned, rotaOf(onePinned).duties[0], inHall.staff);
  const outcomes = [onePinned, bothPinned].map((timetable) => [
    rotaProblemsOf(timetable).map(({ sentence }) => sentence.includes('mending leaves it')),
    rotaProblemsOf(withRota(timetable, 'mend')).length,
  ]);
  expect(outcomes).toEqual([
    [[false], 0],
    [[true], 1],
  ]);
});
