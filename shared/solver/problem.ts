/**
 * A dataset compiled for the search: dense integers in typed arrays. A unit is what moves as one:
 * an exam, or several that must sit together. Units are numbered in the order of their exams.
 * Tables by unit and period are indexed `unit * periods + period`, and by two periods likewise.
 */
export interface Problem {
  units: number;
  periods: number;
  /** Students in each unit. */
  size: Int32Array;
  /** The units that share students with unit u are `neighbour[first[u]]` up to `first[u + 1]`. */
  first: Int32Array;
  neighbour: Int32Array;
  /** Students shared with each entry of `neighbour`. */
  shared: Int32Array;
  /** Points for one student with exams in two periods. Symmetric, the same all along the diagonal, and 0 where `barred`. */
  pairPoints: Int32Array;
  /** 1 where no student may have exams in both periods, as on the diagonal unless alternative times have a price. Symmetric. */
  barred: Uint8Array;
  /** What one student's clash costs, where alternative times have a modest price; else Infinity. It is the dearest of `pairPoints`. */
  clashPoints: number;
  /** 1 where the unit may take the period, whatever else is placed. */
  allowed: Uint8Array;
  /** Points for the unit in the period, whatever else is placed. */
  ownPoints: Int32Array;
}

export const UNPLACED = -1;

/** The problem with the clashes that it prices barred instead, so that annealing can let their prices rise to `clashPoints`. */
export function withClashesBarred(problem: Problem): Problem {
  const { pairPoints, clashPoints } = problem;
  if (clashPoints === Infinity) return problem;
  return {
    ...problem,
    barred: Uint8Array.from(pairPoints, (points) => Number(points === clashPoints)),
    pairPoints: pairPoints.map((points) => (points === clashPoints ? 0 : points)),
  };
}

/** Where everything is. */
export interface State {
  /** Each unit's period, or `UNPLACED`. */
  period: Int16Array;
  /** The rooms chosen, as quadruples of request, block, room and seats. */
  room: Int32Array;
}

/** A timetable that breaks no must, though units may be unplaced. */
export interface Solution extends State {
  unplaced: number;
  points: number;
}

/** The rules that the tables of `Problem` cannot hold: seats, rooms, links and students' loads. */
export interface Extras {
  /** Back to an empty timetable. */
  clear(): void;
  /** The points that placing an unplaced unit would add, never below 0; Infinity if it breaks a must. */
  pointsAt(unit: number, period: number): number;
  /** Places a unit for which `pointsAt` is finite. */
  place(unit: number, period: number): void;
  /** A copy of the rooms chosen so far, for `Solution.room`. */
  rooms(): Int32Array;
}
