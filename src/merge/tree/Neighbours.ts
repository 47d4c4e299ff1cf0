import { siblingsOf, type Tree } from './Tree.js';

type Pair = readonly [before: Tree | undefined, after: Tree | undefined];

/** Finds the nearest siblings before and after an item that `counts` accepts, a list at a time. */
export class Neighbours {
  readonly #known = new Map<Tree, Pair>();

  constructor(private readonly counts: (sibling: Tree) => boolean) {}

  of(tree: Tree): Pair {
    if (this.#known.has(tree)) return this.#known.get(tree) as Pair;
    const counted = siblingsOf(tree).filter(this.counts);
    let passed = 0;
    for (const item of siblingsOf(tree)) {
      const before = counted[passed - 1];
      if (counted[passed] === item) passed += 1;
      this.#known.set(item, [before, counted[passed]]);
    }
    return this.#known.get(tree) as Pair;
  }
}
