// Two people exchange duties where that undoes an overlap, or gives them fewer days or shorter gaps. No load changes,
// and no duty that someone has been told of.

import { overlap } from '../model/clock';
import type { Duty } from '../timetable/duties';
import type { Assignment, Person, Post } from './assignment';

/** In minutes of waiting between duties. `fullness` leads towards full days before any day is quite emptied. */
const COSTS = { overlap: 1e6, notWanted: 1e4, day: 1000, fullness: 600 };
const MOST_TRIED = 4_000_000;
const NEGLIGIBLE = 1e-6;

/** A duty in someone's day. Exchanging swaps the people. */
interface Held {
  person: Person;
  /** Null for one that is pinned. */
  post: Post | null;
  duty: Duty;
}

const NOTHING: readonly Held[] = [];

/** Of a person's day with one duty given up and one taken, if they are on it. */
function dayCost({ staff }: Person, held: readonly Held[], without: Held | null, taken: Held | null): number {
  let [count, cost, first, last] = [0, 0, Infinity, -Infinity];
  for (let index = 0; index <= held.length; index++) {
    const each = index < held.length ? held[index] : taken;
    if (!each || each === without) continue;
    const { duty } = each;
    if (taken && each !== taken && duty.from === taken.duty.from) return Infinity;
    for (let other = 0; other < index; other++)
      if (held[other] !== without && overlap(held[other].duty, duty)) cost += COSTS.overlap;
    count++;
    cost -= duty.to - duty.from;
    first = Math.min(first, duty.from);
    last = Math.max(last, duty.to);
  }
  if (taken && count > (staff.maxPerDay ?? Infinity)) return Infinity;
  return count === 0 ? 0 : cost + last - first + COSTS.day + COSTS.fullness * Math.sqrt(count);
}

/** Until no exchange gains, or a fixed amount of work is done. */
export function exchangeDuties({ posts }: Assignment): void {
  const dayOf = ({ duty }: Held): number => duty.period.day;
  const all = [...posts].flatMap(([person, own]): Held[] => [
    ...person.pinned.map((duty) => ({ person, post: null, duty })),
    ...own.map((post) => ({ person, post, duty: post[0] })),
  ]);
  const days = new Map(
    Array.from(
      Map.groupBy(all, ({ person }) => person),
      ([person, own]) => [person, Map.groupBy(own, dayOf)],
    ),
  );
  const daysOf = ({ person }: Held): Map<number, Held[]> => days.get(person) as Map<number, Held[]>;
  const movable = all.filter(({ person, post }) => post && !person.told.has(post));
  const byPost = [...Map.groupBy(movable, ({ post }) => post).values()];
  const byDay = Map.groupBy(byPost, ([held]) => dayOf(held));

  /** For the holder of `given`, who takes the other's duty in its place. */
  function change(given: Held, taken: Held): number {
    const { person } = given;
    const [left, entered] = [daysOf(given).get(dayOf(given)) as Held[], daysOf(given).get(dayOf(taken)) ?? NOTHING];
    const wanted = Number(person.wanted.has(given.post as Post)) - Number(person.wanted.has(taken.post as Post));
    const costs =
      left === entered
        ? dayCost(person, left, given, taken)
        : dayCost(person, left, given, null) +
          dayCost(person, entered, null, taken) -
          dayCost(person, entered, null, null);
    return costs - dayCost(person, left, null, null) + COSTS.notWanted * wanted;
  }

  function exchange(a: Held, b: Held): void {
    for (const each of [a, b])
      daysOf(each).set(
        dayOf(each),
        (daysOf(each).get(dayOf(each)) as Held[]).filter((other) => other !== each),
      );
    [a.person, b.person] = [b.person, a.person];
    for (const each of [a, b]) daysOf(each).set(dayOf(each), [...(daysOf(each).get(dayOf(each)) ?? []), each]);
  }

  /** One of the two must gain by an exchange. Where that is only the other, it is found on their turn. */
  function partnerOf(held: Held, others: readonly Held[][]): Held | undefined {
    const allows = ({ person }: Held, { post }: Held): boolean => person.allowed.has(post as Post);
    for (const alike of others) {
      if (!allows(held, alike[0]) || alike.some(({ person }) => person === held.person)) continue;
      const gain = -change(held, alike[0]) - NEGLIGIBLE;
      const partner = gain > 0 && alike.find((other) => allows(other, held) && change(other, held) < gain);
      if (partner) return partner;
    }
    return undefined;
  }

  for (let [tried, changed] = [0, true]; changed && tried < MOST_TRIED;) {
    changed = false;
    for (const held of movable) {
      const overlaps = dayCost(held.person, daysOf(held).get(dayOf(held)) as Held[], null, null) > COSTS.overlap / 2;
      const working = [...daysOf(held)].flatMap(([day, own]) => (own.length > 0 ? (byDay.get(day) ?? []) : []));
      const others = overlaps ? byPost : working;
      const other = partnerOf(held, others);
      if (other) exchange(held, other);
      changed ||= !!other;
      if ((tried += others.length) >= MOST_TRIED) break;
    }
  }
  for (const person of posts.keys()) posts.set(person, []);
  for (const { person, post } of all) if (post) posts.get(person)?.push(post);
}
