import type { Options } from 'prettier';
import { readJson } from '../../app/files.js';
import { biomeConfigs } from '../../app/linters.js';
import { optionsIn } from './options.js';

interface BiomeConfig {
  extends: string | string[];
  formatter: Record<string, unknown>;
  javascript: { formatter?: Record<string, unknown> };
}

/** The Prettier options that match the app's Biome config, Biome's own defaults included. */
export function biomeStyle(root: string): Options | undefined {
  const configs = biomeConfigs(root).map((file) => readJson<BiomeConfig>(file) ?? {});
  const [nearest] = configs;
  // `//` stands for the config in the workspace's root.
  const top = [nearest?.extends].flat().includes('//') ? configs.at(-1) : undefined;
  const biome = {
    ...top?.formatter,
    ...nearest?.formatter,
    ...top?.javascript?.formatter,
    ...nearest?.javascript?.formatter,
  };
  if (!nearest || biome.enabled === false) return undefined;
  return optionsIn({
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
  });
}
