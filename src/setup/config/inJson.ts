import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import type { Range } from '../../code/syntax.js';
import type { ConfigFile, KeyPlace } from './types.js';

const rangeOf = ({ offset, length }: Node): Range => ({ start: offset, end: offset + length });

export function findKey(file: ConfigFile, text: string, key: string): KeyPlace | undefined {
  const errors: ParseError[] = [];
  const top = parseTree(text, errors, { allowTrailingComma: true });
  const object = top && findNodeAtLocation(top, file.key ? [file.key] : []);
  if (object?.type !== 'object' || errors.length > 0) return undefined;

  const value = object.children?.findLast(({ children }) => children?.[0]?.value === key);
  const node = value?.children?.[1] ?? object;
  const last = node.children?.at(-1);
  const kind = node === object ? 'missing' : node.type === 'array' ? 'array' : 'other';
  return { kind, ...rangeOf(node), lastItem: last && rangeOf(last) };
}
