import type { Node } from '@babel/types';
import { rangeOf, type Parsed, type Range } from '../../code/syntax.js';
import { identityOf } from './identity.js';
import { isPlainList, partsOf, type Part } from './layout.js';
import { childrenIn, ELEMENT, IMPORTS, type Field, type ListKind, type Tree } from './Tree.js';
import { meaningOfGlue, splitGap } from './trivia.js';

type Draft = Omit<Tree, 'digest' | 'size' | 'field' | 'text'>;

function kindOf(node: Node): string {
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') return ELEMENT;
  // A function is the same function inside `memo(…)`.
  if (node.type === 'FunctionExpression') return 'FunctionDeclaration';
  return isPlainList(node) ? 'PlainList' : node.type;
}

function valueOf(node: Node | null, text: string): string {
  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral')
    return JSON.stringify(node.value);
  if (node?.type === 'ArrayExpression')
    return node.elements.map((element) => valueOf(element, text)).join();
  if (node?.type === 'TemplateElement' || node?.type === 'RegExpLiteral') return text;
  return text.replace(/\s+/g, ' ').replace(/;$/, '');
}

/** JSX text without the space round it, which belongs to the list. */
function trimmedRange(node: Node, text: string): Range {
  const { start, end } = rangeOf(node);
  if (node.type === 'Program') return { start: 0, end: text.length };
  if (node.type !== 'JSXText') return { start, end };
  const [, before = '', words = ''] =
    /^([ \t\n]*)([^]*[^ \t\n])/.exec(text.slice(start, end)) ?? [];
  return { start: start + before.length, end: start + before.length + words.length };
}

/** Turns parsed files into trees. Digests can be compared among the trees of one reader. */
export class TreeReader {
  readonly #digests = new Map<string, number>();
  #text = '';

  read({ text, file }: Parsed): Tree {
    this.#text = text;
    return this.#treeOf(file.program);
  }

  #treeOf(node: Node): Tree {
    const text = this.#text;
    const { start, end } = trimmedRange(node, text);
    const fields: Field[] = [];
    let done = start;
    for (const part of partsOf(node, text)) {
      const items = node.type === 'Program' ? this.#statements(part) : this.#items(part.nodes);
      const list = part.list && this.#spreadTrivia(part, part.list, items);
      fields.push({ key: part.key, before: text.slice(done, part.start), items, list });
      done = part.end;
    }

    const kind = kindOf(node);
    const tail = text.slice(done, end);
    const glue = [...fields.map(({ before }) => before), tail].map(meaningOfGlue).join('');
    const own = fields.length === 0 ? valueOf(node, tail) : kind === ELEMENT ? '' : glue;
    const { name, isNameUnique } = identityOf(node, text);
    return this.#finish({ kind, name, isNameUnique, start, end, fields, tail, own });
  }

  #items(nodes: readonly Node[]): Tree[] {
    return nodes.map((node) => this.#treeOf(node));
  }

  /** The statements of a file, with its first run of imports as one. */
  #statements({ nodes }: Part): Tree[] {
    const isImport = (node?: Node): boolean => node?.type === 'ImportDeclaration';
    const first = nodes.findIndex(isImport);
    const last = nodes.findIndex((node, index) => isImport(node) && !isImport(nodes[index + 1]));
    if (first < 0) return this.#items(nodes);

    const [start, end] = [rangeOf(nodes[first] ?? {}).start, rangeOf(nodes[last] ?? {}).end];
    const leaf = { start, end, fields: [], tail: '', own: '' };
    const imports = this.#finish({ kind: IMPORTS, name: IMPORTS, isNameUnique: true, ...leaf });
    return [...this.#items(nodes.slice(0, first)), imports, ...this.#items(nodes.slice(last + 1))];
  }

  /** Gives each item the text round it, and the list what is left. */
  #spreadTrivia(range: Range, kind: ListKind, items: readonly Tree[]): Field['list'] {
    const gapBefore = (index: number): string =>
      this.#text.slice(items[index - 1]?.end ?? range.start, items[index]?.start ?? range.end);

    const isFileStart = range.start === 0;
    const opening = isFileStart ? { trail: '', lead: gapBefore(0) } : splitGap(gapBefore(0), kind);
    let lead = opening.lead;
    items.forEach((item, index) => {
      const after = splitGap(gapBefore(index + 1), kind);
      item.trivia = { ...after, lead };
      lead = after.lead;
    });
    return { kind, head: opening.trail, end: lead };
  }

  /** Adds to the draft in place, since V8 is several times slower with objects that a spread made. */
  #finish(draft: Draft): Tree {
    const { kind, start, end, fields, own } = draft;
    const contents = fields.map(({ key, items }) => key + items.map(({ digest }) => digest));
    const description = `${kind} ${contents.join(' ')} ${own}`;
    const digest = this.#digests.get(description) ?? this.#digests.size;
    this.#digests.set(description, digest);

    const size = childrenIn(draft).reduce((sum, child) => sum + child.size, 1);
    const text = this.#text.slice(start, end);
    const tree = Object.assign(draft, { digest, size, text, field: '' });
    for (const { key, items } of fields)
      for (const item of items) [item.parent, item.field] = [tree, key];
    return tree;
  }
}
