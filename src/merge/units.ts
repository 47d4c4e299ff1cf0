// Code is merged in units that its syntax marks out, not in lines: a statement's head, a property,
// an attribute, a JSX child, a closing bracket. No formatter changes where those begin.
import type { File, Node } from '@babel/types';
import { listIn, nameOf, rangeOf, walk, type Range } from './syntax.js';

export interface Unit {
  /** Equal for units that differ only in formatting. */
  readonly key: string;
  /** The key, attribute or variable that it sets. */
  readonly name?: string;
  /** Brackets and elements opened, less those closed. */
  readonly depth: number;
  /** What must stand between it and the sibling before. */
  readonly separator?: ',' | ';';
  readonly isComment?: boolean;
  /** The white space before `text`. */
  readonly lead: string;
  readonly text: string;
}

/** The key of the unit that holds the imports, which are merged apart from the rest. */
export const IMPORTS = '<imports>';

interface Token extends Range {
  readonly text: string;
  readonly key: string;
  readonly depth: number;
  readonly isComment: boolean;
}

type Cut = Pick<Unit, 'name' | 'separator'>;

const BRACKET_DEPTH = new Map([
  ...['{', '[', '(', '${'].map((label) => [label, 1] as const),
  ...['}', ']', ')'].map((label) => [label, -1] as const),
]);

function tokensOf(text: string, file: File): Token[] {
  return (file.tokens ?? []).flatMap(({ type, start, end, value }) => {
    const isComment = typeof type === 'string';
    const isProse = isComment || type.label === 'jsxText';
    const raw = text.slice(start, end);
    if (raw === '' || (isProse && raw.trim() === '')) return [];
    if (isProse) {
      const from = end - raw.trimStart().length;
      const words = raw.trim();
      return {
        start: from,
        end: from + words.length,
        text: words,
        key: words.replace(/\s+/g, ' '),
        depth: 0,
        isComment,
      };
    }
    const key =
      type.label === 'string' ? JSON.stringify(value) : type.label === 'num' ? String(value) : raw;
    return { start, end, text: raw, key, depth: BRACKET_DEPTH.get(type.label) ?? 0, isComment };
  });
}

/** Where units begin, and which tokens say nothing or open an element, by token index. */
function readStructure(file: File, tokens: readonly Token[]) {
  const cuts = new Map<number, Cut>();
  const optional = new Set<number>();
  const elementDepth = new Map<number, number>();

  const indexAt = (offset: number): number => {
    let [low, high] = [0, tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tokens[middle]?.start ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const first = (node: Node): number =>
    indexAt(Number(node.extra?.parenStart ?? rangeOf(node).start));
  const after = (node: Node): number => indexAt(rangeOf(node).end);
  const cut = (index: number, facts: Cut = {}): unknown =>
    cuts.set(index, { ...facts, ...cuts.get(index) });

  walk(file.program, (node, parent) => {
    const { items = [], separator } = listIn(node) ?? {};
    for (const item of items) cut(first(item), { name: nameOf(item), separator });

    const last = items.at(-1);
    if (node.type === 'JSXOpeningElement') {
      cut(indexAt(rangeOf(node).end - (node.selfClosing ? 2 : 1)));
    } else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      const start = indexAt(rangeOf(node).start);
      elementDepth.set(start, 1).set(after(node) - 1, -1);
      if (!node.extra?.parenthesized || !cuts.has(first(node))) cut(start);
      if (parent && !listIn(parent)) cut(after(node));
    } else if (node.type === 'JSXClosingElement' || node.type === 'JSXClosingFragment') {
      cut(first(node));
    } else if (last) {
      let closer = after(last);
      while (last.extra?.parenthesized && tokens[closer]?.text === ')') closer += 1;
      cut(tokens[closer]?.text === ',' ? closer + 1 : closer);
    } else if (listIn(node) && tokens[first(node)]?.text === '{') {
      cut(first(node) + 1);
    }

    // Users extend a props type with `& { … }`.
    if (node.type === 'TSIntersectionType')
      node.types.slice(1).forEach((type) => cut(first(type) - 1));
    if (node.type === 'TSUnionType' && tokens[first(node)]?.text === '|') optional.add(first(node));
    if (node.type === 'ArrowFunctionExpression' && node.params.length === 1 && node.params[0]) {
      const [open, close] = [first(node.params[0]) - 1, after(node.params[0])];
      if (open >= first(node) && tokens[close]?.text === ')') optional.add(open).add(close);
    }
  });
  return { cuts, optional, elementDepth };
}

/** The first unbroken run of imports. */
function importRange({ program: { body } }: File): Range | undefined {
  const isImport = (node?: Node): boolean => node?.type === 'ImportDeclaration';
  const first = body.find(isImport);
  const last = body.find((node, index) => isImport(node) && !isImport(body[index + 1]));
  return first && last && { start: rangeOf(first).start, end: rangeOf(last).end };
}

export function unitsOf(text: string, file: File): Unit[] {
  const tokens = tokensOf(text, file);
  const { cuts, optional, elementDepth } = readStructure(file, tokens);
  const imports = importRange(file);

  const units: Unit[] = [];
  let [start, keys, depth] = [0, [] as string[], 0];
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    const isInImports = imports && token.end > imports.start && token.end <= imports.end;
    const endsUnit = isInImports
      ? token.end === imports.end
      : !next || cuts.has(index + 1) || token.isComment || next.isComment;

    const isTrailingComma =
      token.text === ',' && (endsUnit || (next?.depth ?? 0) < 0 || next?.text === '>');
    if (token.text !== ';' && !isTrailingComma && !optional.has(index)) keys.push(token.key);
    depth += token.depth + (elementDepth.get(index) ?? 0);
    if (!endsUnit) return;

    const begin = tokens[start]?.start ?? 0;
    units.push({
      ...cuts.get(start),
      key: isInImports ? IMPORTS : keys.join(' '),
      depth,
      isComment: token.isComment,
      lead: text.slice(tokens[start - 1]?.end ?? 0, begin),
      text: text.slice(begin, token.end),
    });
    [start, keys, depth] = [index + 1, [], 0];
  });
  return withoutEmptyKeys(units);
}

/** A lone `;` or `,` belongs to the unit before it. */
function withoutEmptyKeys(units: readonly Unit[]): Unit[] {
  const result: Unit[] = [];
  for (const unit of units) {
    const previous = result.at(-1);
    if (unit.key !== '' || !previous || previous.isComment) result.push(unit);
    else result[result.length - 1] = { ...previous, text: previous.text + unit.lead + unit.text };
  }
  return result;
}

/** For text that does not parse. */
export function lineUnits(text: string): Unit[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({
      key: line.trim(),
      depth: 0,
      lead: index === 0 ? '' : '\n',
      text: line,
    }));
}
