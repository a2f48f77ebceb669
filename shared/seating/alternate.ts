// Shares a room's desks among papers so that no two side by side have the same one, wherever that can be done.

import { type Desk, type Layout, planOf } from '../model/layout';
import { sum } from '../model/sum';

/**
 * Each paper's seats, in order. `wanted` is how many each needs, together no more than are `free`, and `seated` has the
 * papers of those who keep their seats. It fills from the front, and leaves a desk empty only to part two of one paper.
 */
export function alternate<Paper>(
  layout: Layout,
  free: ReadonlySet<number>,
  wanted: ReadonlyMap<Paper, number>,
  seated: ReadonlyMap<number, Paper>,
): Map<Paper, number[]> {
  const { rows } = planOf(layout);
  const papers = new Map(seated);
  const given = new Map(Array.from(wanted.keys(), (paper) => [paper, [] as number[]]));
  const lacking = (paper: Paper): number => wanted.get(paper)! - given.get(paper)!.length;
  const paperAt = (desk: Desk | undefined): Paper | undefined => papers.get(desk?.seat ?? 0);
  let desksLeft = free.size;

  function paperFor({ row, column }: Desk): Paper | undefined {
    const waiting = [...wanted.keys()].filter((paper) => lacking(paper) > 0).sort((a, b) => lacking(b) - lacking(a));
    const beside = [paperAt(rows[row][column - 1]), paperAt(rows[row][column + 1])];
    const apart = waiting.filter((paper) => !beside.includes(paper));
    if (apart.length === 0) return sum(waiting.map(lacking)) < desksLeft ? undefined : waiting[0];
    // A paper runs down its column, for handing out, unless another needs every second desk that is left.
    const isPressed = 2 * lacking(apart[0]) > desksLeft;
    return (!isPressed && apart.find((paper) => paper === paperAt(rows[row - 1]?.[column]))) || apart[0];
  }

  for (const desk of rows.flat()) {
    if (!desk.seat || !free.has(desk.seat)) continue;
    const paper = paperFor(desk);
    desksLeft--;
    if (paper === undefined) continue;
    papers.set(desk.seat, paper);
    given.get(paper)!.push(desk.seat);
  }
  for (const seats of given.values()) seats.sort((a, b) => a - b);
  return given;
}
