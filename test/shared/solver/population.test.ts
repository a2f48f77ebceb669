import { expect, test } from 'vitest';
import { firstTurnShare, improvePopulation, turnScaleOf } from '../../../shared/solver/improvement/population';

const timetable = (points, family = 0) => ({
  points,
  family,
  unplaced: 0,
  period: new Int16Array(),
  room: new Int32Array(),
});

/** Each restart founds a family, worse than the last. A reheat adds `change` to the points. */
async function turnsOf(threads, change, isOver = (turns) => turns.length < 0) {
  const turns = [];
  let families = 0;
  const turn = async (phase, starts, share) => {
    turns.push({ phase, starts, share });
    return starts.map(({ points, family }) =>
      phase === 'restart' ? timetable(1000 * ++families, families) : timetable(points + change, family),
    );
  };
  await improvePopulation(timetable(1e9), threads, 0.01, turn, () => isOver(turns));
  return turns;
}

test.each([1, 2, 5])(
  'on %i threads, the turns lengthen, keep every thread busy and spend the whole budget',
  async (threads) => {
    const turns = await turnsOf(threads, -1);
    let left = 1;
    const lengths = turns.map(({ share }) => left - (left *= 1 - share));
    expect(left).toBe(0);
    expect(lengths[0]).toBeCloseTo(0.01);
    expect(lengths.slice(0, -1)).toEqual(lengths.slice(0, -1).toSorted((a, b) => a - b));
    expect(new Set(turns.map(({ starts }) => starts.length))).toEqual(new Set([threads]));
  },
);

test('the better timetables take turns, and the best has the last', async () => {
  const reheats = (await turnsOf(2, -1)).filter(({ phase }) => phase === 'reheat');
  const families = reheats.map(({ starts }) => starts.map(({ family }) => family));
  expect(families.slice(0, 3).flat()).toEqual([1, 2, 3, 4, 5, 6]);
  expect(families.at(-1)).toEqual([1, 1]);
  expect(reheats.at(-1).starts[0].points).toBeLessThan(1000);
});

test('a reheat that ends worse, or finds no timetable, is not kept', async () => {
  for (const change of [1, Infinity]) expect((await turnsOf(2, change)).at(-1).starts[0].points).toBe(1000);
});

test.each([3, 30])('no turn begins after a Stop in turn %i', async (count) => {
  expect(await turnsOf(2, -1, (turns) => turns.length >= count)).toHaveLength(count);
});

test('a short run, or a dataset that is very large or loose, has a single annealing', () => {
  const shareFor = (steps, units, tightness) => firstTurnShare(steps, turnScaleOf(units, tightness, false), 0);
  expect(shareFor(1e9, 300, 1)).toBeLessThan(0.01);
  expect([shareFor(1e7, 300, 1), shareFor(1e9, 20_000, 1), shareFor(1e9, 300, 0.1), shareFor(0, 300, 0)]).toEqual([
    1, 1, 1, 1,
  ]);
});
