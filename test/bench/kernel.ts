import assert from 'node:assert';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { compile } from '../../shared/solver/compile';
import { SideConstraints } from '../../shared/solver/constraints/side-constraints';
import { CostTables } from '../../shared/solver/improvement/cost-tables';
import { Random } from '../../shared/model/random';
import { needReference } from './support/solving';
import { loadToronto } from './support/toronto';

// What SIMD is worth on the search's hottest loop: the kernel's `shift` against the same in plain JavaScript.

needReference();
const MOVES = 200_000;

function plainShift({ problem, cost, stride, neighboursIn, neighboursStride, edges }: CostTables) {
  const { periods, first, pairPoints, barred } = problem;
  const [cells, points, bars] = [0, 1, 2].map(() => new Int32Array(periods));
  return (unit: number, from: number, to: number) => {
    let length = 0;
    for (let at = 0; at < periods; at++) {
      cells[length] = at;
      points[length] = pairPoints[to * periods + at] - pairPoints[from * periods + at];
      bars[length] = barred[to * periods + at] - barred[from * periods + at];
      if (points[length] !== 0 || bars[length] !== 0) length++;
    }
    for (let edge = 3 * first[unit]; edge < 3 * first[unit + 1]; edge += 3) {
      const other = edges[edge];
      const shared = edges[edge + 1];
      const price = edges[edge + 2];
      neighboursIn[other * neighboursStride + 2 * from] -= shared;
      neighboursIn[other * neighboursStride + 2 * from + 1] -= price;
      neighboursIn[other * neighboursStride + 2 * to] += shared;
      neighboursIn[other * neighboursStride + 2 * to + 1] += price;
      const row = other * stride;
      for (let at = 0; at < length; at++) cost[row + cells[at]] += shared * points[at] + price * bars[at];
    }
  };
}

const rows: Record<string, Record<string, number>> = {};
for (const [instance, periods] of Object.entries({ 'hec-s-92': 18, 'car-s-91': 35, 'pur-s-93': 42 })) {
  const { problem, extraRules } = compile(indexDataset(loadToronto(instance, periods)));
  const [simd, plain] = ['SIMD', 'JavaScript'].map((name) => {
    const random = new Random(1);
    const tables = new CostTables(problem, new SideConstraints(extraRules), random);
    tables.rebuild(new Int16Array(problem.units));
    const shift = name === 'SIMD' ? tables.kernel.shift : plainShift(tables);
    const start = performance.now();
    for (let move = 0; move < MOVES; move++) {
      const unit = random.below(problem.units);
      shift(unit, tables.period[unit], (tables.period[unit] = random.below(periods)));
    }
    (rows[instance] ??= {})[`${name}, ns a move`] = Math.round((1e6 * (performance.now() - start)) / MOVES);
    return tables.cost;
  });
  assert.deepEqual(simd, plain);
}
console.table(rows);
