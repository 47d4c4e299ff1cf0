import type { IfStatement } from '@babel/types';
import { applySplices } from '../../files/text.js';
import { rangeOf, textOf, tryParse, walk } from '../../code/syntax.js';

function ifsIn(text: string, isJsx: boolean): IfStatement[] {
  const found: IfStatement[] = [];
  const file = tryParse(text, isJsx);
  if (file) walk(file.program, (node) => void (node.type === 'IfStatement' && found.push(node)));
  return found;
}

/** Gives back its braces to each one-line `if` of `next` in whose block the user made an edit. */
export function withBlocks(
  next: string,
  { base, mine }: Record<'base' | 'mine', string>,
  isJsx: boolean,
): string {
  const edited = ifsIn(mine, isJsx)
    .filter((node) => node.consequent.type === 'BlockStatement')
    .filter((node) => !base.includes(textOf(mine, node)))
    .map((node) => textOf(mine, node.test));
  const splices = ifsIn(next, isJsx)
    .filter(({ test }) => edited.includes(textOf(next, test)))
    .filter(({ consequent }) => consequent.type !== 'BlockStatement')
    .map(({ consequent }) => ({
      ...rangeOf(consequent),
      text: `{\n${textOf(next, consequent)}\n}`,
    }));
  return applySplices(next, splices);
}
