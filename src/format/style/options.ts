import type { Options } from 'prettier';

const BOOLEAN = /^(true|false)$/;
const VALUES: Readonly<Record<string, RegExp>> = {
  useTabs: BOOLEAN,
  tabWidth: /^[1-9]\d?$/,
  printWidth: /^[1-9]\d{1,3}$/,
  singleQuote: BOOLEAN,
  jsxSingleQuote: BOOLEAN,
  semi: BOOLEAN,
  bracketSpacing: BOOLEAN,
  bracketSameLine: BOOLEAN,
  singleAttributePerLine: BOOLEAN,
  arrowParens: /^(always|avoid)$/,
  trailingComma: /^(all|es5|none)$/,
  quoteProps: /^(as-needed|consistent|preserve)$/,
  endOfLine: /^(lf|crlf)$/,
};

/** The valid Prettier options in an object, or in the text of some JavaScript, JSON or YAML. */
export function optionsIn(source: string | object): Options {
  const text = typeof source === 'string' ? source : JSON.stringify(source);
  const pairs = [...text.matchAll(/(\w+)['"]?\s*:\s*['"]?([\w-]+)/g)];
  return Object.fromEntries(
    pairs
      .filter(
        ([, name = '', value = '']) => Object.hasOwn(VALUES, name) && VALUES[name]?.test(value),
      )
      .map(([, name, value = '']) => [
        name,
        /^(true|false|\d+)$/.test(value) ? JSON.parse(value) : value,
      ]),
  );
}
