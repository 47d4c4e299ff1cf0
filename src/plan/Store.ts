import type { App } from '../app/types.js';
import { basePath, BASES, generatedPathOf } from '../files/basePaths.js';
import type { Draft } from '../files/Draft.js';
import { hash } from '../files/hash.js';
import { filesUnder, STORE } from '../files/paths.js';
import { toLf } from '../files/text.js';
import { BadValue, refusing } from '../options/badValue.js';
import { parseDir } from '../options/dir.js';

const DIR_FILE = `${STORE}/dir.txt`;
const HEADER = /^# source (\w+) text (\w+)\n/;

const GITIGNORE = `# Commit this folder: it is the base that lets create-sheet merge your edits.
/backup/
/journal/
/lock-*
`;

/** What was last generated for one file. */
export interface Base {
  /** The hash of the unformatted output. While that is the same, nothing is incoming. */
  readonly source: string;
  /** Undefined if the stored text was damaged. */
  readonly text: string | undefined;
}

/** `.create-sheet/`. Paths are from the sheets folder. There is no index, so branches merge in git. */
export class Store {
  /** Where the sheets were last generated. */
  readonly dir: string | undefined;
  readonly #paths: Set<string>;
  readonly #backups = `${STORE}/backup/${new Date().toISOString().replace(/[:.]/g, '-')}`;

  constructor(
    app: App,
    private readonly draft: Draft,
  ) {
    const dir = draft.read(DIR_FILE)?.trim();
    this.dir =
      dir === undefined
        ? undefined
        : refusing(
            'bad-store',
            () => DIR_FILE,
            () => storedDir(dir, app),
          );
    this.#paths = new Set(
      filesUnder(app.root, BASES).flatMap((path) => generatedPathOf(path) ?? []),
    );
  }

  paths(): string[] {
    return [...this.#paths];
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  read(path: string): Base | undefined {
    const stored = this.draft.read(basePath(path));
    if (stored === undefined) return undefined;
    const whole = toLf(stored);
    const [header = '', source = '', checksum] = HEADER.exec(whole) ?? [];
    const text = whole.slice(header.length);
    return { source, text: hash(text) === checksum ? text : undefined };
  }

  write(path: string, source: string, text: string): void {
    this.#paths.add(path);
    this.draft.write(basePath(path), Buffer.from(`# source ${source} text ${hash(text)}\n${text}`));
  }

  /** Gives a base a new path. A damaged one stays damaged. */
  move(from: string, to: string): void {
    const stored = this.draft.bytes(basePath(from));
    if (!stored) return;
    this.delete(from);
    this.#paths.add(to);
    this.draft.write(basePath(to), stored);
  }

  delete(path: string): void {
    this.#paths.delete(path);
    this.draft.delete(basePath(path));
  }

  recordDir(dir: string): void {
    if (dir !== this.dir) this.draft.write(DIR_FILE, `${dir}\n`);
    if (!this.draft.bytes(`${STORE}/.gitignore`))
      this.draft.write(`${STORE}/.gitignore`, GITIGNORE);
  }

  /** Saves a copy of an app's file, and gives the copy's path. */
  backUp(file: string): string {
    const path = `${this.#backups}/${file}.bak`;
    this.draft.write(path, this.draft.bytes(file) ?? '');
    return path;
  }
}

function storedDir(text: string, app: App): string {
  try {
    // The app may have gained a routes folder since: the sheets can still be moved out of it.
    return parseDir(text, { ...app, routesDir: undefined });
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadValue(
      `${error.message.split('\n')[0]}\nRestore this file, or delete it if the sheets are in the config's "dir".`,
    );
  }
}
