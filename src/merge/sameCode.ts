import type { File, Node } from '@babel/types';
import { bindingsOf, originOf } from './imports/bindings.js';
import { parseWithinLimits } from './limits.js';

const LAYOUT = /^(start|end|loc|extra|\w+Comments)$/;

function isBlank(node: Node | null): boolean {
  if (node?.type === 'JSXText') return node.value.trim() === '';
  if (node?.type === 'JSXExpressionContainer')
    return node.expression.type === 'StringLiteral' && node.expression.value === ' ';
  return node?.type === 'EmptyStatement';
}

function withoutLayout(key: string, value: unknown): unknown {
  if (LAYOUT.test(key)) return undefined;
  if (key === 'specifiers') return (value as Node[]).map(print).sort();
  if (Array.isArray(value)) return value.filter((node) => !isBlank(node));

  const node = value as Node | null;
  if (node?.type === 'JSXText') return node.value.trim().replace(/\s+/g, ' ');
  if (key === 'key' && node?.type === 'StringLiteral') return node.value;
  if (key === 'key' && node?.type === 'Identifier') return node.name;
  return value;
}

const print = (node: unknown): string => JSON.stringify(node, withoutLayout);

function meaningOf(file: File): string {
  const isReExport = (node: Node): boolean => 'source' in node && Boolean(node.source);
  const { body, directives } = file.program;
  return JSON.stringify([
    [...bindingsOf(file).values()].map((binding) => `${binding.local} ${originOf(binding)}`).sort(),
    body
      .filter((node) => isReExport(node) && node.type !== 'ImportDeclaration')
      .map(print)
      .sort(),
    print([...directives, ...body.filter((node) => !isReExport(node))]),
    file.comments?.map(({ value }) => value.trim().replace(/\s+/g, ' ')),
  ]);
}

/** Most edits add or remove a name, which shows without a parser. An import sorter changes keywords. */
const namesIn = (text: string): string =>
  [...new Set(text.match(/\b(?!(?:import|type|as|default)\b)[a-z]\w*/gi))].sort().join();

/** Whether two texts differ only in what a formatter or an import sorter changes. No, if one is too large. */
export function sameCode(a: string, b: string, isJsx: boolean): boolean {
  if (namesIn(a) !== namesIn(b)) return false;
  const [first, second] = [a, b].map((text) => parseWithinLimits(text, isJsx).file);
  return first !== undefined && second !== undefined && meaningOf(first) === meaningOf(second);
}
