import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { cached } from './cache.js';
import { systemTools } from './system.js';

export const QUIET_INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

/** Installs packages from npm into the cache and returns the folder of their executables. */
export async function toolBin(name: string, dependencies: Record<string, string>): Promise<string> {
  const folder = await cached(name, dependencies, async (cwd) => {
    await writeFile(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
    await execa('npm', QUIET_INSTALL, { cwd });
  });
  return join(folder, 'node_modules', '.bin');
}

/** The folder that holds Node 24: the newer hosts do not run on the Node 20 that the CLI supports. */
export function node24Bin(): Promise<string> {
  return toolBin('node', { node: '24.21.0' });
}

/** The headless shell is the same engine with no browser around it, and a fifth lighter to drive. */
const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH ?? candidates.find((path) => existsSync(path));
}

/** Chromium's executable, installed with apt if the machine has none. */
export async function chromiumPath(): Promise<string> {
  const advice = 'The browser tests need Chromium. Install it, or set CHROMIUM_PATH.';
  if (!findChromium())
    await systemTools({ 'chromium-headless-shell': ['chromium-headless-shell'] }, advice);
  const path = findChromium();
  if (!path || !existsSync(path)) throw new Error(advice);
  return path;
}
