// jsonc-parser's own `modify` drops and moves the comments of neighbours, so edits are spliced here.
import { findNodeAtLocation, getNodeValue, type Node } from 'jsonc-parser';
import { applySplices, removal, type Splice } from '../files/text.js';
import { trimInvisible } from '../options/badValue.js';
import { parseConfig, tokensFrom, type Token } from './parse.js';

const endOf = (node: Node): number => node.offset + node.length;

function commaAfter(text: string, node: Node): Token | undefined {
  const token = tokensFrom(text, endOf(node)).next().value;
  return token?.text === ',' ? token : undefined;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';
}

const stepOf = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';

/** JSON with each object on its own lines, and each list on one. */
export function print(value: unknown, indent = '', step = '  '): string {
  if (Array.isArray(value)) return `[${value.map((item) => JSON.stringify(item)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = indent + step;
  const lines = Object.entries(value).map(
    ([key, item]) => `${inner}${JSON.stringify(key)}: ${print(item, inner, step)}`,
  );
  return lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n${indent}}`;
}

function locate(
  text: string,
  parents: readonly string[],
  key: string,
): { object: Node; property?: Node } {
  const object = findNodeAtLocation(parseConfig(text), [...parents]);
  if (!object) throw new Error(`The config has no ${parents.join('.')}.`);
  return {
    object,
    property: object.children?.find(
      (child) => trimInvisible(child.children?.[0]?.value) === trimInvisible(key),
    ),
  };
}

/** The value of a key at the top, if it is set. */
export function valueOf(text: string, key: string): unknown {
  const node = locate(text, [], key).property?.children?.[1];
  return node && getNodeValue(node);
}

/** Sets `key` in the object at `parents`. Takes and gives text with LF line ends. */
export function setKey(
  text: string,
  parents: readonly string[],
  key: string,
  value: unknown,
): string {
  const { object, property } = locate(text, parents, key);
  const step = stepOf(text);

  const old = property?.children?.[1];
  if (old) {
    const printed = print(value, indentAt(text, old.offset), step);
    return applySplices(text, [{ start: old.offset, end: endOf(old), text: printed }]);
  }

  const last = object.children?.at(-1);
  const outer = indentAt(text, object.offset);
  const closer = endOf(object) - 1;
  // After any comment that follows the last key.
  const start = text.slice(0, closer).trimEnd().length;
  const closesOnOwnLine = text.slice(start, closer).includes('\n');
  const indent = last && closesOnOwnLine ? indentAt(text, last.offset) : outer + step;
  const hasTrailingComma = last && commaAfter(text, last) !== undefined;
  const entry = `${JSON.stringify(key)}: ${print(value, indent, step)}${hasTrailingComma ? ',' : ''}`;

  const splices: Splice[] = [];
  if (last && !hasTrailingComma) splices.push({ start: endOf(last), end: endOf(last), text: ',' });
  if (closesOnOwnLine) splices.push({ start, end: start, text: `\n${indent}${entry}` });
  else if (last && typeof value !== 'object')
    splices.push({ start, end: start, text: ` ${entry}` });
  else splices.push({ start, end: closer, text: `\n${indent}${entry}\n${outer}` });
  return applySplices(text, splices);
}

/** Adds `key` on lines of its own above the key `next`, and above the comments that lead to that. */
export function addKeyBefore(
  text: string,
  parents: readonly string[],
  key: string,
  value: unknown,
  next: string,
): string {
  const { object, property } = locate(text, parents, next);
  if (!property) return setKey(text, parents, key, value);

  const previous = object.children?.[object.children.indexOf(property) - 1];
  const gapStart = (previous && commaAfter(text, previous)?.end) ?? object.offset + 1;
  // A comment that ends the line before belongs to that line.
  const restOfLine = /^(?:[ \t]|\/\*(?:(?!\*\/)[^])*\*\/)*(?:\/\/.*)?\n/.exec(
    text.slice(gapStart, property.offset),
  );
  if (!restOfLine) return setKey(text, parents, key, value);

  const start = gapStart + restOfLine[0].length;
  const indent = indentAt(text, property.offset);
  const entry = `${indent}${JSON.stringify(key)}: ${print(value, indent, stepOf(text))},\n`;
  return applySplices(text, [{ start, end: start, text: entry }]);
}

/** Gives `key` in the object at `parents` another name, where it stands. */
export function renameKey(
  text: string,
  parents: readonly string[],
  key: string,
  newKey: string,
): string {
  const node = locate(text, parents, key).property?.children?.[0];
  if (!node) return text;
  return applySplices(text, [
    { start: node.offset, end: endOf(node), text: JSON.stringify(newKey) },
  ]);
}

/** Removes `key` from the object at `parents`. Every comment outside its value stays. */
export function removeKey(text: string, parents: readonly string[], key: string): string {
  const { object, property } = locate(text, parents, key);
  if (!property) return text;

  const ownComma = commaAfter(text, property);
  if (ownComma?.start === endOf(property))
    return applySplices(text, [removal(text, property.offset, ownComma.end)]);

  const previous = object.children?.at(-2);
  const comma = ownComma ?? (previous && commaAfter(text, previous));
  const splices = [removal(text, property.offset, endOf(property))];
  return applySplices(text, comma ? [...splices, { ...comma, text: '' }] : splices);
}
