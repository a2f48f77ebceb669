// The fewest of one student's exams to sit at other times, and the nearest times, with which their musts hold.

import { type AlternativePolicy, alternativePolicyOf } from '../model/alternative-policy';
import { MINUTES_PER_DAY, overlap } from '../model/clock';
import { type Exam, examsNamed, type IndexedDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import { sum } from '../model/sum';
import { checksOf } from '../rules/checks';
import type { StudentScorer } from '../rules/students/scorer';
import { allowedStartsOf, hasBreaks } from '../timetable/alternative-limits';
import { type AlternativeTime, type ResolvedTimetable, unfixedAlternativesOf } from '../timetable/resolve';
import { addToDiary, type Sitting } from '../timetable/schedule';
import { breachesIn, separateTroubles } from './diary-trouble';
import { type OtherTime, otherTimes } from './other-times';
import { isTimedAlternative, type TimedAlternative, Vacancies } from './vacancies';

/** How many diaries one search tries, after which the best so far stands; and how many once the time has run out. */
const EFFORT = { usual: 3000, stopped: 60 };

/** One student whose diary is to hold. */
export interface Case {
  student: number;
  /** As it would be without `told`. */
  diary: Sitting[];
  /** The alternative times to work out afresh. Any others of theirs stay. */
  told: AlternativeTime[];
  /** How many students have the same trouble. */
  party: number;
}

/** Some alternative times, and the diary that they make. */
interface Plan {
  given: TimedAlternative[];
  diary: Sitting[];
  /** The sums of `OtherTime.distance`, then how many differ from those told, and how many join nobody. */
  cost: number[];
}

/** One search for a student's best plan. */
interface Search extends Case {
  /** Sittings that are not to move, and whose breaches among themselves are passed over. */
  setAside: ReadonlySet<Sitting>;
  beyondPolicy: boolean;
  effort: number;
  best?: Plan;
}

/** Where `Plan.cost` has the minutes from the usual times. */
const MINUTES = 3;

/** Takes students one after another, and remembers the times and seats that it has given. */
export class AlternativeChooser {
  /** Those who found no seat at a time that would have done, and may find one once others have moved. */
  readonly deniedSeats = new Set<number>();
  private readonly data: IndexedDataset;
  private readonly policy: AlternativePolicy;
  private readonly staying: ReadonlySet<Exam>;
  private readonly vacancies: Vacancies;
  /** The starts at which some student has an alternative time for an exam, by `startKey`. */
  private readonly starts: Set<string>;
  /** The starts at which the present student has no seat, by `startKey`. */
  private readonly full = new Set<string>();

  constructor(
    private readonly timetable: ResolvedTimetable,
    private readonly musts: readonly StudentScorer[],
    private readonly stopped: () => boolean = () => false,
  ) {
    this.data = timetable.data;
    this.policy = alternativePolicyOf(this.data.dataset);
    this.staying = new Set(examsNamed(this.data, this.policy.stays));
    this.vacancies = new Vacancies(timetable);
    this.starts = new Set(unfixedAlternativesOf(timetable).filter(isTimedAlternative).map(startKey));
  }

  /** The alternative times that the student is to have in place of those told. A trouble that none can end is left. */
  choose(own: Case): TimedAlternative[] {
    this.full.clear();
    for (const told of own.told.filter(isTimedAlternative)) this.vacancies.release(told);
    const given = this.settle(own, new Set())?.given ?? this.settleInTurn(own);
    for (const alternative of given) this.starts.add(startKey(alternative));
    if (this.full.size > 0) this.deniedSeats.add(own.student);
    return given;
  }

  /** Ends as many of the student's separate troubles as it can, one at a time. */
  private settleInTurn(own: Case): TimedAlternative[] {
    const troubles = separateTroubles(breachesIn(own.diary, this.data.students[own.student], this.musts));
    const given: TimedAlternative[] = [];
    let { diary } = own;
    for (const trouble of troubles.length > 1 ? troubles : []) {
      const plan = this.settle({ ...own, diary }, new Set(diary.filter((sitting) => !trouble.includes(sitting))));
      given.push(...(plan?.given ?? []));
      diary = plan?.diary ?? diary;
    }
    return given;
  }

  /** Finds the best plan within the policy, or else beyond it if that is allowed, and takes its seats. */
  private settle(own: Case, setAside: ReadonlySet<Sitting>): Plan | undefined {
    for (const beyondPolicy of this.policy.lastResort ? [false, true] : [false]) {
      const search: Search = { ...own, setAside, beyondPolicy, effort: EFFORT[this.stopped() ? 'stopped' : 'usual'] };
      for (let count = 0; count <= own.diary.length && !search.best; count++) {
        for (const moving of this.choices(search, [], count, new Set())) {
          const diary = own.diary.filter((sitting) => !moving.includes(sitting));
          const inOrder = moving.toSorted((a, b) => a.from - b.from || a.to - b.to);
          this.place(search, inOrder, { given: [], diary, cost: [] });
        }
      }
      for (const alternative of search.best?.given ?? []) this.vacancies.take(alternative);
      if (search.best) return search.best;
    }
    return undefined;
  }

  private troubleIn({ student, setAside }: Search, diary: Sitting[]): Sitting[] | undefined {
    return breachesIn(diary, this.data.students[student], this.musts).find((breach) =>
      breach.some((sitting) => !setAside.has(sitting)),
    );
  }

  private canMove({ student, told, setAside }: Search, sitting: Sitting): boolean {
    const alternative = this.timetable.alternativesByStudent.get(student)?.get(sitting.exam.index);
    return !setAside.has(sitting) && (!alternative || told.includes(alternative));
  }

  /** The sittings that break nothing, but could make room for the moving ones: from their day until the day after their limit. */
  private inTheWay({ student, beyondPolicy }: Search, moving: Sitting[], rest: Sitting[]): Sitting[] {
    const reach = moving.map(({ exam, period }) => ({
      from: period.day * MINUTES_PER_DAY,
      to: allowedStartsOf(this.timetable, student, exam).to + MINUTES_PER_DAY,
    }));
    return beyondPolicy ? rest : rest.filter((sitting) => reach.some((time) => overlap(time, sitting)));
  }

  /** Each set of so many more sittings without which the diary holds. */
  private *choices(search: Search, moving: Sitting[], more: number, seen: Set<string>): Generator<Sitting[]> {
    const key = String(moving.map(({ exam }) => exam.index).sort());
    if (seen.has(key) || search.effort-- <= 0) return;
    seen.add(key);
    const rest = search.diary.filter((sitting) => !moving.includes(sitting));
    const trouble = this.troubleIn(search, rest);
    if (more === 0 && !trouble) yield moving;
    const movable =
      more > 0
        ? (trouble ?? this.inTheWay(search, moving, rest)).filter((sitting) => this.canMove(search, sitting))
        : [];
    const willing = movable.filter(({ exam }) => !this.staying.has(exam));
    for (const sitting of trouble && willing.length === 0 ? movable : willing)
      yield* this.choices(search, [...moving, sitting], more - 1, seen);
  }

  /** Gives the waiting exams their times in time order, so that each can be straight after the last, and keeps the best plan. */
  private place(search: Search, waiting: Sitting[], plan: Plan): void {
    if (waiting.length === 0) return this.keepIfBest(search, plan);
    const since = plan.given.at(-1)?.period.from ?? -Infinity;
    for (const usual of waiting) {
      const others = waiting.filter((other) => other !== usual);
      const told = search.told.find(({ exam }) => exam === usual.exam);
      if (search.effort <= 0) return;
      for (const time of otherTimes(this.timetable, search.student, usual, plan.diary, search.beyondPolicy)) {
        const { sitting, distance } = time;
        const own = [...distance, +(sitting.from !== told?.period?.from), +!this.starts.has(startKey(sitting))];
        const cost = own.map((each, at) => each + (plan.cost[at] ?? 0));
        const least = cost.with(
          MINUTES,
          cost[MINUTES] + sum(others.map(({ from }) => Math.max(0, sitting.from - from))),
        );
        if (sitting.from < since || (search.best && compareInTurn(least, search.best.cost) > 0)) continue;
        if (!hasBreaks(sitting, plan.diary, this.policy.breakMinutes) || search.effort-- <= 0) continue;
        const diary = plan.diary.slice();
        addToDiary(diary, sitting);
        const alternative = !this.troubleIn(search, diary) && this.seated(search, time, told);
        if (!alternative) continue;
        if (others.length > 0) this.vacancies.take(alternative);
        this.place(search, others, { given: [...plan.given, alternative], diary, cost });
        if (others.length > 0) this.vacancies.release(alternative);
      }
    }
  }

  /** The preferences only choose among plans that are equally near. */
  private keepIfBest(search: Search, plan: Plan): void {
    const student = this.data.students[search.student];
    const pointsOf = ({ given, diary }: Plan): number =>
      sum(given.map(({ period }) => period.penalty)) +
      sum(
        checksOf(this.data).map((check) => (check.reads === 'diary' ? check.weight * check.count(diary, student) : 0)),
      );
    const { best } = search;
    if (!best || (compareInTurn(plan.cost, best.cost) || pointsOf(plan) - pointsOf(best)) < 0) search.best = plan;
  }

  /** The student keeps the seat that they were told of, or that of the paper before, where it is free. */
  private seated({ student, party }: Case, time: OtherTime, told?: AlternativeTime): TimedAlternative | undefined {
    const { exam, period } = time.sitting;
    if (this.full.has(startKey(time.sitting))) return undefined;
    const unchanged = told?.period?.from === period.from && told.room ? told : undefined;
    const { room = null, seat = null } = unchanged ?? (time.after && this.vacancies.placeOf(student, time.after)) ?? {};
    const wish = { student, exam, period, room, seat, note: told?.note ?? '', carried: false, fixed: false };
    const alternative = this.vacancies.seated(wish, party);
    if (!alternative) this.full.add(startKey(time.sitting));
    return alternative;
  }
}

function startKey({ exam, period }: Pick<Sitting, 'exam' | 'period'>): string {
  return `${exam.index} ${period.from}`;
}
