/** Texts by their path from the app. */
export type Files = ReadonlyMap<string, string>;

/** One of the app's own linters. Its methods reject with the cause if it cannot run. */
export interface Linter {
  readonly name: string;
  /** `others` are files about to be written, which the one at `path` may import. */
  fix(path: string, text: string, others: () => Promise<Files>): Promise<string>;
  /** The rule behind each problem in these files, as `fix` last gave them. */
  problemsIn(files: Files): Promise<string[]>;
}

export interface EslintRequest {
  readonly isFlat: boolean;
  readonly path: string;
  readonly text: string;
  /** The rules whose fixes are wanted. Without it, all. */
  readonly only?: readonly string[];
  /** Files to be seen from now on, by absolute path. */
  readonly files: readonly (readonly [path: string, text: string])[];
}

export interface Linted {
  readonly text: string;
  /** The rule behind each problem that is left. */
  readonly rules: readonly string[];
  /** Those of them that have a fix, each once. */
  readonly fixable: readonly string[];
}

export type EslintReply = Linted | { readonly error: string };

/** Its fix is never applied: a property's parameters are checked more strictly than a method's. */
export const CHANGES_TYPES = /\/method-signature-style$/;
