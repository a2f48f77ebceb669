// What a rota is made from: the duties to be filled, gathered so that few questions are asked about them, and the staff.

import type { Staff } from '../model/staff';
import type { Duty } from '../timetable/duties';

/** Duties to be filled that nothing tells apart. */
export type Post = Duty[];

/** One of the staff, as the rota is being made. */
export interface Person {
  staff: Staff;
  fairMinutes: number;
  pinned: Duty[];
  /** The posts that they have been told of, and those at which they are wanted. */
  told: Set<Post>;
  wanted: Set<Post>;
}

/** Each person's posts, besides their pinned duties. */
export type Assignment = Map<Person, Post[]>;

export function minutesOfDuty({ from, to, overnight }: Duty): number {
  return overnight ? 0 : to - from;
}

/** Where staff are short, a room's chief or first person comes before its others, and those before the reserves. */
export function rankOf({ role }: Duty, place: number): number {
  return role === 'chief' ? 0 : role === 'reserve' ? 3 : 1 + Number(place > 0);
}

/** The same for duties that the same people can have, but for their own exams. Sorted, like kinds are neighbours. */
export function kindOf({ role, campuses, from, to }: Duty): string {
  return `${role === 'chief' ? 'chief' : 'any'} ${campuses} ${to} ${from}`;
}

/** Sets of one day's posts that all have a minute in common, so that nobody can have two of a set. In time order. */
export function simultaneous(posts: readonly Post[]): Post[][] {
  return [...Map.groupBy(posts, ([{ period }]) => period.day).values()].flatMap((ofDay) => {
    const sets: Post[][] = [];
    for (let left = ofDay; left.length > 0;) {
      const firstEnd = left.reduce((least, [{ to }]) => Math.min(least, to), Infinity);
      sets.push(left.filter(([{ from }]) => from < firstEnd));
      left = left.filter(([{ from }]) => from >= firstEnd);
    }
    return sets;
  });
}
