// Matches downwards from two nodes that are known to be the same, surest evidence first.
import { diffArrays } from 'diff';
import { likeness, mayBeRenamed, sharedAttributes } from './likeness.js';
import type { Candidate, Matching } from './Matching.js';
import { childrenIn, ELEMENT, fieldIn, subtrees, type Tree } from './Tree.js';

export const ALIKE = 0.5;
/** What standing in the same place, and having the same attributes, add to a candidate's likeness. */
const SAME_PLACE = 0.1;
const SAME_ATTRIBUTES = 0.3;
/** Slots whose child plays a part that no other child can take over. */
const FIXED = /^(key|name|id|property|body)$/;

/** How well a node of one side fits a node of the base. Nothing if it cannot be that node. */
type Score = (base: Tree, side: Tree) => number | undefined;

export function pairs(bases: readonly Tree[], sides: readonly Tree[], scoreOf: Score): Candidate[] {
  return bases.flatMap((base) =>
    sides.flatMap((side) => {
      const score = base.kind === side.kind ? scoreOf(base, side) : undefined;
      return score === undefined ? [] : { base, side, score };
    }),
  );
}

/** Links the items that are unchanged and in order. */
function linkUnchanged(matching: Matching, bases: readonly Tree[], sides: readonly Tree[]): void {
  const [olds, news] = [bases.filter(matching.isFree), sides.filter(matching.isFree)];
  const runs = diffArrays(olds, news, { comparator: (a, b) => a.digest === b.digest });
  const changed = new Set(runs.flatMap((run) => (run.added || run.removed ? run.value : [])));
  const spare = new Set([...changed].map(({ digest }) => digest));
  const kept = news.filter((side) => !changed.has(side));
  for (const [at, base] of olds.filter((old) => !changed.has(old)).entries()) {
    matching.link(base, kept[at] as Tree);
    // Of two equal siblings, either may be the one that was added, or that was taken out.
    if (spare.has(base.digest)) matching.doubtful.add(base);
  }
}

const shareKey = (a: Tree, b: Tree): boolean =>
  childrenIn(a).some(({ name }) => childrenIn(b).some((other) => other.name === name));

/** Links the children that kept their name or content, though a wrapper may have come or gone. */
function linkKept(matching: Matching, base: Tree, side: Tree): void {
  const inside = (parent: Tree): Tree[] =>
    childrenIn(parent)
      .filter((child) => matching.isFree(child) && !FIXED.test(child.field))
      .flatMap((child) => subtrees(child, matching.isFree))
      .filter((tree) => matching.isFree(tree) && !FIXED.test(tree.field));
  const [olds, news] = [inside(base), inside(side)];

  const scoreOf = (old: Tree, now: Tree): number | undefined => {
    if (old.name !== now.name) return undefined;
    const isDirect = old.parent === base && now.parent === side;
    const isInPlace = isDirect && matching.areInSameGap(old, now);
    const place = (isInPlace ? SAME_PLACE : 0) + (isDirect ? SAME_PLACE / 2 : 0);
    const score = likeness(old, now) + place + SAME_ATTRIBUTES * sharedAttributes(old, now);
    if (isInPlace && (old.name !== undefined || !old.trivia)) return score;
    if (isDirect && old.kind === ELEMENT && likeness(old, now) > 0) return score;
    if (!isDirect && old.kind === 'ObjectExpression' && !shareKey(old, now)) return undefined;
    // A word or a key turns up in many places, so it counts only where it was wrapped.
    const isSmall = old.size <= 3 && old.kind !== ELEMENT && old.field !== 'children';
    if (!isDirect && isSmall && old.trivia && old.digest !== now.digest) return undefined;
    return likeness(old, now) >= ALIKE ? score : undefined;
  };

  const isChildOf = (parent: Tree) => (tree: Tree) => tree.parent === parent;
  const deeper = olds.filter((old) => old.parent !== base);
  matching
    .linkBest([
      ...pairs(olds.filter(isChildOf(base)), news, scoreOf),
      ...pairs(deeper, news.filter(isChildOf(side)), scoreOf),
    ])
    .forEach((pair) => matchChildren(matching, pair.base, pair.side));
}

/** Items with another name that are otherwise alike: much alike, or in the same place. */
function renamedScore(matching: Matching, base: Tree, side: Tree): number | undefined {
  const score = likeness(base, side);
  if (score < ALIKE || !mayBeRenamed(base, side)) return undefined;
  if (matching.areInSameGap(base, side)) return score + SAME_PLACE;
  return base.size > 8 && score > 0.75 ? score : undefined;
}

/** Matches what is below `base` and `side`, which are linked. */
export function matchChildren(matching: Matching, base: Tree, side: Tree): void {
  const fields = base.fields.map(({ key, items, list }) => ({
    key,
    list,
    olds: items,
    news: fieldIn(side, key)?.items ?? [],
  }));
  const wereFree = childrenIn(base).filter(matching.isFree);
  const linkWhere = ({ olds, news }: (typeof fields)[number], scoreOf: Score): Candidate[] =>
    matching.linkBest(pairs(olds.filter(matching.isFree), news.filter(matching.isFree), scoreOf));

  for (const field of fields) {
    if (field.list && base.digest !== side.digest) {
      linkUnchanged(matching, field.olds, field.news);
      linkWhere(field, (old, now) =>
        old.isNameUnique && old.name === now.name ? likeness(old, now) : undefined,
      );
      continue;
    }
    field.olds.forEach((old, index) => {
      const now = field.news[index];
      const isSame =
        old.digest === now?.digest || (FIXED.test(field.key) && old.kind === now?.kind);
      if (now && isSame && matching.isFree(old) && matching.isFree(now)) matching.link(old, now);
    });
  }
  for (const child of wereFree) {
    const partner = matching.partnerOf(child);
    if (partner) matchChildren(matching, child, partner);
  }
  if (base.digest === side.digest) return;

  linkKept(matching, base, side);
  fields
    .filter(({ list }) => list)
    .flatMap((field) => linkWhere(field, (old, now) => renamedScore(matching, old, now)))
    .forEach((pair) => matchChildren(matching, pair.base, pair.side));
}
