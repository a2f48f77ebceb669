// The rota as a flow of least cost: from each person, through their days and start times, to the duties. It keeps
// every must but one: a duty that runs past the next start may overlap one that begins then.

import type { Staff } from '../model/staff';
import type { Duty } from '../timetable/duties';
import { Network, SINK, SOURCE } from './flow';

/** Duties to be filled that nothing tells apart. */
export type Post = Duty[];

/** One of the staff, as the rota is being made. */
export interface Person {
  staff: Staff;
  fairLoad: number;
  pinned: Duty[];
  /** The posts that they may have, those that they have been told of, and those at which they are wanted. */
  allowed: Set<Post>;
  told: Set<Post>;
  wanted: Set<Post>;
}

export interface Assignment {
  /** Each person's posts, besides their pinned duties. */
  posts: Map<Person, Post[]>;
  filled: number;
  cost: number;
}

/** Each outweighs all that follow it on any path. `load` is for a sixteenth of a duty. */
const COSTS = { lesserPost: 2 ** 36, change: 2 ** 26, load: 64, notWanted: 1 };

/** Where staff are short, a room's first person comes before its others, and those before the reserves. */
function rankOf({ role }: Duty, place: number): number {
  return role === 'reserve' ? 2 : Number(place > 0);
}

/** What a further duty adds to the square of the distance from a fair load, which is set off from any whole number. */
function loadCost(load: number, fairLoad: number): number {
  return 16 * load - 8 - (2 * Math.floor(8 * fairLoad) + 1);
}

/** Fills the most duties; then changes the fewest; then has the fairest loads; then puts staff where they are wanted. */
export function assign(people: readonly Person[], posts: readonly Post[]): Assignment {
  const network = new Network();
  const nodes = new Map(posts.map((post) => [post, network.addNode()]));
  for (const [post, node] of nodes)
    post.forEach((duty, place) => network.addArc(node, SINK, 1, COSTS.lesserPost * rankOf(duty, place)));
  const lowest = Math.min(0, ...people.map(({ fairLoad }) => loadCost(1, fairLoad)));

  const choices = people.map((person) => {
    const { staff, fairLoad, pinned, allowed, told, wanted } = person;
    const own = network.addNode();
    let load = pinned.length;
    const open = posts.filter((post) => allowed.has(post));
    return [...Map.groupBy(open, ([{ period }]) => period.day)].flatMap(([day, ofDay]) => {
      const starts = [...Map.groupBy(ofDay, ([{ from }]) => from).values()];
      const most = Math.min(
        starts.length,
        (staff.maxPerDay ?? Infinity) - pinned.filter(({ period }) => period.day === day).length,
      );
      for (let count = 0; count < most; count++)
        network.addArc(SOURCE, own, 1, COSTS.load * (loadCost(++load, fairLoad) - lowest));
      const dayNode = network.addNode();
      network.addArc(own, dayNode, most);
      return starts.flatMap((together) => {
        const startNode = network.addNode();
        network.addArc(dayNode, startNode, 1);
        return together.map((post) => {
          const change = told.has(post) ? 0 : COSTS.change;
          return {
            post,
            arc: network.addArc(
              startNode,
              nodes.get(post) as number,
              1,
              change + (wanted.has(post) ? 0 : COSTS.notWanted),
            ),
          };
        });
      });
    });
  });

  const { amount, cost } = network.solve();
  const chosen = choices.map((own) => own.filter(({ arc }) => network.flowOn(arc) > 0).map(({ post }) => post));
  return { posts: new Map(people.map((person, index) => [person, chosen[index]])), filled: amount, cost };
}
