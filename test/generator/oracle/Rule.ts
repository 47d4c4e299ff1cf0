import type { Node } from '@babel/types';
import { rangeOf } from '../../../src/code/syntax.js';
import type { Item, Kind, Source } from './Source.js';

/** Gives each text that making the edit in a file can mean: none if its target is not there. */
export type Edit = (source: Source) => string[];

export interface Dice {
  /** Throws `NoTarget` if there is nothing to pick. */
  pick<Value>(values: readonly Value[]): Value;
  /** A name that the file does not have yet. It is imported if it is used. */
  name(): string;
}

export class NoTarget extends Error {}

/** Draws an edit for the user's file. */
export type Rule = (source: Source, dice: Dice) => Edit;

export const itemsOf = (source: Source, ...kinds: Kind[]): Item[] =>
  source.items.filter(({ kind }) => kinds.includes(kind));

export const capital = (name: string): string => name.replace('m', 'M');

export function rewrite({ role }: Item, change: (item: Item) => string): Edit {
  return (source) => {
    const item = source.item(role);
    return item ? [source.splice(item.start, rangeOf(item.node).end, change(item))] : [];
  };
}

export const valueIn = (node: Node): Node | undefined => {
  if (node.type === 'ObjectProperty') return node.shorthand ? undefined : node.value;
  return (node.type === 'JSXAttribute' && node.value) || undefined;
};

export const isUnchanged = (item: Item, file: Source): boolean =>
  file.item(item.role)?.text.replace(/[\s,()]/g, '') === item.text.replace(/[\s,()]/g, '');
