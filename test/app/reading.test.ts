import { describe, it } from 'vitest';
import { APP, BARE, bareApp, EXPO, manifest, scratch } from './support/scratchApp.js';

describe.concurrent('add', () => {
  it("imports by the app's alias", async ({ expect }) => {
    const app = bareApp({
      'package.json': manifest(EXPO),
      'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./src/*'] } } },
    });
    expect((await app.add('--no-tests')).usage).toContain(`'~/components/sheets/filter'`);
    expect(app.read('App.tsx')).toContain(`'~/components/sheets/kit/SheetProvider'`);
  });

  it('writes JavaScript with relative imports where there is no tsconfig', async ({ expect }) => {
    const app = scratch({ 'package.json': manifest(BARE), 'App.js': APP });
    const { exitCode, warnings, usage } = await app.add('--no-tests');

    expect({ exitCode, warnings }).toEqual({ exitCode: 0, warnings: [] });
    expect(usage).toContain(`'./src/components/sheets/filter'`);
    expect(app.has('src/components/sheets/filter/FilterSheet.js')).toBe(true);
  });

  it('works from a subfolder, past a package.json that only names it', async ({ expect }) => {
    const app = bareApp({ 'src/package.json': { name: 'src' }, 'src/screens/a.ts': '' });
    await app.json(['add', 'filter', '--yes', '--no-install'], 'src/screens');
    expect(app.has('sheets.config.json')).toBe(true);
  });

  it('refuses a folder that is no app, and writes nothing', async ({ expect }) => {
    const app = scratch({ 'package.json': manifest({ react: '19' }) });
    const { exitCode, error } = await app.add();

    expect({ exitCode, code: error?.code }).toEqual({ exitCode: 2, code: 'not-an-app' });
    expect(app.has('sheets.config.json')).toBe(false);
  });

  it("prints the install for the workspace's package manager", async ({ expect }) => {
    const app = scratch({ 'pnpm-workspace.yaml': '', 'app/package.json': manifest(BARE) });
    const { steps } = await app.add('--cwd', 'app', '--engine', 'reanimated', '--no-tests');
    expect(steps.at(-1)).toContain('  pnpm add react-native-gesture-handler@~3.5.1');
  });
});
