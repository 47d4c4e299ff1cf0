import { posix } from 'node:path';
import { parseProgram } from '../code/syntax.js';
import type { Module } from '../code/values.js';
import { sourceFiles } from './files.js';
import { aliasResolver } from './importPath.js';
import type { App } from './types.js';

/** By path and text. The root is searched again after each edit, and most files are as they were. */
const programs = new Map<string, Module['program'] | undefined>();

/** The app's own source, parsed file by file as a search reaches it. */
export class Sources {
  readonly #modules = new Map<string, Module | undefined>();
  readonly #files = new Map<string, string[]>();
  readonly #aliases: (specifier: string) => string[];

  constructor(
    readonly app: App,
    readonly read: (path: string) => string | undefined,
    /** Imports that are never followed, whatever alias the app has for them. */
    private readonly isPackage?: (specifier: string) => boolean,
  ) {
    this.#aliases = aliasResolver(app);
  }

  /** Undefined if the file does not parse. */
  module(path: string): Module | undefined {
    if (!this.#modules.has(path)) {
      const text = this.read(path) ?? '';
      const program = programs.get(path + text) ?? parseProgram(path, text);
      programs.set(path + text, program);
      const imported = (from: string) => this.files(path, from).map((file) => this.module(file));
      this.#modules.set(path, program && { path, text, program, imported });
    }
    return this.#modules.get(path);
  }

  /** The paths that an import may mean, whether or not a file is there yet. */
  targets(fromFile: string, specifier: string): string[] {
    if (specifier.startsWith('.')) return [posix.join(posix.dirname(fromFile), specifier)];
    return this.isPackage?.(specifier) ? [] : this.#aliases(specifier);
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
