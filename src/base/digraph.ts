const END = -1;

/** A directed graph on nodes 0 … size − 1. Arcs are numbered in the order added. Nothing here recurses. */
export class Digraph {
  readonly from: number[] = [];
  readonly to: number[] = [];
  private readonly nextOut: number[] = [];
  private readonly firstOut: Int32Array;

  constructor(size: number) {
    this.firstOut = new Int32Array(size).fill(END);
  }

  add(from: number, to: number): void {
    this.nextOut.push(this.firstOut[from]);
    this.firstOut[from] = this.to.length;
    this.from.push(from);
    this.to.push(to);
  }

  /** Labels the nodes so that two share a label exactly when each reaches the other (Tarjan). */
  strongComponents(): Int32Array {
    const size = this.firstOut.length;
    const component = new Int32Array(size).fill(END);
    const order = new Int32Array(size);
    const lowest = new Int32Array(size);
    const pending = this.firstOut.slice();
    const unlabelled: number[] = [];
    let visited = 0;
    for (let start = 0; start < size; start++) {
      const path = order[start] === 0 ? [start] : [];
      while (path.length > 0) {
        const node = path[path.length - 1];
        if (order[node] === 0) {
          order[node] = lowest[node] = ++visited;
          unlabelled.push(node);
        }
        const arc = pending[node];
        if (arc === END) {
          path.pop();
          while (lowest[node] === order[node] && component[node] === END) component[unlabelled.pop() as number] = node;
        } else if (order[this.to[arc]] === 0) {
          path.push(this.to[arc]);
        } else {
          if (component[this.to[arc]] === END) lowest[node] = Math.min(lowest[node], lowest[this.to[arc]]);
          pending[node] = this.nextOut[arc];
        }
      }
    }
    return component;
  }

  /** 1 for each node that some path from these reaches. */
  reachedFrom(sources: readonly number[]): Uint8Array {
    const isReached = new Uint8Array(this.firstOut.length);
    const pending = [...sources];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (isReached[node]) continue;
      isReached[node] = 1;
      for (let arc = this.firstOut[node]; arc !== END; arc = this.nextOut[arc]) pending.push(this.to[arc]);
    }
    return isReached;
  }

  /** The arcs of a shortest cycle through an arc, whose ends must be in one strong component. */
  cycleThrough(first: number): number[] {
    const reachedBy = new Map([[this.to[first], first]]);
    for (const node of reachedBy.keys()) {
      if (reachedBy.has(this.from[first])) break;
      for (let arc = this.firstOut[node]; arc !== END; arc = this.nextOut[arc]) {
        if (!reachedBy.has(this.to[arc])) reachedBy.set(this.to[arc], arc);
      }
    }
    const cycle: number[] = [];
    for (let arc = END, node = this.from[first]; arc !== first; node = this.from[arc]) {
      arc = reachedBy.get(node) as number;
      cycle.push(arc);
    }
    return cycle;
  }
}
