/** Union-find on 0 … size − 1, with path halving. */
export class DisjointSets {
  private readonly leader: Int32Array;

  constructor(size: number) {
    this.leader = new Int32Array(size);
    for (let member = 0; member < size; member++) this.leader[member] = member;
  }

  find(member: number): number {
    const { leader } = this;
    while (leader[member] !== member) member = leader[member] = leader[leader[member]];
    return member;
  }

  join(member: number, into: number): void {
    this.leader[this.find(member)] = this.find(into);
  }
}
