import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type * as PrettierModule from 'prettier';
import { findEslintConfig } from '../../app/linters.js';
import type { App } from '../../app/types.js';
import { biomeStyle } from './biomeStyle.js';
import { optionsIn } from './options.js';
import type { StyleRecord } from './StyleRecord.js';

export type Prettier = typeof PrettierModule;
export type Style = PrettierModule.Options;

/** For an app that shows no style of its own. The kit's templates are already in this one. */
const OUR_STYLE: Style = { singleQuote: true, printWidth: 100 };

const PRETTIER_DEFAULTS: Style = {
  useTabs: false,
  tabWidth: 2,
  jsxSingleQuote: false,
  semi: true,
  bracketSpacing: true,
  arrowParens: 'always',
  trailingComma: 'all',
};

export const isOurStyle = (style: Style): boolean =>
  isDeepStrictEqual({ ...PRETTIER_DEFAULTS, ...style }, { ...PRETTIER_DEFAULTS, ...OUR_STYLE });

/** Whether it leaves paragraphs and tables of Markdown as any other style does. */
export const keepsProse = ({ proseWrap = 'preserve', plugins = [] }: Style): boolean =>
  proseWrap === 'preserve' && plugins.length === 0;

export const requireFrom = (app: App): NodeJS.Require =>
  createRequire(join(app.root, 'package.json'));

const firstLine = (error: unknown): string => String((error as Error).message).split('\n')[0] ?? '';

/** The options of eslint-plugin-prettier's rule, which some apps keep nowhere else. */
function eslintRuleStyle(app: App): Style | undefined {
  const code = findEslintConfig(app.root)?.code ?? '';
  const inBraces = /prettier\/prettier['"]?\s*:\s*\[[^{\]]*\{([^}]*)\}/.exec(code)?.[1];
  const inYaml = /^( *)['"]?prettier\/prettier['"]?:\s*\n((?:\1[ -].*\n?)+)/m.exec(code)?.[2];
  const options = inBraces ?? inYaml;
  return options === undefined ? undefined : optionsIn(options);
}

/** The Prettier options for each of an app's files. */
export class Styles {
  readonly #styles = new Map<string, Promise<Style>>();

  constructor(
    private readonly app: App,
    private readonly prettier: Prettier,
    private readonly record: StyleRecord | undefined,
    private readonly warn: (warning: string) => void,
  ) {}

  of(path: string): Promise<Style> {
    const style = this.#styles.get(path) ?? this.#read(path);
    this.#styles.set(path, style);
    return style;
  }

  async #read(path: string): Promise<Style> {
    const { app, prettier, record } = this;
    const file = join(app.root, path);
    try {
      const config = await prettier.resolveConfig(file, { editorconfig: true });
      // Null if there is only an .editorconfig. `resolveConfigFile` would search again, with no cache.
      if (config && (await prettier.resolveConfig(file))) return this.#asPrettier(config);

      const ofRule = record && eslintRuleStyle(app);
      if (ofRule) return this.#asPrettier({ ...config, ...ofRule });
      const ofBiome = biomeStyle(app.root);
      if (!app.has('prettier')) {
        const shown = ofBiome ? {} : record?.options();
        return { ...OUR_STYLE, ...shown, ...config, ...ofBiome };
      }
      const shown = record && (ofBiome ?? this.#unlikePrettiers(record.options()));
      return this.#asPrettier({ ...shown, ...config });
    } catch (error) {
      const instead = record ? "the style of the app's own files" : 'the default style';
      this.warn(
        `Your Prettier config could not be read, so ${instead} is used: ${firstLine(error)}`,
      );
      return { ...OUR_STYLE, ...record?.options() };
    }
  }

  /** An app with Prettier and no config checks against its defaults, unless its files plainly do not. */
  #unlikePrettiers(shown: Style): Style | undefined {
    const { singleQuote, semi, useTabs, tabWidth = 2, bracketSpacing } = shown;
    const departs =
      singleQuote || useTabs || tabWidth !== 2 || [semi, bracketSpacing].includes(false);
    return departs ? shown : undefined;
  }

  #asPrettier(config: Style): Style {
    // Our Prettier 3 may be standing in for a Prettier 2 that is not installed yet.
    const isPrettier2 = this.app.version('prettier')?.startsWith('2.');
    return {
      ...(isPrettier2 && { trailingComma: 'es5' }),
      ...config,
      plugins: config.plugins?.flatMap((plugin) => this.#findPlugin(plugin)) ?? [],
    };
  }

  /** Prettier looks for plugins from the working folder, which need not be the app. */
  #findPlugin<Plugin>(plugin: Plugin): (Plugin | string)[] {
    if (typeof plugin !== 'string') return [plugin];
    try {
      return [requireFrom(this.app).resolve(plugin)];
    } catch {
      this.warn(`The Prettier plugin ${plugin} was not found, so files are formatted without it.`);
      return [];
    }
  }
}
