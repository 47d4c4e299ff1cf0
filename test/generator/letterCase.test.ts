import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { caseBlindDisk, type CaseBlindDisk } from '../disks/caseBlindDisk.js';
import { runWithFault } from './support/faults.js';
import { commitAll, git } from './support/git.js';
import { DIR, TestApp } from './support/TestApp.js';

const SURFACE = `${DIR}/kit/parts/Surface.tsx`;

let disk: CaseBlindDisk;
beforeAll(async () => {
  disk = await caseBlindDisk();
});
afterAll(() => disk.remove());

function onBlindDisk(app: TestApp): TestApp {
  const copy = new TestApp(mkdtempSync(join(disk.root, 'app')));
  for (const [path, text] of Object.entries(app.tree())) {
    if (path.endsWith('/')) mkdirSync(copy.path(path));
    else copy.write(path, Buffer.from(text, 'latin1'));
  }
  return copy;
}

describe("a name of the user's that differs from ours only by case", () => {
  it.each([
    [`${DIR}/menu/menusheet.tsx`, `${DIR}/menu/menusheet.tsx`],
    [`${DIR}/kit/parts/gradient.web.js`, `${DIR}/kit/parts/gradient.web.js`],
    [`${DIR}/Menu.tsx`, `${DIR}/Menu.tsx`],
    [`${DIR}/Menu/notes.md`, `${DIR}/Menu`],
  ])('is taken on any disk: %s', async (file, named) => {
    const app = await TestApp.withFilter();
    app.write(file, 'export {};\n');
    for (const each of [app, onBlindDisk(app)]) {
      expect(await each.refusal('add', 'menu', '--backdrop', 'gradient')).toContain(
        `${named}  This name differs from`,
      );
    }
  });
});

describe('a rename by case alone, on a disk that ignores case', () => {
  async function pending(settings: object): Promise<{ start: TestApp; goal: object }> {
    const start = await TestApp.withFilter();
    start.append(SURFACE, '// mine\n');
    start.write(`${DIR}/.DS_Store`, 'x');
    start.configure({ ...settings });
    const done = start.copy();
    await done.succeed('regenerate');
    return { start, goal: done.tree() };
  }

  it('works for files, and says how to make git see it', async () => {
    const { start, goal } = await pending({ fileNames: 'kebab' });
    const app = onBlindDisk(start);
    const inGit = onBlindDisk(start);
    const { warnings } = await app.succeed('regenerate');
    expect(app.tree()).toEqual(goal);
    expect(app.read(SURFACE.toLowerCase())).toContain('// mine');

    await commitAll(inGit);
    await inGit.succeed('regenerate');
    await commitAll(inGit);
    expect(await git(inGit, 'ls-files')).toContain(SURFACE);
    expect(warnings.join()).toContain(`git rm -r --cached on ${DIR} and .create-sheet`);
    await git(inGit, 'rm', '-r', '--cached', DIR, '.create-sheet');
    await git(inGit, 'add', DIR, '.create-sheet');
    expect(await git(inGit, 'ls-files')).not.toContain('Surface');
  });

  it('works for a folder, also one that something keeps alive', async () => {
    const { start, goal } = await pending({ dir: 'src/components/Sheets' });
    const app = onBlindDisk(start);
    mkdirSync(app.path(`${DIR}/empty`));
    await app.succeed('regenerate');
    expect(app.tree()).toEqual({ ...goal, 'src/components/Sheets/empty/': '' });
  });

  it.each([
    ['file', { fileNames: 'kebab' }],
    ['folder', { dir: 'src/components/Sheets' }],
  ])('of a %s is completed after a kill', async (_, settings) => {
    const { start, goal } = await pending(settings);
    const moments = [
      ['before the old name goes', 'Surface\\.tsx$', 1],
      ['between the two names', '[Ss]urface\\.tsx$', 2],
      ['with all in place', 'journal/committed$', 2],
    ] as const;
    for (const [moment, at, nth] of moments) {
      const app = onBlindDisk(start);
      expect((await runWithFault(app, `kill:${nth}`, at)).signal, moment).toBe('SIGKILL');
      await app.succeed('regenerate');
      expect(app.tree(), moment).toEqual(goal);
    }
  });

  it('keeps an edit that was made after the kill', async () => {
    const app = onBlindDisk((await pending({ fileNames: 'kebab' })).start);
    expect((await runWithFault(app, 'kill:1', 'Surface\\.tsx$')).signal).toBe('SIGKILL');
    app.append(SURFACE, '// later\n');
    await app.succeed('regenerate');
    expect(app.tree()[SURFACE.toLowerCase()]).toMatch(/\/\/ mine\n\/\/ later\n$/);
    await app.succeed('regenerate', '--check');
  });
});
