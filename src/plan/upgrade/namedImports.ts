import type { Range } from '../../code/syntax.js';
import { importsIn } from '../../code/imports.js';

const CLAUSE = /\b(import|export)\s+(type\s+)?\{([^{}]*)\}\s*from\s*$/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export interface Name {
  readonly imported: string;
  readonly local: string;
  readonly isType: boolean;
}

/** `import { … } from '…'`, or the same with `export`. */
export interface NamedImport extends Range {
  readonly keyword: string;
  readonly names: readonly Name[];
  readonly specifier: string;
  readonly comments: readonly string[];
  readonly quote: string;
  readonly semicolon: string;
}

/** It needs no parser, so that Flow and files with conflict markers are served too. */
export function namedImportsIn(text: string): NamedImport[] {
  return importsIn(text).flatMap(({ specifier, start, end }) => {
    const clause = CLAUSE.exec(text.slice(0, start - 1));
    if (!clause) return [];
    const [, keyword = '', onlyTypes, list = ''] = clause;
    const names = list
      .replace(COMMENT, '')
      .split(',')
      .flatMap((item) => {
        const [, type, imported, local] = /^\s*(type\s+)?(\S+)(?:\s+as\s+(\S+))?/.exec(item) ?? [];
        return imported
          ? { imported, local: local ?? imported, isType: !!(onlyTypes ?? type) }
          : [];
      });
    const semicolon = text[end + 1] === ';' ? ';' : '';
    const range = { start: clause.index, end: end + 1 + semicolon.length };
    const comments = list.match(COMMENT) ?? [];
    return { ...range, keyword, names, specifier, comments, quote: text[end] ?? "'", semicolon };
  });
}

export function printImport(
  { keyword, quote, semicolon }: Pick<NamedImport, 'keyword' | 'quote' | 'semicolon'>,
  names: readonly Name[],
  specifier: string,
): string {
  const onlyTypes = names.every(({ isType }) => isType);
  const items = names.map(({ imported, local, isType }) => {
    const name = imported === local ? local : `${imported} as ${local}`;
    return isType && !onlyTypes ? `type ${name}` : name;
  });
  const from = quote + specifier + quote + semicolon;
  return `${keyword} ${onlyTypes ? 'type ' : ''}{ ${items.join(', ')} } from ${from}`;
}
