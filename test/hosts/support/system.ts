import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { cacheRoot, holding } from './cache.js';

/** Debian leaves these off the path of all but root. */
const ROOT_FOLDERS = ['/usr/sbin', '/sbin'];
const INSTALL = ['install', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'];

export function findExecutable(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...ROOT_FOLDERS];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The words that run a command as root, and never wait for a password. */
export function rootCommand(command: string, ...args: string[]): [string, string[]] {
  return process.getuid?.() === 0 ? [command, args] : ['sudo', ['-n', command, ...args]];
}

export async function asRoot(command: string, ...args: string[]): Promise<string> {
  return (await execa(...rootCommand(command, ...args))).stdout;
}

/**
 * Installs with apt what the machine lacks, or fails with `advice`.
 * @param packagesOf each executable, with the Debian packages that bring it
 */
export async function systemTools(
  packagesOf: Record<string, readonly string[]>,
  advice: string,
): Promise<void> {
  const missing = (): string[] =>
    Object.entries(packagesOf).flatMap(([name, packages]) =>
      findExecutable(name) ? [] : packages,
    );
  if (missing().length === 0) return;

  await holding(join(cacheRoot, 'apt'), async () => {
    if (missing().length === 0) return;
    try {
      await asRoot('apt-get', 'update');
      await asRoot('apt-get', ...INSTALL, ...missing());
    } catch (cause) {
      throw new Error(advice, { cause });
    }
  });
}
