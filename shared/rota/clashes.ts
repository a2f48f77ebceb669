// The flow may give someone two duties that overlap, or that leave no time to travel. This finds an assignment without.

import type { IndexedDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import { sum } from '../model/sum';
import { assign, type Narrowing } from './assignment';
import { exchangeDuties } from './exchanges';
import { clashBetween } from './objections';
import { type Assignment, kindOf, type Person, type Post, rankOf, simultaneous } from './posts';

/** The most choices of a person for a post that are looked at in settling days in time order, and over all the branches. */
const [ORDERING_WORK, BRANCHING_WORK] = [200_000_000, 60_000];
const MOST_REFILLS = 6;

/** Lower is better: the duties filled, then how much they matter, then how many are news to their people. */
function standingOf(assignment: Assignment): number[] {
  const given = [...assignment].flatMap(([{ told }, posts]) => posts.map((post) => ({ post, isNew: !told.has(post) })));
  const ranks = [...Map.groupBy(given, ({ post }) => post)].flatMap(([post, takers]) =>
    takers.map((_, place) => rankOf(post[place], place)),
  );
  return [-given.length, sum(ranks), given.filter(({ isNew }) => isNew).length];
}

const isBetter = (a: number[], b: number[]): boolean => compareInTurn(a, b) < 0;

function firstClash(data: IndexedDataset, assignment: Assignment): { person: Person; pair: Post[] } | undefined {
  for (const [person, posts] of assignment) {
    for (const post of posts) {
      const other = posts.find((each) => each !== post && clashBetween(data, post[0], each[0]));
      if (other) return { person, pair: [post, other] };
    }
  }
  return undefined;
}

/** Of two posts that clash, each person keeps the one that matters more, or else that which `keeps` says. */
function trimmed(data: IndexedDataset, assignment: Assignment, keeps: 'told' | 'new'): Assignment {
  const weight = ({ told }: Person, post: Post): number =>
    2 * rankOf(post[0], 0) + Number(told.has(post) === (keeps === 'new'));
  return new Map(
    Array.from(assignment, ([person, posts]) => {
      const kept: Post[] = [];
      for (const post of posts.toSorted((a, b) => weight(person, a) - weight(person, b)))
        if (!kept.some(([other]) => clashBetween(data, post[0], other))) kept.push(post);
      return [person, kept];
    }),
  );
}

/** The best that it finds. Where the flow's own answer has no clash, or the rota is small, none is better. */
export function assignWithoutClashes(data: IndexedDataset, people: Person[], posts: Post[]): Assignment {
  const sets = simultaneous(posts).map((set) => new Set(set));
  function attempt(narrowing: Narrowing): { found: Assignment; bound: number[] } {
    const found = assign(data, people, sets, narrowing);
    const bound = standingOf(found);
    exchangeDuties(data, found, 'clashes');
    return { found, bound };
  }
  const { found: first, bound: ideal } = attempt({ allows: () => true });
  if (!firstClash(data, first)) return first;

  /** Fills the rest around the posts that people keep. */
  function around(kept: Assignment): Assignment {
    const allows: Narrowing['allows'] = (person, duty, set) =>
      !kept.get(person)?.some((post) => !set.has(post) && clashBetween(data, duty, post[0]));
    return attempt({ kept, allows }).found;
  }

  /** Takes a duty from everyone who has a clash, and fills the gaps, for as long as that gains. */
  function refilled(start: Assignment, keeps: 'told' | 'new'): Assignment {
    let kept = trimmed(data, start, keeps);
    for (let round = 0; round < MOST_REFILLS && isBetter(ideal, standingOf(kept)); round++) {
      const next = trimmed(data, around(kept), keeps);
      if (!isBetter(standingOf(next), standingOf(kept))) break;
      kept = next;
    }
    return kept;
  }

  const days = [...Map.groupBy(sets, ([[{ period }]]) => period.day).values()];
  const mostSets = Math.max(...days.map(({ length }) => length));

  /** Settles every day from its start onwards, which suits staff who are all needed all day. */
  function inTimeOrder(): Assignment {
    let found = first;
    for (let count = 1; count < mostSets && firstClash(data, found); count++) {
      const settled = new Set(days.flatMap((day) => day.slice(0, count).flatMap((set) => [...set])));
      const early = Array.from(found, ([person, own]) => [person, own.filter((post) => settled.has(post))] as const);
      found = around(trimmed(data, new Map(early), 'told'));
    }
    return found;
  }

  let best = refilled(first, 'told');
  function consider(other: Assignment): void {
    if (isBetter(standingOf(other), standingOf(best))) best = other;
  }
  const mayFillMore = (): boolean => standingOf(best)[0] > ideal[0];
  const size = people.length * posts.length;
  if (mayFillMore() && size * mostSets <= ORDERING_WORK) consider(refilled(inTimeOrder(), 'told'));
  if (mayFillMore() && people.some(({ told }) => told.size > 0)) consider(refilled(first, 'new'));

  // Someone with a clash must go without all posts of the one kind, or all of the other. Both are tried.
  let branches = BRANCHING_WORK / size;
  function branch(found: Assignment, bound: number[], banned: [Person, string][]): void {
    if (!isBetter(bound, standingOf(best))) return;
    const clash = firstClash(data, found);
    if (!clash) return consider(found);
    for (const [duty] of clash.pair) {
      if (--branches < 0) return;
      const more: typeof banned = [...banned, [clash.person, kindOf(duty)]];
      const next = attempt({
        allows: (person, each) => !more.some(([who, kind]) => who === person && kind === kindOf(each)),
      });
      branch(next.found, next.bound, more);
    }
  }
  branch(first, ideal, []);
  return best;
}
