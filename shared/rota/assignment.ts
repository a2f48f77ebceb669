// The rota as a flow of least cost: from each person, through their days and the sets of simultaneous posts, to the
// duties. It keeps every must but one: two posts of different sets may overlap, or leave no time to travel.

import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { sum } from '../model/sum';
import type { Duty } from '../timetable/duties';
import { Network, SINK, SOURCE } from './flow';
import { barsOwnExam, objectionTo, ownExamsOf } from './objections';
import { type Assignment, kindOf, minutesOfDuty, type Person, type Post, rankOf } from './posts';

/** Each outweighs all that follow it on any path. `load` is for a sixteenth of a duty. */
const COSTS = { lesserPost: 2 ** 41, change: 2 ** 31, notKept: 2 ** 22, load: 64, notWanted: 1 };

/** What a further duty adds to the square of the distance from a fair load, which is set off from any whole number. */
function loadCost(load: number, fairLoad: number): number {
  return 16 * load - 8 - (2 * Math.floor(8 * fairLoad) + 1);
}

/**
 * A node that leads to some posts, through its two halves. Someone who may have them all needs one arc to it, so the
 * network grows with the staff and with the rooms, and not with their product.
 */
interface Branch {
  node: number;
  halves: Branch[];
  /** Where all its posts are of one kind: a duty of that kind, without exams. */
  sample?: Duty;
  /** The exams whose lecturers are kept from one of its posts. */
  barred: Set<Exam>;
}

/** How one attempt at the rota is narrowed, to be rid of the clashes of an earlier one. */
export interface Narrowing {
  /** It is asked of one duty for all of that kind. `set` holds those that are simultaneous with it. */
  allows(person: Person, duty: Duty, set: ReadonlySet<Post>): boolean;
  /** Posts to leave with their people where nothing is lost by it. */
  kept?: Assignment;
}

/** Fills the most duties; then changes the fewest; then has the fairest loads; then puts staff where they are wanted. */
export function assign(
  data: IndexedDataset,
  people: readonly Person[],
  sets: readonly ReadonlySet<Post>[],
  { allows, kept }: Narrowing,
): Assignment {
  const network = new Network();
  const posts = sets.flatMap((set) => [...set]);
  const nodes = new Map(posts.map((post) => [post, network.addNode()]));
  for (const [post, node] of nodes)
    post.forEach((duty, place) => network.addArc(node, SINK, 1, COSTS.lesserPost * rankOf(duty, place)));

  function branchOf(kinds: Post[][]): Branch {
    const [[duty]] = kinds[0];
    const sample = kinds.length === 1 ? { ...duty, exams: [] } : undefined;
    if (sample && kinds[0].length === 1) {
      const barred = new Set(barsOwnExam(data, duty) ? duty.exams : []);
      return { node: nodes.get(kinds[0][0]) as number, halves: [], sample, barred };
    }
    const halves = (sample ? halved(kinds[0]).map((half) => [half]) : halved(kinds)).map(branchOf);
    const node = network.addNode();
    for (const half of halves) network.addArc(node, half.node, people.length);
    return { node, halves, sample, barred: new Set(halves.flatMap(({ barred }) => [...barred])) };
  }
  const trees = sets.map((set) => {
    const kinds = [...Map.groupBy(set, ([duty]) => kindOf(duty))].sort(([a], [b]) => (a < b ? -1 : 1));
    const [[{ period }]] = set;
    return { set, day: period.day, root: branchOf(kinds.map(([, alike]) => alike)) };
  });
  const days = Map.groupBy(trees, ({ day }) => day);

  // The flow counts duties, each as one of the usual length. Exchanges then even out the minutes.
  const usual = sum(posts.map((post) => post.length * minutesOfDuty(post[0]))) / sum(posts.map(({ length }) => length));
  const fairLoadOf = ({ fairMinutes, pinned }: Person): number =>
    (fairMinutes - sum(pinned.map(minutesOfDuty))) / usual;
  const lowest = Math.min(0, ...people.map((person) => loadCost(1, fairLoadOf(person))));

  const entries = people.map((person) => {
    const { staff, pinned, told, wanted } = person;
    const ownExams = [...ownExamsOf(data)(staff)];
    const keeps = new Set(kept?.get(person));
    const favoured = [...new Set([...told, ...wanted, ...keeps])];
    const costOf = (post?: Post): number =>
      (post && told.has(post) ? 0 : COSTS.change) +
      (post && keeps.has(post) ? 0 : COSTS.notKept) +
      (post && wanted.has(post) ? 0 : COSTS.notWanted);
    const mayHave = (duty: Duty, set: ReadonlySet<Post>): boolean =>
      !objectionTo(data, staff, duty, pinned) && allows(person, duty, set);

    /** The fewest branches that lead to all the posts that they may have. */
    function openIn(branch: Branch, set: ReadonlySet<Post>): Branch[] {
      const { sample, barred, halves } = branch;
      if (sample && !mayHave(sample, set)) return [];
      if (sample && !ownExams.some((exam) => barred.has(exam))) return [branch];
      const open = halves.flatMap((half) => openIn(half, set));
      return halves.length > 0 && open[0] === halves[0] && open[1] === halves[1] ? [branch] : open;
    }

    const [own, fairLoad] = [network.addNode(), fairLoadOf(person)];
    let load = 0;
    return [...days].flatMap(([day, ofDay]) => {
      const open = ofDay
        .map(({ set, root }) => ({ set, branches: openIn(root, set) }))
        .filter(({ branches }) => branches.length > 0);
      const most = Math.min(
        open.length,
        (staff.maxPerDay ?? Infinity) -
          pinned.filter(({ period, overnight }) => period.day === day && !overnight).length,
      );
      for (let count = 0; count < most; count++)
        network.addArc(SOURCE, own, 1, COSTS.load * (loadCost(++load, fairLoad) - lowest));
      const dayNode = network.addNode();
      network.addArc(own, dayNode, most);
      return open.map(({ set, branches }) => {
        const entry = network.addNode();
        network.addArc(dayNode, entry, 1);
        for (const { node } of branches) network.addArc(entry, node, 1, costOf());
        for (const post of favoured)
          if (set.has(post) && mayHave(post[0], set)) network.addArc(entry, nodes.get(post) as number, 1, costOf(post));
        return entry;
      });
    });
  });

  const flow = network.solve();
  const postAt = new Map(Array.from(nodes, ([post, node]) => [node, post]));
  const postsFrom = (own: number[]): Post[] =>
    own.map((entry) => postAt.get(flow.takePath(entry))).filter((post) => post !== undefined);
  return new Map(people.map((person, index) => [person, postsFrom(entries[index])]));
}

function halved<Item>(items: Item[]): Item[][] {
  return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
}
