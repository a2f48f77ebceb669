import { expect, test } from 'vitest';
import { evaluate } from '../../../shared/rules/evaluate';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { attendancesOfStudent } from '../../../shared/timetable/attendances';
import { changesBetween, studentsToTell } from '../../../shared/timetable/changes';
import { unfixedAlternativesOf, resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, people, type GivenParts } from '../../support/examples';
import { mendHere, offerHere } from '../../support/solving';

const parts: GivenParts = { calendar: days(3, ['09:00+180', '14:00+180']), rooms: [{ name: 'Hall', seats: 300 }] };

/** Four exams in two periods, of which B and D each gain a student who has the other paper of that period. */
async function afterLateClashes(allowed: boolean | undefined, way?: number) {
  const examsWith = (late: string[][]) => ({
    A: { students: people('a', 150), minutes: 90 },
    B: { students: [...people('b', 130), ...late[0]], minutes: 90 },
    C: { students: people('c', 150), minutes: 120 },
    D: { students: [...people('d', 133), ...late[1]], minutes: 120 },
  });
  const earlier = example(examsWith([[], []]), parts);
  const told = seat(earlier, at(earlier, { A: 0, B: 0, C: 2, D: 2 }));
  const data = example(examsWith([['a1'], ['c1']]), { ...parts, alternativePolicy: { allowed } });
  const mended =
    way === undefined
      ? await mendHere(data, told.stored)
      : (await offerHere(data, told.stored)).outcomes[way].timetable;
  const after = resolveTimetable(data, mended);
  expect(evaluate(after).feasible).toBe(true);
  return { after, toTell: studentsToTell(changesBetween(told, after).notices) };
}

test.each([
  ['chosen', undefined, 0],
  ['allowed by the dataset', true, undefined],
])('two late clashes are mended by two alternative times, where those are %s', async (_, allowed, way) => {
  const { after, toTell } = await afterLateClashes(allowed, way);
  expect([toTell, unfixedAlternativesOf(after).length]).toEqual([2, 2]);
  const [first, second] = attendancesOfStudent(after, after.data.studentIndex.get('a1') as number);
  expect([second.period?.start, second.seat]).toEqual(['10:45', first.seat]);
});

test.each([
  ['not allowed', false, undefined],
  ['not asked for', undefined, undefined],
  ['declined', true, 1],
])('and by moving 265 students, where they are %s', async (_, allowed, way) => {
  const { after, toTell } = await afterLateClashes(allowed, way);
  expect([toTell, unfixedAlternativesOf(after).length]).toEqual([265, 0]);
});

test('an exam is moved where alternative times would spare nobody', async () => {
  const data = example({ A: people('a', 9), B: ['a1', 'a2'] }, { ...parts, alternativePolicy: { allowed: true } });
  const after = resolveTimetable(data, await mendHere(data, seat(data, at(data, { A: 0, B: 0 })).stored));
  expect([evaluate(after).feasible, unfixedAlternativesOf(after)]).toEqual([true, []]);
});

test.each<[string, GivenParts['rules']]>([
  ['shares a student with the exam of every period', []],
  ['must sit with an exam that shares a student', [{ kind: 'same-period', exams: ['A', 'N'], must: true }]],
])('a new exam that %s is placed with one alternative time', async (_, rules) => {
  const exams = { A: ['x', ...people('a', 9)], B: ['y', 'a1', ...people('b', 9)], N: ['x', 'y', ...people('n', 9)] };
  const data = example(exams, {
    ...parts,
    calendar: days(1, ['09:00', '14:00']),
    rules,
    alternativePolicy: { allowed: true },
  });
  const before = seat(data, at(data, { A: 0, B: 1 }));
  const after = resolveTimetable(data, await mendHere(data, before.stored));
  expect([evaluate(after).feasible, unfixedAlternativesOf(after).length]).toEqual([true, 1]);
  expect(after.periodOf.slice(0, 2)).toEqual(before.periodOf.slice(0, 2));
});

test('a later mend leaves an alternative time as it was told, and takes it back once its clash has gone', async () => {
  const { after } = await afterLateClashes(true);
  const again = resolveTimetable(after.data, await mendHere(after.data, after.stored));
  expect(changesBetween(after, again).notices).toEqual([]);

  const exams = Object.fromEntries(after.data.dataset.courses.map(({ code, ...course }) => [code, course]));
  const [{ exam: moved }] = unfixedAlternativesOf(after).filter(({ period }) => period?.within);
  const other = moved.code === 'A' ? 'B' : 'A';
  const students = exams[other].students.filter((id) => id !== 'a1');
  const data = example({ ...exams, [other]: { ...exams[other], students } }, parts);
  const last = resolveTimetable(data, await mendHere(data, after.stored));
  expect(last.stored.alternativeTimes.map(({ student }) => student)).toEqual(['c1']);
  expect(evaluate(last).feasible).toBe(true);
});

test.each<[string, NonNullable<GivenParts['rules']>[number]]>([
  ['must have that period', { kind: 'allowed-periods', exams: ['LAW'], times: ['2027-01-12 09:00'], must: true }],
  ['must sit with a larger one there', { kind: 'same-period', exams: ['LAW', 'BIG'], must: true }],
])('an exam that %s moves no bystander for the one student whom they share', async (_, rule) => {
  const exams = { LAW: ['x', ...people('l', 10)], ECO: ['x', ...people('e', 60)], BIG: people('b', 150) };
  const data = example(exams, { ...parts, rules: [rule], alternativePolicy: { allowed: true } });
  const before = seat(data, at(data, { LAW: 0, ECO: 2, BIG: 2 }));
  const after = resolveTimetable(data, await mendHere(data, before.stored));
  const { exams: changed, notices } = changesBetween(before, after);
  expect([evaluate(after).feasible, unfixedAlternativesOf(after).length]).toEqual([true, 1]);
  expect([changed.map(({ code }) => code), studentsToTell(notices)]).toEqual([['LAW'], 11]);
});

test('an exam is moved rather than give a student a time that departs from the policy', async () => {
  const exams = {
    A: ['x', ...people('a', 9)],
    B: ['x', ...people('b', 5)],
    C: ['y', ...people('c', 9)],
    D: ['y', ...people('d', 9)],
  };
  const rules: GivenParts['rules'] = [{ kind: 'max-per-day', max: 1, must: true }];
  const data = example(exams, { ...parts, rules, alternativePolicy: { allowed: true } });
  const after = resolveTimetable(data, await mendHere(data, seat(data, at(data, { A: 4, B: 5, C: 0, D: 1 })).stored));
  expect(verdictOf(after).complete).toBe(true);
  expect(unfixedAlternativesOf(after).map(({ student }) => data.students[student].id)).toEqual(['y']);
});

test('two ways to mend are shown by what differs between them, apart from what both do', async () => {
  const examsWith = (late: string[]) => ({
    A: people('a', 150),
    B: [...people('b', 33), ...late],
    G: people('g', 299),
  });
  const earlier = example(examsWith([]), parts);
  const told = seat(earlier, at(earlier, { A: 0, B: 0, G: 5 }));
  const rules: GivenParts['rules'] = [{ kind: 'barred-periods', exams: ['G'], times: ['2027-01-13'], must: true }];
  const data = example(examsWith(['a1']), { ...parts, rules, alternativePolicy: { samePaper: false } });
  const { choice } = await offerHere(data, told.stored, { dataset: earlier.dataset, timetable: told.stored });
  expect(choice).toEqual({
    both: { movedExams: 1, toTell: 299 },
    ways: [
      { movedExams: [], movedStudents: 0, given: 1, toTell: 1, left: [] },
      { movedExams: ['B'], movedStudents: 34, given: 0, toTell: 34, left: [] },
    ],
  });
});

test.each([
  ['no student needs an alternative time', undefined, 1],
  ['they are forbidden', false, 0],
])('there is no choice where %s', async (_, allowed, period) => {
  const data = example(
    { A: people('a', 9), B: ['a1', ...people('b', 9)] },
    { ...parts, alternativePolicy: { allowed } },
  );
  const { outcomes, choice } = await offerHere(data, seat(data, at(data, { A: 0, B: period })).stored);
  expect([outcomes.length, choice, verdictOf(resolveTimetable(data, outcomes[0].timetable)).complete]).toEqual([
    1,
    undefined,
    true,
  ]);
});

test.each([
  ['is not offered where alternative times are allowed', true, undefined],
  ['is offered, saying so, where they must be asked for', undefined, ['1 student with a clash']],
])('a way that leaves two pinned exams clashing %s', async (_, allowed, left) => {
  const data = example(
    { A: people('a', 9), B: ['a1', ...people('b', 9)] },
    { ...parts, alternativePolicy: { allowed, samePaper: false } },
  );
  const pinned = at(data, { A: 0, B: 0 }).map((booking) => ({ ...booking, pinned: true }));
  const { outcomes, choice } = await offerHere(data, seat(data, pinned).stored);
  expect([verdictOf(resolveTimetable(data, outcomes[0].timetable)).complete, choice?.ways[1].left]).toEqual([
    true,
    left,
  ]);
});
