import type * as t from '@babel/types';
import { ancestorsOf, descendants, endOf, isJsx, startOf } from '../../code/nodes.js';
import type { Module } from '../../code/values.js';
import { indentAt, splice, startsLine, styleOf } from '../text.js';

/** The text of the nodes, one level further in. Lines inside a string keep their bytes. */
function indented(text: string, nodes: readonly t.Node[], start: number, end: number, by: string) {
  const strings = nodes
    .flatMap((node) => descendants(node))
    .filter(({ type }) => type === 'StringLiteral' || type === 'TemplateLiteral');
  return text.slice(start, end).replace(/\n(?![ \t]*\r?\n)/g, (newline, offset: number) => {
    const at = start + offset;
    const isInString = strings.some((node) => startOf(node) < at && at < endOf(node));
    return isInString ? newline : newline + by;
  });
}

function retagged(text: string, { openingFragment, closingFragment }: t.JSXFragment, tag: string) {
  const closed = splice(text, startOf(closingFragment), endOf(closingFragment), `</${tag}>`);
  return splice(closed, startOf(openingFragment), endOf(openingFragment), `<${tag}>`);
}

/** Puts an element around a run of sibling nodes, or around one expression. */
export function wrap({ text, program }: Module, nodes: readonly t.Node[], tag: string): string {
  const [first] = nodes;
  const last = nodes.at(-1);
  if (!first || !last) return text;
  if (first === last && first.type === 'JSXFragment') return retagged(text, first, tag);

  const written = text.slice(startOf(first), endOf(last));
  const start = endOf(last) - written.trimStart().length;
  const end = startOf(first) + written.trimEnd().length;
  const [parent] = ancestorsOf(program, first);
  const isChild = isJsx(parent);
  const { eol, indent } = styleOf(text);
  const margin = indentAt(text, start);
  const block = (extra: string): string => {
    const inner = indented(text, nodes, start, end, extra + indent);
    const child = isChild || isJsx(first) ? inner : `{${inner}}`;
    return [`<${tag}>`, margin + extra + indent + child, `${margin}${extra}</${tag}>`].join(eol);
  };

  if (startsLine(text, start)) return splice(text, start, end, block(''));
  const fillsLine = isChild && startsLine(text, startOf(parent)) && text.startsWith('</', end);
  const inline = `<${tag}>${text.slice(start, end)}</${tag}>`;
  if (isChild && !fillsLine) return splice(text, start, end, inline);
  // As formatters have it: an element in another starts a line, and a short expression does not.
  const isShort = isChild && !nodes.some(isJsx) && !inline.includes('\n');
  const lines = eol + margin + indent + (isShort ? inline : block(indent)) + eol + margin;
  return splice(text, start, end, isChild || first.extra?.parenthesized ? lines : `(${lines})`);
}
