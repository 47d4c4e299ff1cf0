import { posix } from 'node:path';
import ts from 'typescript';

/** Each file, with the files that it imports. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

const SOURCE = /\.[cm]?[jt]sx?$/;

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  if (ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText()))
    return node.arguments[0];
  return undefined;
}

function specifiersIn(path: string, text: string): string[] {
  const specifiers: string[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return specifiers;
}

/** `a.ts`, `a.web.tsx`, `a~trait.ts` and `a/index.ts` are all what `./a` can mean. */
function moduleOf(path: string): string {
  return path
    .replace(SOURCE, '')
    .replace(/~[^./]+|\.(web|native|ios|android)$/g, '')
    .replace(/(^|\/)index$|^\.$|\/$/, '');
}

/**
 * The imports among `files`: static, type-only and dynamic ones, and re-exports. An import that
 * should be among them and is not throws, so that no edge is lost in silence.
 * @param files each file's text by its path, with `/`
 */
export function importGraph(files: Readonly<Record<string, string>>): ImportGraph {
  const sources = Object.entries(files).filter(([path]) => SOURCE.test(path));
  const paths = sources.map(([path]) => path);

  const resolve = (importer: string, specifier: string): string[] => {
    const target = posix.join(posix.dirname(importer), specifier);
    if (!specifier.startsWith('.') || target.startsWith('..')) return [];
    const found = paths.filter((path) => moduleOf(path) === moduleOf(target));
    if (found.length === 0)
      throw new Error(`${importer} imports ${specifier}, which is not there.`);
    return found;
  };
  return new Map(
    sources.map(([path, text]) => {
      const imported = specifiersIn(path, text).flatMap((specifier) => resolve(path, specifier));
      return [path, [...new Set(imported)]];
    }),
  );
}

/** One cycle for each import that closes one, as `a → b → a`. */
export function cyclesIn(graph: ImportGraph): string[] {
  const cycles: string[] = [];
  const visited = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const imported of graph.get(path) ?? []) visit(imported, [...trail, path]);
  };
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

/**
 * The imports that point at a room above their own, as `a → b`.
 * @param rooms from top to bottom. Every file must be in one.
 * @param roomOf by default a file's first folder or, for a file at the top, its name
 */
export function upwardImports(
  graph: ImportGraph,
  rooms: readonly string[],
  roomOf = (path: string): string => path.replace(/\/.*/, ''),
): string[] {
  const depthOf = (path: string): number => {
    const depth = rooms.indexOf(roomOf(path));
    if (depth === -1) throw new Error(`${path} is in none of the rooms: ${rooms.join(', ')}.`);
    return depth;
  };
  return [...graph].flatMap(([path, imports]) => {
    const depth = depthOf(path);
    return imports.filter((to) => depthOf(to) < depth).map((to) => `${path} → ${to}`);
  });
}
