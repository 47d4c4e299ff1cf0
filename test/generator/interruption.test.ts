import { chmodSync, statSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runWithFault } from './support/faults.js';
import { COMPONENT, CONFIG, DIR, scratchFolder, TestApp } from './support/TestApp.js';

/** An app whose next run merges one file, creates one and deletes one. */
async function pendingChange(): Promise<TestApp> {
  const app = await TestApp.withFilter('--no-tests');
  app.append(COMPONENT, '// mine\n');
  app.configure({ sheets: { filter: { backdrop: 'gradient', dismissible: false } } });
  return app;
}

const withoutScaffolding = (tree: Record<string, string>): object =>
  Object.fromEntries(
    Object.entries(tree).filter(([path]) => !/^\.create-sheet\/(journal|lock)/.test(path)),
  );

describe('a run that is cut short', () => {
  it.each(['kill', 'full'])(
    '(%s) at each write leaves the app as before, or the next run completes it',
    async (fault) => {
      const start = await pendingChange();
      const finished = start.copy();
      await finished.succeed('regenerate');

      const outcomes = new Set<string>();
      for (let nth = 1; ; nth += 1) {
        const app = start.copy();
        const { exitCode, signal, stderr } = await runWithFault(app, `${fault}:${nth}`);
        if (exitCode === 0) break;
        if (fault === 'kill') expect(signal).toBe('SIGKILL');
        else
          expect([exitCode, stderr]).toEqual([
            1,
            expect.stringMatching(/^The disk is full.*\n.*again.*$/),
          ]);

        const isCommitted = app.has('.create-sheet/journal/committed');
        const isUntouched = app.read(COMPONENT) === start.read(COMPONENT) && !isCommitted;
        if (isUntouched) expect(withoutScaffolding(app.tree())).toEqual(start.tree());
        outcomes.add(isUntouched ? 'as before' : 'to complete');

        await app.succeed('regenerate');
        expect(app.tree(), `write ${nth}`).toEqual(finished.tree());
      }
      expect([...outcomes]).toEqual(['as before', 'to complete']);
    },
  );

  it('keeps an edit that was made before the next run', async () => {
    let app = await pendingChange();
    for (let nth = 1; !app.has('.create-sheet/journal/committed'); nth += 1) {
      app = await pendingChange();
      expect((await runWithFault(app, `kill:${nth}`)).signal).toBe('SIGKILL');
    }
    app.append(COMPONENT, '// later\n');
    expect((await app.run('regenerate', '--check')).warnings.join()).toContain('cut short');

    await app.succeed('regenerate');
    expect(app.read(COMPONENT)).toMatch(/<Gradient[^]*\/\/ mine\n\/\/ later\n$/);
  });
});

it('lets runs that start together all have their way', async () => {
  const app = TestApp.create();
  const names = ['one', 'three', 'two'];
  await Promise.all(names.map((name) => app.succeed('add', name)));

  expect(Object.keys(JSON.parse(app.read(CONFIG)).sheets).sort()).toEqual(names);
  expect(app.read('App.tsx').match(/<SheetProvider>/g)).toHaveLength(1);
  expect((await app.succeed('regenerate')).changed).toEqual({});
});

it('leaves a whole app after a failed install, with the cause and the command to retry', async () => {
  const app = await TestApp.withFilter('--no-tests');
  const tools = new TestApp(scratchFolder());
  tools.write('npm', '#!/bin/sh\necho "npm error ERESOLVE could not resolve" >&2\nexit 1\n');
  chmodSync(tools.path('npm'), 0o755);

  const env = { PATH: tools.root + delimiter + process.env.PATH };
  const { exitCode, stderr } = await app.exec(['add', 'rows', '--content', 'flash-list'], { env });
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(/ERESOLVE could not resolve[^]*npm install .*@shopify\/flash-list/);
  expect(stderr).not.toMatch(/--force|legacy-peer-deps/);
  expect(app.has(`${DIR}/rows/RowsSheet.tsx`)).toBe(true);
  await app.succeed('regenerate', '--check');
});

it("keeps a file's permissions", async () => {
  const app = await pendingChange();
  chmodSync(app.path(COMPONENT), 0o666);
  await app.succeed('regenerate');
  expect(statSync(app.path(COMPONENT)).mode & 0o777).toBe(0o666);
});
