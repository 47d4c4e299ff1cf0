import { groupBy } from '../groupBy.js';
import { likeness, mayBeRenamed } from './likeness.js';
import { ALIKE, matchChildren, pairs } from './matchChildren.js';
import { Matching } from './Matching.js';
import { ELEMENT, fieldIn, subtrees, type Tree } from './Tree.js';

/** Below this many nodes, two alike trees are as likely chance as a move. */
const TELLING_SIZE = 6;

/** Finds what went to another parent: the only copy of a tree, or a large one of the same name. */
function linkMoved(matching: Matching, bases: readonly Tree[], sides: readonly Tree[]): void {
  const [inBase, inSide] = [bases, sides].map((all) => groupBy(all, ({ digest }) => digest));
  const arrivals = sides.filter(matching.isFree);

  const scoreOf = (base: Tree, side: Tree): number | undefined => {
    if (base.name !== side.name) return undefined;
    const isOnlyCopy = [inBase, inSide].every((each) => each?.get(base.digest)?.length === 1);
    if (base.digest === side.digest && isOnlyCopy) return 2;
    const isTelling = base.kind === ELEMENT || base.size >= TELLING_SIZE;
    const hasIdentity = base.kind === ELEMENT || base.isNameUnique;
    const score = isTelling && hasIdentity ? likeness(base, side) : 0;
    return score >= ALIKE ? score : undefined;
  };

  for (const base of bases) {
    if (!matching.isFree(base) || base.fields.length === 0) continue;
    const candidates = pairs([base], arrivals.filter(matching.isFree), scoreOf);
    for (const { side } of matching.linkBest(candidates)) matchChildren(matching, base, side);
  }
}

/** Whether `side` holds most of what `base` held and that still exists. */
function holdsItemsOf(matching: Matching, base: Tree, side: Tree): boolean {
  const contentsOf = (tree: Tree): readonly Tree[] =>
    fieldIn(tree, 'children')?.items ?? subtrees(tree, matching.isFree);
  const partners = contentsOf(base).flatMap((item) => matching.partnerOf(item) ?? []);
  const held = new Set(contentsOf(side));
  return partners.filter((partner) => held.has(partner)).length > partners.length / 2;
}

/** Finds what was renamed past recognition: it fills the same slot, or holds the same children. */
function linkReplaced(matching: Matching, bases: readonly Tree[]): void {
  for (const base of bases) {
    if (!matching.isFree(base)) continue;
    const field = fieldIn(matching.partnerOf(base.parent), base.field);
    const candidates = pairs([base], field?.items.filter(matching.isFree) ?? [], (_, side) => {
      if (!mayBeRenamed(base, side)) return undefined;
      if (holdsItemsOf(matching, base, side)) return 1;
      const isOtherElement = base.kind === ELEMENT && likeness(base, side) < ALIKE;
      return field?.list || isOtherElement ? undefined : 1;
    });
    for (const { side } of matching.linkBest(candidates)) matchChildren(matching, base, side);
  }
}

/** Finds each node of the base in one side's tree. */
export function match(base: Tree, side: Tree): Matching {
  const matching = new Matching();
  matching.link(base, side);
  matchChildren(matching, base, side);

  const [bases, sides] = [subtrees(base), subtrees(side)];
  linkMoved(matching, bases, sides);
  linkReplaced(matching, bases);
  return matching;
}
