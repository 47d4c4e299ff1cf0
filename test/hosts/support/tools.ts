import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { cached } from './cache.js';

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
