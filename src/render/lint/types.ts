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
  /** Files to be seen from now on, by absolute path. */
  readonly files: readonly (readonly [path: string, text: string])[];
}

export type EslintReply =
  { readonly text: string; readonly rules: readonly string[] } | { readonly error: string };
