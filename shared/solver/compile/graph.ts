import type { Problem } from '../problem';
import type { Paper, Unit } from './units';

export type Graph = Pick<Problem, 'size' | 'first' | 'neighbour' | 'shared'>;

/** Which units share students, and how many. Nothing can change between two pins, so they are not joined. */
export function graphOf(units: Unit[], sat: Paper[][]): Graph {
  const size = new Int32Array(units.length);
  const first = new Int32Array(units.length + 1);
  const neighbour: number[] = [];
  const shared: number[] = [];
  const counts = new Int32Array(units.length);
  units.forEach(({ papers, pin }, unit) => {
    const met: number[] = [];
    for (const { students } of papers) {
      size[unit] += students.length;
      for (const student of students) {
        for (const other of sat[student]) if (other.unit !== unit && counts[other.unit]++ === 0) met.push(other.unit);
      }
    }
    for (const other of Int32Array.from(met).sort()) {
      if (pin === null || units[other].pin === null) {
        neighbour.push(other);
        shared.push(counts[other]);
      }
      counts[other] = 0;
    }
    first[unit + 1] = neighbour.length;
  });
  return { size, first, neighbour: Int32Array.from(neighbour), shared: Int32Array.from(shared) };
}
