/** Where Windows programs run: on Windows itself, or under Wine. */
export interface System {
  /** A folder in which to make others. */
  readonly scratch: string;
  /** The words before a command. */
  readonly launcher: readonly string[];
  windowsPath(hostPath: string): string;
  /** For a path on the drive of `scratch`. */
  hostPath(windowsPath: string): string;
  /** The environment that puts a folder first on the path. */
  envWith(folder: string): Record<string, string>;
}
