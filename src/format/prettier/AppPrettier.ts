import { dirname, join } from 'node:path';
import { readText, relativePath } from '../../app/files.js';
import type { App } from '../../app/types.js';
import { ToolProcess } from '../process/ToolProcess.js';
import { optionsIn } from '../style/options.js';
import { findConfig, type FoundConfig } from './findConfig.js';
import * as library from './library.js';
import type { Style } from './library.js';

const PATIENCE_SECONDS = 60;

export const firstLine = (error: unknown): string =>
  String((error as Error).message)
    .trim()
    .split('\n')[0] ?? '';

/** Prettier 2 loads the plugins that are installed, whether or not a config names them. */
const loadsPluginsUnasked = (app: App): boolean =>
  !!app.version('prettier')?.startsWith('2.') &&
  /prettier[-/]plugin-/.test(readText(join(app.root, 'package.json')) ?? '');

/** The app's Prettier and its config. Where they run the app's code, they run in another process. */
export class AppPrettier {
  readonly #configs = new Map<string, FoundConfig>();
  readonly #process: ToolProcess<typeof library>;
  #hasFailed = false;

  constructor(
    private readonly app: App,
    private readonly warn: (warning: string) => void,
  ) {
    this.#process = new ToolProcess('prettierProcess.cjs', app.root, PATIENCE_SECONDS);
  }

  #found(path: string): FoundConfig {
    return findConfig(dirname(join(this.app.root, path)), this.#configs);
  }

  /** The Prettier config that applies to a file, from the app. */
  configFile(path: string): string | undefined {
    const { file } = this.#found(path);
    return file && relativePath(this.app.root, file);
  }

  /** The options of that config and of any .editorconfig. */
  async styleOf(path: string): Promise<Style | null> {
    const { root } = this.app;
    const { file, runsCode, style: plain, hasEditorConfig } = this.#found(path);
    if (!hasEditorConfig && (plain || !file)) return plain ?? null;

    const { style, missing } = await (runsCode
      ? this.#process.call('resolveConfig', root, join(root, path))
      : library.resolveConfig(root, join(root, path)));
    for (const plugin of missing)
      this.warn(`The Prettier plugin ${plugin} was not found, so files are formatted without it.`);
    return style;
  }

  /** Rejects only text that does not parse. If the app's set-up fails, our Prettier steps in. */
  async format(path: string, text: string, style: Style): Promise<string> {
    const { app } = this;
    const filepath = join(app.root, path);
    // Babel loads far faster than TypeScript's parser, but plugins hook into the usual one.
    const quickest = /\.[cm]?tsx?$/.test(path) ? { parser: 'babel-ts' } : {};
    const fixed = { filepath, endOfLine: 'lf' } as const;
    const options = { ...(!style.plugins?.length && quickest), ...style, ...fixed };
    try {
      return await (this.#found(path).runsCode || loadsPluginsUnasked(app)
        ? this.#process.call('format', app.root, text, options)
        : library.format(app.root, text, options));
    } catch (error) {
      const sound = { ...quickest, ...optionsIn(style), ...fixed };
      const formatted = await library.format(undefined, text, sound);
      const effect = "Prettier failed, so files are formatted with only the config's basic options";
      this.warnOnce(path, effect, error);
      return formatted;
    }
  }

  /** The first failure tells the cause. Later ones follow from it. */
  warnOnce(path: string, effect: string, error: unknown): void {
    const file = this.configFile(path) ?? 'package.json';
    if (!this.#hasFailed) this.warn(`${file}  ${effect}: ${firstLine(error)}`);
    this.#hasFailed = true;
  }
}
