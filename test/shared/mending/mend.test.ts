import { expect, test } from 'vitest';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { attendancesOfStudent } from '../../../shared/timetable/attendances';
import { changesBetween, studentsToTell } from '../../../shared/timetable/changes';
import { unfixedAlternativesOf, resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, people, type GivenParts } from '../../support/examples';
import { mendHere } from '../../support/solving';

const parts: GivenParts = { calendar: days(3, ['09:00+180', '14:00+180']), rooms: [{ name: 'Hall', seats: 300 }] };

/** Four exams in two periods, of which B and D each gain a student who has the other paper of that period. */
async function afterLateClashes(allowed: boolean, choice?: boolean) {
  const examsWith = (late: string[][]) => ({
    A: { students: people('a', 150), minutes: 90 },
    B: { students: [...people('b', 130), ...late[0]], minutes: 90 },
    C: { students: people('c', 150), minutes: 120 },
    D: { students: [...people('d', 133), ...late[1]], minutes: 120 },
  });
  const earlier = example(examsWith([[], []]), parts);
  const told = seat(earlier, at(earlier, { A: 0, B: 0, C: 2, D: 2 }));
  const data = example(examsWith([['a1'], ['c1']]), { ...parts, alternativePolicy: { allowed } });
  const after = resolveTimetable(data, await mendHere(data, told.stored, choice));
  expect(evaluate(after).feasible).toBe(true);
  return { after, toTell: studentsToTell(changesBetween(told, after).notices) };
}

test.each([
  ['asked for', false, true],
  ['allowed by the dataset', true, undefined],
])('C8: two late clashes are mended by two conflict sittings, where those are %s', async (_, allowed, choice) => {
  const { after, toTell } = await afterLateClashes(allowed, choice);
  expect([toTell, unfixedAlternativesOf(after).length]).toEqual([2, 2]);
  const [first, second] = attendancesOfStudent(after, after.data.studentIndex.get('a1') as number);
  expect([second.period?.start, second.seat]).toEqual(['10:45', first.seat]);
});

test.each([
  ['not allowed', false, undefined],
  ['declined', true, false],
])('C8: and by moving 265 students, where they are %s', async (_, allowed, choice) => {
  const { after, toTell } = await afterLateClashes(allowed, choice);
  expect([toTell, unfixedAlternativesOf(after).length]).toEqual([265, 0]);
});

test('an exam is moved where conflict sittings would spare nobody', async () => {
  const data = example({ A: people('a', 9), B: ['a1', 'a2'] }, { ...parts, alternativePolicy: { allowed: true } });
  const after = resolveTimetable(data, await mendHere(data, seat(data, at(data, { A: 0, B: 0 })).stored));
  expect([evaluate(after).feasible, unfixedAlternativesOf(after)]).toEqual([true, []]);
});

test.each<[string, GivenParts['rules']]>([
  ['shares a student with the exam of every period', []],
  ['must sit with an exam that shares a student', [{ kind: 'same-period', exams: ['A', 'N'], must: true }]],
])('a new exam that %s is placed with one conflict sitting', async (_, rules) => {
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

test('a later mend leaves a conflict sitting as it was told, and takes it back once its clash has gone', async () => {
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
