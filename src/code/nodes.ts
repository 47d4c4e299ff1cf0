import type * as t from '@babel/types';
import { childrenOf } from './syntax.js';

export type Jsx = t.JSXElement | t.JSXFragment;
export type Fn = Extract<t.Function, { body: unknown }>;

export const startOf = (node: t.Node): number => node.start ?? 0;
export const endOf = (node: t.Node): number => node.end ?? 0;

export const contains = (outer: t.Node, inner: t.Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

/** `node` and all under it, in the order written. `enters` can keep the search out of a node. */
export function descendants(node: t.Node, enters?: (node: t.Node) => boolean): t.Node[] {
  const found: t.Node[] = [];
  const visit = (each: t.Node): void => {
    found.push(each);
    if (each === node || !enters || enters(each))
      childrenOf(each).forEach(({ child }) => visit(child));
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
    next = childrenOf(next).find(({ child }) => contains(child, node))?.child;
  }
  return chain;
}

export const isJsx = (node: t.Node | undefined): node is Jsx =>
  node?.type === 'JSXElement' || node?.type === 'JSXFragment';

export const isFunction = (node: t.Node): node is Fn =>
  /^((Arrow)?Function(Expression|Declaration)|(Class|Object)Method)$/.test(node.type);

export const isClass = (node: t.Node): node is t.Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const isMember = (node: t.Node): node is t.MemberExpression | t.JSXMemberExpression =>
  node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';

const WRAPPER = /^((TSAs|TSSatisfies|TSNonNull|TypeCast)Expression|JSXExpressionContainer)$/;

/** Without the type assertions around it. */
export const unwrap = (node: t.Node): t.Node =>
  WRAPPER.test(node.type) ? unwrap((node as t.TSAsExpression).expression) : node;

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

/** `name` in `name` and in `owner.name`. */
export const lastNameOf = (node: t.Node): string | undefined =>
  nameOf(isMember(node) ? node.property : node);

/** The specifier of `require('…')` or `import('…')`. */
export function requiredBy(node: t.Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [first] = node.arguments;
  const loads = node.callee.type === 'Import' || nameOf(node.callee) === 'require';
  return loads && first?.type === 'StringLiteral' ? first.value : undefined;
}
