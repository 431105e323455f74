import { tieLimit } from "../model/chooser.ts";

/**
 * A knock-out tree that keeps the lowest-ranked of many items. Changing one item, and drawing one
 * of those that tie, each take a time that grows only with the logarithm of their number.
 *
 * Node 1 is the root, node k has the children 2k and 2k + 1, and the leaves are the items in order.
 */
export class Tournament {
  private readonly firstLeaf: number;
  /** For each node, the rank of the winners below it, and whether they are favoured in a tie. */
  private readonly ranks: Float64Array;
  private readonly favoured: Uint8Array;
  /** The total odds of those winners, and the part of it that is under the left child. */
  private readonly odds: Float64Array;
  private readonly leftOdds: Float64Array;

  constructor(itemCount: number) {
    this.firstLeaf = 2 ** Math.ceil(Math.log2(itemCount));
    const nodes = 2 * this.firstLeaf;
    this.ranks = new Float64Array(nodes).fill(Infinity);
    this.favoured = new Uint8Array(nodes);
    this.odds = new Float64Array(nodes);
    this.leftOdds = new Float64Array(nodes);
  }

  withdraw(item: number): void {
    this.enter(item, Infinity, false, 0);
  }

  /** A tie goes to the favoured items, if there are any, and then to each by its `itemOdds`. */
  enter(item: number, itemRank: number, isFavoured: boolean, itemOdds: number): void {
    const { ranks, favoured, odds, leftOdds } = this;
    let node = this.firstLeaf + item;
    let rank = itemRank;
    let favour = isFavoured ? 1 : 0;
    let total = itemOdds;
    for (;;) {
      ranks[node] = rank;
      favoured[node] = favour;
      odds[node] = total;
      if (node === 1) return;

      const sibling = node ^ 1;
      const rival = ranks[sibling];
      let own = total;
      let other = odds[sibling];
      if (rival > tieLimit(rank)) other = 0;
      else if (rank > tieLimit(rival) || favoured[sibling] > favour) {
        own = 0;
        rank = rival;
        favour = favoured[sibling];
      } else if (favoured[sibling] < favour) other = 0;
      else if (rival < rank) rank = rival;
      total = own + other;
      const left = node < sibling ? own : other;
      node >>= 1;
      leftOdds[node] = left;
    }
  }

  /** The winner that a draw from [0, 1) falls on, with the winners laid out in the items' order. */
  winner(draw: number): number {
    const { leftOdds, firstLeaf } = this;
    let rest = draw * this.odds[1];
    let node = 1;
    while (node < firstLeaf) {
      const left = leftOdds[node];
      const goesRight = +(rest >= left);
      rest -= goesRight * left;
      node = 2 * node + goesRight;
    }
    return node - firstLeaf;
  }
}
