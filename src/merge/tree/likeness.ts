import { groupBy } from '../groupBy.js';
import { ELEMENT, fieldIn, IMPORTS, subtrees, type Tree } from './Tree.js';

const knownWords = new WeakMap<Tree, Map<string, string[]>>();

/** The words in a tree, apart from its name, with equal ones together. */
function wordsIn(tree: Tree): Map<string, string[]> {
  const known = knownWords.get(tree);
  if (known) return known;

  const leaves = subtrees(tree).filter(
    ({ fields, kind }) => fields.length === 0 && kind !== IMPORTS,
  );
  const words = leaves.map(({ own }) => own).filter(Boolean);
  const nameAt = tree.isNameUnique || tree.kind === ELEMENT ? words.indexOf(tree.name ?? '') : -1;
  const grouped = groupBy(nameAt < 0 ? words : words.toSpliced(nameAt, 1), String);
  knownWords.set(tree, grouped);
  return grouped;
}

/** The share of their words that two trees have in common, from 0 to 1. Their names do not count. */
export function likeness(a: Tree, b: Tree): number {
  if (a.digest === b.digest) return 1;
  const [first, second] = [wordsIn(a), wordsIn(b)];
  let [shared, all] = [0, 0];
  for (const [word, { length }] of first)
    shared += 2 * Math.min(length, second.get(word)?.length ?? 0);
  for (const { length } of [...first.values(), ...second.values()]) all += length;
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
