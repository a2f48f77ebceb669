import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseCombination } from '../../../shared/model/combination';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { Random } from '../../../shared/model/random';
import { Moments } from '../../../shared/rooms/moments';
import { sampleDataset } from '../../../shared/sample';
import { Budget } from '../../../shared/solver/budget';
import { compile } from '../../../shared/solver/compile';
import { SideConstraints } from '../../../shared/solver/constraints/side-constraints';
import { Searcher } from '../../../shared/solver/searcher';
import { at, days, example, people } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { evaluated, seated } from '../../support/timetables';

const periodsIn = (timetable) => Object.fromEntries(timetable.placements.map(({ exam, period }) => [exam, period]));
const pinning = (timetable, ...exams) => ({
  ...timetable,
  placements: timetable.placements.map((each) => ({ ...each, pinned: exams.includes(each.exam) })),
});

describe('on the sample university', () => {
  const data = indexDataset(sampleDataset());

  test('a seed repeats exactly, and another seed differs', async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => solveHere(data, { seed })));
    expect(again).toEqual(first);
    expect(periodsIn(other)).not.toEqual(periodsIn(first));
  });

  test('improvement beats construction, and going on never makes it worse', async () => {
    const built = await solveHere(data, { constructOnly: true, steps: 20 });
    const improved = await solveHere(data, { goal: 'improve', from: built, steps: 600_000 });
    const further = await solveHere(data, { goal: 'improve', from: improved, steps: 5000 });
    const [before, after, last] = [built, improved, further].map((timetable) => evaluated(data, timetable));
    expect(after.feasible).toBe(true);
    expect(after.points).toBeLessThan(before.points);
    expect(last.points).toBeLessThanOrEqual(after.points);
  });

  test('mending a timetable that still holds changes nothing, seats included', async () => {
    const from = await solveHere(data);
    expect(await solveHere(data, { goal: 'mend', from })).toEqual(from);
  });
});

test('a run that is long enough for a population repeats exactly, keeps pins and gains on a short one', async () => {
  const random = new Random(1);
  const students = people('s', 200);
  const exams = people('E', 40).map((code) => [code, students.filter(() => random.below(16) === 0)]);
  const data = example(Object.fromEntries(exams), { rules: [{ kind: 'proximity', must: false, weight: 1 }] });
  const from = pinning(await solveHere(data), 'E1', 'E2');
  const turns = (['restart', 'reheat'] as const).map((phase) => vi.spyOn(Searcher.prototype, phase));
  onTestFinished(() => turns.forEach((spy) => spy.mockRestore()));

  const improve = () => solveHere(data, { goal: 'improve', from, steps: 20_000_000 });
  const result = await improve();
  for (const spy of turns) expect(spy).toHaveBeenCalled();
  expect(result.placements.filter((each) => each.pinned)).toEqual(from.placements.filter((each) => each.pinned));
  expect(evaluated(data, result).feasible).toBe(true);
  expect(evaluated(data, result).points).toBeLessThan(evaluated(data, from).points);
  expect(await improve()).toEqual(result);
});

test.each([
  [100, ['warm', 'warm']],
  [2000, ['strict', 'warm']],
  [20_000, ['lenient', 'strict', 'clash-free', 'lenient']],
])('with %i steps for each exam, the annealings are %j', async (stepsEach, styles) => {
  const exams = people('E', 5).map((code) => [code, ['s']]);
  const data = example(Object.fromEntries(exams), { rules: [{ kind: 'proximity', must: false, weight: 1 }] });
  const improve = vi.spyOn(Searcher.prototype, 'improve');
  onTestFinished(() => improve.mockRestore());
  await solveHere(data, { steps: 5 * stepsEach });
  expect(improve.mock.calls.map(([, style]) => style)).toEqual(styles);
});

describe.each(['improve', 'mend'] as const)('%s', (goal) => {
  test('keeps pins, even two that clash, and moves the rest out of their way', async () => {
    const data = example({ A: ['s'], B: ['s'], C: ['s', 't', 'u'] });
    const from = pinning(seated(data, at(data, { A: 0, B: 0, C: 0 })), 'A', 'B');
    const result = await solveHere(data, { goal, from });
    expect(result.placements.filter((each) => each.pinned)).toEqual(from.placements.slice(0, 2));
    expect(evaluated(data, result)).toMatchObject({ unplaced: [], broken: [{ kind: 'clash', count: 1 }] });
  });

  test('keeps a special sitting clear of that student’s other exams', async () => {
    const data = example({ A: ['s', 't'], B: ['s'] }, { calendar: days(1, ['09:00', '14:00']) });
    const alternative = {
      student: 's',
      exam: 'A',
      period: data.periods[1].id,
      room: null,
      seat: null,
      note: '',
      fixed: true,
    };
    const from = seated(data, at(data, { A: 0, B: 1 }), { alternativeTimes: [alternative] });
    const result = await solveHere(data, { goal, from });
    expect(result.alternativeTimes).toEqual([alternative]);
    expect(periodsIn(result).B).toBe(data.periods[0].id);
    expect(evaluated(data, result).feasible).toBe(true);
  });
});

test('mending moves two small exams rather than one large one', async () => {
  const data = example(
    { Large: [...people('a', 50), 'late'], Small: ['late', 'b'], Other: ['b', 'c'] },
    { calendar: days(1, ['09:00', '14:00']) },
  );
  const from = seated(data, at(data, { Large: 0, Small: 0, Other: 1 }));
  expect(periodsIn(await solveHere(data, { goal: 'mend', from }))).toEqual(
    periodsIn(seated(data, at(data, { Large: 0, Small: 1, Other: 0 }))),
  );
});

test('weights too large for 32 bits are scaled down, not wrapped round', async () => {
  const students = people('s', 3000);
  const data = example({ A: students, B: students }, { rules: [{ kind: 'spread', must: false, weight: 1_000_000 }] });
  const ends = [data.periods[0].id, data.periods.at(-1)!.id];
  const chosen = Object.values(periodsIn(await solveHere(data))).sort() as string[];
  expect(chosen.map((id) => id.slice(0, 10))).toEqual(ends.map((id) => id.slice(0, 10)));
});

test('a construction whose time is up asks the rooms about only one period for each exam', () => {
  const exams = people('E', 8).map((code) => [code, people(code, 3)]);
  const compiled = compile(example(Object.fromEntries(exams), { rooms: [{ name: 'Hall', seats: 30, penalty: 1 }] }));
  const asked = vi.spyOn(SideConstraints.prototype, 'pointsAt');
  onTestFinished(() => asked.mockRestore());
  const searcher = new Searcher(compiled, 1, 0, { stopped: () => true, tell: () => {} });
  const quota = { wanted: 5, maxTries: 5, known: new Float64Array(0) };
  const { best } = searcher.construct(parseCombination('SD'), false, quota, { until: Infinity, steps: 5 });
  expect([best?.unplaced, asked.mock.calls.length]).toEqual([0, 8]);
});

test('preparing asks the rooms about one period for each exam, where no period differs', () => {
  const exams = people('E', 20).map((code) => [code, people(code, 1)]);
  const asked = vi.spyOn(Moments.prototype, 'blocksOf');
  onTestFinished(() => asked.mockRestore());
  const rooms = people('R', 3).map((name) => ({ name, seats: 5 }));
  compile(example(Object.fromEntries(exams), { calendar: days(40), rooms, rules: [...DEFAULT_RULES] }));
  expect(asked).toHaveBeenCalledTimes(20);
});

test('a budget counts steps, and ends at once on Stop unless it has a grace', () => {
  let stopped = false;
  const limit = { until: Infinity, steps: 100 };
  const [abrupt, graceful] = [new Budget(limit, () => stopped), new Budget(limit, () => stopped, 1e9)];
  expect([abrupt.spend(25), graceful.spend(25)]).toEqual([0.25, 0.25]);
  stopped = true;
  expect([abrupt.spend(0), graceful.spend(0)]).toEqual([1, 0.25]);
});
