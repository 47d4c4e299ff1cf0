import { posix } from 'node:path';
import { isSource, withoutExtension } from '../../files/paths.js';

const PLATFORM = /\.(web|ios|android|native)$/;

/** Old paths and new ones, of files or of folders, from the app. */
export type PathMap = ReadonlyMap<string, string>;

/** Where files go, and what the module paths that meant them must mean afterwards. */
export class NewPaths {
  /** By path without extension, as an import names a file. */
  readonly #stems = new Map<string, string>();

  constructor(private readonly paths: PathMap) {
    const stems = [...paths]
      .filter(([from]) => isSource(from))
      .map(([from, to]) => [withoutExtension(from), withoutExtension(to)] as const);
    // A variant for one platform speaks for its module only if there is no plain file.
    for (const [from, to] of stems)
      this.#stems.set(from.replace(PLATFORM, ''), to.replace(PLATFORM, ''));
    for (const [from, to] of stems) this.#stems.set(from, to);
  }

  /** The new path of a file or folder. It is the old one if that stays. */
  ofFile(path: string): string {
    for (let part = path; part !== posix.dirname(part); part = posix.dirname(part)) {
      const to = this.paths.get(part);
      if (to !== undefined) return to + path.slice(part.length);
    }
    return path;
  }

  /** The same for what an import resolves to, with its extension and `/index` as they were written. */
  ofTarget(target: string): string {
    const stem = withoutExtension(target);
    const newStem = this.#stems.get(stem);
    // TypeScript lets `./a.js` mean `a.ts`.
    if (newStem !== undefined) return this.paths.get(target) ?? newStem + target.slice(stem.length);
    return this.#stems.get(`${target}/index`)?.replace(/\/index$/, '') ?? this.ofFile(target);
  }

  /** Whether a file whose path starts so moves apart from its folder. */
  splits(start: string): boolean {
    return [...this.#stems.keys()].some((stem) => stem.startsWith(start));
  }
}
