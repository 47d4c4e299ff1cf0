import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { NO_OPTIMISER, OFFLINE_ENV } from '../../quickStart.js';
import { scratchFolder } from '../../scratch.js';

const BIN = fileURLToPath(new URL('../../../bin/create-sheet.js', import.meta.url));

/** By path. An object is written as JSON. */
export type Files = Readonly<Record<string, string | Uint8Array | object>>;

export interface Outcome {
  readonly exitCode: number | undefined;
  readonly ok: boolean;
  readonly files: readonly { path: string; action: string }[];
  readonly warnings: readonly string[];
  readonly error?: { code: string; message: string };
  readonly steps: readonly string[];
  readonly packages: readonly { name: string; range: string; dev: boolean }[];
  readonly findings: readonly { code: string; problem: string; step: string }[];
  readonly usage: string;
}

export const BARE = { react: '19.2.3', 'react-native': '0.87.1' };
export const EXPO = { expo: '~57.0.26', react: '19.2.3', 'react-native': '0.86.3' };

export const APP = `import { Main } from './Main';

export default function App() {
  return <Main />;
}
`;

export const BABEL = `module.exports = {
  presets: ['module:@react-native/babel-preset'],
};
`;

export function manifest(dependencies: object, rest: object = {}): object {
  return { name: 'app', private: true, ...rest, dependencies };
}

/** What `node_modules` holds once these versions are installed, as far as the CLI reads it. */
export function installed(versions: Record<string, string>, folder = ''): Files {
  return Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `${folder}node_modules/${name}/package.json`,
      { name, version },
    ]),
  );
}

const isOffline = (args: readonly string[]) =>
  args.includes('--no-install') || args[0] === 'doctor';

/** A folder of these files. */
export function scratch(files: Files, env: Record<string, string | undefined> = {}) {
  const root = scratchFolder();

  function write(more: Files): void {
    for (const [path, content] of Object.entries(more)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
  }
  const run = (args: readonly string[], folder = '.') =>
    execa(process.execPath, [NO_OPTIMISER, BIN, ...args], {
      cwd: join(root, folder),
      env: { npm_config_user_agent: undefined, ...(isOffline(args) && OFFLINE_ENV), ...env },
      stdin: 'ignore',
      reject: false,
    });
  async function json(args: readonly string[], folder?: string): Promise<Outcome> {
    const { exitCode, stdout, stderr } = await run([...args, '--json'], folder);
    if (!stdout) throw new Error(`No JSON. The CLI said: ${stderr}`);
    return { exitCode, ...JSON.parse(stdout) };
  }

  write(files);
  return {
    root,
    write,
    run,
    json,
    has: (path: string) => existsSync(join(root, path)),
    read: (path: string) => readFileSync(join(root, path), 'utf8'),
    /** `add filter`, without the install. */
    add: (...flags: string[]) => json(['add', 'filter', '--yes', '--no-install', ...flags]),
  };
}

/** A bare TypeScript app with no node_modules, and these files on top. */
export function bareApp(files: Files = {}) {
  return scratch({
    'package.json': manifest(BARE),
    'tsconfig.json': {},
    'babel.config.js': BABEL,
    'App.tsx': APP,
    ...files,
  });
}

export function rangesOf({ packages }: Outcome): Record<string, string> {
  return Object.fromEntries(packages.map(({ name, range }) => [name, range]));
}
