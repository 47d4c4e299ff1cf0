import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, it } from 'vitest';
import { build } from '../../scripts/bundle.js';
import { readTree } from '../../scripts/snapshotTrees.js';
import { scratchFolder } from '../generator/support/TestApp.js';
import { CHECKOUT, sourceFiles } from '../hosts/support/sources.js';
import { hostPath, runOnWindows, windowsFolder } from './support/windows.js';
import { WindowsApp } from './support/WindowsApp.js';

const INSTALL = ['ci', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
const FOR_WINDOWS = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--no-bin-links'];

const checkout = new WindowsApp(windowsFolder());

async function npm(...args: string[]): Promise<string> {
  const env = { npm_config_update_notifier: 'false' };
  const { exitCode, stdout, stderr } = await runOnWindows(
    checkout.root,
    ['cmd', '/c', 'npm', ...args],
    env,
  );
  expect(exitCode, stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  for (const path of await sourceFiles(['example']))
    cpSync(join(CHECKOUT, path), checkout.path(path));
  checkout.checkOutWithCrlf();
  await execa('npm', [...INSTALL, ...FOR_WINDOWS], { cwd: checkout.root });
});

it('builds from a CRLF checkout what it builds elsewhere', async () => {
  const outdir = scratchFolder();
  await Promise.all([npm('run', 'build'), build({ outdir })]);
  const [here, elsewhere] = [readTree(checkout.path('dist')), readTree(outdir)];
  expect(Object.keys(here)).toEqual(Object.keys(elsewhere));
  expect(Object.keys(here).filter((name) => here[name] !== elsewhere[name])).toEqual([]);
});

it('adds a sheet to a copy of the example with npm start', async () => {
  const output = await npm('start');
  const root = hostPath(/example app is in (.*)/.exec(output)?.[1] ?? expect.unreachable(output));
  const files = readTree(root);
  rmSync(root, { recursive: true });
  expect(files['src/sheets/filter/FilterSheet.tsx']).toContain('export function FilterSheet');
});
