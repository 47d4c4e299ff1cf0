import { format } from 'prettier';
import { expect, it } from 'vitest';
import { fromOurStyle, OUR_STYLE } from '../../src/format/style/ourStyle.js';
import { resolveOptions } from '../../src/options/resolve.js';
import { openProject } from '../../src/plan/project.js';
import { renderKit } from '../../src/render/render.js';
import { TestApp } from './support/TestApp.js';

const EXPO_TEMPLATE = {
  expo: '57.0.26',
  'expo-router': '57.0.24',
  'react-native': '0.86.3',
  'react-native-gesture-handler': '2.32.0',
  'react-native-reanimated': '4.5.1',
  'react-native-safe-area-context': '5.7.0',
  'react-native-web': '0.21.0',
  'react-native-worklets': '0.10.1',
};

function kitOf(dependencies: object, gorhom?: 5) {
  const { app, config } = openProject({ cwd: TestApp.create({ dependencies }).root });
  return [...renderKit(app, [resolveOptions({}, app)], { ...config, gorhom }).values()].flat();
}

it("gives the kit in Expo's style as Prettier would", async () => {
  const style = { ...OUR_STYLE, trailingComma: 'es5' } as const;
  // The style changes only what stands before a closing bracket at the start of a line.
  const affected = [...kitOf({}), ...kitOf(EXPO_TEMPLATE, 5)]
    .filter(({ path, isTailored }) => /\.tsx?$/.test(path) && !isTailored)
    .filter(({ source }) => /,.*\n *[)>]/.test(source));
  expect(affected.length).toBeGreaterThan(10);
  for (const [source, path] of new Map(affected.map(({ source, path }) => [source, path]))) {
    const expected = await format(source, { ...style, parser: 'babel-ts', filepath: path });
    expect(fromOurStyle(path, source, style), path).toBe(expected);
  }
});

it('leaves any other style to Prettier', () => {
  expect(fromOurStyle('a.ts', 'a;\n', { ...OUR_STYLE, semi: false })).toBeUndefined();
  expect(fromOurStyle('a.md', 'a\n', { proseWrap: 'always' })).toBeUndefined();
});
