import type { Options } from 'prettier';

const WIDTHS = [80, 100, 120, 140];
/** Fewer lines than this may all be short by chance. */
const ENOUGH_LINES = 300;
/** Prettier leaves long strings as they are, so a few lines pass any limit. */
const LONG_SHARE = 0.005;

function indentStep(lines: readonly string[]): number | undefined {
  const depths = lines.map((line) => /^ */.exec(line)?.[0].length ?? 0);
  const steps = depths.map((depth, index) => depth - (depths[index - 1] ?? 0));
  const count = (size: number): number => steps.filter((step) => step === size).length;
  const [step = 2] = [2, 4, 3, 8].sort((a, b) => count(b) - count(a));
  return count(step) > 0 ? step : undefined;
}

function widthOf(lines: readonly string[]): number | undefined {
  if (lines.length < ENOUGH_LINES) return undefined;
  const breakable = lines.filter((line) => !/^\s*(\/\/|import )|['"`][^'"`]{40,}['"`]/.test(line));
  const fits = (width: number): boolean =>
    breakable.filter((line) => line.length > width).length <= breakable.length * LONG_SHARE;
  return WIDTHS.find(fits) ?? WIDTHS.at(-1);
}

/** The Prettier options that these files show. What they give no sign of is left out. */
export function styleOfCode(texts: readonly string[]): Options {
  const code = texts.join('\n').replaceAll('\r', '');
  const lines = code.split('\n').filter((line) => /^\s*[^\s*]/.test(line));
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const choose = <Value>(one: RegExp, ifOne: Value, other: RegExp, ifOther: Value) => {
    const lead = count(one) - count(other);
    if (lead === 0) return undefined;
    return lead > 0 ? ifOne : ifOther;
  };

  const inCalls = choose(/,\n\s*\)/g, 'all', /[\w'"\]}]\n\s*\)[;\n]/g, 'es5');
  const inLists = choose(/,\n\s*[}\]]/g, inCalls, /[\w'"]\n\s*[}\]](?:[,;)]| from)/g, 'none');
  const style = {
    useTabs: choose(/^\t/gm, true, /^ {2}/gm, false),
    tabWidth: indentStep(lines),
    printWidth: widthOf(lines),
    singleQuote: choose(/\bfrom '/g, true, /\bfrom "/g, false),
    jsxSingleQuote: choose(/\w='/g, true, /\w="/g, false),
    semi: choose(/\bfrom ['"].*;$/gm, true, /\bfrom ['"].*['"]$/gm, false),
    bracketSpacing: choose(/\bimport (type )?\{ \w/g, true, /\bimport (type )?\{\w/g, false),
    arrowParens: choose(/[(,={] ?\w+ =>/g, 'avoid', /\(\w+\) =>/g, 'always'),
    trailingComma: inLists,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}
