import { childrenOf, textOf, walk, type Parsed } from '../../code/syntax.js';
import type { Four } from './tally.js';

const LISTS =
  /^(body|properties|attributes|children|members|elements|arguments|params|consequent)$/;

/** The items of each list of a file, without their layout. */
function listsIn({ text, file }: Parsed): string[][] {
  const lists: string[][] = [];
  walk(file.program, (node) => {
    const items = childrenOf(node)
      .filter(
        ({ child, field, index }) =>
          index !== undefined && LISTS.test(field) && child.type !== 'ImportDeclaration',
      )
      .map(({ child }) => textOf(text, child).replace(/[\s(),;'"]/g, ''))
      .filter(Boolean);
    if (items.length > 1) lists.push(items);
  });
  return lists;
}

/** Lists that have the same items on both sides, and another order in the result. Items may repeat. */
export function shuffles(files: Four<Parsed>): string[] {
  const contentsOf = (items: readonly string[]): string => items.toSorted().join('\n');
  const sides = [files.mine, files.new].map(listsIn);
  const contents = sides.map((lists) => new Set(lists.map(contentsOf)));
  const orders = new Set(sides.flat().map((items) => items.join('\n')));
  return listsIn(files.result)
    .filter((items) => contents.every((known) => known.has(contentsOf(items))))
    .filter((items) => !orders.has(items.join('\n')))
    .map(([first]) => `out of order: the list that starts with ${first}`);
}
