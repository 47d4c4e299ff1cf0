import type { App } from '../app/types.js';
import type { Draft } from '../files/Draft.js';
import type { FileNames } from '../files/fileNames.js';
import { isSource } from '../files/paths.js';
import { toLf, withLineEndsOf } from '../files/text.js';
import { Linters } from './lint/Linters.js';
import type { Files, Leftovers } from './lint/types.js';
import { hasLongLine } from '../render/importLines.js';
import type { Rendered } from '../render/render.js';
import { AppPrettier } from './prettier/AppPrettier.js';
import type { Style } from './prettier/library.js';
import { fromOurStyle } from './style/ourStyle.js';
import { StyleRecord } from './style/StyleRecord.js';
import { Styles } from './style/Styles.js';

interface Setting {
  readonly draft: Draft;
  /** Nothing has been generated in this app before. */
  readonly isFirstRun: boolean;
  readonly warn: (warning: string) => void;
}

/** Every generated file, by its path from the app. It is asked for only if a linter needs it. */
export type WholeOutput = () => readonly (readonly [path: string, file: Rendered])[];

/** Generated code embeds no other language, and looking for one is a walk of its own. */
const PLAIN: Style = { embeddedLanguageFormatting: 'off' };

async function codeOf(path: string, { source, isJsx }: Rendered): Promise<string> {
  if (!path.endsWith('.js')) return source;
  return (await import('../code/stripTypes.js')).stripTypes(source, isJsx);
}

/** Formats as the app does: with its own Prettier, config and linters where it has them. */
export class Formatter {
  private readonly prettier: AppPrettier;
  private readonly styles: Styles;
  private readonly linters: Linters | undefined;

  constructor(
    private readonly app: App,
    { draft, isFirstRun, warn }: Setting,
  ) {
    const record = StyleRecord.open(app, draft, isFirstRun);
    this.prettier = new AppPrettier(app, warn);
    this.styles = new Styles(app, this.prettier, record);
    this.linters = record?.lints ? new Linters(app, warn) : undefined;
  }

  /** Takes and gives LF line ends. Rejects text that does not parse. */
  async format(path: string, text: string, overrides: Style = {}): Promise<string> {
    const { parser, ...style } = await this.styles.of(path);
    // A parser that the config names for all files, such as Flow's, is meant for JavaScript.
    const ownParser = parser && /\.[cm]?jsx?$/.test(path) && { parser };
    return this.prettier.format(path, text, { ...ownParser, ...style, ...overrides });
  }

  /**
   * The final text of a generated file at `path`. The kit's source is checked to be in our style.
   * A sheet's is too, but not with every name and option, so it is trusted only if nothing checks it.
   */
  async finish(path: string, file: Rendered, output: WholeOutput, isKit: boolean) {
    const code = await codeOf(path, file);
    const isTrusted = isKit || (await this.isUnchecked(path));
    const isInOurStyle = isTrusted && !file.isTailored && code === file.source;
    const formatted =
      (isInOurStyle && fromOurStyle(path, code, await this.styles.of(path))) ||
      (await this.format(path, code, isSource(path) ? PLAIN : {}));
    if (!this.linters || !isSource(path)) return formatted;

    const others = async (): Promise<Files> =>
      new Map(
        await Promise.all(
          output().map(async ([at, each]) => [at, await codeOf(at, each)] as const),
        ),
      );
    const text = await this.#lint(path, formatted, others);
    this.linters.noteGenerated(path, text);
    return text;
  }

  /** Whether the app has no formatter. Prettier is slow to load, so it then runs only if it must. */
  isUnchecked(path: string): Promise<boolean> {
    return this.styles.isUnchecked(path);
  }

  /** Formats an edit to a file only if the file is new or was formatted before. */
  async keepFormatted(path: string, before: string | undefined, after: string): Promise<string> {
    const like = before ?? (await this.lineEnd(path));
    const isOurLayout = path.endsWith('.json') || (before === undefined && !hasLongLine(after));
    const asItIs =
      isOurLayout &&
      (await this.isUnchecked(path)) &&
      fromOurStyle(path, toLf(after), await this.styles.of(path));
    if (asItIs) return withLineEndsOf(like, asItIs);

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

  /** Applies the linters' fixes to an edit only if the file is new or they had none for it before. */
  async keepLinted(path: string, before: string | undefined, after: string): Promise<string> {
    if (!this.linters || !isSource(path)) return after;
    const fixed = await this.linters.fix(path, after);
    if (before === undefined) this.linters.noteGenerated(path, fixed);
    if (before === undefined || fixed === after) return fixed;
    if ((await this.linters.fix(path, before)) !== before) return after;
    const tidied = this.app.has('prettier') ? await this.keepFormatted(path, before, fixed) : fixed;
    // This also shows the linter the text that stays.
    return this.linters.fix(path, tidied);
  }

  /** What the linters could not fix. */
  async lintLeftovers(): Promise<Leftovers[]> {
    return (await this.linters?.leftovers()) ?? [];
  }

  /** The case that the linters ask of the files in `dir`, if that is not ours. */
  async demandedFileNames(dir: string): Promise<FileNames | undefined> {
    return this.linters?.fileNamesIn(dir, this.app.language === 'ts' ? 'tsx' : 'js');
  }

  /** The line end of a new file. */
  async lineEnd(path: string): Promise<string> {
    return (await this.styles.of(path)).endOfLine === 'crlf' ? '\r\n' : '\n';
  }

  async #lint(path: string, text: string, others: () => Promise<Files>): Promise<string> {
    // A rule may ask for the line ends that the file is going to have.
    const lineEnd = await this.lineEnd(path);
    const fix = async (each: string): Promise<string> =>
      toLf((await this.linters?.fix(path, withLineEndsOf(lineEnd, each), others)) ?? each);

    const fixed = await fix(text);
    if (fixed === text || !this.app.has('prettier')) return fixed;
    // A fix need not be formatted. Where Prettier and a linter disagree, the linter has the last word.
    const tidied = await this.format(path, fixed);
    return tidied === fixed ? fixed : fix(tidied);
  }
}
