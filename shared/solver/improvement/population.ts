// Where the largest exams end up is settled while it is still hot, largely by luck, and decides most
// of the cost. So when there is time, several timetables cool side by side, taking turns on one
// board. After each stage the worst give way to copies of the best, and the field narrows to one.

import type { Scale } from './scale';
import type { Walker } from './walker';

const LARGEST = 48;
const CROWDING = 800;
const STAGES = 24;
const SURVIVING = 0.75;
/** The higher, the later the field narrows. */
const NARROWING = 1.5;

/** As many as can each have a fair number of visits to every unit, and fewer where luck counts for less. */
export function populationFor(stepsPerUnit: number, { tightness }: Scale): number {
  return Math.max(1, Math.min(LARGEST, Math.round(tightness ** 3 * Math.sqrt(stepsPerUnit / CROWDING))));
}

/** Walks until that share of the budget is spent, and leaves the winner in the tables. */
export function race(walker: Walker, size: number, until: number, temperatureAt: (done: number) => number): void {
  const { tables } = walker;
  let field = Array.from({ length: size }, () => ({ state: tables.state(), energy: 0 }));
  for (let stage = 0; stage < STAGES && walker.done < until; stage++) {
    const from = walker.done;
    const length = (until - from) / (STAGES - stage);
    const temperature = temperatureAt(from + length / 2);
    field = field.flatMap(({ state }, index) => {
      // After a Stop the budget races on, and there is no time for everyone's turn.
      if (index > 0 && walker.done > from + 2 * length) return [];
      tables.restore(state);
      const energy = walker.walk(from + (length * (index + 1)) / field.length, () => temperature);
      return [{ state: tables.state(), energy }];
    });
    const survivors = field.sort((a, b) => a.energy - b.energy).slice(0, Math.ceil(field.length * SURVIVING));
    const next = Math.max(2, Math.round(size ** (1 - ((stage + 1) / STAGES) ** NARROWING)));
    field = Array.from({ length: next }, (_, index) => survivors[index % survivors.length]);
  }
  tables.restore(field[0].state);
}
