import { importsIn, type Import } from './imports.js';
import { tokensOf, type Token } from './tokens.js';

export interface Name {
  /** As the module exports it, or `default`. */
  readonly name: string;
  readonly start: number;
}

/** A module path in a file, and what the file takes from it. */
export interface NamedImport extends Import {
  readonly names: readonly Name[];
  /** `exports` is `export *`, `value` a namespace or a `require`, and `mock` a `jest.mock`. */
  readonly whole?: 'exports' | 'value' | 'mock';
}

const isWord = (token: Token | undefined, ...words: string[]): boolean =>
  token?.kind === 'word' && words.includes(token.text);

/** The names in the tokens between `import` or `export` and `from`. */
function namesInClause(clause: readonly Token[]): Name[] {
  const names: Name[] = [];
  let isInBraces = false;
  let startsItem = true;
  for (const [at, token] of clause.entries()) {
    const next = clause[at + 1];
    const isModifier = isWord(token, 'type', 'typeof') && !!next && !/^(,|\}|as)$/.test(next.text);
    if (token.kind === 'mark') {
      isInBraces = token.text === '{' || (isInBraces && token.text !== '}');
      startsItem = token.text === '{' || token.text === ',';
    } else if (startsItem && !isModifier) {
      names.push({ name: isInBraces ? token.text : 'default', start: token.start });
      startsItem = false;
    }
  }
  return names;
}

function describe(tokens: readonly Token[], found: Import): NamedImport {
  const at = tokens.findIndex(({ start }) => start === found.start);
  if (isWord(tokens[at - 1], 'import', 'module')) return { ...found, names: [] };
  if (!isWord(tokens[at - 1], 'from')) {
    const isMock = /^(do|dont|set|un|doUn|deepUn)?[mM]ock$/.test(tokens[at - 2]?.text ?? '');
    return { ...found, names: [], whole: isMock ? 'mock' : 'value' };
  }

  const lead = tokens.slice(0, at).findLastIndex((token) => isWord(token, 'import', 'export'));
  const clause = tokens.slice(lead + 1, at - 1);
  const names = namesInClause(clause);
  if (!clause.some(({ text }) => text === '*')) return { ...found, names };
  return { ...found, names, whole: isWord(tokens[lead], 'export') ? 'exports' : 'value' };
}

/** A file's imports of the modules that `isWanted` picks. It needs no parser. */
export function namedImportsIn(
  text: string,
  isWanted: (specifier: string) => boolean,
): NamedImport[] {
  const imports = importsIn(text).filter(({ specifier }) => isWanted(specifier));
  const tokens = imports.length > 0 ? tokensOf(text).filter(({ kind }) => kind !== 'doc') : [];
  return imports.map((found) => describe(tokens, found));
}
