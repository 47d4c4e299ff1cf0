// The oracle's own way to point at "the same thing" in two generated files. It knows the templates,
// which the merge does not, and uses none of the merge's matching.
import type { JSXElement, Node } from '@babel/types';
import { childrenOf, keyOf, parseCode, rangeOf } from '../../../src/code/syntax.js';

/** Tags that options put in each other's place. */
const SAME_PART: readonly [RegExp, string][] = [
  [/^(Body|ListBody|SheetScrollView)$/, 'Body'],
  [/^(Flat|Section|Flash)List$/, 'List'],
  [/^Keyboard\w+$/, 'Keyboard'],
];

export type Kind = 'child' | 'attribute' | 'property' | 'statement' | 'top';

export interface Item {
  /** Equal in the files of any options. */
  readonly role: string;
  readonly kind: Kind;
  readonly node: Node;
  readonly start: number;
  /** After its comma, if it has one. */
  readonly end: number;
  /** Before the comments above it, and after the one that ends its line. */
  readonly outerStart: number;
  readonly outerEnd: number;
  readonly text: string;
  readonly list: List;
}

export interface List {
  readonly role: string;
  readonly kind: Kind;
  readonly items: Item[];
  /** Where a first item would go. */
  readonly start: number;
}

function labelOf(node: Node, text: string): string {
  const source = (part: Node) => text.slice(rangeOf(part).start, rangeOf(part).end);
  if (node.type === 'JSXElement') {
    const tag = source(node.openingElement.name);
    return `<${SAME_PART.find(([tags]) => tags.test(tag))?.[1] ?? tag}>`;
  }
  if (node.type === 'JSXSpreadAttribute') return '...';
  if (node.type === 'ExportNamedDeclaration' && node.declaration)
    return labelOf(node.declaration, text);
  const start = source(node)
    .replace(/^(async |await |const |function |type |[[{\s])+/, '')
    .replace(/closes on|stays open after/, 'answers');
  return keyOf(node) ?? /^(it|describe)\('.*?'|^[\w.]+/.exec(start)?.[0] ?? node.type;
}

function listOf(node: Node): { kind: Kind; nodes: Node[]; start: number } | undefined {
  const start = rangeOf(node).start + 1;
  if (node.type === 'ObjectExpression') return { kind: 'property', nodes: node.properties, start };
  if (node.type === 'BlockStatement') return { kind: 'statement', nodes: node.body, start };
  if (node.type === 'JSXOpeningElement')
    return { kind: 'attribute', nodes: node.attributes, start: rangeOf(node.name).end };
  if (node.type === 'Program') {
    const imports = node.body.filter(({ type }) => type === 'ImportDeclaration');
    return { kind: 'top', nodes: node.body.slice(imports.length), start: imports.at(-1)?.end ?? 0 };
  }
  if (node.type !== 'JSXFragment' && !(node.type === 'JSXElement' && node.closingElement)) return;
  const nodes = node.children.filter(
    (child) =>
      child.type !== 'JSXText' &&
      !(child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'),
  );
  const opening = node.type === 'JSXElement' ? node.openingElement : node.openingFragment;
  return { kind: 'child', nodes, start: rangeOf(opening).end };
}

/** A file as lists of items, each with its role. */
export class Source {
  readonly file;
  readonly items: Item[] = [];
  readonly lists: List[] = [];
  readonly elements = new Map<string, JSXElement>();
  readonly #counts = new Map<string, number>();

  constructor(readonly text: string) {
    this.file = parseCode(text, true);
    this.#visit(this.file.program, '', '');
  }

  item(role: string): Item | undefined {
    return this.items.find((item) => item.role === role);
  }

  splice(start: number, end: number, text: string): string {
    return this.text.slice(0, start) + text + this.text.slice(end);
  }

  #numbered(role: string): string {
    this.#counts.set(role, (this.#counts.get(role) ?? 0) + 1);
    return `${role}#${this.#counts.get(role)}`;
  }

  /** Elements and children go by their statement, since options wrap and unwrap them. */
  #visit(node: Node, outer: string, statement: string, given?: string): void {
    const isElement = node.type === 'JSXElement';
    const role =
      given ?? (isElement ? this.#numbered(`${statement} ${labelOf(node, this.text)}`) : outer);
    if (isElement) this.elements.set(role, node);
    const found = listOf(node);
    const list: List | undefined = found && {
      ...found,
      items: [],
      role: this.#numbered(`${role} ${found.kind}`),
    };
    if (list) this.lists.push(list);

    for (const { child } of childrenOf(node)) {
      if (!list || !found?.nodes.includes(child)) {
        this.#visit(child, role, statement);
        continue;
      }
      const owner = list.kind === 'child' ? statement : list.role;
      const itemRole = this.#numbered(`${owner} ${labelOf(child, this.text)}`);
      this.#add(child, itemRole, list);
      this.#visit(child, role, /statement|top/.test(list.kind) ? itemRole : statement, itemRole);
    }
  }

  #add(node: Node, role: string, list: List): void {
    const { start, end: nodeEnd } = rangeOf(node);
    const end = nodeEnd + Number(this.text[nodeEnd] === ',');
    const from = list.items.at(-1)?.outerEnd ?? list.start;
    const above = /(\n[ \t]*(\/\/.*|\{?\/\*[^]*?\*\/\}?))+\s*$/.exec(this.text.slice(from, start));
    const item = {
      role,
      kind: list.kind,
      node,
      start,
      end,
      outerStart: above ? from + above.index : start,
      outerEnd: end + (/^ *\/\/.*/.exec(this.text.slice(end))?.[0].length ?? 0),
      text: this.text.slice(start, nodeEnd),
      list,
    };
    list.items.push(item);
    this.items.push(item);
  }
}
