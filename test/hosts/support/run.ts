import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { cacheRoot } from './cache.js';
import { node24Bin } from './tools.js';

export interface RunOptions {
  readonly env?: Record<string, string>;
  /** Return a failure instead of throwing it. */
  readonly reject?: boolean;
}

export interface RunResult {
  readonly exitCode: number | undefined;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, interleaved. */
  readonly all: string;
}

/** Babel, TypeScript and npm make much short-lived garbage, and spend less time on it with room. */
export const NODE_OPTIONS = '--max-semi-space-size=64';

/** These end before V8's optimiser pays back the core that it takes from other tests. */
const SHORT_RUNS = ['tsc', 'eslint', 'prettier'];
const NO_OPTIMISER = fileURLToPath(new URL('noOptimiser.cjs', import.meta.url));
const UNOPTIMISED = { NODE_OPTIONS: `${NODE_OPTIONS} --require ${JSON.stringify(NO_OPTIMISER)}` };

/** The environment of a user's shell in the app: Node 24, and nothing left by npm or Vitest. */
export async function hostEnv(cwd: string): Promise<Record<string, string | undefined>> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*|npm_(package|lifecycle)_.*)$/.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    PATH: [join(cwd, 'node_modules', '.bin'), await node24Bin(), process.env.PATH].join(delimiter),
    NODE_OPTIONS,
    NODE_COMPILE_CACHE: join(cacheRoot, 'compiled'),
    CI: '1',
    NO_COLOR: '1',
    EXPO_OFFLINE: '1',
    EXPO_NO_TELEMETRY: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** Runs a command in an app, with the app's own executables on the path. */
export async function run(
  cwd: string,
  command: string,
  args: readonly string[] = [],
  { env, reject = true }: RunOptions = {},
): Promise<RunResult> {
  const { exitCode, stdout, stderr, all } = await execa(command, args, {
    cwd,
    env: { ...(await hostEnv(cwd)), ...(SHORT_RUNS.includes(command) && UNOPTIMISED), ...env },
    extendEnv: false,
    stdin: 'ignore',
    all: true,
    reject,
  });
  return { exitCode, stdout, stderr, all: all ?? '' };
}
