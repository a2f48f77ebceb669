// The policy for alternative times, from a set-up file to the command line's result.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadDataset } from '../../main/cli/dataset';
import { outcomeOf } from '../../main/cli/verdict';
import { setupFileOf } from '../../main/exporting/setup';
import type { Timetable } from '../../shared/model/timetable';
import type { SolveRequest } from '../../shared/model/solving';
import { verdictOf } from '../../shared/rules/verdict';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { temporaryFolder } from '../support/folders';
import { mendHere, solveHere } from '../support/solving';

const ENROLMENTS = ['student,exam', '101,ART1', '102,ART1', '103,ART1', '101,BIO1', '102,BIO1', '104,BIO1'].join('\n');
const DATES = ['2027-05-10', '2027-05-11', '2027-05-12', '2027-06-11'];
const ONE_A_DAY = { kind: 'max-per-day', max: 1 };
const bothOn = (date: string) => ({ kind: 'allowed-periods', exams: ['ART1', 'BIO1'], times: [date] });

function loaded(setup: object) {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => errors.mockRestore());
  const folder = temporaryFolder();
  const periods = DATES.flatMap((date) => ['09:30', '14:00'].map((start) => ({ date, start, minutes: 120 })));
  writeFileSync(join(folder, 'enrolments.csv'), ENROLMENTS);
  writeFileSync(join(folder, 'setup.json'), JSON.stringify({ periods, ...setup }));
  return loadDataset([join(folder, 'enrolments.csv')], { setup: join(folder, 'setup.json') });
}

async function solved(setup: object, goal: SolveRequest['goal'] = 'generate', from?: Timetable) {
  const dataset = loaded(setup);
  const { data } = dataset;
  const stored = await (goal === 'mend'
    ? mendHere(data, from!)
    : solveHere(data, { goal, from, steps: 3000, attempts: 3 }));
  const timetable = resolveTimetable(data, stored);
  const times = Array.from(timetable.alternatives.keys(), ({ period }) => `${period?.date} ${period?.start}`);
  return { timetable, times, outcome: outcomeOf(dataset, timetable, { obstacles: () => [], unplaced: () => [] }) };
}

test('two students with one exam a day sit their second the next morning, and not a month later', async () => {
  const { times, outcome } = await solved({ conflictSittings: true, rules: [ONE_A_DAY, bothOn('2027-05-10')] });
  expect(times).toEqual(['2027-05-11 09:30', '2027-05-11 09:30']);
  expect(outcome).toMatchObject({ feasible: true, conflictSittings: 2, warnings: [] });
});

test.each([
  ['later than your policy allows', '2027-05-10', '2027-05-12 09:30'],
  ['before the others', '2027-06-11', '2027-05-12 14:00'],
])('`true` alone leaves no exam out, and warns of a time that is %s', async (words, date, time) => {
  const students = ['101', '102'].map((id) => ({ id, unavailable: ['2027-05-11'] }));
  const setup = { students, rules: [ONE_A_DAY, bothOn(date)] };
  const { timetable, times, outcome } = await solved({ ...setup, conflictSittings: true });
  expect(times).toEqual([time, time]);
  expect(outcome).toMatchObject({ feasible: true, warnings: Array(2).fill(expect.stringContaining(words)) });
  expect(verdictOf(timetable).complete).toBe(false);

  const limited = await solved({ ...setup, conflictSittings: { within: 'next-day' } });
  expect([limited.times, limited.outcome.feasible]).toEqual([[], false]);
});

test.each<[SolveRequest['goal'], boolean]>([
  ['generate', false],
  ['improve', false],
  ['mend', false],
  ['generate', true],
  ['improve', true],
])('none outlives its reason in %s, with conflictSittings %s', async (goal, conflictSittings) => {
  const before = await solved({ conflictSittings: true, rules: [ONE_A_DAY, bothOn('2027-05-10')] });
  const { times, outcome } = await solved({ conflictSittings, rules: [ONE_A_DAY] }, goal, before.timetable.stored);
  expect([times, outcome.feasible]).toEqual([[], true]);
});

test('Improve keeps the alternative times that the officer asked for, though the policy says nothing', async () => {
  const rules = [ONE_A_DAY, bothOn('2027-05-10')];
  const before = await solved({ conflictSittings: true, rules });
  const { times, outcome } = await solved({ rules }, 'improve', before.timetable.stored);
  expect([times, outcome.feasible]).toEqual([before.times, true]);
});

test('a search keeps a student’s other exams clear of a fixed time that is no period’s start', async () => {
  const fixed = { student: '101', exam: 'ART1', start: '13:00', room: null, seat: null, note: '', fixed: true };
  const rules = [{ kind: 'allowed-periods', exams: ['BIO1'], times: ['2027-05-10 14:00'], must: false, weight: 1e6 }];
  const period = loaded({}).data.periods[0].id;
  const { timetable, outcome } = await solved({ rules }, 'generate', {
    placements: [],
    alternativeTimes: [{ ...fixed, period }],
  });
  expect([timetable.alternatives.size, outcome.unplaced, outcome.quality.clashes]).toEqual([1, [], 0]);
});

test('a set-up file gives the whole policy, and a fault in it is named', () => {
  const policy = { within: 'day', breakMinutes: 20, samePaper: false, points: 1000, stays: ['ART1', 'GEO1'] };
  const { data, warnings } = loaded({ conflictSittings: policy });
  expect(data.dataset.alternativePolicy).toEqual({ allowed: true, ...policy });
  expect(warnings).toEqual([expect.stringMatching(/there is no exam .GEO1./)]);
  expect(() => loaded({ conflictSittings: { within: 'week' } })).toThrow(
    /"conflictSittings.within" should be day or next-day or any/,
  );
  expect(() => loaded({ conflictSittings: { brake: 5 } })).toThrow(/brake. is not a field of "conflictSittings"/);
});

test.for([true, false, undefined])('a saved set-up file keeps a policy whose `allowed` is %s', (allowed) => {
  const alternativePolicy = { allowed, within: 'day' as const };
  const { text } = setupFileOf({ ...loaded({}).data.dataset, alternativePolicy }, 'term');
  expect(loaded(JSON.parse(text)).data.dataset.alternativePolicy).toEqual(alternativePolicy);
});

test('a student whom the only room cannot keep apart from their later paper is named in the warnings', async () => {
  const rules = [{ kind: 'allowed-periods', exams: ['ART1', 'BIO1'], times: ['2027-05-10 09:30'] }];
  const rooms = [{ name: 'Hall', seats: 20 }];
  const { timetable, outcome } = await solved({ rules, rooms, conflictSittings: { within: 'day' } });
  expect([outcome.feasible, verdictOf(timetable).complete]).toEqual([true, false]);
  expect(outcome.warnings.join()).toContain('is written in Hall in sight of');
});

test('where the policy is stated and no other room is free, a student in sight of their later paper is a problem', async () => {
  const rules = [{ kind: 'allowed-periods', exams: ['ART1', 'BIO1'], times: ['2027-05-10 09:30'] }];
  const rooms = [
    { name: 'Hall', seats: 20 },
    { name: 'Annexe', seats: 20, unavailable: ['2027-05-10'] },
  ];
  const { outcome } = await solved({ rules, rooms, conflictSittings: { within: 'day' } });
  expect(outcome.feasible).toBe(false);
  expect(outcome.problems.join()).toMatch(/is written in Hall in sight of .* To accept it/);
});
