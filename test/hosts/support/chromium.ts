import { existsSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { execa } from 'execa';
import { cacheRoot, holding } from './cache.js';
import { CHECKOUT } from './sources.js';
import { findExecutable, systemTools } from './system.js';

/** The same engine with no browser around it, and a fifth lighter to drive. */
const HEADLESS_SHELL = 'chromium-headless-shell';
const COMMANDS = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const ADVICE = 'The browser tests need Chrome or Chromium. Install one, or set CHROMIUM_PATH.';

/** What the choice of a browser depends on. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  exists(path: string): boolean;
  /** Absent where there is no apt, or it would need sudo. */
  readonly installWithApt?: () => Promise<void>;
  /** Where Playwright keeps its Chromium, whether or not it is there. */
  playwrightPath(): Promise<string>;
  fetchWithPlaywright(): Promise<unknown>;
}

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return ['Google\\Chrome', 'Chromium'].flatMap((name) =>
      roots.flatMap((root) => (root ? win32.join(root, name, 'Application\\chrome.exe') : [])),
    );
  }
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium'].flatMap((name) =>
      ['', env.HOME].map((home) => `${home}/Applications/${name}.app/Contents/MacOS/${name}`),
    );
  }
  const folders = (env.PATH ?? '').split(':');
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => posix.join(folder, name)));
  return [...onPath, '/opt/google/chrome/chrome'];
}

/** An installed browser; failing that one from apt; failing that Playwright's. */
export async function chooseChromium(machine: Machine): Promise<string> {
  const chosen = machine.env.CHROMIUM_PATH;
  if (chosen && machine.exists(chosen)) return chosen;
  if (chosen) throw new Error(`CHROMIUM_PATH is ${chosen}, and there is no such file.`);

  const find = async (): Promise<string | undefined> =>
    usualPlaces(machine).find(machine.exists) ??
    [await machine.playwrightPath()].find(machine.exists);
  const failures: unknown[] = [];
  let path = await find();
  // apt may be there and fail all the same: Ubuntu lacks the package.
  for (const install of [machine.installWithApt, machine.fetchWithPlaywright]) {
    if (path) break;
    await install?.().catch((error: unknown) => failures.push(error));
    path = await find();
  }
  if (!path) throw new AggregateError(failures, ADVICE);
  return path;
}

const PLAYWRIGHT = join(CHECKOUT, 'node_modules/playwright-core/cli.js');

export function chromiumPath(): Promise<string> {
  const installWithApt = () => systemTools({ [HEADLESS_SHELL]: [HEADLESS_SHELL] }, ADVICE);
  return chooseChromium({
    platform: process.platform,
    env: process.env,
    exists: existsSync,
    installWithApt:
      process.getuid?.() === 0 && findExecutable('apt-get') ? installWithApt : undefined,
    playwrightPath: async () => (await import('playwright-core')).chromium.executablePath(),
    fetchWithPlaywright: () =>
      holding(join(cacheRoot, 'playwright'), async () => {
        await execa(process.execPath, [PLAYWRIGHT, 'install', '--no-shell', 'chromium']);
      }),
  });
}
