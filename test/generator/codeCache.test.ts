import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder, TestApp } from './support/TestApp.js';

it('keeps compiled code from the second run on, and runs the same whatever becomes of it', async () => {
  const app = TestApp.create();
  app.configure({});
  const caches = scratchFolder();
  const folder = join(caches, 'create-sheet');
  const run = () => app.exec(['list', '--json'], { env: { XDG_CACHE_HOME: caches } });
  const files = () => readdirSync(folder).map((name) => join(folder, name));
  const writeTimes = () => files().map((file) => statSync(file).mtimeMs);

  const first = await run();
  expect(first).toMatchObject({ exitCode: 0, stderr: '' });
  expect([files(), statSync(folder).mode & 0o777]).toEqual([[], 0o700]);
  expect(await run()).toEqual(first);
  const saved = writeTimes();
  expect(saved).not.toEqual([]);
  expect(await run()).toEqual(first);
  expect(writeTimes()).toEqual(saved);

  for (const file of files()) writeFileSync(file, readFileSync(file).fill(0xff, 100));
  const damaged = writeTimes();
  expect(await run()).toEqual(first);
  expect(writeTimes().filter((time, index) => time === damaged[index])).toEqual([]);

  for (const file of files()) rmSync(file);
  chmodSync(folder, 0o777);
  expect(await run()).toEqual(first);
  expect(files()).toEqual([]);

  rmSync(folder, { recursive: true });
  writeFileSync(folder, '');
  expect(await run()).toEqual(first);
});
