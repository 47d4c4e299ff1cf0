import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { namesIn } from '../app/files.js';

/** What is left of a path on a disk that ignores case. */
export const foldCase = (path: string): string => path.normalize().toLowerCase();

/** Names as a disk lists them, since macOS and Windows open a file under any spelling. */
export class Spelling {
  readonly #folders = new Map<string, string>([
    ['.', '.'],
    ['/', '/'],
  ]);
  readonly #listings = new Map<string, readonly string[]>();

  constructor(readonly root: string) {}

  /** The names in a folder when it was first asked for. `.` is the app. */
  namesIn(folder: string): readonly string[] {
    const names = this.#listings.get(folder) ?? namesIn(join(this.root, folder));
    this.#listings.set(folder, names);
    return names;
  }

  /** `path`, with each part that the disk holds in another case spelled as it is there. */
  of(path: string): string {
    const [parent, name] = [posix.dirname(path), posix.basename(path)];
    const folder = this.#folders.get(parent) ?? this.of(parent);
    this.#folders.set(parent, folder);

    const names = this.namesIn(folder);
    const listed = names.includes(name)
      ? name
      : names.find((other) => foldCase(other) === foldCase(name));
    const differs = listed !== undefined && listed.normalize() !== name.normalize();
    const opensListed = differs && existsSync(join(this.root, folder, name));
    return posix.join(folder, opensListed ? listed : name);
  }
}
