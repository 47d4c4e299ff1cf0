import { parse } from '@babel/parser';
import type { File, Node } from '@babel/types';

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
    tokens: true,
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

/** Babel types its offsets as optional, but the parser always sets them. */
export function rangeOf(node: { start?: number | null; end?: number | null }): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

export function walk(node: Node, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  visit(node, parent);
  for (const [key, value] of Object.entries(node)) {
    if (key.endsWith('Comments')) continue;
    for (const child of [value].flat()) if (isNode(child)) walk(child, visit, node);
  }
}

export interface List {
  readonly items: readonly Node[];
  readonly separator?: ',' | ';';
}

const isLiteral = (node: Node | null): boolean =>
  node?.type === 'StringLiteral' || node?.type === 'NumericLiteral';

/** The siblings in a node that can be added, removed and changed one by one. */
export function listIn(node: Node): List | undefined {
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'ClassBody':
      return { items: node.body };
    case 'SwitchStatement':
      return { items: node.cases };
    case 'SwitchCase':
      return { items: node.consequent };
    case 'JSXOpeningElement':
      return { items: node.attributes };
    case 'JSXElement':
    case 'JSXFragment':
      return {
        items: node.children.filter((child) => child.type !== 'JSXText' || child.value.trim()),
      };
    case 'ObjectExpression':
    case 'ObjectPattern':
      return { items: node.properties, separator: ',' };
    case 'ExportNamedDeclaration':
      return node.declaration ? undefined : { items: node.specifiers, separator: ',' };
    case 'TSInterfaceBody':
      return { items: node.body, separator: ';' };
    case 'TSTypeLiteral':
      return { items: node.members, separator: ';' };
    case 'ArrayExpression':
      // A list of plain values, such as snap points, is one value: half of each side would suit neither.
      if (node.elements.every(isLiteral)) return undefined;
      return { items: node.elements.filter((element) => element !== null), separator: ',' };
    default:
      return undefined;
  }
}

/** The name that an item has among its siblings: a key, an attribute or a variable. */
export function nameOf(node: Node | null | undefined): string | undefined {
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name;
    case 'ObjectProperty':
    case 'ObjectMethod':
    case 'TSPropertySignature':
      return node.key.type === 'StringLiteral' ? node.key.value : nameOf(node.key);
    case 'JSXAttribute':
      return nameOf(node.name);
    case 'VariableDeclaration':
      return node.declarations.length === 1 ? nameOf(node.declarations[0]?.id) : undefined;
    case 'FunctionDeclaration':
    case 'TSTypeAliasDeclaration':
      return nameOf(node.id);
    case 'ExportNamedDeclaration':
      return nameOf(node.declaration);
    default:
      return undefined;
  }
}
