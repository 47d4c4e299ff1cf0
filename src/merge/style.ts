import type { Options } from 'prettier';
import { haveSameValues } from '../code/haveSameValues.js';

export type Style = Options;
export type Format = (text: string, overrides?: Style) => Promise<string>;

const USUAL_WIDTHS = [80, 100, 120];

function guessStyle(text: string): Style {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const prefers = (one: RegExp, other: RegExp): boolean | undefined =>
    count(one) === count(other) ? undefined : count(one) > count(other);
  const bareArrows = prefers(/[(,=] ?\w+ =>/g, /\(\w+\) =>/g);
  const trailingCommas = prefers(/,\n\s*[}\]]/g, /[\w'"]\n\s*[}\]][,;)]/g);

  const style: Style = {
    useTabs: prefers(/^\t/gm, /^ {2}/gm),
    tabWidth: /^(?: {2})+(?=\w)/m.exec(text)?.[0].length,
    singleQuote: prefers(/from '/g, /from "/g),
    jsxSingleQuote: prefers(/\w='/g, /\w="/g),
    semi: prefers(/from .*;$/gm, /from .*['"]$/gm),
    bracketSpacing: prefers(/(import|export) \{ /g, /(import|export) \{\w/g),
    arrowParens: bareArrows === undefined ? undefined : bareArrows ? 'avoid' : 'always',
    trailingComma: trailingCommas === false ? 'none' : undefined,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

export const haveOneStyle = (a: string, b: string): boolean =>
  haveSameValues(guessStyle(a), guessStyle(b));

/** How a user's file is formatted. `isExact` if formatting it that way changes nothing. */
export async function styleOf(
  text: string,
  format: Format,
): Promise<{ style: Style; isExact: boolean }> {
  const guess = guessStyle(text);
  const guesses = USUAL_WIDTHS.map((printWidth) => ({ ...guess, printWidth }));
  for (const style of [{}, ...guesses, guess]) {
    if ((await format(text, style).catch(() => undefined)) === text)
      return { style, isExact: true };
  }
  return { style: guess, isExact: false };
}
