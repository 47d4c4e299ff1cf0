import { ELEMENT, fieldIn, IMPORTS, subtrees, type Tree } from './Tree.js';

type Bag = ReadonlyMap<string, number>;

const bags = new WeakMap<Tree, Bag>();

/** How often each word stands in a tree, apart from its name. */
function bagOf(tree: Tree): Bag {
  const known = bags.get(tree);
  if (known) return known;

  const leaves = subtrees(tree).filter(
    ({ fields, kind }) => fields.length === 0 && kind !== IMPORTS,
  );
  const words = leaves.map(({ own }) => own).filter(Boolean);
  const nameAt = tree.isNameUnique || tree.kind === ELEMENT ? words.indexOf(tree.name ?? '') : -1;
  const bag = new Map<string, number>();
  for (const [index, word] of words.entries())
    if (index !== nameAt) bag.set(word, (bag.get(word) ?? 0) + 1);
  bags.set(tree, bag);
  return bag;
}

/** The share of their words that two trees have in common, from 0 to 1. Their names do not count. */
export function likeness(a: Tree, b: Tree): number {
  if (a.digest === b.digest) return 1;
  const [first, second] = [bagOf(a), bagOf(b)];
  let [shared, all] = [0, 0];
  for (const [word, count] of first) {
    shared += 2 * Math.min(count, second.get(word) ?? 0);
    all += count;
  }
  for (const count of second.values()) all += count;
  if (all === 0) return a.kind === ELEMENT ? 0.9 : 0;
  // Only the same tree scores 1.
  return Math.min(shared / all, 0.99);
}

/** The share of two elements' attributes that are the same. It tells a wrapper from what it wraps. */
export function sharedAttributes(a: Tree, b: Tree): number {
  const [first = [], second = []] = [a, b].map((tree) =>
    fieldIn(tree, 'attributes')?.items.map(({ digest }) => digest),
  );
  const shared = first.filter((digest) => second.includes(digest)).length;
  return first.length + second.length === 0 ? 1 : (2 * shared) / (first.length + second.length);
}

/** Tests resemble each other, so one with a wholly other title is another test. */
export function mayBeRenamed(a: Tree, b: Tree): boolean {
  if (!a.name?.startsWith('"') || !b.name?.startsWith('"')) return true;
  const words = new Set(a.name.match(/\w{3,}/g));
  return b.name.match(/\w{3,}/g)?.some((word) => words.has(word)) ?? false;
}
