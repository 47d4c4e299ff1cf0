export type { Action, FileReport, Report } from '../report.js';

export interface CommonFlags {
  readonly cwd?: string;
  readonly json?: boolean;
}

export interface WriteFlags extends CommonFlags {
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly install: boolean;
  readonly wire: boolean;
}
