import { type Problem, UNPLACED } from '../problem';
import type { Unit } from './units';

export type Graph = Pick<Problem, 'size' | 'first' | 'neighbour' | 'shared'>;

/** Lists laid end to end: list i is `items[first[i]]` up to `first[i + 1]`. */
interface Lists {
  first: Int32Array;
  items: Int32Array;
}

/** Which units share students, and how many. Nothing can change between two pins, so they are not joined. */
export function graphOf(units: Unit[], studentCount: number): Graph {
  const size = Int32Array.from(units, ({ sittings }) =>
    sittings.reduce((sum, sitting) => sum + sitting.students.length, 0),
  );
  const students: Lists = { first: runningTotals(size), items: new Int32Array(size.reduce((a, b) => a + b, 0)) };
  let filled = 0;
  for (const sitting of units.flatMap((unit) => unit.sittings)) {
    students.items.set(sitting.students, filled);
    filled += sitting.students.length;
  }
  const unitsOfStudent = inverse(students, studentCount);
  const pin = Int16Array.from(units, (unit) => unit.pin ?? UNPLACED);

  const counts = new Int32Array(units.length);
  const met = new Int32Array(units.length);
  const first = new Int32Array(units.length + 1);
  const neighbour: number[] = [];
  const shared: number[] = [];
  for (let unit = 0; unit < units.length; unit++) {
    const others = met.subarray(0, meet(unit, students, unitsOfStudent, counts, met)).sort();
    for (let index = 0; index < others.length; index++) {
      const other = others[index];
      if (other !== unit && (pin[unit] === UNPLACED || pin[other] === UNPLACED)) {
        neighbour.push(other);
        shared.push(counts[other]);
      }
      counts[other] = 0;
    }
    first[unit + 1] = neighbour.length;
  }
  return { size, first, neighbour: new Int32Array(neighbour), shared: new Int32Array(shared) };
}

/** Counts the unit's students in every unit, lists those units in `met`, and gives how many they are. */
function meet(unit: number, students: Lists, unitsOfStudent: Lists, counts: Int32Array, met: Int32Array): number {
  let length = 0;
  for (let index = students.first[unit]; index < students.first[unit + 1]; index++) {
    const student = students.items[index];
    for (let entry = unitsOfStudent.first[student]; entry < unitsOfStudent.first[student + 1]; entry++) {
      const other = unitsOfStudent.items[entry];
      if (counts[other]++ === 0) met[length++] = other;
    }
  }
  return length;
}

/** For each of `count` items, the lists that hold it. */
function inverse({ first, items }: Lists, count: number): Lists {
  const lengths = new Int32Array(count);
  for (let index = 0; index < items.length; index++) lengths[items[index]]++;
  const result = { first: runningTotals(lengths), items: new Int32Array(items.length) };
  const next = result.first.slice();
  for (let list = 0; list + 1 < first.length; list++) {
    for (let index = first[list]; index < first[list + 1]; index++) result.items[next[items[index]]++] = list;
  }
  return result;
}

export function runningTotals(lengths: Int32Array): Int32Array {
  const totals = new Int32Array(lengths.length + 1);
  for (let index = 0; index < lengths.length; index++) totals[index + 1] = totals[index] + lengths[index];
  return totals;
}
