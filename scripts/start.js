// @ts-check
// Runs the wizard on a scratch copy of the example app. Arguments go on to `create-sheet add`.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from './bundle.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const app = mkdtempSync(join(tmpdir(), 'create-sheet-example-'));

await build();
cpSync(join(root, 'example'), app, {
  recursive: true,
  filter: (path) => !['node_modules', '.expo', 'dist'].includes(basename(path)),
});
console.log(`A scratch copy of the example app is in ${app}\n`);

// With no one to ask, the sheet still needs a name.
const given = process.argv.slice(2);
const isAsked = process.stdin.isTTY && process.stdout.isTTY && !process.env.CI;
const args = given.length > 0 || isAsked ? given : ['filter'];
const command = [join(root, 'bin/create-sheet.js'), 'add', ...args, '--no-install'];
const { status } = spawnSync(process.execPath, command, { cwd: app, stdio: 'inherit' });

// In cmd, cd does not change the drive.
const cd = process.platform === 'win32' ? 'pushd' : 'cd';
if (status === 0)
  console.log(`\nTo see the app in a browser:\n  ${cd} "${app}"\n  npm install\n  npm run web`);
else rmSync(app, { recursive: true });
process.exitCode = status ?? 1;
