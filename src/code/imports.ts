import { posix } from 'node:path';
import { isCode, scan, type Token } from './tokens.js';

const MOCKERS = ['jest', 'vi'];
const MOCKER_CALL =
  /^((do|dont|set|un|doUn|deepUn)?[mM]ock|(require|import)(Actual|Mock)|(create|gen)MockFromModule|unstable_(un)?mockModule)$/;
const REQUIRE_CALL = /^(resolve|resolveWeak|context|unstable_importMaybeSync)$/;
/** No module path starts after the last of these, so a scan can stop there. */
const LEADS_TO_PATH = /\b(?:import|require|jest|vi|module)\b|\bfrom\s*['"/]/g;
/** A plain import, after any line comments and directives. */
const PLAIN_IMPORT =
  /\s*(?:(?:\/\/.*\n|'use [\w ]+';)\s*)*import ([\w$\s,{}*]+) from (?:'([^'\\\n]*)'|"([^"\\\n]*)");?/gy;
const ONLY_TYPES = /^type(of)? [^,]|^\{( type \S+( as \S+)?( ,)?)+ \}$/;
const IN_JSDOC = /(?:\{[^{}]*\bimport\(\s*|@import\s[^'"]*\bfrom\s*)(['"])([^'"\n]+)\1/g;

export interface Import {
  readonly specifier: string;
  /** The range between the quotes. */
  readonly start: number;
  readonly end: number;
  /** The statement is gone once types are stripped. */
  readonly isTypeOnly: boolean;
  /** The path goes on with `${…}`, and this is only its start. */
  readonly isComputed: boolean;
}

/** The index of the name that is called by the `(` at `open`, past any type arguments. */
function calleeOf(tokens: readonly Token[], open: number): number {
  let at = open - 1;
  if (!isCode(tokens[at], '>')) return at;
  for (let depth = 0; at >= 0; at -= 1) {
    if (isCode(tokens[at], '>') && !isCode(tokens[at - 1], '=')) depth += 1;
    if (isCode(tokens[at], '<')) depth -= 1;
    if (depth === 0) break;
  }
  return at - 1;
}

function isModuleCall(tokens: readonly Token[], open: number): boolean {
  const at = calleeOf(tokens, open);
  const name = tokens[at]?.kind === 'word' ? tokens[at].text : '';
  const isMember = isCode(tokens[at - 1], '.') && !isCode(tokens[at - 2], '.');
  if (!isMember) return name === 'import' || name === 'require';

  const owner = tokens[at - 2]?.text ?? '';
  if (owner === 'require') return REQUIRE_CALL.test(name) || MOCKER_CALL.test(name);
  // Jest's calls can be chained.
  return (MOCKERS.includes(owner) || owner === ')') && MOCKER_CALL.test(name);
}

function isModulePath(tokens: readonly Token[], at: number): boolean {
  const before = tokens[at - 1];
  if (isCode(before, '(')) return isModuleCall(tokens, at - 1);
  if (isCode(before, 'module')) return isCode(tokens[at - 2], 'declare');
  return isCode(before, 'from', 'import');
}

/** Where the `import` or `export` is whose path is the token at `at`. */
export function statementStart(tokens: readonly Token[], at: number): number {
  while (at >= 0 && !isCode(tokens[at], 'import', 'export')) at -= 1;
  return at;
}

function isTypeOnly(tokens: readonly Token[], at: number): boolean {
  if (!isCode(tokens[at - 1], 'from')) return false;
  const words = tokens.slice(statementStart(tokens, at) + 1, at - 1).map(({ text }) => text);
  return ONLY_TYPES.test(words.join(' '));
}

function importsInDoc({ kind, text, start }: Token): Import[] {
  if (kind !== 'comment' || !text.startsWith('/**')) return [];
  return [...text.matchAll(IN_JSDOC)].map(({ 0: whole, 2: specifier = '', index }) => {
    const end = start + index + whole.length - 1;
    return { specifier, start: end - specifier.length, end, isTypeOnly: true, isComputed: false };
  });
}

/** Most files have only plain imports, at the top. Those need no scan. */
function plainImports(text: string): Import[] | undefined {
  let rest = 0;
  const imports = [...text.matchAll(PLAIN_IMPORT)].map((match): Import => {
    const [whole, clause = '', single, specifier = single ?? ''] = match;
    rest += whole.length;
    const end = rest - (whole.endsWith(';') ? 2 : 1);
    const isTypeOnly = ONLY_TYPES.test(clause.match(/[\w$]+|\S/g)?.join(' ') ?? '');
    return { specifier, start: end - specifier.length, end, isTypeOnly, isComputed: false };
  });
  return text.slice(rest).search(LEADS_TO_PATH) === -1 ? imports : undefined;
}

function scannedImports(text: string): Import[] {
  const all = scan(text, [...text.matchAll(LEADS_TO_PATH)].at(-1)?.index);
  const tokens = all.filter(({ kind }) => kind !== 'comment');
  const imports = all.flatMap(importsInDoc);

  tokens.forEach(({ kind, text: specifier, start }, at) => {
    if ((kind !== 'string' && kind !== 'head') || !isModulePath(tokens, at)) return;
    imports.push({
      specifier,
      start,
      end: start + specifier.length,
      isTypeOnly: isTypeOnly(tokens, at),
      isComputed: kind === 'head' || isCode(tokens[at + 1], '+'),
    });
  });
  return imports.sort((a, b) => a.start - b.start);
}

/** A kit file that is not edited is asked about twice: as it is rendered, and as it is on disk. */
const known = new Map<string, readonly Import[]>();

/**
 * Every module path in a source file, in order: imports, re-exports, `require`, `import()` as a
 * value or a type (in JSDoc too), `declare module`, and the module calls of Jest and Vitest.
 */
export function importsIn(text: string): readonly Import[] {
  const imports = known.get(text) ?? plainImports(text) ?? scannedImports(text);
  known.set(text, imports);
  return imports;
}

/** What a template still imports once it is written in `language`. */
export function templateImports(source: string, language: 'ts' | 'js'): string[] {
  return importsIn(source)
    .filter(({ isTypeOnly }) => language === 'ts' || !isTypeOnly)
    .map(({ specifier }) => specifier);
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

export function resolveRelative(fromFile: string, specifier: string): string {
  return posix.join(posix.dirname(fromFile), specifier).replace(/\/$/, '');
}

export function relativeSpecifier(fromFile: string, target: string): string {
  const path = posix.relative(posix.dirname(`/${fromFile}`), `/${target}`) || '.';
  return isRelative(path) ? path : `./${path}`;
}

export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The module that a file belongs to: `kit/blur.web.tsx` and `kit/blur.tsx` are both `kit/blur`. */
export function moduleOf(path: string): string {
  return path.replace(/(\.(web|ios|android|native))?\.[cm]?[jt]sx?$/, '').replace(/\/index$/, '');
}
