import { symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { outline } from './support/outline.js';
import { APP, BARE, bareApp, EXPO, manifest, scratch } from './support/scratchApp.js';

const FLAGS = ['--engine', 'reanimated', '--no-tests'];
const ROUTER = manifest({ ...EXPO, 'expo-router': '~57.0.24' }, { main: 'expo-router/entry' });

const BEFORE = `// Licence
import "react-native-gesture-handler"
import {View} from "react-native" // views
import {Main} from "./Main"

export default function App( ) {
\treturn (
\t\t<ThemeProvider>
\t\t\t{/* why */}
\t\t\t<Main note={\`one
two\`} />

\t\t\t<View   />
\t\t</ThemeProvider>
\t)
}
`;

const AFTER = `// Licence
import {GestureHandlerRootView} from "react-native-gesture-handler"
import {View} from "react-native" // views
import {Main} from "./Main"
import {SheetProvider} from "./src/components/sheets/kit/SheetProvider"

export default function App( ) {
\treturn (
\t\t<GestureHandlerRootView>
\t\t\t<ThemeProvider>
\t\t\t\t<SheetProvider>
\t\t\t\t\t{/* why */}
\t\t\t\t\t<Main note={\`one
two\`} />

\t\t\t\t\t<View   />
\t\t\t\t</SheetProvider>
\t\t\t</ThemeProvider>
\t\t</GestureHandlerRootView>
\t)
}
`;

describe.concurrent('wiring', () => {
  it.for([
    ['LF', (text: string) => text],
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['a byte order mark', (text: string) => `\uFEFF${text}`],
  ] as const)(
    'keeps the style and the other bytes of a file with %s',
    async ([, as], { expect }) => {
      const app = bareApp({ 'App.tsx': as(BEFORE) });
      await app.add(...FLAGS);
      expect(app.read('App.tsx')).toBe(as(AFTER));

      await app.json(['add', 'second', '--yes', '--no-install', ...FLAGS]);
      expect(app.read('App.tsx')).toBe(as(AFTER));
    },
  );

  it.for([
    ['app', 'components/sheets', {}],
    ['src/app', 'src/components/sheets', {}],
    [
      'src/routes',
      'src/components/sheets',
      { plugins: [['expo-router', { root: './src/routes' }]] },
    ],
  ] as const)(
    'finds Expo Router in %s, and keeps out of it',
    async ([routes, dir, expo], { expect }) => {
      const layouts = [`${routes}/_layout.tsx`, `${routes}/_layout.web.tsx`];
      const app = scratch({
        'package.json': ROUTER,
        'app.json': { expo },
        ...Object.fromEntries(layouts.map((path) => [path, APP])),
      });

      expect((await app.add('--dir', `${routes}/sheets`)).exitCode).toBe(2);
      await app.add('--no-tests');
      expect(app.has(`${dir}/filter/FilterSheet.tsx`)).toBe(true);
      for (const path of layouts) expect(outline(app.read(path))).toBe('SheetProvider(Main)');
    },
  );

  it('gives a layout that only exports a navigator a component', async ({ expect }) => {
    const layout = `import { Stack } from 'expo-router';\n\nexport default Stack;\n`;
    const app = scratch({ 'package.json': ROUTER, 'app/_layout.js': layout });
    await app.add(...FLAGS);

    expect(outline(app.read('app/_layout.js'))).toBe('Gestures(SheetProvider(Stack))');
    expect(app.read('app/_layout.js')).toContain('export default function RootLayout() {');
  });

  it('follows the entry file to the registered component', async ({ expect }) => {
    const app = bareApp({
      'index.js': `import { Root } from './src';\nAppRegistry.registerComponent(name, () => Root);`,
      'src/index.ts': `export { Shell as Root } from './Shell';`,
      'src/Shell.tsx': 'export const Shell = () => <Main />;',
    });
    await app.add('--no-tests');

    expect(outline(app.read('src/Shell.tsx'))).toBe('SheetProvider(Main)');
    expect(app.read('src/Shell.tsx')).toContain(`from './components/sheets/kit/SheetProvider'`);
    expect(app.read('App.tsx')).toBe(APP);
  });

  it("goes inside the providers of the root's only child", async ({ expect }) => {
    const app = bareApp({
      'Main.tsx': 'export const Main = () => <AuthProvider><Tabs /></AuthProvider>;',
    });
    await app.add(...FLAGS);

    expect(outline(app.read('App.tsx'))).toBe('Gestures(Main)');
    expect(outline(app.read('Main.tsx'))).toBe('AuthProvider(SheetProvider(Tabs))');
    expect((await app.add(...FLAGS)).files.filter((f) => f.action !== 'unchanged')).toEqual([]);
  });

  it('accepts wiring that the user keeps in a wrapper', async ({ expect }) => {
    const root = `import { All } from './All';\nexport default () => <All><Main /></All>;`;
    const app = bareApp({
      'App.tsx': root,
      'All.tsx': `import { GestureHandlerRootView as Root } from 'react-native-gesture-handler';
        import { SheetProvider } from './src/components/sheets/kit/SheetProvider';
        export const All = (p) => <Root><SheetProvider>{p.children}</SheetProvider></Root>;`,
    });
    await app.add(...FLAGS);
    expect(app.read('App.tsx')).toBe(root);
  });

  it('does not take a gesture root inside one screen for that of the app', async ({ expect }) => {
    const app = bareApp({
      'Main.tsx': `import { GestureHandlerRootView } from 'react-native-gesture-handler';
        export const Main = () => (
          <View><List /><Modal><GestureHandlerRootView><Photo /></GestureHandlerRootView></Modal></View>
        );`,
    });
    await app.add(...FLAGS);
    expect(outline(app.read('App.tsx'))).toBe('Gestures(SheetProvider(Main))');
  });

  it('leaves the root alone for a sheet that needs nothing of it', async ({ expect }) => {
    const app = bareApp();
    await app.add('--presentation', 'modal', '--no-tests');
    expect(app.read('App.tsx')).toBe(APP);
  });

  it("prints each step under --no-wire, and changes none of the app's files", async ({
    expect,
  }) => {
    const app = bareApp({ 'package.json': manifest(BARE, { scripts: {} }) });
    const { files, steps } = await app.add('--engine', 'reanimated', '--no-wire');

    expect(files.filter(({ path }) => !/sheets/.test(path))).toEqual([]);
    for (const word of ['<SheetProvider>', '<GestureHandlerRootView>', '/plugin', 'jest.config']) {
      expect(steps.join('\n')).toContain(word);
    }
  });

  it('does not write through a link to a root outside the app', async ({ expect }) => {
    const [app, outside] = [bareApp(), scratch({ 'App.tsx': APP })];
    unlinkSync(join(app.root, 'App.tsx'));
    symlinkSync(join(outside.root, 'App.tsx'), join(app.root, 'App.tsx'));
    const { steps } = await app.add('--no-tests');

    expect(outside.read('App.tsx')).toBe(APP);
    expect(steps.join()).toContain('<SheetProvider>');
  });
});
