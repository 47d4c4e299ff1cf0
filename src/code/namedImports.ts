import { importsIn, statementStart, type Import } from './imports.js';
import { isCode, tokensOf, type Token } from './tokens.js';

export interface Name {
  /** As the module exports it, or `default`. */
  readonly name: string;
  /** As this file knows it, or exports it again. */
  readonly local: string;
  readonly start: number;
}

/** A module path in a file, and what the file takes from it. */
export interface NamedImport extends Import {
  readonly names: readonly Name[];
  /** `exports` is `export *`, `value` a namespace or a `require`, and `mock` a `jest.mock`. */
  readonly whole?: 'exports' | 'value' | 'mock';
}

/** The names in the tokens between `import` or `export` and `from`. */
function namesInClause(clause: readonly Token[]): Name[] {
  const names: Name[] = [];
  let isInBraces = false;
  let startsItem = true;
  for (const [at, token] of clause.entries()) {
    const next = clause[at + 1];
    const isModifier = isCode(token, 'type', 'typeof') && !!next && !/^(,|\}|as)$/.test(next.text);
    if (token.kind === 'mark') {
      isInBraces = token.text === '{' || (isInBraces && token.text !== '}');
      startsItem = token.text === '{' || token.text === ',';
    } else if (startsItem && !isModifier) {
      const local = (isCode(next, 'as') && clause[at + 2]?.text) || token.text;
      names.push({ name: isInBraces ? token.text : 'default', local, start: token.start });
      startsItem = false;
    }
  }
  return names;
}

/** The names in `const { a, b } = require(`, before the module path at `at`. */
function destructured(tokens: readonly Token[], at: number): Name[] {
  const before = tokens.slice(0, Math.max(0, at - 3));
  if (before.at(-1)?.text !== '}' || tokens[at - 3]?.text !== '=') return [];
  return namesInClause(before.slice(before.findLastIndex(({ text }) => text === '{')));
}

function describe(tokens: readonly Token[], found: Import): NamedImport {
  const at = tokens.findIndex(({ start }) => start === found.start);
  if (isCode(tokens[at - 1], 'import', 'module')) return { ...found, names: [] };
  if (!isCode(tokens[at - 1], 'from')) {
    const isMock = /^(do|dont|set|un|doUn|deepUn)?[mM]ock$/.test(tokens[at - 2]?.text ?? '');
    return { ...found, names: destructured(tokens, at), whole: isMock ? 'mock' : 'value' };
  }

  const lead = statementStart(tokens, at);
  const clause = tokens.slice(lead + 1, at - 1);
  const names = namesInClause(clause);
  if (!clause.some(({ text }) => text === '*')) return { ...found, names };
  return { ...found, names, whole: isCode(tokens[lead], 'export') ? 'exports' : 'value' };
}

/** A file's imports of the modules that `isWanted` picks. It needs no parser. */
export function namedImportsIn(
  text: string,
  isWanted: (specifier: string) => boolean,
): NamedImport[] {
  const imports = importsIn(text).filter(({ specifier }) => isWanted(specifier));
  const tokens = imports.length > 0 ? tokensOf(text) : [];
  return imports.map((found) => describe(tokens, found));
}
