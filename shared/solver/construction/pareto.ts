// With three or more primaries the paper's comparison is not transitive, so there is no order to
// sort by. The pick is defined instead: of the units that tie on the priority, one that none of the
// others dominates; of those, the best by the secondary; of those, the earliest.

import type { Hierarchy } from '../../model/combination';
import { COLUMN, ROW, senseOf } from './measures';

const AHEAD = 1;
const BEHIND = 2;

/** `tied` is in input order. */
export function paretoChoice(tied: number[], values: Float64Array, { primaries, secondary }: Hierarchy): number {
  const columns = primaries.map((each) => COLUMN[each]);
  const senses = primaries.map(senseOf);
  const [lastColumn, lastSense] = secondary ? [COLUMN[secondary], senseOf(secondary)] : [0, 0];
  const winsTie = (later: number, earlier: number): boolean =>
    lastSense * (values[later * ROW + lastColumn] - values[earlier * ROW + lastColumn]) > 0;

  /** Whether the later unit is ahead on any primary, behind on any, or both. Equals are told apart by the tie. */
  function standing(later: number, earlier: number): number {
    let found = 0;
    for (let each = 1; each < columns.length; each++) {
      const lead = senses[each] * (values[later * ROW + columns[each]] - values[earlier * ROW + columns[each]]);
      if (lead !== 0) found |= lead > 0 ? AHEAD : BEHIND;
    }
    return found || (winsTie(later, earlier) ? AHEAD : BEHIND);
  }

  let front: number[] = [];
  candidates: for (const unit of tied) {
    for (const rival of front) if (standing(unit, rival) === BEHIND) continue candidates;
    front = front.filter((rival) => standing(unit, rival) !== AHEAD);
    front.push(unit);
  }
  return front.reduce((best, unit) => (winsTie(unit, best) ? unit : best));
}
