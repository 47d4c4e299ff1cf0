import { findEslintConfig } from '../../app/linters.js';
import type { App } from '../../app/types.js';
import type { AppPrettier } from '../prettier/AppPrettier.js';
import type { Style } from '../prettier/library.js';
import { biomeStyle } from './biomeStyle.js';
import { optionsIn } from './options.js';
import { OUR_STYLE } from './ourStyle.js';
import { oxfmtStyle } from './oxfmtStyle.js';
import type { StyleRecord } from './StyleRecord.js';

/** The options of eslint-plugin-prettier's rule, which some apps keep nowhere else. */
function eslintRuleStyle(app: App): Style | undefined {
  const code = findEslintConfig(app.root)?.code ?? '';
  const inBraces = /prettier\/prettier['"]?\s*:\s*\[[^{\]]*\{([^}]*)\}/.exec(code)?.[1];
  const inYaml = /^( *)['"]?prettier\/prettier['"]?:\s*\n((?:\1[ -].*\n?)+)/m.exec(code)?.[2];
  const options = inBraces ?? inYaml;
  return options === undefined ? undefined : optionsIn(options);
}

/** An app with Prettier and no config checks against its defaults, unless its files plainly do not. */
function unlikePrettiers(shown: Style): Style | undefined {
  const { singleQuote, semi, useTabs, tabWidth = 2, bracketSpacing } = shown;
  const departs =
    singleQuote || useTabs || tabWidth !== 2 || [semi, bracketSpacing].includes(false);
  return departs ? shown : undefined;
}

/** The Prettier options for each of an app's files. */
export class Styles {
  readonly #styles = new Map<string, Promise<Style>>();
  readonly #habits = new Set<string>();
  readonly #ofOxfmt: Style | undefined;
  #ofLinters: { readonly ofRule?: Style; readonly ofBiome?: Style } | undefined;

  constructor(
    private readonly app: App,
    private readonly prettier: AppPrettier,
    private readonly record: StyleRecord | undefined,
  ) {
    this.#ofOxfmt = record && oxfmtStyle(app.root);
  }

  of(path: string): Promise<Style> {
    const style = this.#styles.get(path) ?? this.#read(path);
    this.#styles.set(path, style);
    return style;
  }

  /** Whether a file's style comes from no tool of the app's. */
  async isUnchecked(path: string): Promise<boolean> {
    await this.of(path);
    return this.#habits.has(path);
  }

  async #read(path: string): Promise<Style> {
    const { app, prettier, record } = this;
    let config: Style | null;
    try {
      config = await prettier.styleOf(path);
    } catch (error) {
      const instead = record ? "the style of the app's own files" : 'the default style';
      prettier.warnOnce(
        path,
        `Your Prettier config could not be read, so ${instead} is used`,
        error,
      );
      return { ...OUR_STYLE, ...record?.options() };
    }
    const own = prettier.configFile(path) ? config : null;
    // An app that has moved to Oxfmt may have left its Prettier config behind.
    if (this.#ofOxfmt && !(own && app.has('prettier')))
      return { ...config, ...this.#ofOxfmt, plugins: [] };
    if (own) return this.#asPrettier(own);

    this.#ofLinters ??= { ofRule: record && eslintRuleStyle(app), ofBiome: biomeStyle(app.root) };
    const { ofRule, ofBiome } = this.#ofLinters;
    if (ofRule) return this.#asPrettier({ ...config, ...ofRule });
    if (!app.has('prettier')) {
      if (!ofBiome) this.#habits.add(path);
      const shown = ofBiome ? {} : record?.options();
      return { ...OUR_STYLE, ...shown, ...config, ...ofBiome };
    }
    const shown = record && (ofBiome ?? unlikePrettiers(record.options()));
    return this.#asPrettier({ ...shown, ...config });
  }

  #asPrettier(config: Style): Style {
    // Our Prettier 3 may be standing in for a Prettier 2 that is not installed yet.
    const isPrettier2 = this.app.version('prettier')?.startsWith('2.');
    return { ...(isPrettier2 && { trailingComma: 'es5' }), plugins: [], ...config };
  }
}
