import type { IndexedDataset } from '../../model/indexed-dataset';
import type { Effort } from './obstacle';
import type { ExamSet } from './units';

const MOST_UNITS = 3000;
const MOST_EXAMS_OF_A_STUDENT = 100;

/** Which units share students. Of very many, it keeps those most likely to be in trouble. */
export class SharingGraph {
  private readonly units: ExamSet[];
  /** For each unit, 1 at each unit that it shares a student with. */
  private readonly rows: Uint8Array[];
  /** Units by falling degree. */
  private readonly order: number[];

  constructor(data: IndexedDataset, all: readonly ExamSet[]) {
    const pressure = new Map<ExamSet, number>();
    for (const unit of all) {
      const students = unit.exams.flatMap((exam) => exam.students);
      const others = students.reduce((sum, student) => sum + data.timedExamsOfStudent[student].length - 1, 0);
      pressure.set(unit, others / unit.periods.length ** 3);
    }
    const ranked = [...pressure].sort((a, b) => b[1] - a[1]);
    this.units = ranked.slice(0, MOST_UNITS).map(([unit]) => unit);
    this.rows = this.units.map(() => new Uint8Array(this.units.length));

    const unitOf = new Int32Array(data.exams.length).fill(-1);
    for (const [index, unit] of this.units.entries()) for (const exam of unit.exams) unitOf[exam.index] = index;
    const degrees = this.units.map(() => 0);
    for (const exams of data.timedExamsOfStudent) {
      const own = exams.slice(0, MOST_EXAMS_OF_A_STUDENT).map((exam) => unitOf[exam]);
      for (const a of own) {
        for (const b of own) {
          if (a < 0 || b < 0 || a === b || this.rows[a][b]) continue;
          this.rows[a][b] = 1;
          degrees[a]++;
        }
      }
    }
    this.order = [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a]);
  }

  /** Groups in which no two share a student. A clique has at most one unit from each. */
  private colour(candidates: number[], effort: Effort): number[][] {
    const colours: number[][] = [];
    for (const unit of candidates) {
      const row = this.rows[unit];
      const colour = colours.find((members) => members.every((member) => !row[member]));
      if (colour) colour.push(unit);
      else colours.push([unit]);
    }
    effort.spend(candidates.length * (1 + colours.length));
    return colours;
  }

  /** The largest set of more than `size` of the units that all share students, by branch and bound; or none. */
  cliqueOver(size: number, among: readonly ExamSet[], effort: Effort): ExamSet[] {
    if (effort.spent) return [];
    let best: number[] = [];
    const extend = (clique: number[], candidates: number[]): void => {
      if (clique.length > Math.max(size, best.length)) best = clique;
      const colours = this.colour(candidates, effort);
      const left = colours.flat();
      for (let count = colours.length; count > 0; count--) {
        for (const unit of colours[count - 1].toReversed()) {
          if (effort.spent || clique.length + count <= Math.max(size, best.length)) return;
          left.pop();
          const row = this.rows[unit];
          const neighbours = left.filter((other) => row[other]);
          extend([...clique, unit], neighbours);
        }
      }
    };
    const allowed = new Set(among);
    const candidates = this.order.filter((unit) => allowed.has(this.units[unit]));
    extend([], candidates);
    return best.map((unit) => this.units[unit]);
  }
}
