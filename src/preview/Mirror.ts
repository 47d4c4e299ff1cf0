import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, relative } from 'node:path';
import { ancestors, entriesOf, isFile, isFolder } from '../app/files.js';
import { workspaceRoot } from '../app/workspace.js';

const NOT_FOR_THE_WEB = /^(\.(git|expo|create-sheet|yarn)|android|ios|dist|coverage)$/;

/** Files that differ from the app's, by path. Undefined leaves one out. */
export type Overlay = ReadonlyMap<string, string | Buffer | undefined>;

/** A junction needs no privilege on Windows, and is a plain link elsewhere. */
function linkOrCopy(from: string, to: string): void {
  if (isFolder(from)) fs.symlinkSync(from, to, 'junction');
  else if (isFile(from)) fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
}

/**
 * A copy of the app in the temporary folder, with its packages linked in. Expo and its plugins
 * write into the project that they run in, so they are given this one.
 */
export class Mirror {
  readonly #temporary = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'create-sheet-preview-')));
  /** What each file was last made from: a stamp of the app's file, or an overlay's contents. */
  readonly #made = new Map<string, string>();
  #stamps = new Map<string, string>();

  /** The highest folder that the app reaches into: itself, or its monorepo. */
  readonly top: string;
  readonly root: string;

  constructor(private readonly appRoot: string) {
    const holdsExpo = (folder: string): boolean => isFolder(join(folder, 'node_modules/expo'));
    const tops = [workspaceRoot(appRoot), ancestors(appRoot).find(holdsExpo)];
    this.top = ancestors(appRoot).findLast((folder) => tops.includes(folder)) ?? appRoot;
    const place = (path: string): string => join(this.#temporary, relative(this.top, path));
    this.root = place(appRoot);
    fs.mkdirSync(this.root, { recursive: true });

    const way = ancestors(appRoot).slice(0, ancestors(appRoot).indexOf(this.top) + 1);
    for (const folder of way.slice(1)) {
      const others = entriesOf(folder).map(({ name }) => join(folder, name));
      for (const path of others) if (!way.includes(path)) linkOrCopy(path, place(path));
    }
  }

  /** Looks at the app again, and tells whether anything has changed. */
  scan(): boolean {
    const stamps = new Map<string, string>();
    const folders = ['.'];
    for (const folder of folders) {
      for (const entry of entriesOf(join(this.appRoot, folder))) {
        const path = posix.join(folder, entry.name);
        if (NOT_FOR_THE_WEB.test(path)) continue;
        if (entry.isDirectory() && entry.name !== 'node_modules') {
          folders.push(path);
          continue;
        }
        const stats = fs.statSync(join(this.appRoot, path), { throwIfNoEntry: false });
        if (stats) stamps.set(path, stats.isFile() ? `${stats.mtimeMs} ${stats.size}` : 'link');
      }
    }
    const before = this.#stamps;
    this.#stamps = stamps;
    return stamps.size !== before.size || [...stamps].some(([path, at]) => before.get(path) !== at);
  }

  /** Makes the copy what the last scan saw, with `overlay` on top. */
  update(overlay: Overlay): void {
    for (const path of new Set([...this.#made.keys(), ...this.#stamps.keys(), ...overlay.keys()])) {
      const contents = overlay.get(path);
      const source = overlay.has(path) ? contents?.toString() : this.#stamps.get(path);
      if (source === this.#made.get(path)) continue;

      const file = join(this.root, path);
      fs.rmSync(file, { force: true, recursive: true });
      this.#made.delete(path);
      if (source === undefined) continue;
      fs.mkdirSync(dirname(file), { recursive: true });
      if (contents === undefined) linkOrCopy(join(this.appRoot, path), file);
      else fs.writeFileSync(file, contents);
      this.#made.set(path, source);
    }
  }

  /** Text from the bundler, with the app's paths in place of the copy's. */
  inApp(text: string): string {
    return text.replaceAll(this.#temporary, this.top);
  }

  remove(): void {
    fs.rmSync(this.#temporary, { recursive: true, force: true, maxRetries: 5 });
  }
}
