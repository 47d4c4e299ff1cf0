import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entriesOf } from '../app/files.js';
import { isRunning } from '../apply/lock.js';

const PREFIX = 'create-sheet-preview-';
const NAME = new RegExp(`^${PREFIX}(?:(\\d+)-)?[a-zA-Z0-9]{6}$`);
const DAY_MS = 24 * 60 * 60_000;

export function removeFolder(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Makes this run's folder, and deletes those of runs that were killed. */
export function temporaryFolder(): string {
  for (const { name } of entriesOf(tmpdir()).filter(({ name }) => NAME.test(name))) {
    const [folder, pid] = [join(tmpdir(), name), NAME.exec(name)?.[1]];
    try {
      // Earlier releases did not name the folder after their process.
      const isLeft = pid
        ? !isRunning(Number(pid))
        : Date.now() - fs.statSync(folder).mtimeMs > DAY_MS;
      if (isLeft) removeFolder(folder);
    } catch {
      // It is another user's, or another run has just deleted it.
    }
  }
  return fs.realpathSync(fs.mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`)));
}
