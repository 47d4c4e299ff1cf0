import { neighboursIn, siblingsOf, type Neighbours, type Tree } from './Tree.js';

export interface Candidate {
  readonly base: Tree;
  readonly side: Tree;
  readonly score: number;
}

/** Two candidates that score closer than this cannot be told apart. */
const CLEAR_LEAD = 0.04;

/** Which node of one side each node of the base became. */
export class Matching {
  readonly #partners = new Map<Tree, Tree>();
  /** Good until the next link. */
  readonly #neighbours = new Map<Tree, Neighbours>();
  /** Nodes of the base whose partner is a guess, as when the side holds two copies. */
  readonly doubtful = new Set<Tree>();

  /** The same node in the other tree, whichever tree `tree` is of. */
  partnerOf(tree: Tree | undefined): Tree | undefined {
    return tree && this.#partners.get(tree);
  }

  readonly isFree = (tree: Tree): boolean => !this.#partners.has(tree);

  link(base: Tree, side: Tree): void {
    this.#partners.set(base, side).set(side, base);
    if (this.#neighbours.size > 0) this.#neighbours.clear();
  }

  /** Links the best candidates first, and gives those that it linked. */
  linkBest(candidates: readonly Candidate[]): Candidate[] {
    const linked: Candidate[] = [];
    for (const candidate of candidates.toSorted((a, b) => b.score - a.score)) {
      if (!this.isFree(candidate.base) || !this.isFree(candidate.side)) continue;
      this.link(candidate.base, candidate.side);
      linked.push(candidate);
    }
    for (const { base, side, score } of linked) {
      const isRival = (other: Candidate): boolean =>
        other.score > score - CLEAR_LEAD &&
        ((other.base === base && this.isFree(other.side)) ||
          (other.side === side && this.isFree(other.base)));
      if (candidates.some(isRival)) this.doubtful.add(base);
    }
    return linked;
  }

  /** Whether two items follow, or come before, the same matched sibling. */
  areInSameGap(base: Tree, side: Tree): boolean {
    if (this.partnerOf(base.parent) !== side.parent || base.field !== side.field) return false;
    const [ofBase, ofSide] = [this.#neighboursOf(base), this.#neighboursOf(side)];
    return ofBase.some((neighbour, index) => this.partnerOf(neighbour) === ofSide[index]);
  }

  #neighboursOf(tree: Tree): Neighbours {
    const hasStayed = (each: Tree): boolean =>
      this.partnerOf(each)?.parent === this.partnerOf(tree.parent);
    if (!this.#neighbours.has(tree))
      neighboursIn(siblingsOf(tree), hasStayed).forEach((pair, each) =>
        this.#neighbours.set(each, pair),
      );
    return this.#neighbours.get(tree) as Neighbours;
  }
}
