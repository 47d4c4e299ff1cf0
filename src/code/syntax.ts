import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Node, Program } from '@babel/types';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Parses TypeScript or JavaScript. Faults that leave a usable tree are listed in `errors`. */
export function parseCode(
  text: string,
  isJsx: boolean,
): File & { errors: readonly unknown[] | null } {
  return parse(text, {
    sourceType: 'module',
    plugins: isJsx ? ['typescript', 'jsx'] : ['typescript'],
    errorRecovery: true,
    allowUndeclaredExports: true,
  });
}

export function tryParse(text: string, isJsx: boolean): ReturnType<typeof parseCode> | undefined {
  try {
    return parseCode(text, isJsx);
  } catch {
    return undefined;
  }
}

/** Any file of the app's, which may have Flow or decorators. Undefined if it cannot be read. */
export function parseProgram(path: string, text: string): Program | undefined {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'exportDefaultFrom'];
  plugins.push(/\.tsx?$/.test(path) ? 'typescript' : 'flow');
  if (!path.endsWith('.ts')) plugins.push('jsx');
  try {
    const { program } = parse(text, { sourceType: 'module', attachComment: false, plugins });
    return isTooDeep(program) ? undefined : program;
  } catch {
    return undefined;
  }
}

/** Babel types its offsets as optional, but the parser always sets them. */
export function rangeOf(node: { start?: number | null; end?: number | null }): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

export interface Child {
  readonly child: Node;
  readonly field: string;
  readonly index?: number;
}

const NOT_CODE = /^(loc|extra|comments|\w+Comments)$/;

/** A node's children, each with the name of the field that holds it. */
export function childrenOf(node: Node): Child[] {
  const children: Child[] = [];
  for (const field of Object.keys(node)) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || value === null || NOT_CODE.test(field)) continue;
    if (isNode(value)) children.push({ child: value, field });
    else if (Array.isArray(value))
      value.forEach((child, index) => isNode(child) && children.push({ child, field, index }));
  }
  return children;
}

/** Deeper than any real code, and within the call stack of all that walks a tree. */
export const MAX_DEPTH = 300;

export const isTooDeep = (node: Node, depth = 0): boolean =>
  depth > MAX_DEPTH || childrenOf(node).some(({ child }) => isTooDeep(child, depth + 1));

export function walk(node: Node, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  visit(node, parent);
  for (const { child } of childrenOf(node)) walk(child, visit, node);
}

export interface Parsed {
  readonly text: string;
  readonly file: ReturnType<typeof parseCode>;
}

/** Nothing if the text has any fault of syntax, even one that leaves a tree. */
export function parsed(text: string, isJsx: boolean): Parsed | undefined {
  const file = tryParse(text, isJsx);
  return file?.errors?.length === 0 ? { text, file } : undefined;
}

export function textOf(text: string, node: Node): string {
  const { start, end } = rangeOf(node);
  return text.slice(start, end);
}

/** The name of an object's key, a member or a JSX attribute, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  if (node.type === 'JSXAttribute')
    return node.name.type === 'JSXIdentifier' ? node.name.name : undefined;
  if (!('key' in node) || !node.key || ('computed' in node && node.computed)) return undefined;
  if (node.key.type === 'Identifier') return node.key.name;
  return 'value' in node.key ? String(node.key.value) : undefined;
}
