import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import type { Host } from './copyHost.js';
import { installHost } from './installHost.js';
import { NODE_OPTIONS, type RunResult } from './run.js';

const PRELOAD = fileURLToPath(new URL('shareTransforms.cjs', import.meta.url));

/** Runs Jest, or a `command` that starts it, in one process. A failure is returned. */
export async function runJest(
  host: Host,
  flags: readonly string[],
  [command, ...args]: readonly [string, ...string[]] = ['jest'],
): Promise<RunResult> {
  const env = {
    NODE_OPTIONS: `${NODE_OPTIONS} --require ${JSON.stringify(PRELOAD)}`,
    SHARED_TRANSFORMS: `${await installHost(host.name)}.transforms`,
  };
  return host.run(command, [...args, '--runInBand', ...flags], { env, reject: false });
}

/** Expects the tests to pass, and gives what Jest said of each. */
export async function expectJestPasses(
  host: Host,
  flags: readonly string[] = [],
  command?: readonly [string, ...string[]],
): Promise<string> {
  const { exitCode, all } = await runJest(host, ['--verbose', ...flags], command);
  expect(exitCode, all).toBe(0);
  return all;
}

/** A test file that runs these ones, so that React Native is loaded once for them all. */
export function asOneFile(paths: readonly string[]): string {
  return paths.map((path) => `import '${path}';\n`).join('');
}
