import type { Range } from '../../code/syntax.js';

/** A node of the syntax that also holds all its text, so that printing it gives the same bytes. */
export interface Tree extends Range {
  readonly kind: string;
  /** Its key, variable, tag, title or callee. */
  readonly name?: string;
  /** Whether no sibling can have that name, as with a key but not a tag. */
  readonly isNameUnique: boolean;
  readonly fields: readonly Field[];
  /** The text after the last field, or all the text of a leaf. */
  readonly tail: string;
  /** What it says apart from its children and its layout: an operator, a keyword, a leaf's value. */
  readonly own: string;
  /** Equal for trees that differ only in layout and in their items' comments. */
  readonly digest: number;
  readonly size: number;
  readonly text: string;
  parent?: Tree;
  /** The key of the parent's field that holds it. */
  field: string;
  /** Only an item of a list has this. */
  trivia?: Trivia;
}

/** A slot for one child, or a list. */
export interface Field {
  readonly key: string;
  /** The text since the field before. */
  readonly before: string;
  readonly items: readonly Tree[];
  readonly list?: List;
}

export type ListKind = 'statements' | 'members' | 'commas' | 'attributes' | 'children';

export interface List {
  readonly kind: ListKind;
  /** A comment on the line of the opening bracket. */
  readonly head: string;
  /** The space and comments before the closing bracket. */
  readonly end: string;
}

/** What stands round an item of a list, and goes where it goes. */
export interface Trivia {
  /** The space and comments before it. */
  readonly lead: string;
  readonly comma: string;
  /** The comment that ends its line. */
  readonly trail: string;
}

/** The first run of imports is one leaf, since imports are merged as a set. */
export const IMPORTS = 'Imports';
export const ELEMENT = 'Element';

export function childrenIn({ fields }: Pick<Tree, 'fields'>): Tree[] {
  const children: Tree[] = [];
  for (const { items } of fields) for (const item of items) children.push(item);
  return children;
}

export const fieldIn = (tree: Tree | undefined, key: string): Field | undefined =>
  tree?.fields.find((field) => field.key === key);

export const siblingsOf = (tree: Tree): readonly Tree[] =>
  fieldIn(tree.parent, tree.field)?.items ?? [tree];

/** `tree` and all below it, parents first. It looks inside only those that `enters` accepts. */
export function subtrees(tree: Tree, enters: (tree: Tree) => boolean = () => true): Tree[] {
  const found: Tree[] = [];
  const visit = (each: Tree): void => {
    found.push(each);
    if (enters(each)) childrenIn(each).forEach(visit);
  };
  visit(tree);
  return found;
}
