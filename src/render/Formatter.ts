import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as PrettierModule from 'prettier';
import type { App } from '../app/types.js';
import { CONFIG } from '../files/paths.js';
import { toLf, withLineEndsOf } from '../files/text.js';
import { biomeStyle } from './biomeStyle.js';
import type { Rendered } from './render.js';

type Prettier = typeof PrettierModule;
export type Style = PrettierModule.Options;

/** For an app with no formatter. The kit's templates are already in this style. */
const OUR_STYLE: Style = { singleQuote: true, printWidth: 100 };

const firstLine = (error: unknown): string => String((error as Error).message).split('\n')[0] ?? '';

/** Formats as the app does: with its own Prettier and config where it has them. */
export class Formatter {
  readonly #styles = new Map<string, Promise<Style>>();
  readonly #configFiles = new Map<string, Promise<string | null>>();

  private constructor(
    private readonly app: App,
    private readonly prettier: Prettier,
    private readonly warn: (warning: string) => void,
  ) {}

  static async load(app: App, warn: (warning: string) => void): Promise<Formatter> {
    return new Formatter(app, appPrettier(app) ?? (await import('prettier')), warn);
  }

  /** Takes and gives LF line ends. Rejects text that does not parse. */
  async format(path: string, text: string, overrides: Style = {}): Promise<string> {
    const style = await this.#styleOf(path);
    // Babel loads far faster than TypeScript's parser, but plugins hook into the usual one.
    const parser = /\.tsx?$/.test(path) && !style.plugins?.length ? { parser: 'babel-ts' } : {};
    const filepath = join(this.app.root, path);
    return this.prettier.format(text, {
      ...parser,
      ...style,
      ...overrides,
      filepath,
      endOfLine: 'lf',
    });
  }

  /** The final text of a generated file at `path`. */
  async finish(path: string, { source, isJsx }: Rendered, isKit: boolean): Promise<string> {
    if (path.endsWith('.js')) {
      const { stripTypes } = await import('./stripTypes.js');
      return this.format(path, stripTypes(source, isJsx));
    }
    return isKit && (await this.#styleOf(path)) === OUR_STYLE ? source : this.format(path, source);
  }

  /** Formats an edit to a file only if the file is new or was formatted before. */
  async keepFormatted(path: string, before: string | undefined, after: string): Promise<string> {
    const like = before ?? (await this.lineEnd(path));
    const format = async (text: string): Promise<string> =>
      withLineEndsOf(like, await this.format(path, toLf(text)));
    try {
      return before === undefined || (await format(before)) === before
        ? await format(after)
        : after;
    } catch {
      // Prettier has no parser for it, or it has a fault of the user's own.
      return after;
    }
  }

  /** The line end of a new file. */
  async lineEnd(path: string): Promise<string> {
    return (await this.#styleOf(path)).endOfLine === 'crlf' ? '\r\n' : '\n';
  }

  #styleOf(path: string): Promise<Style> {
    const style = this.#styles.get(path) ?? this.#readStyle(path);
    this.#styles.set(path, style);
    return style;
  }

  async #readStyle(path: string): Promise<Style> {
    const { app, prettier } = this;
    const file = join(app.root, path);
    try {
      const config = await prettier.resolveConfig(file, { editorconfig: true });
      if (!app.has('prettier') && !(config && (await this.#configFileOf(file)))) {
        const style = { ...config, ...biomeStyle(app.root) };
        return Object.keys(style).length === 0 ? OUR_STYLE : { ...OUR_STYLE, ...style };
      }
      // Our Prettier 3 may be standing in for a Prettier 2 that is not installed yet.
      const defaults: Style = app.version('prettier')?.startsWith('2.')
        ? { trailingComma: 'es5' }
        : {};
      return {
        ...defaults,
        ...config,
        plugins: config?.plugins?.flatMap((plugin) => this.#findPlugin(plugin)) ?? [],
      };
    } catch (error) {
      this.warn(
        `Your Prettier config could not be read, so the default style is used: ${firstLine(error)}`,
      );
      return OUR_STYLE;
    }
  }

  /** Asked once for each folder, since Prettier does not cache this search. */
  #configFileOf(file: string): Promise<string | null> {
    const found = this.#configFiles.get(dirname(file)) ?? this.prettier.resolveConfigFile(file);
    this.#configFiles.set(dirname(file), found);
    return found;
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

const requireFrom = (app: App): NodeJS.Require => createRequire(join(app.root, CONFIG));

function appPrettier(app: App): Prettier | undefined {
  try {
    const require = requireFrom(app);
    // Prettier 1 and early 2 cannot read today's TypeScript.
    const isUsable = /^(2\.8|[3-9])\./.test(require('prettier/package.json').version);
    return isUsable ? require('prettier') : undefined;
  } catch {
    return undefined;
  }
}
