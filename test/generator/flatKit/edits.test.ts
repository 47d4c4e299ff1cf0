import { beforeAll, describe, expect, it } from 'vitest';
import { nameFaults } from '../../../src/code/names.js';
import { parseCode } from '../../../src/code/syntax.js';
import { importGraph } from '../../importGraph.js';
import { DIR, type Result, type TestApp } from '../support/TestApp.js';
import { fileAt, makeOrdinaryEdits, ordinaryEdits } from './ordinaryEdits.js';
import { configured, KIT, releasedApp, sourcesOf } from './releasedApps.js';

describe.each(['typescript', 'javascript'] as const)('a released app in %s', (kind) => {
  it('becomes, if it has no edits, the app that this version writes', async () => {
    const [app, fresh] = [await releasedApp(kind), configured(kind)];
    expect((await app.run('regenerate', '--check')).exitCode).toBe(1);
    expect(await app.succeed('regenerate')).toMatchObject({ warnings: [] });
    // Its config names no engine, and it keeps the one that the released commit chose.
    fresh.configure({ sheets: { notice: { engine: 'reanimated' } } });
    await fresh.succeed('regenerate');

    expect(app.tree(DIR)).toEqual(fresh.tree(DIR));
    expect(app.tree('.create-sheet/base')).toEqual(fresh.tree('.create-sheet/base'));
    expect(app.backups()).toEqual([]);
  });

  describe('with ordinary edits', () => {
    let app: TestApp;
    let result: Result;
    beforeAll(async () => {
      app = await releasedApp(kind);
      makeOrdinaryEdits(app, kind === 'typescript');
      result = await app.run('add', 'other');
    });

    it('is moved by add, with no conflict, and is then up to date', async () => {
      expect([result.error, result.warnings]).toEqual([undefined, []]);
      expect(result.changed[fileAt(app, 'kit/parts/GrabBar')]).toBe('merge');
      await app.succeed('regenerate', '--check');
    });

    it.each(Object.entries(ordinaryEdits))('keeps %s', (_, { to, shows }) => {
      for (const text of shows) expect(app.read(fileAt(app, to))).toMatch(text);
    });

    it('has no import that leads nowhere, and no file of the old kit', () => {
      expect(() => importGraph(sourcesOf(app))).not.toThrow();
      const top = Object.keys(sourcesOf(app, KIT)).filter((path) => !/kit\/.*\//.test(path));
      const contract =
        /\/(index|theme|insets|useBeforeClose|Sheet(Provider|Button|Input|Row|Text|ScrollView))\./;
      expect(top.filter((path) => !contract.test(path))).toEqual([]);
    });

    it("gives the user's own part the new hooks", () => {
      const text = app.read(`src/Title.${kind === 'typescript' ? 'tsx' : 'js'}`);
      expect(text).toMatch(/options = useOptions\(\);\s+const \{ index: step \} = useLayout\(\);/);
      expect(text).toContain("import { GrabBar } from './components/sheets/kit/parts/GrabBar';");
      expect([...nameFaults(parseCode(text, true)).free]).toEqual([]);
    });
  });
});
