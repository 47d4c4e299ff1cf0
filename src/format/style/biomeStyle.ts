import { parse } from 'jsonc-parser';
import type { Options } from 'prettier';
import { readIfThere } from '../../files/Draft.js';
import { decode } from '../../files/text.js';

/** The Prettier options that match the app's Biome config, Biome's own defaults included. */
export function biomeStyle(root: string): Options | undefined {
  const bytes = readIfThere(root, 'biome.json') ?? readIfThere(root, 'biome.jsonc');
  if (!bytes) return undefined;

  const config = parse(decode(bytes));
  const biome = { ...config?.formatter, ...config?.javascript?.formatter };
  if (biome.enabled === false) return undefined;
  return {
    useTabs: biome.indentStyle !== 'space',
    tabWidth: biome.indentWidth ?? 2,
    printWidth: biome.lineWidth ?? 80,
    endOfLine: biome.lineEnding === 'crlf' ? 'crlf' : 'lf',
    singleQuote: biome.quoteStyle === 'single',
    jsxSingleQuote: biome.jsxQuoteStyle === 'single',
    semi: biome.semicolons !== 'asNeeded',
    trailingComma: biome.trailingCommas ?? 'all',
    arrowParens: biome.arrowParentheses === 'asNeeded' ? 'avoid' : 'always',
    bracketSpacing: biome.bracketSpacing ?? true,
    bracketSameLine: biome.bracketSameLine ?? false,
  };
}
