export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'yarn-berry' | 'bun';

/** What the generator knows about the user's app. Paths other than `root` are relative to it, with `/`. */
export interface App {
  /** Absolute path of the folder that holds the app's package.json. */
  readonly root: string;
  readonly kind: 'expo' | 'bare';
  readonly language: 'ts' | 'js';
  readonly packageManager: PackageManager;
  /** Where sheets go unless the config says otherwise. Never inside `routesDir`. */
  readonly defaultDir: string;
  /** Expo Router's routes folder. */
  readonly routesDir: string | undefined;
  /** Whether the app lists this package as a dependency of any kind. */
  has(name: string): boolean;
  /** The installed version, or else the locked one, or else the lowest that its range allows. */
  version(name: string): string | undefined;
  /** The declared range, while neither an install nor a lockfile has chosen within it. */
  openRange(name: string): string | undefined;
}
