import { overlap } from '../model/clock';
import { isClosed } from '../model/closures';
import type { IndexedDataset } from '../model/indexed-dataset';
import { invigilationOf, type Staff } from '../model/staff';
import { sum } from '../model/sum';
import { type Duty, dutyKey, rotaOf, storedKey, withDuties } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { assign, type Assignment, type Person, type Post } from './assignment';
import { exchangeDuties } from './exchanges';
import { isAtOwnExam, objectionTo } from './objections';
import { fairLoads } from './shares';

/** How many choices of a person for a post are looked at, over all the branches. */
const BRANCHING_WORK = 60_000;

/** The two ways for someone to be rid of an overlap: no post that runs over from the one start, or none at the other. */
interface Overlap {
  person: Person;
  ways: Post[][];
}

function overlapsIn({ posts }: Assignment): Overlap[] {
  return [...posts].flatMap(([person, own]) => {
    const duties = own.map(([duty]) => duty).sort((a, b) => a.from - b.from);
    const later = duties.findIndex((duty, place) => place > 0 && overlap(duties[place - 1], duty));
    if (later < 0) return [];
    const [first, second] = [duties[later - 1].from, duties[later].from];
    const allowed = [...person.allowed];
    return {
      person,
      ways: [
        allowed.filter(([{ from, to }]) => from === first && to > second),
        allowed.filter(([{ from }]) => from === second),
      ],
    };
  });
}

/** Branches on the overlaps that exchanges leave. Once the work is spent, it takes the first way for all of them at once. */
function withoutOverlaps(people: Person[], posts: Post[]): Assignment {
  let branches = BRANCHING_WORK / (1 + sum(people.map(({ allowed }) => allowed.size)));
  let best: Assignment | undefined;
  function search(): void {
    const found = assign(people, posts);
    if (best && (best.filled - found.filled || found.cost - best.cost) >= 0) return;
    exchangeDuties(found);
    const overlaps = overlapsIn(found);
    if (overlaps.length === 0) best = found;
    else if (--branches > 0) for (const way of overlaps[0].ways) searchWithout([{ ...overlaps[0], ways: [way] }]);
    else if (!best) searchWithout(overlaps);
  }
  function searchWithout(overlaps: Overlap[]): void {
    for (const { person, ways } of overlaps) for (const post of ways[0]) person.allowed.delete(post);
    if (branches > 0 || !best) search();
    for (const { person, ways } of overlaps) for (const post of ways[0]) person.allowed.add(post);
  }
  search();
  return best as Assignment;
}

/** `toldOf` has the keys of the duties that each was given before, even where fewer are now needed. */
function peopleFor(
  data: IndexedDataset,
  duties: Duty[],
  posts: Post[],
  toldOf: (staff: Staff) => Set<string | null>,
): Person[] {
  const wantsOwn = invigilationOf(data.dataset).ownExam === 'preferred';
  return Array.from(fairLoads(data, duties), ([staff, fairLoad]) => {
    const pinned = duties.filter((duty) => duty.pinned && duty.staff === staff);
    const allowed = staff.share === 0 ? [] : posts.filter(([duty]) => !objectionTo(data, staff, duty, pinned));
    const known = toldOf(staff);
    const told = known.size > 0 ? allowed.filter(([duty]) => known.has(dutyKey(duty))) : [];
    const wanted = wantsOwn ? allowed.filter(([duty]) => isAtOwnExam(data, staff, duty)) : [];
    return { staff, fairLoad, pinned, allowed: new Set(allowed), told: new Set(told), wanted: new Set(wanted) };
  });
}

/**
 * Gives every duty that it can to someone, and breaks no must. Pinned duties stay, unless the person is unavailable.
 * `mend` changes as few of the others as it can, and `anew` takes no notice of them.
 */
export function withRota(timetable: ResolvedTimetable, goal: 'anew' | 'mend'): ResolvedTimetable {
  const duties = rotaOf(timetable).duties.map((duty) =>
    duty.pinned && isClosed(timetable.data, duty.staff as Staff, duty) ? { ...duty, pinned: false } : duty,
  );
  const posts = [
    ...Map.groupBy(
      duties.filter(({ pinned }) => !pinned),
      dutyKey,
    ).values(),
  ];
  const toldOf = (staff: Staff): Set<string | null> =>
    new Set(
      goal === 'anew'
        ? []
        : [
            ...duties.filter((duty) => duty.staff === staff).map(dutyKey),
            ...rotaOf(timetable)
              .ended.filter((duty) => duty.staff === staff.id)
              .map((duty) => storedKey(timetable.data, duty)),
          ],
    );
  const assignment = withoutOverlaps(peopleFor(timetable.data, duties, posts, toldOf), posts);
  const takers = new Map(posts.map((post): [Post, Staff[]] => [post, []]));
  for (const [{ staff }, own] of assignment.posts) for (const post of own) takers.get(post)?.push(staff);
  const given = new Map(posts.flatMap((post) => post.map((duty, place) => [duty, takers.get(post)?.[place] ?? null])));
  return withDuties(
    timetable,
    duties.map((duty) => (duty.pinned ? duty : { ...duty, staff: given.get(duty) ?? null })),
  );
}
