import {
  mkdirSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, realTarget, STORE } from '../files/paths.js';

const HEARTBEAT_MS = 2000;
/** A process id may be reused, so a lock that has stopped beating is dead too. */
const SILENT_LIMIT_MS = 60_000;
const RETRY_MS = 150;
const TELL_AFTER_MS = 2000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isHeld(file: string, pid: number): boolean {
  if (!isRunning(pid)) return false;
  return Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENT_LIMIT_MS;
}

/** Each run announces itself and then looks for others, so a dead run's lock is safe to delete. */
function tryLock(folder: string, own: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(own, '', { flag: 'wx' });
  } catch (error) {
    // The run before may just have removed the empty folder.
    if (errorCode(error) === 'ENOENT') return false;
    if (errorCode(error) !== 'EEXIST') throw error;
  }

  for (const name of readdirSync(folder)) {
    const pid = Number(/^lock-([1-9]\d*)$/.exec(name)?.[1] ?? process.pid);
    if (pid === process.pid) continue;
    const isTaken = isHeld(join(folder, name), pid);
    rmSync(isTaken ? own : join(folder, name), { force: true });
    if (isTaken) return false;
  }
  return true;
}

/** Runs `work` while no other run writes to the app. */
export async function withLock<T>(root: string, work: () => T | Promise<T>): Promise<T> {
  const folder = realTarget(root, STORE);
  const own = join(folder, `lock-${process.pid}`);
  const release = (): void => {
    try {
      rmSync(own, { force: true });
      rmdirSync(folder);
    } catch {
      // The folder goes only if the lock was all that it held.
    }
  };

  const tell = setTimeout(
    () => process.stderr.write('Waiting for another create-sheet to finish…\n'),
    TELL_AFTER_MS,
  );
  const heartbeat = setInterval(() => touch(own), HEARTBEAT_MS);
  process.once('exit', release);
  try {
    while (!tryLock(folder, own)) await sleep(Math.random() * RETRY_MS);
    clearTimeout(tell);
    return await work();
  } finally {
    clearTimeout(tell);
    clearInterval(heartbeat);
    process.off('exit', release);
    release();
  }
}

function touch(file: string): void {
  try {
    utimesSync(file, new Date(), new Date());
  } catch {
    // Still waiting for the lock.
  }
}
