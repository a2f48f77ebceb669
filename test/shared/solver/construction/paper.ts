// Figs. 1 to 7 of Pillay and Banzhaf, step for step and with no thought of speed.

import type { Random } from '../../../../shared/model/random';

export interface PaperExam {
  students: number[];
  period: number | null;
  sd: number;
  hc: number;
  ld: number;
  lwd: number;
  le: number;
}
export type Secondary = 'ld' | 'lwd' | 'le' | null;

const common = (a: PaperExam, b: PaperExam) => a.students.filter((student) => b.students.includes(student)).length;

/** Fig. 1. */
function calcHc(e: PaperExam, exams: PaperExam[], periods: number) {
  let hc = 0;
  for (const ej of exams) {
    if (ej === e) continue;
    if (common(e, ej) > 0 && ej.period !== null) {
      for (let p = 0; p < periods; p++) {
        const dist = Math.abs(p - ej.period);
        const cost = weight(dist) * common(e, ej);
        hc = hc + cost;
      }
    }
  }
  return hc;
}

/** Fig. 2. */
function weight(d: number) {
  switch (d) {
    case 1:
      return 16;
    case 2:
      return 8;
    case 3:
      return 4;
    case 4:
      return 2;
    case 5:
      return 1;
    default:
      return 0;
  }
}

const E1_FIRST = -1;
const E2_FIRST = 1;
const EITHER = 0;

/** Fig. 3 without a secondary, and Fig. 4 with one. */
function compare(e1: PaperExam, e2: PaperExam, secondary: Secondary) {
  if (e1.sd === e2.sd && e1.hc !== e2.hc) return e1.hc > e2.hc ? E1_FIRST : E2_FIRST;
  else if (e1.hc === e2.hc && e1.sd !== e2.sd) return e1.sd > e2.sd ? E2_FIRST : E1_FIRST;
  else if (e1.sd < e2.sd && e1.hc > e2.hc) return E1_FIRST;
  else if (e1.sd > e2.sd && e1.hc < e2.hc) return E2_FIRST;
  else if (e1.sd < e2.sd && e1.hc < e2.hc) return E1_FIRST;
  else if (e1.sd > e2.sd && e1.hc > e2.hc) return E2_FIRST;
  else if (secondary && e1[secondary] > e2[secondary]) return E1_FIRST;
  else if (secondary && e1[secondary] < e2[secondary]) return E2_FIRST;
  else return EITHER;
}

const clashes = (e: PaperExam, p: number, exams: PaperExam[]) =>
  exams.some((ej) => ej !== e && ej.period === p && common(e, ej) > 0);

/** Fig. 5. It stops at an exam that has no clash-free period, and gives no cost then. */
export function construct(enrolments: number[][], periods: number, secondary: Secondary, random: Random) {
  const n = new Set(enrolments.flat()).size || 1;
  const exams = enrolments.map((students): PaperExam => {
    return { students, period: null, sd: 0, hc: 0, ld: 0, lwd: 0, le: students.length };
  });
  for (const e of exams) {
    const others = exams.filter((ej) => ej !== e && common(e, ej) > 0);
    e.ld = others.length;
    e.lwd = others.reduce((sum, ej) => sum + common(e, ej), 0);
  }
  const order = () => {
    const remaining = exams.filter((e) => e.period === null);
    for (const e of remaining) {
      e.sd = [...Array(periods).keys()].filter((p) => !clashes(e, p, exams)).length;
      e.hc = calcHc(e, exams, periods);
    }
    // The sort is stable, which schedules tied exams sequentially.
    return remaining.sort((e1, e2) => compare(e1, e2, secondary));
  };

  const decisions: [exam: number, period: number][] = [];
  let points = 0;
  for (let remaining = order(); remaining.length > 0; remaining = order()) {
    const [e] = remaining;
    const { p, cost } = bestPeriod(e, exams, periods, n, random);
    if (cost === Number.MAX_VALUE) return { decisions, points: null };
    e.period = p;
    decisions.push([exams.indexOf(e), p]);
    points += Math.round(cost * n);
  }
  return { decisions, points };
}

/** Fig. 6. */
function bestPeriod(e: PaperExam, exams: PaperExam[], periods: number, n: number, random: Random) {
  const costs = [...Array(periods).keys()].map((p) => ({
    p,
    cost: clashes(e, p, exams) ? Number.MAX_VALUE : calcCost(e, p, n, exams),
  }));
  costs.sort((a, b) => a.cost - b.cost);
  const lowest = costs.filter(({ cost }) => cost === costs[0].cost);
  return lowest.length > 1 ? random.pick(lowest) : lowest[0];
}

/** Fig. 7. */
function calcCost(e: PaperExam, p: number, n: number, exams: PaperExam[]) {
  let cost = 0;
  for (const ej of exams) {
    if (ej === e) continue;
    if (common(e, ej) > 0 && ej.period !== null) {
      const dist = Math.abs(p - ej.period);
      const ecost = weight(dist) * common(e, ej);
      cost = cost + ecost;
    }
  }
  return cost / n;
}
