import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

export type Jsx = t.JSXElement | t.JSXFragment;
export type Fn = Extract<t.Function, { body: unknown }>;

function grammarOf(path: string): ParserPlugin[] {
  if (path.endsWith('.ts')) return ['typescript'];
  return path.endsWith('.tsx') ? ['typescript', 'jsx'] : ['flow', 'jsx'];
}

/** Undefined for a file with a syntax error. */
export function parseProgram(path: string, text: string): t.Program | undefined {
  const plugins: ParserPlugin[] = [...grammarOf(path), 'decorators-legacy', 'exportDefaultFrom'];
  try {
    return parse(text, { sourceType: 'module', attachComment: false, plugins }).program;
  } catch {
    return undefined;
  }
}

export const startOf = (node: t.Node): number => node.start ?? 0;
export const endOf = (node: t.Node): number => node.end ?? 0;

export const contains = (outer: t.Node, inner: t.Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

function isNode(value: unknown): value is t.Node {
  return typeof (value as { type?: unknown } | null | undefined)?.type === 'string';
}

/** Every look-up of a name walks down from the top of its file. */
const children = new WeakMap<t.Node, readonly t.Node[]>();

export function childNodes(node: t.Node): readonly t.Node[] {
  const found = children.get(node) ?? Object.values(node).flat().filter(isNode);
  children.set(node, found);
  return found;
}

/** `node` and all under it, in the order written. `enters` can keep the search out of a node. */
export function descendants(node: t.Node, enters?: (node: t.Node) => boolean): t.Node[] {
  const found: t.Node[] = [];
  const visit = (each: t.Node): void => {
    found.push(each);
    if (each === node || !enters || enters(each)) childNodes(each).forEach(visit);
  };
  visit(node);
  return found;
}

/** The nodes around `node`, the nearest first. */
export function ancestorsOf(program: t.Program, node: t.Node): t.Node[] {
  const chain: t.Node[] = [];
  let next: t.Node | undefined = program;
  while (next && next !== node) {
    chain.unshift(next);
    next = childNodes(next).find((child) => contains(child, node));
  }
  return chain;
}

export const isJsx = (node: t.Node | undefined): node is Jsx =>
  node?.type === 'JSXElement' || node?.type === 'JSXFragment';

export const isFunction = (node: t.Node): node is Fn =>
  /^((Arrow)?Function(Expression|Declaration)|(Class|Object)Method)$/.test(node.type);

/** Without the type assertions around it. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TypeCastExpression':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** Every expression that a function returns, in the order written. */
export function returnedBy({ body }: Fn): t.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  return descendants(body, (node) => !isFunction(node)).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument ? [node.argument] : [],
  );
}

/** The name of a key, property or specifier. */
export function nameOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

/** The specifier of `require('…')` or `import('…')`. */
export function requiredBy(node: t.Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [first] = node.arguments;
  const loads = node.callee.type === 'Import' || nameOf(node.callee) === 'require';
  return loads && first?.type === 'StringLiteral' ? first.value : undefined;
}
