import type { Look } from '../options/look.js';

/** What the generated files ask of the app around them. */
export interface Needs {
  /** The sheets folder. */
  readonly dir: string;
  /** Packages that the generated source imports, tests aside. */
  readonly packages: readonly string[];
  /** Some sheet is drawn through the portal, so the root needs `SheetProvider`. */
  readonly provider: boolean;
  /** The module that exports it, from the app and without extension. */
  readonly providerPath: string;
  readonly gestureRoot: boolean;
  readonly isTyped?: boolean;
  /** Tests are generated, so the app needs a runner for them. */
  readonly tests: boolean;
  readonly look?: Look;
}

/** A change to one of the app's own files: its root, Babel config, Jest config or package.json. */
export interface AppEdit {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly after: string;
  readonly reason: string;
}

export interface Dependency {
  readonly name: string;
  readonly range: string;
  readonly dev: boolean;
}

/** What it takes to meet the needs. Planning it writes nothing. */
export interface SetupPlan {
  readonly edits: readonly AppEdit[];
  readonly install: readonly Dependency[];
  /** Exact steps left to the user. */
  readonly steps: readonly string[];
  readonly warnings?: readonly string[];
}
