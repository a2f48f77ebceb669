import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Staff } from '../../../shared/model/staff';
import { staffNoticesBetween } from '../../../shared/rota/changes';
import { Network } from '../../../shared/rota/flow';
import { minutesOn } from '../../../shared/rota/loads';
import { withRota } from '../../../shared/rota/make-rota';
import { clashBetween, dutiesByStaff, objectionTo, rotaProblemsOf } from '../../../shared/rota/objections';
import { fairMinutes } from '../../../shared/rota/shares';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { type Duty, dutyKey, rotaOf, withDuties } from '../../../shared/timetable/duties';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { partsOf } from '../../../shared/timetable/staying-on';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { at, days, example, type Exams, people, type GivenParts } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { cases } from '../../support/cases';

const staffOf = (...ids: string[]): Staff[] => ids.map((id) => ({ id }));
const dataOf = (exams: Exams, parts: GivenParts) =>
  example(exams, {
    calendar: days(2, ['09:00', '11:15']),
    rooms: [{ name: 'Hall', seats: 99 }],
    usualMinutes: 120,
    ...parts,
  });
const rota = (data: IndexedDataset, places) => withRota(seat(data, at(data, places)), 'anew');
const lines = (timetable: ResolvedTimetable) =>
  rotaOf(timetable).duties.map(({ period, role, staff }) => `${period.index} ${role} ${staff?.id ?? '-'}`);
const said = (timetable: ResolvedTimetable) => rotaProblemsOf(timetable).map(({ sentence }) => sentence);

test('a room has its ratio with a chief, a scribe is a duty, and reserves stand by until extra time ends', () => {
  const data = dataOf(
    { A: ['a', ...people('s', 61)] },
    {
      students: [{ id: 'a', scribe: true, extraTimePercent: 25 }],
      rooms: [
        { name: 'Hall', seats: 99 },
        { name: 'Office', seats: 1, invigilators: 1 },
      ],
      staff: [...staffOf(...people('T', 5)), { id: 'C1', chief: true }, { id: 'C2', chief: true }],
      invigilation: { least: 2, per: 30, reserves: 1 },
    },
  );
  const { duties } = rotaOf(rota(data, { A: 0 }));
  expect(duties.map(({ room, role, from, to }) => `${room?.name} ${role} ${to - from}`)).toEqual([
    'Hall chief 120',
    'Hall invigilator 120',
    'Hall invigilator 120',
    'Office chief 150',
    'Office helper 150',
    'undefined reserve 150',
  ]);
  expect(duties.map(({ staff }) => staff?.id[0]).join('')).toBe('CTTCTT');
});

test('a duty for which nobody is free is named as unfilled, with why, and a reserve goes before it does', () => {
  const staff = [
    { id: 'T1', unavailable: ['2027-01-11 10:30-11:00'] },
    { id: 'T2', unavailable: ['2027-01-11'] },
  ];
  const timetable = rota(dataOf({ A: ['a'], B: ['b'] }, { staff, invigilation: { reserves: 1 } }), { A: 0, B: 1 });
  expect(lines(timetable)).toEqual(['0 invigilator -', '0 reserve -', '1 invigilator T1', '1 reserve -']);
  expect(said(timetable)[0]).toMatch(
    /^Nobody is invigilator in Hall \(A\) at .* 09:00\. Of the staff, 2 are not available\.$/,
  );
  expect(said(timetable)[2]).toContain('T1 has another duty then and T2 is not available');
});

test.each([
  ['barred', ['0 invigilator T2', '2 invigilator T1']],
  ['preferred', ['0 invigilator T1', '2 invigilator T2']],
] as const)('lecturers are %s in their own exam’s room', (ownExam, expected) => {
  const exams = { A: { students: ['a'], lecturers: ['r. vale'] }, B: ['b'] };
  const staff = [{ id: 'T1', name: 'R. Vale' }, { id: 'T2' }];
  for (const each of [staff, staff.toReversed()])
    expect(lines(rota(dataOf(exams, { staff: each, invigilation: { ownExam } }), { A: 0, B: 2 }))).toEqual(expected);
});

test('a scribe is never the exam’s lecturer, even where lecturers are wanted in their own room', () => {
  const exams = { A: { students: ['a'], lecturers: ['T1'] } };
  const parts = { students: [{ id: 'a', scribe: true }], invigilation: { ownExam: 'preferred' as const } };
  const helperAmong = (...ids: string[]) =>
    lines(rota(dataOf(exams, { ...parts, staff: staffOf(...ids) }), { A: 0 })).find((line) => line.includes('helper'));
  expect([helperAmong('T1', 'T2'), helperAmong('T1')]).toEqual(['0 helper T2', '0 helper -']);
});

test('each person’s duties fall on one day where they can', () => {
  const data = dataOf(
    { A: ['a'], B: ['b'], C: ['c'], D: ['d'] },
    { staff: [{ id: 'T1', unavailable: ['2027-01-11 09:00'] }, { id: 'T2' }] },
  );
  expect(lines(rota(data, { A: 0, B: 1, C: 2, D: 3 })).map((line) => line.at(-1))).toEqual(['2', '2', '1', '1']);
});

test('when an exam moves or someone falls ill, only those duties change, and those staff are told', () => {
  const exams = { A: ['a'], B: ['b'], C: ['c'] };
  const data = dataOf(exams, { staff: staffOf('T1', 'T2', 'T3') });
  const before = rota(data, { A: 0, B: 1, C: 2 });
  const [a, b, c] = rotaOf(before).duties.map(({ staff }) => staff!.id);
  const moved = seat(data, at(data, { A: 0, B: 1, C: 3 }), before);
  expect([rotaOf(moved).ended.length, said(moved)]).toEqual([1, [expect.stringContaining('mend the rota')]]);
  const told = (after) =>
    staffNoticesBetween(before, withRota(after, 'mend')).map(({ staff, lost, gained }) => [
      staff.id,
      lost.length,
      gained.length,
    ]);
  expect(told(moved)).toEqual([[c, 1, 1]]);

  const ill = dataOf(exams, { staff: [...staffOf(b, c), { id: a, unavailable: ['2027-01-11'] }] });
  expect(said(resolveTimetable(ill, before.stored))).toEqual([
    expect.stringMatching(`^${a} is .*, but is not available`),
  ]);
  expect(told(resolveTimetable(ill, before.stored))).toEqual(
    [
      [b, 0, 1],
      [a, 1, 0],
    ].sort(),
  );
});

test('a pinned duty stays when the rota is made anew', () => {
  const data = dataOf({ A: ['a'], B: ['b'] }, { staff: [{ id: 'T1' }, { id: 'Guest', share: 0 }] });
  const first = rota(data, { A: 0, B: 2 });
  const [duty, other] = rotaOf(first).duties;
  const pinned = withDuties(first, [{ ...duty, staff: data.dataset.staff![1], pinned: true }, other]);
  expect([lines(first), lines(withRota(pinned, 'anew'))]).toEqual([
    ['0 invigilator T1', '2 invigilator T1'],
    ['0 invigilator Guest', '2 invigilator T1'],
  ]);
});

test('the search can be told to respect the number of staff', async () => {
  const exams = Object.fromEntries(['A', 'B', 'C', 'D'].map((code) => [code, people(code, 25)]));
  const early = { kind: 'early-in-the-day', must: false } as const;
  const parts = {
    calendar: days(1, ['09:00', '14:00']),
    rooms: [{ name: 'Hall', seats: 200 }],
    staff: staffOf('T1', 'T2', 'T3'),
    invigilation: { reserves: 1 },
  };
  const unfilled = async (rules) => {
    const data = dataOf(exams, { ...parts, rules });
    const timetable = resolveTimetable(data, await solveHere(data));
    return [
      evaluate(timetable).feasible,
      lines(withRota(timetable, 'anew')).filter((line) => line.endsWith('-')).length,
    ];
  };
  expect([await unfilled([early]), await unfilled([early, { kind: 'enough-staff', must: true }])]).toEqual([
    [true, 2],
    [true, 0],
  ]);
});

/** Every room has an exam of its own in each period. */
function fullHouse(roomCount: number, starts: string[], parts: GivenParts) {
  const rooms = people('R', roomCount).map((name, index) => ({
    name,
    seats: 1,
    campus: ['North', 'South'][index % 2],
  }));
  const codes = people('E', roomCount * starts.length);
  const data = dataOf(Object.fromEntries(codes.map((code) => [code, [code]])), {
    calendar: days(1, starts),
    rooms,
    ...parts,
  });
  const places = codes.map((code, index) => [code, [Math.floor(index / roomCount), rooms[index % roomCount].name]]);
  return rota(data, Object.fromEntries(places));
}

test('the work of a rota grows with the staff and with the rooms, and not with their product', () => {
  const arcs = [40, 160].map((size) => {
    using added = vi.spyOn(Network.prototype, 'addArc');
    const staff = people('T', size).map((id, index) => ({ id, exams: [`E${index + 1}`] }));
    expect(said(fullHouse(size, ['09:00'], { staff, invigilation: { ownExam: 'barred' } }))).toEqual([]);
    return added.mock.calls.length;
  });
  expect(arcs[1] / arcs[0]).toBeLessThan(6);
});

test('with no staff to spare and no time to travel, everyone keeps to one campus and every duty is filled', () => {
  const staff = people('T', 40).map((id, index) => ({ id, exams: [`E${(7 * index) % 160}`] }));
  expect(
    said(fullHouse(40, ['09:00', '11:15', '13:30', '15:45'], { staff, invigilation: { ownExam: 'barred' } })),
  ).toEqual([]);
});

/** Unfilled duties, then how little the filled ones matter, then the duties that nobody was told of. */
function standingOf(duties: Duty[], before: Duty[]): number[] {
  const filled = duties.filter(({ staff }) => staff);
  const count = (role: string) => filled.filter((duty) => duty.role === role).length;
  const firstPlaces = new Set(
    filled.filter(({ role }) => role !== 'reserve').map((duty) => dutyKey(duty) + duty.parts?.length),
  );
  return [
    duties.length - filled.length,
    count('reserve') - count('chief') - firstPlaces.size,
    filled.filter((duty) => !isTold(duty, before)).length,
  ];
}

const isTold = (duty: Duty, before: Duty[]) =>
  before.some(
    (old) =>
      old.staff === duty.staff && partsOf(old).some((part) => partsOf(duty).map(dutyKey).includes(dutyKey(part))),
  );

/** A load within a quarter of an hour of a fair one is fair. */
function unfairnessOf(data: IndexedDataset, duties: Duty[]): number {
  const loads = dutiesByStaff(duties);
  const gaps = Array.from(fairMinutes(data, duties), ([person, fair]) => minutesOn(loads.get(person) ?? []) - fair);
  return gaps.reduce((total, gap) => total + Math.max(0, Math.abs(gap) - 15) ** 2, 0);
}

/** Whether one duty that nobody was told of has changed hands, or two have been swapped. */
function isOneExchange(duties: Duty[], other: Duty[], before: Duty[]): boolean {
  const [a, b = a, ...more] = duties.flatMap((duty, at) => (duty.staff === other[at].staff ? [] : at));
  const isOpen = (at: number) => !!duties[at].staff && !!other[at].staff && !isTold(duties[at], before);
  const isSwap = a === b || (duties[a].staff === other[b].staff && duties[b].staff === other[a].staff);
  return a !== undefined && more.length === 0 && isOpen(a) && isOpen(b) && isSwap;
}

function* everyRota(data: IndexedDataset, [duty, ...rest]: Duty[], given: Duty[] = []): Generator<Duty[]> {
  if (!duty) return yield given;
  for (const staff of [null, ...data.dataset.staff!.filter(({ share }) => share !== 0)]) {
    if (
      !staff ||
      !objectionTo(
        data,
        staff,
        duty,
        given.filter((each) => each.staff === staff),
      )
    )
      yield* everyRota(data, rest, [...given, { ...duty, staff }]);
  }
}

test('in tiny cases no rota fills more or changes fewer, and no exchange is fairer, made anew or mended', async () => {
  const inputs = tinyDatasets({ rules: 0 })
    .filter(({ staff }) => (staff?.length ?? 0) > 1)
    .chain((dataset) =>
      fc.tuple(fc.constant(dataset), anyBookings(indexDataset(dataset)), anyBookings(indexDataset(dataset))),
    );
  const seen = { cases: 0, short: 0, overlapping: 0 };
  for (const [dataset, first, second] of await fc.sample(inputs, { seed: 15, numRuns: cases(1000) })) {
    const data = indexDataset(dataset);
    const anew = withRota(seat(data, first), 'anew');
    const mended = withRota(
      seat(
        data,
        [...first.slice(0, 2), ...second.filter(({ exam }) => !first.slice(0, 2).some((each) => each.exam === exam))],
        anew,
      ),
      'mend',
    );
    for (const [timetable, before] of [
      [anew, []],
      [mended, rotaOf(anew).duties],
    ] as [ResolvedTimetable, Duty[]][]) {
      const { duties } = rotaOf(timetable);
      if (duties.length > 6) continue;
      const all = [...everyRota(data, duties)];
      const [best] = all
        .map((each) => standingOf(each, before))
        .sort((a, b) => a.map((each, at) => each - b[at]).find(Boolean) ?? 0);
      expect(standingOf(duties, before), JSON.stringify([dataset, first, second])).toEqual(best);
      for (const other of all.filter((each) => isOneExchange(duties, each, before)))
        expect(unfairnessOf(data, other)).toBeGreaterThanOrEqual(unfairnessOf(data, duties) - 1);
      expect(rotaProblemsOf(timetable).filter(({ kind }) => kind !== 'unfilled')).toEqual([]);
      seen.cases++;
      seen.short += Number(best[0] > 0);
      seen.overlapping += Number(
        duties.some((a) => a.parts || duties.some((b) => a.from < b.from && clashBetween(data, a, b))),
      );
    }
  }
  expect(Math.min(seen.cases / 5, seen.short, seen.overlapping)).toBeGreaterThan(cases(40));
}, 120_000);
