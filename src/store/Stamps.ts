import { posix } from 'node:path';
import { BASES } from '../files/basePaths.js';
import type { Draft } from '../files/Draft.js';
import { hash } from '../files/hash.js';

const EXTENSION = '.stamp';
const PATH_LENGTH = 6;
const PROOF_LENGTH = 10;

const keyOf = (path: string): string => hash(path).slice(0, PATH_LENGTH);

const stampOf = (path: string, source: string, text: string): string =>
  keyOf(path) + hash(source + text).slice(0, PROOF_LENGTH);

/**
 * Records which output each of a sheet's bases is the formatted form of, so that a run with nothing
 * to do needs no formatter. The record is the name of one empty file beside the bases, as names never
 * conflict in git. A merge may leave several; one that fits no longer only costs the short cut.
 */
export class Stamps {
  /** The files' names without extension, by folder. */
  readonly #names = new Map<string, string[]>();

  constructor(
    private readonly draft: Draft,
    filesInBases: readonly string[],
  ) {
    for (const file of filesInBases.filter((file) => file.endsWith(EXTENSION))) {
      const path = file.slice(BASES.length + 1);
      this.#names.set(posix.dirname(path), [
        ...this.#namesBeside(path),
        posix.basename(file, EXTENSION),
      ]);
    }
  }

  has(path: string, source: string, text: string): boolean {
    return this.#namesBeside(path)
      .join()
      .includes(stampOf(path, source, text));
  }

  set(path: string, source: string, text: string): void {
    this.#replace(path, [stampOf(path, source, text)]);
  }

  delete(path: string): void {
    this.#replace(path, []);
  }

  #namesBeside(path: string): string[] {
    return this.#names.get(posix.dirname(path)) ?? [];
  }

  #replace(path: string, own: readonly string[]): void {
    const folder = posix.dirname(path);
    const fileOf = (name: string): string => `${BASES}/${folder}/${name}${EXTENSION}`;
    const names = this.#namesBeside(path);
    // One for each file, or the name would grow with every merge.
    const stamps = new Map(
      names.flatMap((name) => name.split('-')).map((one) => [one.slice(0, PATH_LENGTH), one]),
    );
    stamps.delete(keyOf(path));
    const name = [...stamps.values(), ...own].sort().join('-');

    for (const old of names) this.draft.delete(fileOf(old));
    if (name) this.draft.write(fileOf(name), Buffer.alloc(0));
    this.#names.set(folder, name ? [name] : []);
  }
}
