import { posix } from 'node:path';
import type * as t from '@babel/types';
import { sourceFiles } from '../../app/files.js';
import { aliasResolver } from '../../app/importPath.js';
import type { App } from '../../app/types.js';
import { endOf, parseProgram, startOf } from './ast.js';

/** One of the app's files, parsed. */
export interface Module {
  readonly path: string;
  readonly text: string;
  readonly program: t.Program;
  readonly sources: Sources;
}

/** A piece of code, and the file that it stands in. */
export interface Code<Node extends t.Node = t.Node> {
  readonly module: Module;
  readonly node: Node;
}

export const textOf = ({ module, node }: Code): string =>
  module.text.slice(startOf(node), endOf(node));

/** The app's own source, parsed file by file as a search reaches it. */
export class Sources {
  readonly #modules = new Map<string, Module | undefined>();
  readonly #files = new Map<string, string[]>();
  readonly #aliases: (specifier: string) => string[];

  constructor(
    readonly app: App,
    readonly read: (path: string) => string | undefined,
  ) {
    this.#aliases = aliasResolver(app);
  }

  /** Undefined if the file does not parse. */
  module(path: string): Module | undefined {
    if (!this.#modules.has(path)) {
      const text = this.read(path) ?? '';
      const program = parseProgram(path, text);
      this.#modules.set(path, program && { path, text, program, sources: this });
    }
    return this.#modules.get(path);
  }

  /** The paths that an import may mean, whether or not a file is there yet. */
  targets(fromFile: string, specifier: string): string[] {
    return specifier.startsWith('.')
      ? [posix.join(posix.dirname(fromFile), specifier)]
      : this.#aliases(specifier);
  }

  /** The app's own files behind an import, one for each platform that has its own. */
  files(fromFile: string, specifier: string): string[] {
    const candidates = this.targets(fromFile, specifier);
    const found = candidates.map((path) => this.#filesAt(path.replace(/\/$/, '')));
    return found.find((files) => files.length > 0) ?? [];
  }

  /** Each look-up tries some forty names on the disk, and a search repeats it for every tag. */
  #filesAt(path: string): string[] {
    const files = this.#files.get(path) ?? sourceFiles(this.app.root, path);
    this.#files.set(path, files);
    return files;
  }
}
