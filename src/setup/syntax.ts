import { Node, Project, ts, type SourceFile } from 'ts-morph';

// ts-morph is slow to load: reach this module only through `await import()`.
const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
let parses = 0;

/** Undefined for a file with a syntax error, whose nodes cannot be trusted. */
export function parse(path: string, text: string): SourceFile | undefined {
  const isJson = /\.(json|babelrc)$/.test(path);
  // TypeScript's grammar for JavaScript also reads the plainer Flow annotations.
  const extension = isJson ? 'json' : /\.[cm]?ts$/.test(path) ? 'ts' : 'tsx';
  // ts-morph would strip a byte order mark and shift every position by one.
  const file = project.createSourceFile(`${parses++}.${extension}`, text.replace(/^\uFEFF/, ' '));
  const { parseDiagnostics } = file.compilerNode as { parseDiagnostics?: readonly unknown[] };
  return parseDiagnostics?.length ? undefined : file;
}

/** Without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  const isWrapper =
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node);
  return isWrapper ? unwrap(node.getExpression()) : node;
}

/** What a name stands for in the blocks around `scope`, found without the type checker. */
export function definitionOf(name: string, scope: Node): Node | undefined {
  for (const block of [scope, ...scope.getAncestors()]) {
    if (!Node.isSourceFile(block) && !Node.isBlock(block)) continue;
    const variable = block.getVariableDeclaration(name);
    if (variable) return variable.getInitializer();
    const declaration = block.getFunction(name) ?? block.getClass(name);
    if (declaration) return declaration;
  }
  return undefined;
}

export function isFunction(node: Node) {
  return (
    Node.isFunctionDeclaration(node) ||
    Node.isFunctionExpression(node) ||
    Node.isArrowFunction(node) ||
    Node.isMethodDeclaration(node)
  );
}

/** Every expression that a function returns, in the order written. */
export function returnedBy(fn: Node): Node[] {
  const body = isFunction(fn) ? fn.getBody() : undefined;
  if (!body) return [];
  if (!Node.isBlock(body)) return [body];

  const returned: Node[] = [];
  body.forEachDescendant((node, traversal) => {
    if (ts.isFunctionLike(node.compilerNode)) traversal.skip();
    const expression = Node.isReturnStatement(node) && node.getExpression();
    if (expression) returned.push(expression);
  });
  return returned;
}

/** The value of `export default` or of `module.exports`. */
export function defaultExportOf(file: SourceFile): Node | undefined {
  for (const statement of file.getStatements()) {
    if (Node.isExportAssignment(statement)) return statement.getExpression();
    const isDeclaration =
      Node.isFunctionDeclaration(statement) || Node.isClassDeclaration(statement);
    if (isDeclaration && statement.hasDefaultKeyword()) return statement;

    const expression = Node.isExpressionStatement(statement) && statement.getExpression();
    if (expression && Node.isBinaryExpression(expression)) {
      if (expression.getLeft().getText() === 'module.exports') return expression.getRight();
    }
  }
  const renamed = file
    .getExportDeclarations()
    .flatMap((declaration) => declaration.getNamedExports())
    .find((specifier) => specifier.getAliasNode()?.getText() === 'default');
  return renamed?.getNameNode();
}
