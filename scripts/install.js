// @ts-check
// Installs the dependencies of each named folder that lacks them. Uses Node alone, for a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const folder of process.argv.slice(2)) {
  const lockfile = join(folder, 'package-lock.json');
  const installedAt = changedAt(join(folder, 'node_modules', '.package-lock.json'));
  if (installedAt > 0 && installedAt >= changedAt(lockfile)) continue;

  const command = installedAt === 0 && existsSync(lockfile) ? 'ci' : 'install';
  execSync(`npm ${command} --include=dev --no-audit --no-fund`, { cwd: folder, stdio: 'inherit' });
}
