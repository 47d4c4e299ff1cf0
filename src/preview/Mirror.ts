import * as fs from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { ancestors, entriesOf, isFile, isFolder, relativePath } from '../app/files.js';
import { workspaceRoot } from '../app/workspace.js';
import { removeFolder, temporaryFolder } from './temporaryFolder.js';

const NOT_FOR_THE_WEB = /^(\.(git|expo|create-sheet|yarn)|android|ios|dist|coverage)$/;
const LINKED = /(^|\/)node_modules$|^public$/;
const LINK = 'link';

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
  readonly #temporary = temporaryFolder();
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
    this.root = join(this.#temporary, relative(this.top, appRoot));
  }

  /** The files that the last scan saw, by path from the app. */
  get files(): string[] {
    return [...this.#stamps].flatMap(([path, stamp]) => (stamp === LINK ? [] : path));
  }

  /** What stands beside the app and beside each of its parents, up to the top. */
  #neighbours(): string[] {
    const way = ancestors(this.appRoot);
    return way
      .slice(1, way.indexOf(this.top) + 1)
      .flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name)))
      .flatMap((path) => (way.includes(path) ? [] : relativePath(this.appRoot, path)));
  }

  #filesIn(folder: string): string[] {
    return entriesOf(join(this.appRoot, folder)).flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (NOT_FOR_THE_WEB.test(path)) return [];
      return entry.isDirectory() && !LINKED.test(path) ? this.#filesIn(path) : path;
    });
  }

  /** Looks at the app again, and tells whether anything has changed. */
  scan(): boolean {
    const stamps = new Map<string, string>();
    for (const path of [...this.#filesIn('.'), ...this.#neighbours()]) {
      const stats = fs.statSync(join(this.appRoot, path), { throwIfNoEntry: false });
      if (stats) stamps.set(path, stats.isFile() ? `${stats.mtimeMs} ${stats.size}` : LINK);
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
    removeFolder(this.#temporary);
  }
}
