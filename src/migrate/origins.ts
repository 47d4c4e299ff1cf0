import type * as t from '@babel/types';
import { descendants, isClass, isFunction, nameOf, returnedBy } from '../code/nodes.js';
import { valuesOf, type Code, type Value } from '../code/values.js';
import { isGorhom } from './served.js';

/** One of the library's components that an element ends in. */
export interface Target {
  readonly name: string;
  /** Undefined if the element is that component. For a wrapper, the props that it keeps. */
  readonly keeps?: readonly string[];
}

/** Deeper than any real chain of wrappers, and an end to a circle of them. */
const MAX_DEPTH = 6;

const keysIn = (pattern: t.ObjectPattern | t.ObjectExpression): t.ObjectProperty[] =>
  pattern.properties.flatMap((each) => (each.type === 'ObjectProperty' ? [each] : []));

/** The library's components that a tag's props reach: itself, or those that it spreads them on. */
export function targetsOf(tag: Value, depth = 0): Target[] {
  return (depth > MAX_DEPTH ? [] : valuesOf(tag)).flatMap((value): Target[] => {
    if ('from' in value) return isGorhom(value.from) ? [{ name: value.name }] : [];
    const { module, node } = value;
    const through = (inner: t.Node, kept: readonly string[]): Target[] =>
      targetsOf({ module, node: inner }, depth + 1).map(({ name, keeps = [] }) => ({
        name,
        keeps: [...kept, ...keeps],
      }));

    // As `memo(Sheet)` and `styled(Sheet)` are.
    if (node.type === 'CallExpression') {
      return [node.callee, ...node.arguments]
        .filter((each, at) => at > 0 || each.type === 'CallExpression')
        .flatMap((each) => through(each, []));
    }
    if (node.type === 'TaggedTemplateExpression') return through(node.tag, []);
    if (!isFunction(node) && !isClass(node)) return [];

    const inside = descendants(node);
    const kept = inside
      .flatMap((each) => (each.type === 'ObjectPattern' ? [each] : []))
      .filter(({ properties }) => properties.at(-1)?.type === 'RestElement')
      .flatMap((pattern) => keysIn(pattern).flatMap(({ key }) => nameOf(key) ?? []));
    return inside.flatMap((each) =>
      each.type === 'JSXOpeningElement' &&
      each.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
        ? through(each.name, kept)
        : [],
    );
  });
}

/** The keys of the object literals that an expression may be, or that a call of it may return. */
export function spreadKeysOf(code: Code, depth = 0): Code<t.ObjectProperty>[] {
  return (depth > MAX_DEPTH ? [] : valuesOf(code)).flatMap((value) => {
    if ('from' in value) return [];
    const { module, node } = value;
    const within = (inner: t.Node) => spreadKeysOf({ module, node: inner }, depth + 1);
    if (isFunction(node)) return returnedBy(node).flatMap(within);
    if (node.type === 'CallExpression') {
      return [node.callee, ...node.arguments.filter(isFunction)].flatMap(within);
    }
    if (node.type !== 'ObjectExpression') return [];
    return [
      ...keysIn(node).map((property) => ({ module, node: property })),
      ...node.properties.flatMap((each) =>
        each.type === 'SpreadElement' ? within(each.argument) : [],
      ),
    ];
  });
}
