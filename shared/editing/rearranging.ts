// The fewest of one student's exams to sit at other times, and when and where, so that their diary holds.

import type { Student } from '../model/dataset';
import { type Exam, type IndexedDataset, isTimed } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import { sum } from '../model/sum';
import { type Check, checksOf } from '../rules/checks';
import type { StudentScorer } from '../rules/students/scorer';
import { crowdingWindows } from '../rules/students/time-to-work';
import { unfixedAlternativesOf, type ResolvedTimetable } from '../timetable/resolve';
import { addToDiary, type Sitting } from '../timetable/schedule';
import { EARLIER_DAY, type OtherTime, otherTimes } from './other-times';
import { isTimedAlternative, type TimedAlternative, Vacancies } from './vacancies';

/** How many diaries are tried for one student, after which the best found so far stands. */
const EFFORT = 5000;

type DiaryCheck = Check & { reads: 'diary' };

function diaryChecks(data: IndexedDataset): DiaryCheck[] {
  return checksOf(data).filter((check) => check.reads === 'diary');
}

/** All that a diary must keep to, with the take-home windows where the timetable has them. */
export function studentMustsOf(timetable: ResolvedTimetable): StudentScorer[] {
  const musts = diaryChecks(timetable.data).flatMap((check) => (check.must ? check.count : []));
  return timetable.data.exams.every(isTimed) ? musts : [...musts, crowdingWindows(timetable)];
}

/** One student whose diary is to hold. */
export interface Case {
  student: number;
  /** As it would be without their conflict sittings. */
  diary: Sitting[];
  /** The conflict sittings that they have been told of. */
  told: TimedAlternative[];
  /** How many students have the same trouble. */
  party: number;
}

/** Lower is better, and an earlier figure outweighs all that follow. */
type Cost = number[];

interface Plan {
  alternatives: TimedAlternative[];
  cost: Cost;
}

/** The sittings of the first breach. */
export function troubleIn(
  diary: Sitting[],
  student: Student,
  demands: readonly StudentScorer[],
): Sitting[] | undefined {
  let trouble: Sitting[] | undefined;
  demands.find((count) => count(diary, student) > 0)?.(diary, student, (_, sittings) => (trouble ??= sittings));
  return trouble;
}

/** Takes students one after another, and remembers the times and seats that it has given. */
export class Rearranger {
  private readonly data: IndexedDataset;
  private readonly vacancies: Vacancies;
  private readonly preferences: DiaryCheck[];
  /** The starts at which each exam has a conflict sitting. */
  private readonly starts = new Map<Exam, Set<number>>();
  private effort = 0;

  constructor(
    private readonly timetable: ResolvedTimetable,
    private readonly demands: readonly StudentScorer[],
  ) {
    this.data = timetable.data;
    this.vacancies = new Vacancies(timetable);
    this.preferences = diaryChecks(this.data).filter(({ must }) => !must);
    for (const alternative of unfixedAlternativesOf(timetable).filter(isTimedAlternative)) this.note(alternative);
  }

  /** The sittings that the student is to have in place of those told, or undefined if no choice will do. */
  rearrange(own: Case): TimedAlternative[] | undefined {
    for (const alternative of own.told) this.vacancies.release(alternative);
    this.effort = EFFORT;
    let best: Plan | undefined;
    for (let count = 0; count <= own.diary.length && !best; count++) {
      for (const moving of this.choices(own, [], count, new Set())) {
        const rest = own.diary.filter((sitting) => !moving.includes(sitting));
        const plan = this.plan(own, moving, rest);
        if (plan && (!best || compareInTurn(plan.cost, best.cost) < 0)) best = plan;
      }
    }
    for (const alternative of best?.alternatives ?? own.told) this.vacancies.take(alternative);
    for (const alternative of best?.alternatives ?? []) this.note(alternative);
    return best?.alternatives;
  }

  private note({ exam, period }: TimedAlternative): void {
    this.starts.set(exam, (this.starts.get(exam) ?? new Set<number>()).add(period.from));
  }

  /** Each set of so many more sittings without which the diary holds. The officer's own special sittings stay. */
  private *choices(own: Case, moving: Sitting[], more: number, seen: Set<string>): Generator<Sitting[]> {
    const key = String(moving.map(({ exam }) => exam.index).sort());
    if (seen.has(key) || this.effort-- <= 0) return;
    seen.add(key);
    const rest = own.diary.filter((sitting) => !moving.includes(sitting));
    const trouble = troubleIn(rest, this.data.students[own.student], this.demands);
    if (more === 0 && !trouble) yield moving;
    for (const sitting of more > 0 ? (trouble ?? rest) : []) {
      const alternative = this.timetable.alternativesByStudent.get(own.student)?.get(sitting.exam.index);
      if (!alternative || !alternative.fixed) yield* this.choices(own, [...moving, sitting], more - 1, seen);
    }
  }

  /** Gives each moving exam in turn the best time that leaves one for the others. */
  private plan(own: Case, [usual, ...others]: Sitting[], rest: Sitting[]): Plan | undefined {
    if (!usual) return { alternatives: [], cost: [0, 0, this.pointsOf(own, rest), 0] };
    const { exam } = usual;
    const told = own.told.find((alternative) => alternative.exam === exam);
    for (const { time, diary, cost } of this.options(own, usual, rest, told)) {
      if (this.effort <= 0) break;
      const { period } = time.sitting;
      const unchanged = told?.period === period ? told : undefined;
      const { room = null, seat = null } =
        unchanged ?? (time.after && this.vacancies.placeOf(own.student, time.after)) ?? {};
      const wish = { student: own.student, exam, period, room, seat, note: told?.note ?? '' };
      const alternative = this.vacancies.seated({ ...wish, carried: false, fixed: false }, own.party);
      if (!alternative) continue;
      this.vacancies.take(alternative);
      const further = this.plan(own, others, diary);
      this.vacancies.release(alternative);
      if (!further) continue;
      const [rank, alone, , wait] = cost;
      const total = [rank, alone, period.penalty, wait].map((each, at) => each + further.cost[at]);
      return { alternatives: [alternative, ...further.alternatives], cost: total };
    }
    return undefined;
  }

  /** The times at which the diary holds, the best first. One that has been told is kept, unless it is now too early. */
  private options(
    own: Case,
    usual: Sitting,
    rest: Sitting[],
    told: TimedAlternative | undefined,
  ): { time: OtherTime; diary: Sitting[]; cost: Cost }[] {
    const student = this.data.students[own.student];
    const times = otherTimes(this.data, student, usual, rest);
    this.effort -= times.length;
    const options = times.flatMap((time) => {
      const { sitting } = time;
      const diary = rest.slice();
      addToDiary(diary, sitting);
      if (this.demands.some((count) => count(diary, student) > 0)) return [];
      const isTold = sitting.period === told?.period;
      const rank = !isTold ? time.rank : time.rank < EARLIER_DAY ? 0 : time.rank - 0.5;
      const alone = Number(!this.starts.get(usual.exam)?.has(sitting.from));
      const points = this.pointsOf(own, diary) + sitting.period.penalty;
      return { time, diary, cost: [rank, alone, points, Math.abs(sitting.from - usual.from)] };
    });
    return options.sort((a, b) => compareInTurn(a.cost, b.cost));
  }

  private pointsOf({ student }: Case, diary: Sitting[]): number {
    return sum(this.preferences.map(({ count, weight }) => weight * count(diary, this.data.students[student])));
  }
}
