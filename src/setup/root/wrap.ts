import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import { afterTrailingComment, indentAt, quoted, splice, startsLine, styleOf } from '../text.js';

/** The text of the nodes, one level further in. Lines inside a string keep their bytes. */
function indented(text: string, nodes: readonly Node[], start: number, end: number, by: string) {
  const strings = nodes
    .flatMap((node) => node.getDescendants())
    .filter((node) => Node.isStringLiteral(node) || /Template/.test(node.getKindName()));
  return text.slice(start, end).replace(/\n(?![ \t]*\r?\n)/g, (newline, offset: number) => {
    const at = start + offset;
    const isInString = strings.some((node) => node.getStart() < at && at < node.getEnd());
    return isInString ? newline : newline + by;
  });
}

/** Puts an element around a run of sibling nodes. */
export function wrap(text: string, nodes: readonly Node[], tag: string): string {
  const [first] = nodes;
  const last = nodes.at(-1);
  if (!first || !last) return text;
  if (first === last && Node.isJsxFragment(first)) {
    const [opening, closing] = [first.getOpeningFragment(), first.getClosingFragment()];
    const closed = splice(text, closing.getStart(), closing.getEnd(), `</${tag}>`);
    return splice(closed, opening.getStart(), opening.getEnd(), `<${tag}>`);
  }

  const start = first.getStart();
  const end = start + text.slice(start, last.getEnd()).trimEnd().length;
  const { eol, indent } = styleOf(text);
  const margin = indentAt(text, start);
  const block = (extra: string) =>
    [
      `<${tag}>`,
      margin + extra + indent + indented(text, nodes, start, end, extra + indent),
      `${margin}${extra}</${tag}>`,
    ].join(eol);

  if (startsLine(text, start)) return splice(text, start, end, block(''));
  const parent = first.getParentOrThrow();
  if (Node.isJsxElement(parent) || Node.isJsxFragment(parent)) {
    return splice(text, start, end, `<${tag}>${text.slice(start, end)}</${tag}>`);
  }
  const lines = eol + margin + indent + block(indent) + eol + margin;
  return splice(text, start, end, Node.isParenthesizedExpression(parent) ? lines : `(${lines})`);
}

/** `name`, or another if the file already means something else by it. */
export function freeName(file: SourceFile, name: string, from: string): string {
  const isImported = file
    .getImportDeclarations()
    .filter((each) => each.getModuleSpecifierValue() === from)
    .some((each) => each.getNamedImports().some((named) => named.getText() === name));
  const isTaken = file
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .some((id) => id.getText() === name);
  return isTaken && !isImported ? `Root${name}` : name;
}

/** Where a new import goes: a package after the other packages, a local file after everything. */
function lastBefore(file: SourceFile, isPackage: boolean): Node | undefined {
  const imports = file.getImportDeclarations();
  const packages = imports.filter((each) => /^(\w|@\w)/.test(each.getModuleSpecifierValue()));
  const directives = file
    .getStatements()
    .filter(
      (each) => Node.isExpressionStatement(each) && Node.isStringLiteral(each.getExpression()),
    );
  return (isPackage ? packages.at(-1) : undefined) ?? imports.at(-1) ?? directives.at(-1);
}

export interface NewImport {
  readonly name: string;
  readonly local: string;
  readonly from: string;
  readonly isPackage: boolean;
}

export function addImport(text: string, file: SourceFile, wanted: NewImport): string {
  const specifier =
    wanted.name === wanted.local ? wanted.name : `${wanted.name} as ${wanted.local}`;
  const existing = file
    .getImportDeclarations()
    .filter((each) => each.getModuleSpecifierValue() === wanted.from && !each.isTypeOnly());
  const named = existing.flatMap((each) => each.getNamedImports());
  if (named.some((each) => each.getText() === specifier)) return text;

  const { eol, quote } = styleOf(text);
  const sibling = named.at(-1);
  if (sibling) {
    const gap = startsLine(text, sibling.getStart())
      ? eol + indentAt(text, sibling.getStart())
      : ' ';
    return splice(text, sibling.getEnd(), sibling.getEnd(), `,${gap}${specifier}`);
  }
  // An import for side effects only keeps its place, and so its turn.
  const bare = existing.find((each) => !each.getImportClause())?.getModuleSpecifier();
  if (bare) return splice(text, bare.getStart(), bare.getStart(), `{ ${specifier} } from `);

  const previous = lastBefore(file, wanted.isPackage);
  const semicolon = (previous?.getText() ?? ';').endsWith(';') ? ';' : '';
  const line = `import { ${specifier} } from ${quoted(wanted.from, quote)}${semicolon}`;
  if (!previous) {
    const top = text.startsWith('\uFEFF') ? 1 : 0;
    return splice(text, top, top, line + eol + eol);
  }
  const at = afterTrailingComment(text, previous.getEnd());
  return splice(text, at, at, eol + line);
}
