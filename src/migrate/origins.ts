import type * as t from '@babel/types';
import {
  descendants,
  isFunction,
  nameOf,
  requiredBy,
  returnedBy,
  unwrap,
} from '../setup/source/ast.js';
import { bindingOf, exportOf, type Binding } from '../setup/source/bindings.js';
import type { Code, Module } from '../setup/source/Sources.js';
import { isGorhom } from './served.js';

/** An export of the library, where `*` is all of it, or else code of the app's. */
export type Origin = string | Code;

/** One of the library's components that an element ends in. */
export interface Target {
  readonly name: string;
  /** Undefined if the element is that component. For a wrapper, the props that it keeps. */
  readonly keeps?: readonly string[];
}

/** Deeper than any real chain of wrappers, and an end to a circle of them. */
const MAX_DEPTH = 12;

function follow(binding: Binding | undefined, module: Module, depth: number): Origin[] {
  if (!binding || binding.kind === 'parameter' || depth > MAX_DEPTH) return [];
  if (binding.kind === 'values') {
    return binding.values.flatMap((node) => originsOf({ module, node }, depth + 1));
  }
  return importedFrom(module, binding.from, binding.name, depth + 1);
}

/** What an import leads to, through the app's own re-exports. */
export function importedFrom(module: Module, from: string, name: string, depth = 0): Origin[] {
  if (isGorhom(from)) return [name];
  return module.sources.files(module.path, from).flatMap((path) => {
    const other = module.sources.module(path);
    return other ? exportOf(other, name).flatMap((each) => follow(each, other, depth)) : [];
  });
}

function membersOf(owner: Origin, key: string | undefined, depth: number): Origin[] {
  if (typeof owner === 'string') return owner === '*' && key ? [key] : [];
  const { module, node } = owner;
  return (node.type === 'ObjectExpression' ? node.properties : []).flatMap((each) =>
    each.type === 'ObjectProperty' && nameOf(each.key) === key
      ? originsOf({ module, node: each.value }, depth + 1)
      : [],
  );
}

/** Each thing that an expression or a tag may stand for. */
export function originsOf({ module, node: wrapped }: Code, depth = 0): Origin[] {
  if (depth > MAX_DEPTH) return [];
  const node = unwrap(wrapped);
  const of = (inner: t.Node): Origin[] => originsOf({ module, node: inner }, depth + 1);
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return follow(bindingOf(node.name, { module, node }), module, depth);
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return of(node.object).flatMap((owner) => membersOf(owner, nameOf(node.property), depth));
    case 'ConditionalExpression':
      return [...of(node.consequent), ...of(node.alternate)];
    case 'LogicalExpression':
      return [...of(node.left), ...of(node.right)];
    default:
      return isGorhom(requiredBy(node) ?? '') ? ['*'] : [{ module, node }];
  }
}

const keysIn = (pattern: t.ObjectPattern | t.ObjectExpression): t.ObjectProperty[] =>
  pattern.properties.flatMap((each) => (each.type === 'ObjectProperty' ? [each] : []));

/** The library's components that a tag's props reach: itself, or those that it spreads them on. */
export function targetsOf(tag: Code, depth = 0): Target[] {
  return originsOf(tag, depth).flatMap((origin): Target[] => {
    if (typeof origin === 'string') return [{ name: origin }];
    const { module, node } = origin;
    const through = (inner: t.Node, kept: readonly string[]): Target[] =>
      targetsOf({ module, node: inner }, depth + 2).map(({ name, keeps = [] }) => ({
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
    if (!isFunction(node) && !/^Class/.test(node.type)) return [];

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
  return originsOf(code, depth).flatMap((origin) => {
    if (typeof origin === 'string') return [];
    const { module, node } = origin;
    const within = (inner: t.Node) => spreadKeysOf({ module, node: inner }, depth + 2);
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
