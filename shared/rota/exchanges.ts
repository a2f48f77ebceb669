// One person hands a duty to another, or the two swap, where that undoes a clash, evens their minutes, or gives them
// fewer days or shorter gaps. No must is broken by it, and no duty changes that someone has been told of.

import { overlap } from '../model/clock';
import type { IndexedDataset } from '../model/indexed-dataset';
import { sum } from '../model/sum';
import type { Duty } from '../timetable/duties';
import { SHORT_BREAK_MINUTES } from '../timetable/needed-duties';
import { clashBetween, objectionTo } from './objections';
import { type Assignment, minutesOfDuty, type Person, type Post } from './posts';

/** In minutes of waiting between duties. `fullness` leads towards full days before any day is quite emptied. */
const COSTS = { unfairness: 1e5, notWanted: 1e4, day: 1000, fullness: 600, hurry: 100 };
/** A load that is this many minutes from a fair one counts as fair, which leaves room to gather duties into days. */
const FAIR_ENOUGH = 15;
const MOST_TRIED = 6_000_000;
/** How many times over each duty should be looked at, where the work does not allow trying everyone for it. */
const PASSES = 3;
const NEGLIGIBLE = 1e-3;

/** A person with the posts that they have now. */
interface Holder {
  person: Person;
  posts: Post[];
  minutes: number;
  /** With the pinned duties. */
  days: Map<number, Duty[]>;
}

const NONE: readonly Duty[] = [];

function holderOf(person: Person, posts: Post[]): Holder {
  const duties = [...person.pinned, ...posts.map(([duty]) => duty)].filter(({ overnight }) => !overnight);
  return {
    person,
    posts,
    minutes: sum(duties.map(minutesOfDuty)),
    days: Map.groupBy(duties, ({ period }) => period.day),
  };
}

/** Of a person's day, with one duty given up and one taken. */
function dayCost(held: readonly Duty[], given?: Duty, taken?: Duty): number {
  let count = 0;
  let cost = 0;
  let first = Infinity;
  let last = -Infinity;
  for (let index = 0; index <= held.length; index++) {
    const duty = index < held.length ? held[index] : taken;
    if (!duty || duty === given) continue;
    for (let before = 0; before < index; before++) {
      const other = held[before];
      const gap = Math.max(duty.from - other.to, other.from - duty.to);
      if (other !== given && other.room !== duty.room && gap <= SHORT_BREAK_MINUTES) cost += COSTS.hurry;
    }
    count++;
    cost -= duty.to - duty.from;
    first = Math.min(first, duty.from);
    last = Math.max(last, duty.to);
  }
  return count === 0 ? 0 : cost + last - first + COSTS.day + COSTS.fullness * Math.sqrt(count);
}

function unfairnessChange({ person, minutes }: Holder, added: number): number {
  const now = Math.max(0, Math.abs(minutes - person.fairMinutes) - FAIR_ENOUGH);
  const then = Math.max(0, Math.abs(minutes + added - person.fairMinutes) - FAIR_ENOUGH);
  return COSTS.unfairness * (then * then - now * now);
}

function dayChange({ days }: Holder, day: number, given?: Duty, taken?: Duty): number {
  const held = days.get(day) ?? NONE;
  return dayCost(held, given, taken) - dayCost(held);
}

function comfortChange(holder: Holder, given?: Post, taken?: Post): number {
  const { wanted } = holder.person;
  const unwanted = wanted.size > 0 ? Number(wanted.has(given as Post)) - Number(wanted.has(taken as Post)) : 0;
  const out = given?.[0];
  const into = taken?.[0];
  const ofDays =
    out && out.period.day === into?.period.day
      ? dayChange(holder, out.period.day, out, into)
      : (out ? dayChange(holder, out.period.day, out) : 0) +
        (into ? dayChange(holder, into.period.day, undefined, into) : 0);
  return ofDays + COSTS.notWanted * unwanted;
}

/** The commonest objections, which are far quicker to find than what an exchange would gain. */
function isPlainlyBarred({ person: { staff }, days }: Holder, [duty]: Post, given?: Post): boolean {
  if (duty.role === 'chief' && !staff.chief) return true;
  let others = 0;
  for (const other of days.get(duty.period.day) ?? NONE) {
    if (other === given?.[0]) continue;
    if (overlap(other, duty)) return true;
    others++;
  }
  return others >= (staff.maxPerDay ?? Infinity);
}

function gainOf(giver: Holder, post: Post, taker: Holder, inReturn?: Post): number {
  const minutes = minutesOfDuty(post[0]) - (inReturn ? minutesOfDuty(inReturn[0]) : 0);
  const unfairness = unfairnessChange(giver, -minutes) + unfairnessChange(taker, minutes);
  if (Math.abs(unfairness) > COSTS.unfairness) return -unfairness;
  return -unfairness - comfortChange(giver, post, inReturn) - comfortChange(taker, inReturn, post);
}

/**
 * With the goal `clashes`, it gives away each duty that clashes with another of its person's. With `better`, it goes
 * on until no exchange gains. Both stop after a fixed amount of work.
 */
export function exchangeDuties(data: IndexedDataset, assignment: Assignment, goal: 'clashes' | 'better'): void {
  const holders = Array.from(assignment, ([person, posts]) => holderOf(person, posts));
  const isMovable = ({ person }: Holder, post: Post): boolean => !person.told.has(post);
  const movable = sum(holders.map((holder) => holder.posts.filter((post) => isMovable(holder, post)).length));
  const affordable = Math.ceil((holders.length * MOST_TRIED) / (PASSES * movable * (movable + holders.length)));
  const partners = goal === 'clashes' ? holders.length : Math.min(holders.length, affordable);
  let [tried, next] = [0, 0];

  function mayTake({ person, posts }: Holder, taken: Post, given?: Post): boolean {
    const others = [...person.pinned, ...posts.filter((post) => post !== given).map(([duty]) => duty)];
    return !objectionTo(data, person.staff, taken[0], others);
  }

  function exchanged(giver: Holder, post: Post, taker: Holder, inReturn?: Post): boolean {
    tried++;
    if (inReturn && (inReturn === post || !isMovable(taker, inReturn))) return false;
    if (isPlainlyBarred(taker, post, inReturn) || (inReturn && isPlainlyBarred(giver, inReturn, post))) return false;
    if (goal === 'better' && gainOf(giver, post, taker, inReturn) <= NEGLIGIBLE) return false;
    if (!mayTake(taker, post, inReturn) || (inReturn && !mayTake(giver, inReturn, post))) return false;
    for (const [holder, given, taken] of [
      [giver, post, inReturn],
      [taker, inReturn, post],
    ] as const) {
      const posts = [...holder.posts.filter((each) => each !== given), ...(taken ? [taken] : [])];
      Object.assign(holder, holderOf(holder.person, posts));
    }
    return true;
  }

  function findPartner(giver: Holder, post: Post): boolean {
    for (let count = 0; count < partners && tried < MOST_TRIED; count++) {
      const taker = holders[next++ % holders.length];
      if (taker === giver) continue;
      if (taker.posts.some((inReturn) => exchanged(giver, post, taker, inReturn)) || exchanged(giver, post, taker))
        return true;
    }
    return false;
  }

  const isInTurn = (holder: Holder, post: Post): boolean =>
    isMovable(holder, post) &&
    holder.posts.includes(post) &&
    (goal === 'better' || holder.posts.some((other) => other !== post && clashBetween(data, post[0], other[0])));

  for (let changed = true; changed && tried < MOST_TRIED;) {
    changed = false;
    for (const holder of holders)
      for (const post of holder.posts) if (isInTurn(holder, post) && findPartner(holder, post)) changed = true;
  }
  for (const { person, posts } of holders) assignment.set(person, posts);
}
