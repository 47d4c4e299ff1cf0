// Which parts of a node are lists, whose items come and go one by one, and which are slots.
import type { JSXElement, JSXFragment, Node } from '@babel/types';
import { childrenOf, rangeOf, textOf, type Range } from '../../code/syntax.js';
import type { ListKind } from './Tree.js';

export interface Part extends Range {
  readonly key: string;
  readonly nodes: readonly Node[];
  readonly list?: ListKind;
}

const slot = (key: string, node: Node): Part => ({ key, nodes: [node], ...rangeOf(node) });

const isValue = (node: Node | null): boolean =>
  node?.type === 'StringLiteral' || node?.type === 'NumericLiteral';

/** A list of plain values, such as snap points, is one value: half of each side would suit neither. */
export const isPlainList = (node: Node): boolean =>
  node.type === 'ArrayExpression' && node.elements.length > 0 && node.elements.every(isValue);

/** A comment belongs to the next child, unless it is a child that was commented out. */
function isContent(child: JSXElement['children'][number], text: string): boolean {
  if (child.type === 'JSXText') return /[^ \t\n]/.test(String(child.extra?.raw));
  const isComment =
    child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression';
  return !isComment || /^\{\/\*\s*[<{]/.test(textOf(text, child));
}

function elementParts(node: JSXElement | JSXFragment, text: string): Part[] {
  const isFragment = node.type === 'JSXFragment';
  const opening = isFragment ? undefined : node.openingElement;
  const closing = isFragment ? node.closingFragment : node.closingElement;
  const { start, end } = rangeOf(isFragment ? node.openingFragment : node.openingElement);

  // A fragment is an element whose name is empty.
  const blank = { type: 'JSXIdentifier', name: '', start: start + 1, end: start + 1 } as const;
  const name = opening?.name ?? blank;
  const types = opening?.typeParameters;
  return [
    slot('name', name),
    ...(types ? [slot('types', types)] : []),
    {
      key: 'attributes',
      list: 'attributes',
      nodes: opening?.attributes ?? [],
      start: rangeOf(types ?? name).end,
      end: end - (closing ? 1 : 2),
    },
    {
      key: 'children',
      list: 'children',
      nodes: node.children.filter((child) => isContent(child, text)),
      start: end,
      end: closing ? rangeOf(closing).start : end,
    },
  ];
}

function listIn(node: Node, text: string): Part | undefined {
  const { start, end } = rangeOf(node);
  const list = (kind: ListKind, nodes: readonly Node[], range: Partial<Range> = {}): Part => ({
    key: 'items',
    list: kind,
    nodes,
    start: start + 1,
    end: end - 1,
    ...range,
  });
  const closeBefore = (after: Node | null | undefined): number =>
    text.lastIndexOf('}', (after ? rangeOf(after).start : end) - 1);

  switch (node.type) {
    case 'Program':
      return list('statements', [...node.directives, ...node.body], { start: 0, end: text.length });
    case 'BlockStatement':
      return list('statements', [...node.directives, ...node.body]);
    case 'ClassBody':
    case 'TSModuleBlock':
      return list('statements', node.body);
    case 'SwitchCase': {
      const from = text.indexOf(':', node.test ? rangeOf(node.test).end : start) + 1;
      return list('statements', node.consequent, { start: from, end });
    }
    case 'SwitchStatement': {
      const from = text.indexOf('{', rangeOf(node.discriminant).end) + 1;
      return list('statements', node.cases, { start: from });
    }
    case 'TSInterfaceBody':
      return list('members', node.body);
    case 'TSTypeLiteral':
      return list('members', node.members);
    case 'ObjectExpression':
      return list('commas', node.properties);
    case 'ObjectPattern':
      return list('commas', node.properties, { end: closeBefore(node.typeAnnotation) });
    case 'ExportNamedDeclaration':
      if (node.specifiers[0]?.type !== 'ExportSpecifier') return undefined;
      return list('commas', node.specifiers, {
        start: text.indexOf('{', start) + 1,
        end: closeBefore(node.source),
      });
    case 'ArrayExpression': {
      const items = node.elements.filter((item) => item && !item.extra?.parenthesized);
      return items.length === node.elements.length ? list('commas', items as Node[]) : undefined;
    }
    default:
      return undefined;
  }
}

const LEAF = /^(Import\w+|ExportSpecifier|JSXMemberExpression|Directive)$/;

/** The parts of a node, in the order of the text. Each argument or parameter is a slot. */
export function partsOf(node: Node, text: string): Part[] {
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') return elementParts(node, text);
  if (LEAF.test(node.type) || isPlainList(node)) return [];
  if (node.type === 'ObjectProperty' && node.shorthand) return [slot('value', node.value)];

  const list = listIn(node, text);
  const listed = new Set(list?.nodes);
  const slots = childrenOf(node)
    .filter(({ child, field }) => !listed.has(child) && field !== 'interpreter')
    .map(({ child, field, index }) => slot(field + (index ?? ''), child));
  return [...slots, ...(list ? [list] : [])].sort((a, b) => a.start - b.start || a.end - b.end);
}
