import { isClosed } from '../model/closures';
import type { IndexedDataset } from '../model/indexed-dataset';
import { invigilationOf, type Staff } from '../model/staff';
import { sum } from '../model/sum';
import { type Duty, dutyKey, rotaOf, storedKey } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { asOneDuty, partsOf, withStayingOn } from '../timetable/staying-on';
import { withRotaChanged } from './changes';
import { assignWithoutClashes } from './clashes';
import { exchangeDuties } from './exchanges';
import { dutiesByStaff, objectionTo, ownExamsOf } from './objections';
import type { Person, Post } from './posts';
import { fairMinutes } from './shares';

/** The keys of the duties that each of the staff was given and that are no longer needed, by their id. */
type Ended = ReadonlyMap<string, { key: string | null }[]>;

const isSettled = ({ pinned, overnight }: Duty): boolean => pinned || !!overnight;

/** Someone who has one of two duties in a room takes the other too, if they can. Two people's duties stay as they are. */
function withPeopleStayingOn(data: IndexedDataset, duties: Duty[]): Duty[] {
  const byStaff = dutiesByStaff(duties);
  return withStayingOn(data, duties, (earlier, later) => {
    if (earlier.staff && later.staff) return false;
    const both = asOneDuty(earlier, later);
    const own = new Set(partsOf(both).map(dutyKey));
    const others = both.staff && byStaff.get(both.staff)?.filter((other) => !own.has(dutyKey(other)));
    return !both.staff || !objectionTo(data, both.staff, both, others ?? []);
  });
}

function peopleFor(data: IndexedDataset, duties: Duty[], posts: Post[], ended: Ended): Person[] {
  const byStaff = dutiesByStaff(duties);
  const postOf = new Map(posts.flatMap((post) => post.map((duty) => [duty, post])));
  const byKey = Map.groupBy(posts, ([duty]) => dutyKey(duty));
  const wantsOwn = invigilationOf(data.dataset).ownExam === 'preferred';
  const atExams = wantsOwn
    ? posts.filter(([{ gaps }]) => !gaps).flatMap((post) => post[0].exams.map((exam) => ({ exam, post })))
    : [];
  const byExam = Map.groupBy(atExams, ({ exam }) => exam);
  const sharing = [...fairMinutes(data, duties)].filter(([{ share }]) => share !== 0);
  return sharing.map(([staff, fair]): Person => {
    const own = byStaff.get(staff) ?? [];
    const held = own.flatMap((duty) => (postOf.has(duty) ? [postOf.get(duty) as Post] : []));
    const given = (ended.get(staff.id) ?? []).flatMap(({ key }) => byKey.get(key as string) ?? []);
    const wanted = [...ownExamsOf(data)(staff)].flatMap((exam) => byExam.get(exam) ?? []).map(({ post }) => post);
    return {
      staff,
      fairMinutes: fair,
      pinned: own.filter(isSettled),
      told: new Set([...held, ...given]),
      wanted: new Set(wanted),
    };
  });
}

/** The same duties in the same order, each with its new person. */
function givenOut(data: IndexedDataset, duties: Duty[], ended: Ended): Duty[] {
  const open = duties.filter((duty) => !isSettled(duty));
  const posts = [...Map.groupBy(open, (duty) => `${duty.from} ${partsOf(duty).map(dutyKey)}`).values()];
  const assignment = assignWithoutClashes(data, peopleFor(data, duties, posts, ended), posts);
  exchangeDuties(data, assignment, 'better');
  const takers = new Map(posts.map((post): [Post, Staff[]] => [post, []]));
  for (const [{ staff }, own] of assignment) for (const post of own) takers.get(post)?.push(staff);
  const given = new Map(posts.flatMap((post) => post.map((duty, place) => [duty, takers.get(post)?.[place] ?? null])));
  return duties.map((duty) => (isSettled(duty) ? duty : { ...duty, staff: given.get(duty) ?? null }));
}

const unfilledIn = (duties: Duty[]): number => sum(duties.map((duty) => (duty.staff ? 0 : partsOf(duty).length)));

/** Where nobody can stay for all of a duty's sittings, they are given out one by one. */
function givenOutInParts(data: IndexedDataset, duties: Duty[], ended: Ended): Duty[] {
  const whole = givenOut(data, duties, ended);
  const parted = duties.flatMap((duty, place) => (whole[place].staff ? duty : partsOf(duty)));
  const other = parted.length > duties.length ? givenOutInParts(data, parted, ended) : whole;
  return unfilledIn(other) < unfilledIn(whole) ? other : whole;
}

/**
 * Gives every duty that it can to someone, and breaks no must. Pinned and overnight duties stay as they are, unless the
 * person is unavailable. `mend` changes as few of the others as it can, and `anew` takes no notice of them.
 */
export function withRota(timetable: ResolvedTimetable, goal: 'anew' | 'mend'): ResolvedTimetable {
  const { data } = timetable;
  const { duties, ended } = rotaOf(timetable);
  const standing = duties.map((duty) =>
    duty.staff && (goal === 'mend' || isSettled(duty)) && !isClosed(data, duty.staff, duty)
      ? duty
      : { ...duty, staff: null, pinned: false },
  );
  const keys = goal === 'mend' ? ended.map((record) => ({ id: record.staff, key: storedKey(data, record) })) : [];
  const endedById = Map.groupBy(keys, ({ id }) => id);
  return withRotaChanged(timetable, givenOutInParts(data, withPeopleStayingOn(data, standing), endedById));
}
