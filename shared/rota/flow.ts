// The greatest flow through a network, at the least cost. Each round finds the shortest distances (Dijkstra's method,
// on costs that the rounds before have made non-negative), and then sends all that it can along the shortest paths.

export const [SOURCE, SINK] = [0, 1];

export class Network {
  private readonly leaving: number[][] = [[], []];
  /** By arc. The reverse of an arc is its number with the last bit flipped. */
  private readonly head: number[] = [];
  private readonly spare: number[] = [];
  private readonly cost: number[] = [];

  addNode(): number {
    return this.leaving.push([]) - 1;
  }

  /** The cost is a whole number, and not negative. */
  addArc(from: number, to: number, capacity: number, cost: number = 0): number {
    const arc = this.head.length;
    this.leaving[from].push(arc);
    this.leaving[to].push(arc + 1);
    this.head.push(to, from);
    this.spare.push(capacity, 0);
    this.cost.push(cost, -cost);
    return arc;
  }

  flowOn(arc: number): number {
    return this.spare[arc + 1];
  }

  /** Gives the flow's amount and cost. */
  solve(): { amount: number; cost: number } {
    const potential = new Float64Array(this.leaving.length);
    let [amount, cost] = [0, 0];
    while (this.raise(potential)) {
      for (let sent; (sent = this.sendAll(potential)) > 0;) {
        amount += sent;
        cost += sent * potential[SINK];
      }
    }
    return { amount, cost };
  }

  /** Adds the distances from the source, which makes every shortest path free. Says whether the sink is in reach. */
  private raise(potential: Float64Array): boolean {
    const { leaving, head, spare, cost } = this;
    const distance = new Float64Array(leaving.length).fill(Infinity);
    // Few distances are distinct, so a list for each serves as the queue.
    const queue = new Map([[0, [SOURCE]]]);
    distance[SOURCE] = 0;
    for (let now = 0; now < distance[SINK]; now = Math.min(...queue.keys())) {
      for (const node of queue.get(now) as number[]) {
        for (const arc of distance[node] === now ? leaving[node] : []) {
          const next = head[arc];
          const further = now + cost[arc] + potential[node] - potential[next];
          if (spare[arc] === 0 || further >= distance[next]) continue;
          distance[next] = further;
          if (!queue.get(further)?.push(next)) queue.set(further, [next]);
        }
      }
      queue.delete(now);
    }
    if (distance[SINK] === Infinity) return false;
    distance.forEach((each, node) => (potential[node] += Math.min(each, distance[SINK])));
    return true;
  }

  /** One pass of Dinic's method over the free arcs. Gives the amount sent. */
  private sendAll(potential: Float64Array): number {
    const { leaving, head, spare, cost } = this;
    const isFree = (node: number, arc: number): boolean =>
      spare[arc] > 0 && cost[arc] + potential[node] === potential[head[arc]];
    const level = new Int32Array(leaving.length).fill(-1);
    level[SOURCE] = 0;
    const reached = [SOURCE];
    for (const node of reached) {
      for (const arc of level[SINK] < 0 ? leaving[node] : []) {
        if (level[head[arc]] >= 0 || !isFree(node, arc)) continue;
        level[head[arc]] = level[node] + 1;
        reached.push(head[arc]);
      }
    }
    const tried = new Int32Array(leaving.length);
    function sendOne(node: number): boolean {
      if (node === SINK) return true;
      for (; tried[node] < leaving[node].length; tried[node]++) {
        const arc = leaving[node][tried[node]];
        if (level[head[arc]] !== level[node] + 1 || !isFree(node, arc) || !sendOne(head[arc])) continue;
        spare[arc]--;
        spare[arc ^ 1]++;
        return true;
      }
      return false;
    }
    let sent = 0;
    while (level[SINK] >= 0 && sendOne(SOURCE)) sent++;
    return sent;
  }
}
