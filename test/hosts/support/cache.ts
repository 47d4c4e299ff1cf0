import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Outside the checkout, so that nothing in a host resolves to this repository's modules. */
export const cacheRoot =
  process.env.CREATE_SHEET_CACHE ?? join(homedir(), '.cache', 'create-sheet-tests');

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch {
    return false;
  }
}

/** Takes `folder` for this process, unless a running process holds it. */
export async function claim(folder: string): Promise<boolean> {
  const lock = `${folder}.lock`;
  // Linking a finished file means that no one ever reads a lock without its owner.
  const draft = `${lock}.${process.pid}.${Math.random()}`;
  await mkdir(dirname(folder), { recursive: true });
  await writeFile(draft, String(process.pid));
  try {
    await link(draft, lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const owner = await readFile(lock, 'utf8').catch(() => undefined);
    if (owner === undefined || isRunning(Number(owner))) return false;
    await release(folder);
    return await claim(folder);
  } finally {
    await rm(draft);
  }
}

export async function release(folder: string): Promise<void> {
  await rm(`${folder}.lock`, { force: true });
}

/** Runs `task` once no one else holds `folder`. */
export async function holding(folder: string, task: () => Promise<void>): Promise<void> {
  while (!(await claim(folder))) await sleep(500);
  try {
    await task();
  } finally {
    await release(folder);
  }
}

/** The folder that `build` fills once per recipe. Callers that ask meanwhile wait for it. */
export async function cached(
  name: string,
  recipe: unknown,
  build: (folder: string) => Promise<void>,
): Promise<string> {
  const key = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 10);
  const folder = join(cacheRoot, `${name}-${key}`);
  const done = `${folder}.done`;
  if (existsSync(done)) return folder;

  await holding(folder, async () => {
    if (existsSync(done)) return;
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
    await build(folder);
    await writeFile(done, '');
  });
  return folder;
}
