import { beforeAll, describe, expect, it } from 'vitest';
import { nameFaults } from '../../../src/code/names.js';
import { parseCode } from '../../../src/code/syntax.js';
import { importGraph } from '../../importGraph.js';
import { DIR, type Result, type TestApp } from '../support/TestApp.js';
import { fileAt, makeOrdinaryEdits, ordinaryEdits } from './ordinaryEdits.js';
import { configured, KIT, releasedApp, sourcesOf } from './releasedApps.js';

const withoutSide = (text: string, side: 'yours' | 'new'): string =>
  text.replace(/^<{7} yours\n([^]*?)^={7}\n([^]*?)^>{7} new\n/gm, side === 'yours' ? '$2' : '$1');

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

  it('loses no edit, whichever statement of the kit it is in', async () => {
    const app = await releasedApp(kind);
    const marks: string[] = [];
    const mark = (): string => `mark_${marks.push(`mark_${marks.length + 1}_`)}_`;
    for (const [path, text] of Object.entries(sourcesOf(app, KIT))) {
      const edited = text
        .replace(
          /^((export )?function .*\)(: .*)? \{\n( {2}'worklet';\n)?)/gm,
          (top) => `${top}  console.log('${mark()}');\n`,
        )
        .replace(/^((export )?interface .*\{\n)/gm, (top) => `${top}  ${mark()}?: string;\n`);
      app.write(path, `// ${mark()}\n${edited}\nexport const ${mark()} = 1;\n`);
    }
    const { exitCode, changed } = await app.run('regenerate');
    const files = sourcesOf(app, KIT);
    const all = Object.values(files).join('\n');

    expect(marks.filter((each) => !all.includes(each))).toEqual([]);
    const inConflict = marks.filter((each) => !withoutSide(all, 'yours').includes(each));
    expect(inConflict.length / marks.length).toBeLessThan(0.1);
    expect(exitCode).toBe(1);
    for (const [path, text] of Object.entries(files)) {
      expect(changed[path] === 'conflict', path).toBe(text.includes('<<<<<<<'));
      for (const side of ['yours', 'new'] as const)
        expect(parseCode(withoutSide(text, side), !path.endsWith('.ts')).errors, path).toEqual([]);
    }
  });
});
