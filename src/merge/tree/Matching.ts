import { Neighbours } from './Neighbours.js';
import type { Tree } from './Tree.js';

export interface Candidate {
  readonly base: Tree;
  readonly side: Tree;
  readonly score: number;
}

/** Which node of one side each node of the base became. */
export class Matching {
  readonly #partners = new Map<Tree, Tree>();
  /** Good until the next link. */
  #neighbours: Neighbours | undefined;
  /** Nodes of the base whose partner is a guess, since the side holds two copies. */
  readonly doubtful = new Set<Tree>();

  /** The same node in the other tree, whichever tree `tree` is of. */
  partnerOf(tree: Tree | undefined): Tree | undefined {
    return tree && this.#partners.get(tree);
  }

  readonly isFree = (tree: Tree): boolean => !this.#partners.has(tree);

  link(base: Tree, side: Tree): void {
    this.#partners.set(base, side).set(side, base);
    this.#neighbours = undefined;
  }

  /** Links the best candidates first, and gives those that it linked. */
  linkBest(candidates: readonly Candidate[]): Candidate[] {
    const linked: Candidate[] = [];
    for (const candidate of candidates.toSorted((a, b) => b.score - a.score)) {
      if (!this.isFree(candidate.base) || !this.isFree(candidate.side)) continue;
      this.link(candidate.base, candidate.side);
      linked.push(candidate);
    }
    return linked;
  }

  /** Whether two items follow, or come before, the same matched sibling. */
  areInSameGap(base: Tree, side: Tree): boolean {
    if (this.partnerOf(base.parent) !== side.parent || base.field !== side.field) return false;
    const neighbours = (this.#neighbours ??= new Neighbours(
      (each) => this.partnerOf(each)?.parent === this.partnerOf(each.parent),
    ));
    return neighbours.of(base).some((each, at) => this.partnerOf(each) === neighbours.of(side)[at]);
  }
}
