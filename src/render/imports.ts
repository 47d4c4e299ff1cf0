import { posix } from 'node:path';

// A pattern, not a parser: it runs over a whole app, and over files that do not parse.
const IMPORT = /\b(?:from|import|require|requireActual|mock)\s*\(?\s*(['"])([^'"\n]+)\1/g;
const TYPE_IMPORT =
  /^(?:import|export) (?:type \{[^}]*\}|\{(?:\s*type \w+(?: as \w+)?,?)+\s*\}) from '.*';$/gm;

export interface Import {
  readonly specifier: string;
  /** The range between the quotes. */
  readonly start: number;
  readonly end: number;
}

export function importsIn(text: string): Import[] {
  return [...text.matchAll(IMPORT)].flatMap((match) => {
    const [whole, , specifier = ''] = match;
    const lineSoFar = text.slice(text.lastIndexOf('\n', match.index) + 1, match.index);
    if (/^\s*(\/\/|\/?\*)/.test(lineSoFar)) return [];
    const end = match.index + whole.length - 1;
    return [{ specifier, start: end - specifier.length, end }];
  });
}

/** What a template still imports once it is written in `language`. */
export function templateImports(source: string, language: 'ts' | 'js'): string[] {
  const text = language === 'js' ? source.replace(TYPE_IMPORT, '') : source;
  return importsIn(text).map(({ specifier }) => specifier);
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
