import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';
import { nodeFolder } from './nodeFolder.js';
import type { System } from './System.js';
import { wine } from './wine.js';

const native: System = {
  scratch: tmpdir(),
  launcher: [],
  windowsPath: (path) => path,
  hostPath: (path) => path,
  envWith: (folder) => ({ PATH: [folder, process.env.PATH].join(delimiter) }),
};

const [system, tools] = await Promise.all([
  process.platform === 'win32' ? native : wine(),
  nodeFolder(),
]);
const scratch = mkdtempSync(join(system.scratch, 'José (work) '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const { windowsPath, hostPath } = system;

/** A new folder, whose path has spaces, brackets and an accent. */
export const windowsFolder = (): string => mkdtempSync(join(scratch, 'my app.'));

/** What npm and Vitest leave in the environment describes the host, not Windows. */
const INHERITED = Object.entries(process.env).filter(
  ([name]) => !/^(npm_.*|NODE(_.*)?|VITEST.*)$/i.test(name),
);

async function launch(
  cwd: string,
  command: readonly string[],
  env: Record<string, string> = {},
): Promise<{ exitCode: number | undefined; stdout: string; stderr: string }> {
  // Node under Wine cannot write to a pipe of the host.
  const logs = windowsFolder();
  const streams = ['stdout', 'stderr'].map((name) => openSync(join(logs, name), 'w'));
  const [file = '', ...args] = [...system.launcher, ...command];
  const child = spawn(file, args, {
    cwd,
    env: { ...Object.fromEntries(INHERITED), ...system.envWith(tools), ...env },
    stdio: ['ignore', ...streams],
  });
  const [exitCode] = await once(child, 'exit').finally(() =>
    streams.forEach((fd) => closeSync(fd)),
  );

  const read = (name: string): string =>
    readFileSync(join(logs, name), 'utf8').replaceAll('\r\n', '\n');
  return { exitCode: exitCode ?? undefined, stdout: read('stdout'), stderr: read('stderr') };
}

/** Runs a Windows program in a folder of the host, with Node 20 and the package managers at hand. */
export async function runOnWindows(...request: Parameters<typeof launch>) {
  const result = await launch(...request);
  // Once in a few thousand starts Wine exits like this, even for `cmd /c exit 0`.
  const neverStarted =
    system !== native && result.exitCode === 1 && !result.stdout && !result.stderr;
  return neverStarted ? launch(...request) : result;
}
