// The sittings of one exam can only move together, which no other kind of move does.

import { NEXT_SITTING } from '../constraints/links';
import { UNPLACED } from '../problem';
import type { CostTables } from './cost-tables';

export class RunMoves {
  /** The units of each exam that has several sittings, in turn. */
  private readonly runs: number[][];

  constructor(private readonly tables: CostTables) {
    const links = tables.side.rules.links.filter(({ rule }) => rule.kind === NEXT_SITTING.kind);
    this.runs = links.map(({ members }) => members.map(({ unit }) => unit));
  }

  /** Offers each such exam one other start. */
  run(temperature: number): void {
    const { tables } = this;
    const { side, period, problem, random } = tables;
    for (const units of this.runs) {
      const targets = [random.below(problem.periods)];
      while (targets.length < units.length)
        targets.push(side.rules.nextPeriod[targets[targets.length - 1]] ?? UNPLACED);
      const canGo = (unit: number, turn: number): boolean =>
        period[unit] !== UNPLACED &&
        side.pin[unit] === UNPLACED &&
        targets[turn] !== UNPLACED &&
        problem.allowed[unit * problem.periods + targets[turn]] === 1;
      if (!units.every(canGo) || targets[0] === period[units[0]]) continue;

      const homes = units.map((unit) => period[unit]);
      const most = tables.energy + side.points + tables.allowance(temperature);
      side.begin();
      for (const unit of units) side.lift(unit);
      units.forEach((unit, turn) => tables.move(unit, targets[turn]));
      const fits = units.every((unit, turn) => side.put(unit, targets[turn]) < Infinity);
      if (!side.end(fits && tables.energy + side.points <= most))
        units.forEach((unit, turn) => tables.move(unit, homes[turn]));
    }
  }
}
