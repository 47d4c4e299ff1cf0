// A next release, made from the rendered output so that it does not depend on how that is rendered.
// It is read with TypeScript, which the upgrade does not use.
import { posix } from 'node:path';
import ts from 'typescript';

export type Files = ReadonlyMap<string, string>;

interface Declaration {
  readonly origin: Module;
  readonly node: ts.Statement;
  /** Each name that it declares, and what that is called now. */
  readonly names: Map<string, string>;
  path: string;
}

interface Module {
  readonly path: string;
  readonly file: ts.SourceFile;
  readonly imports: Map<string, { from: string; name: string; isType: boolean }>;
}

/** What apps import, and the files that the generator itself names. */
const FIXED = /\/(index|theme|insets|use(BeforeClose|SheetPosition)|Sheet[A-Z]\w+)\.tsx?$/;
const isFixed = (path: string): boolean =>
  path.startsWith('kit/')
    ? FIXED.test(path) && path.split('/').length === 2
    : !/Content/.test(path);

export function seeded(seed: number): (below: number) => number {
  let state = seed * 7919;
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
}

const moduleOf = (path: string): string => path.replace(/(\/index)?\.tsx?$/, '');
const isExported = (node: ts.Node): boolean => node.getText().startsWith('export ');
const isType = (node: ts.Node): boolean =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

function identifiersIn(node: ts.Node): ts.Identifier[] {
  const found: ts.Identifier[] = ts.isIdentifier(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...identifiersIn(child)));
  return found;
}

function isKey(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & {
    name?: ts.Node;
    propertyName?: ts.Node;
    right?: ts.Node;
  };
  if (parent.propertyName === node || (ts.isQualifiedName(parent) && parent.right === node))
    return true;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return isMember && parent.name === node && !ts.isShorthandPropertyAssignment(parent);
}

function namesOf(node: ts.Statement): string[] {
  if (!ts.isVariableStatement(node))
    return [(node as ts.FunctionDeclaration).name?.text].filter((name) => name !== undefined);
  return node.declarationList.declarations.flatMap(({ name }) =>
    identifiersIn(name).map(({ text }) => text),
  );
}

function read(path: string, text: string): Module {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const imports: Module['imports'] = new Map();
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const from = (moduleSpecifier as ts.StringLiteral).text;
    const { name, namedBindings, isTypeOnly = false } = importClause ?? {};
    if (name) imports.set(name.text, { from, name: 'default', isType: false });
    for (const each of namedBindings && ts.isNamedImports(namedBindings)
      ? namedBindings.elements
      : [])
      imports.set(each.name.text, {
        from,
        name: (each.propertyName ?? each.name).text,
        isType: isTypeOnly || each.isTypeOnly,
      });
  }
  return { path, file, imports };
}

/** Moves, splits, joins and renames the files in `used` and their declarations, and fixes all imports. */
export function pretendRelease(files: Files, used: ReadonlySet<string>, seed: number): Files {
  const random = seeded(seed);
  const modules = [...files]
    .filter(([path]) => /\.tsx?$/.test(path))
    .map(([path, text]) => read(path, text));
  const declarations: Declaration[] = modules.flatMap((origin) =>
    origin.file.statements
      .filter((node) => !ts.isImportDeclaration(node))
      .map((node) => ({
        origin,
        node,
        path: origin.path,
        names: new Map(namesOf(node).map((name) => [name, name])),
      })),
  );
  const declared = (module: Module | undefined, name: string): Declaration | undefined =>
    declarations.find(({ origin, names }) => origin === module && names.has(name));
  const moduleAt = ({ path }: Module, from: string): Module | undefined =>
    from.startsWith('.')
      ? modules.find((each) => moduleOf(each.path) === posix.join(path, '..', from))
      : undefined;
  const passedOn = new Set(
    declarations
      .filter(({ node }) => ts.isExportDeclaration(node))
      .flatMap(({ node }) => identifiersIn(node).map(({ text }) => text)),
  );

  const movable = modules.filter(({ path }) => used.has(path) && !isFixed(path));
  for (const [index, module] of movable.entries()) {
    const own = declarations.filter(({ origin }) => origin === module);
    const folder = module.path.startsWith('kit/')
      ? `kit/room${random(3)}`
      : posix.dirname(module.path);
    const fresh = `${folder}/next${index}.tsx`;
    const other = movable
      .slice(0, index)
      .find(({ path }) => posix.dirname(path) === posix.dirname(module.path) && random(2) === 0);
    const joined = declarations.find(({ origin }) => origin === other)?.path;
    const pathFor = [
      () => module.path,
      () => fresh.replace(/\.tsx$/, posix.extname(module.path)),
      () => (random(2) === 0 ? module.path : fresh.replace(/\.tsx$/, posix.extname(module.path))),
      () => (joined && posix.extname(joined) === posix.extname(module.path) ? joined : module.path),
    ][random(4)]!;
    for (const declaration of own) {
      declaration.path = pathFor();
      for (const name of declaration.names.keys())
        if (!passedOn.has(name) && random(5) === 0)
          declaration.names.set(
            name,
            name.replace(/^(use)?[a-zA-Z]/, (start) => `${start}${seed}x`),
          );
    }
  }
  // Two declarations of one name may meet in a file.
  for (const [index, { path, origin, names }] of declarations.entries())
    for (const [name, now] of names)
      if (
        path !== origin.path &&
        !passedOn.has(name) &&
        declarations.some(
          (each) => each.origin !== origin && [...each.names.values()].includes(now),
        ) &&
        (random(2) === 0 || !isExported(declarations[index]!.node))
      )
        names.set(name, `${now}${index}`);

  const shared = new Set<Declaration>();
  const printed = declarations.map((declaration) => {
    const { origin, node, path } = declaration;
    const imports = new Map<string, string>();
    const relative = (to: string): string =>
      `./${posix.relative(posix.dirname(path), moduleOf(to))}`.replace(/^\.\/(?=\.)/, '');
    const reach = (name: string): string => {
      const binding = origin.imports.get(name);
      const source = binding && moduleAt(origin, binding.from);
      const target = declared(binding ? source : origin, binding?.name ?? name);
      const now = target?.names.get(binding?.name ?? name) ?? binding?.name ?? name;
      const local = binding && binding.name !== name ? name : now;
      const from = target
        ? target.path !== path && relative(target.path)
        : source
          ? relative(source.path)
          : binding?.from;
      const type = (target ? isType(target.node) : binding?.isType) ? 'type ' : '';
      if (from)
        imports.set(
          local,
          `import ${type}{ ${now === local ? now : `${now} as ${local}`} } from '${from}';`,
        );
      if (from && target) shared.add(target);
      return from ? local : now;
    };

    if (
      ts.isExportDeclaration(node) &&
      node.moduleSpecifier &&
      node.exportClause &&
      ts.isNamedExports(node.exportClause)
    ) {
      const source = moduleAt(origin, (node.moduleSpecifier as ts.StringLiteral).text);
      const lines = node.exportClause.elements.map((each) => {
        const to = declared(source, (each.propertyName ?? each.name).text)?.path ?? source?.path;
        return `export ${node.isTypeOnly ? 'type ' : ''}{ ${each.getText()} } from ${to ? `'${relative(to)}'` : node.moduleSpecifier?.getText()};`;
      });
      return { declaration, imports, comments: '\n', code: lines.join('\n') };
    }
    let code = node.getText();
    for (const identifier of identifiersIn(node)
      .filter((each) => !isKey(each))
      .reverse()) {
      const { parent, text } = identifier;
      const now = reach(text);
      const isShorthand =
        ts.isShorthandPropertyAssignment(parent) ||
        (ts.isBindingElement(parent) &&
          ts.isObjectBindingPattern(parent.parent) &&
          parent.name === identifier &&
          !parent.propertyName &&
          !parent.dotDotDotToken);
      const at = identifier.getStart() - node.getStart();
      code =
        code.slice(0, at) +
        (isShorthand && now !== text ? `${text}: ${now}` : now) +
        code.slice(at + text.length);
    }
    return {
      declaration,
      imports,
      comments: node.getFullText().slice(0, node.getLeadingTriviaWidth()),
      code,
    };
  });

  const next = new Map([...files].filter(([path]) => !used.has(path) || !/\.tsx?$/.test(path)));
  for (const path of new Set(declarations.map((each) => each.path))) {
    const parts = printed.filter(({ declaration }) => declaration.path === path);
    const imports = new Map(parts.flatMap((part) => [...part.imports]));
    const body = parts.map(
      ({ declaration, comments, code }) =>
        comments +
        (shared.has(declaration) && !isExported(declaration.node) ? 'export ' : '') +
        code,
    );
    if (!next.has(path)) next.set(path, `${[...imports.values()].join('\n')}\n${body.join('')}\n`);
  }
  return next;
}
