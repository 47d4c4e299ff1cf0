/** Texts by their path from the app. */
export type Files = ReadonlyMap<string, string>;

/** One of the app's own linters. Its methods reject with the cause if it cannot run. */
export interface Linter {
  readonly name: string;
  /** From the app. */
  readonly configFile: string;
  /** `others` are files about to be written, which the one at `path` may import. */
  fix(path: string, text: string, others: () => Promise<Files>): Promise<string>;
  /** The rule behind each problem in these files, as `fix` last gave them. */
  problemsIn(files: Files): Promise<string[]>;
}

/** Its fix is never applied: a property's parameters are checked more strictly than a method's. */
export const CHANGES_TYPES = /\/method-signature-style$/;
