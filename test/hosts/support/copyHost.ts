import { copyFileSync, linkSync, mkdirSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cacheRoot, claim, release } from './cache.js';
import { installHost } from './installHost.js';
import type { HostName } from './recipes.js';
import { run, type RunOptions, type RunResult } from './run.js';

export interface Host {
  readonly name: HostName;
  readonly root: string;
  run(command: string, args?: readonly string[], options?: RunOptions): Promise<RunResult>;
  read(path: string): Promise<string>;
  write(path: string, text: string): Promise<void>;
  /** Deletes the copy. One that is left stays for inspection until its label is used again. */
  remove(): Promise<void>;
}

export function linkTree(from: string, to: string): void {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const source = join(from, entry.name);
    const target = join(to, entry.name);
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    // The one file that npm rewrites in place, which would reach the cache through a link.
    else if (entry.name === '.package-lock.json') copyFileSync(source, target);
    else linkSync(source, target);
  }
}

/** The same path from run to run where possible, since Metro and Jest key their caches by it. */
async function claimFolder(label: string): Promise<string> {
  for (let slot = 1; ; slot++) {
    const folder = join(cacheRoot, 'copies', `${label}-${slot}`);
    if (await claim(folder)) return folder;
  }
}

/**
 * A fresh copy of a host to write and install in. Its node_modules are hard links into the cache:
 * replace a file there, never edit it.
 */
export async function copyHost(name: HostName, label: string): Promise<Host> {
  const source = await installHost(name);
  const modules = join(source, 'node_modules');
  const root = await claimFolder(`${name}-${label}`);
  await rm(root, { recursive: true, force: true });
  await cp(source, root, { recursive: true, filter: (path) => path !== modules });
  linkTree(modules, join(root, 'node_modules'));
  return hostAt(name, root);
}

export function hostAt(name: HostName, root: string): Host {
  return {
    name,
    root,
    run: (command, args, options) => run(root, command, args, options),
    read: (path) => readFile(join(root, path), 'utf8'),
    async write(path, text) {
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), text);
    },
    async remove() {
      await rm(root, { recursive: true, force: true });
      await release(root);
    },
  };
}
