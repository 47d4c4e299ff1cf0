import type { Node, Statement as StatementNode } from '@babel/types';
import { applySplices, type Splice } from '../../files/text.js';
import { scopesOf } from '../../code/scopes.js';
import { rangeOf, textOf, type Parsed, type Range } from '../../code/syntax.js';

/** A top-level statement, with the comments above it and at the end of its line. */
export interface Statement extends Range {
  /** What it declares. One that declares nothing goes by its own words. */
  readonly name: string;
  /** Without `export`, which the merge would otherwise take for a wrapper. */
  readonly text: string;
  /** Where in `text` that word stood, if it did. */
  readonly exportAt?: number;
  readonly codeAt: number;
  readonly isType: boolean;
}

export interface Outline {
  /** Directives, and comments that belong to no statement: those before the code, and after it. */
  readonly above: readonly string[];
  readonly below: string;
  readonly statements: readonly Statement[];
}

const declarationIn = (node: StatementNode): Node =>
  (node.type === 'ExportNamedDeclaration' && node.declaration) || node;

function nameOf(node: Node, text: string): string {
  const id =
    node.type === 'VariableDeclaration' ? node.declarations[0]?.id : 'id' in node && node.id;
  const { start, end } = rangeOf(id || node);
  if (id && id.type === 'Identifier') return id.name;
  return text.slice(start, end).replace(/[\s'";,]/g, '');
}

/** Where the run of comment lines directly above `start` begins. */
function attachedStart({ text, file }: Parsed, start: number): number {
  for (const { start: from, end } of (file.comments ?? []).map(rangeOf).toReversed()) {
    const isDirectlyAbove = end <= start && /^[ \t]*\n?[ \t]*$/.test(text.slice(end, start));
    if (isDirectlyAbove && /(^|\n)[ \t]*$/.test(text.slice(0, from))) start = from;
  }
  return start;
}

export function outlineOf(source: Parsed): Outline {
  const { text, file } = source;
  const statements: Statement[] = [];
  const loose: string[] = file.program.directives.map((node) => textOf(text, node));
  let done = 0;

  for (const node of file.program.body) {
    const code = rangeOf(node);
    const end = code.end + (/^[ \t]*\/\/.*/.exec(text.slice(code.end))?.[0].length ?? 0);
    const isImport = node.type === 'ImportDeclaration';
    const afterLast = done + text.slice(done).search(/\S/);
    const start = isImport ? end : statements[0] ? afterLast : attachedStart(source, code.start);
    for (const comment of (file.comments ?? []).map(rangeOf)) {
      const isLoose = comment.start >= done && comment.end <= start;
      if (isLoose) loose.push(text.slice(comment.start, comment.end));
    }
    done = end;
    if (isImport) continue;

    const declaration = declarationIn(node);
    const codeAt = code.start - start;
    statements.push({
      start,
      end,
      codeAt,
      name: nameOf(declaration, text),
      text: text.slice(start, code.start) + text.slice(rangeOf(declaration).start, end),
      exportAt: declaration === node ? undefined : codeAt,
      isType: /^TS(Interface|TypeAlias)/.test(declaration.type),
    });
  }
  return { above: loose, below: text.slice(done).trim(), statements };
}

/** Gives top-level names new ones. A name that the file already uses is not given again. */
export function withNames(source: Parsed, names: Readonly<Record<string, string>>): string {
  const { declarations, references } = scopesOf(source.file);
  const used = new Set([...declarations, ...references].map(({ name }) => name));
  const splices: Splice[] = [];
  for (const declaration of declarations.filter(({ scope }) => !scope.parent)) {
    const name = Object.hasOwn(names, declaration.name) ? names[declaration.name] : undefined;
    const mentions = [
      declaration,
      ...references.filter((each) => each.declaration === declaration),
    ];
    // In `{ Handle }` and `export { Handle }` the old name is also a key that others read.
    const isKey = mentions.some(({ parent }) => /^(ObjectProperty|Export\w+)$/.test(parent.type));
    if (name === undefined || used.has(name) || isKey) continue;

    for (const { node, parent, name: old } of mentions) {
      const { start } = rangeOf(node);
      const isImport = parent.type === 'ImportSpecifier';
      const from = isImport ? rangeOf(parent.imported).start : start;
      splices.push({ start: from, end: start + old.length, text: name });
    }
  }
  return applySplices(source.text, splices);
}
