import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { DIR, TestApp } from './support/TestApp.js';

/** Later releases that export no context. React's `useContext` also throws on `undefined`. */
const PACKAGES = {
  react: { createContext: (value) => ({ value }), useContext: ({ value }) => value },
  'react-native': { useColorScheme: () => 'dark' },
  'react-native-safe-area-context': { initialWindowMetrics: { insets: { bottom: 34 } } },
  'expo-router/react-navigation': { DarkTheme: { dark: true, colors: { card: 'navy' } } },
};

async function load(app: TestApp, path: string) {
  const { outputFiles } = await build({
    entryPoints: [app.path(`${DIR}/kit/${path}`)],
    format: 'cjs',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, (name) => PACKAGES[name]);
  return module.exports;
}

it("falls back on the system's colours and insets if their contexts are dropped", async () => {
  const dependencies = { 'expo-router': '59.0.1', 'react-native-safe-area-context': '5.11.1' };
  const app = TestApp.create({ dependencies });
  await app.succeed('add', 'filter', '--theme', 'navigation', '--dir', DIR, '--no-wire');

  expect((await load(app, 'theme.ts')).useSheetTheme().colors.surface).toBe('navy');
  expect((await load(app, 'insets.ts')).useInsets()).toEqual({ bottom: 34 });
});
