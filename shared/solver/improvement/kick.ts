// When a unit wants a period but the side constraints will not have it there, for want of a room or because
// of a link, the unit in its way is kicked out: to another room, or to any period that it can afford.

import { NOBODY } from '../constraints/constraint';
import type { CostTables } from './cost-tables';

const LANDINGS_TRIED = 3;

export function kick(tables: CostTables, unit: number, to: number, allowance: number): void {
  const { side, random, cost, stride, period, members } = tables;
  const from = period[unit];
  side.begin();
  allowance += side.lift(unit) - cost[unit * stride + to] + cost[unit * stride + from];
  const blocked = side.pointsAt(unit, to) === Infinity;
  const other = blocked ? side.blocker(unit, to, random) : (random.pick(members[to]) ?? NOBODY);
  let landing = NOBODY;
  if (other !== NOBODY && other !== unit && side.pin[other] < 0) {
    allowance += side.lift(other) - side.put(unit, to);
    if (allowance > -Infinity) landing = land(tables, other, unit, to, allowance);
  }
  if (!side.end(landing !== NOBODY)) return;
  if (to !== from) tables.move(unit, to);
  if (landing !== period[other]) tables.move(other, landing);
}

/** Puts `other` in the side constraints, in a period within the allowance once `unit` has gone `to` its own. */
function land(tables: CostTables, other: number, unit: number, to: number, allowance: number): number {
  const { side, random, cost, stride, period, edges } = tables;
  const { periods, pairPoints, barred } = tables.problem;
  const edge = edgeBetween(tables, other, unit);
  const shared = edge < 0 ? 0 : edges[3 * edge + 1];
  const price = edge < 0 ? 0 : edges[3 * edge + 2];
  const left = period[unit] * periods;
  const entered = to * periods;
  const costAt = (at: number): number =>
    cost[other * stride + at] +
    shared * (pairPoints[entered + at] - pairPoints[left + at]) +
    price * (barred[entered + at] - barred[left + at]);

  const limit = Math.min(costAt(period[other]) + allowance, 2 ** 29);
  const start = random.below(periods);
  for (let step = 0, tried = 0; step < periods && tried < LANDINGS_TRIED; step++) {
    const at = start + step - (start + step < periods ? 0 : periods);
    if (costAt(at) > limit) continue;
    tried++;
    const added = side.put(other, at, undefined, limit - costAt(at));
    if (costAt(at) + added <= limit) return at;
    if (added < Infinity) side.lift(other);
  }
  return NOBODY;
}

function edgeBetween({ problem: { first, neighbour } }: CostTables, unit: number, other: number): number {
  let [low, high] = [first[unit], first[unit + 1]];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (neighbour[middle] === other) return middle;
    if (neighbour[middle] < other) low = middle + 1;
    else high = middle;
  }
  return -1;
}
