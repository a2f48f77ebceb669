// The greatest flow through a network, at the least cost. Each round finds the shortest distances (Dijkstra's method,
// on costs that the rounds before have made non-negative), and then sends all that it can along the shortest paths.

export const [SOURCE, SINK] = [0, 1];

export class Network {
  private nodes = 2;
  /** Each arc as it was added: its two ends, its capacity and its cost. */
  private readonly added: number[] = [];

  addNode(): number {
    return this.nodes++;
  }

  /** The capacity and the cost are whole numbers, and not negative. */
  addArc(from: number, to: number, capacity: number, cost: number = 0): void {
    this.added.push(from, to, capacity, cost);
  }

  solve(): Flow {
    return new Flow(this.nodes, this.added);
  }
}

class Flow {
  /** The arcs that leave node n, reverse ones among them, are those from `first[n]` up to `first[n + 1]`. */
  private readonly first: Int32Array;
  /** By arc. */
  private readonly head: Int32Array;
  private readonly reverse: Int32Array;
  private readonly isReverse: Uint8Array;
  private readonly spare: Int32Array;
  private readonly cost: Float64Array;
  /** By node. */
  private readonly potential: Float64Array;

  constructor(nodes: number, added: readonly number[]) {
    const first = (this.first = new Int32Array(nodes + 1));
    for (let at = 0; at < added.length; at += 4) for (let end = 0; end < 2; end++) first[added[at + end] + 1]++;
    for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
    const [arcs, next] = [first[nodes], first.slice()];
    [this.head, this.reverse, this.spare] = [new Int32Array(arcs), new Int32Array(arcs), new Int32Array(arcs)];
    [this.isReverse, this.cost, this.potential] = [
      new Uint8Array(arcs),
      new Float64Array(arcs),
      new Float64Array(nodes),
    ];
    for (let at = 0; at < added.length; at += 4) {
      const [from, to, capacity, cost] = added.slice(at, at + 4);
      const [arc, back] = [next[from]++, next[to]++];
      [this.head[arc], this.reverse[arc], this.spare[arc], this.cost[arc]] = [to, back, capacity, cost];
      [this.head[back], this.reverse[back], this.isReverse[back], this.cost[back]] = [from, arc, 1, -cost];
    }
    while (this.raise()) while (this.sendAll() > 0);
  }

  /** Takes away one unit of the flow that leaves a node, and gives the last node that it passed before the sink. */
  takePath(node: number): number {
    for (let arc = this.first[node]; arc < this.first[node + 1]; arc++) {
      if (this.isReverse[arc] || this.spare[this.reverse[arc]] === 0) continue;
      this.spare[this.reverse[arc]]--;
      return this.head[arc] === SINK ? node : this.takePath(this.head[arc]);
    }
    return node;
  }

  /** Adds the distances from the source, which makes every shortest path free. Says whether the sink is in reach. */
  private raise(): boolean {
    const { first, head, spare, cost, potential } = this;
    const distance = new Float64Array(potential.length).fill(Infinity);
    // Few distances are distinct, so a list for each serves as the queue.
    const queue = new Map([[0, [SOURCE]]]);
    distance[SOURCE] = 0;
    for (let now = 0; now < distance[SINK]; now = Math.min(...queue.keys())) {
      const nearest = queue.get(now) as number[];
      for (const node of nearest) {
        if (distance[node] !== now) continue;
        for (let arc = first[node]; arc < first[node + 1]; arc++) {
          if (spare[arc] === 0) continue;
          const next = head[arc];
          const further = now + cost[arc] + potential[node] - potential[next];
          if (further >= distance[next] || further >= distance[SINK]) continue;
          distance[next] = further;
          if (further === now) nearest.push(next);
          else if (!queue.get(further)?.push(next)) queue.set(further, [next]);
        }
      }
      queue.delete(now);
    }
    if (distance[SINK] === Infinity) return false;
    for (let node = 0; node < potential.length; node++) potential[node] += Math.min(distance[node], distance[SINK]);
    return true;
  }

  /** One pass of Dinic's method over the free arcs, but taking paths of any length. Gives the amount sent. */
  private sendAll(): number {
    const { first, head, reverse, spare, cost, potential } = this;
    const level = new Int32Array(potential.length);
    level[SOURCE] = 1;
    const reached = [SOURCE];
    for (const node of reached) {
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const next = head[arc];
        if (spare[arc] === 0 || level[next] > 0 || cost[arc] + potential[node] !== potential[next]) continue;
        level[next] = level[node] + 1;
        if (next !== SINK) reached.push(next);
      }
    }
    const tried = first.slice();
    function sendOne(node: number): boolean {
      for (; tried[node] < first[node + 1]; tried[node]++) {
        const arc = tried[node];
        const next = head[arc];
        if (spare[arc] === 0 || cost[arc] + potential[node] !== potential[next]) continue;
        if (next !== SINK && (level[next] !== level[node] + 1 || !sendOne(next))) continue;
        spare[arc]--;
        spare[reverse[arc]]++;
        return true;
      }
      return false;
    }
    let sent = 0;
    while (level[SINK] > 0 && sendOne(SOURCE)) sent++;
    return sent;
  }
}
