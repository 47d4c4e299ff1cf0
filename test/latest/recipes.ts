import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import semver from 'semver';
import { EXPO_TYPES, routerApp, type Recipe } from '../hosts/support/recipes.js';

type Ranges = Record<string, string>;

const ROUTER_APP = [
  ...['expo-constants', 'expo-linking', 'expo-router', 'react', 'react-dom', 'react-native'],
  ...['gesture-handler', 'reanimated', 'safe-area-context', 'screens', 'web', 'worklets'].map(
    (name) => `react-native-${name}`,
  ),
];

async function view(spec: string, field: string) {
  return JSON.parse((await execa('npm', ['view', spec, field, '--json'])).stdout);
}

/** The newest release in `range`, if the registry has one. */
async function newest(name: string, range: string): Promise<string | undefined> {
  return semver.maxSatisfying([await view(name, 'versions')].flat(), range) ?? undefined;
}

/** A mirror may trail an SDK's last patches, so any release of the same minor will then do. */
async function served(name: string, range: string): Promise<string> {
  const { major, minor } = semver.minVersion(range)!;
  const version = (await newest(name, range)) ?? (await newest(name, `${major}.${minor}`));
  if (!version) throw new Error(`The registry has no ${name}@${range}.`);
  return version;
}

/** What `expo install` would choose for each package. */
async function pinsOf(expo: string): Promise<Ranges> {
  const cwd = await mkdtemp(join(tmpdir(), 'create-sheet-expo-'));
  try {
    const { stdout: tarball } = await execa('npm', ['pack', `expo@${expo}`, '--silent'], { cwd });
    const file = 'package/bundledNativeModules.json';
    return { ...JSON.parse((await execa('tar', ['-xzOf', tarball, file], { cwd })).stdout), expo };
  } finally {
    await rm(cwd, { recursive: true });
  }
}

/** The newest SDK, or `sdk`: its default template if that is published, or else a small app. */
export async function newestExpo(sdk = '*'): Promise<Recipe> {
  const expo = await newest('expo', sdk);
  if (!expo) throw new Error(`The registry has no Expo ${sdk}.`);
  const pins = await pinsOf(expo);
  const template = await newest('expo-template-default', String(semver.major(expo)));
  const spec = `expo-template-default@${template}`;

  // A new SDK's template may still pin release candidates.
  const names = template ? Object.keys(await view(spec, 'dependencies')) : ['expo', ...ROUTER_APP];
  const dependencies: Ranges = {};
  for (const name of names.filter((name) => name in pins)) {
    dependencies[name] = await served(name, pins[name]!);
  }
  if (template) return { template: { spec, folder: 'package' }, dependencies, files: EXPO_TYPES };
  const react = semver.parse(dependencies.react)!;
  const types = { '@types/react': `~${react.major}.${react.minor}.0`, typescript: '~6.0' };
  return routerApp(dependencies, types);
}

/** The newest community template, on the newest React Native. */
export async function newestBare(): Promise<Recipe> {
  const version: string = await view('react-native@latest', 'version');
  const { react } = await view(`react-native@${version}`, 'peerDependencies');
  const reactVersion = semver.minVersion(react)!.version;
  const tools = ['babel-preset', 'jest-preset', 'metro-config'];
  const inStep = async (name: string) => {
    const scoped = `@react-native/${name}`;
    return [scoped, await served(scoped, version)];
  };
  return {
    template: { spec: '@react-native-community/template@latest', folder: 'package/template' },
    dependencies: {
      ...Object.fromEntries([await inStep('new-app-screen')]),
      react: reactVersion,
      'react-native': version,
    },
    devDependencies: {
      ...Object.fromEntries(await Promise.all(tools.map(inStep))),
      '@types/react': `~${semver.major(reactVersion)}.${semver.minor(reactVersion)}.0`,
      'react-test-renderer': reactVersion,
    },
  };
}
