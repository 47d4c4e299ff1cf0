export type Action = 'create' | 'update' | 'merge' | 'conflict' | 'delete' | 'unchanged';

export interface FileReport {
  readonly path: string;
  readonly action: Action;
  readonly reason?: string;
}

/** What a command hands back. It is printed in one place; `ok: false` exits with 1. */
export interface Report {
  readonly ok: boolean;
  readonly files: readonly FileReport[];
  readonly warnings: readonly string[];
  readonly error?: { readonly code: string; readonly message: string };
  /** For people. The warnings and the error are printed after it. */
  readonly text: string;
  /** Further members of the `--json` object. */
  readonly data?: Readonly<Record<string, unknown>>;
}
