import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { describe, it } from 'vitest';
import { node24Bin, toolBin } from '../hosts/support/tools.js';
import { APP, BABEL, manifest, scratch, type Files } from './support/scratchApp.js';

const BLUR = '@react-native-community/blur';
const ADD_BLUR = ['add', 'filter', '--yes', '--no-tests', '--backdrop', 'blur'];

interface Manager {
  readonly command: string;
  readonly from: Record<string, string>;
  readonly lockfile: string;
  /** How the app names React Native, which is a small stand-in in the same workspace. */
  readonly link: string;
  readonly files?: Files;
}

const MANAGERS: Record<string, Manager> = {
  npm: { command: 'npm', from: {}, lockfile: 'package-lock.json', link: '*' },
  pnpm: {
    command: 'pnpm',
    from: { pnpm: '^10.0.0' },
    lockfile: 'pnpm-lock.yaml',
    link: 'workspace:*',
    files: { 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - packages/*\n' },
  },
  'Yarn 1': { command: 'yarn', from: { yarn: '^1.22.22' }, lockfile: 'yarn.lock', link: '*' },
  'Yarn 4': {
    command: 'yarn',
    from: { '@yarnpkg/cli-dist': '^4.9.0' },
    lockfile: 'yarn.lock',
    link: 'workspace:*',
    files: { '.yarnrc.yml': 'nodeLinker: node-modules\nenableTelemetry: false\n' },
  },
  Bun: { command: 'bun', from: { bun: '^1.3.0' }, lockfile: 'bun.lock', link: 'workspace:*' },
};

function workspace(link: string, reactNative: string): Files {
  const dependencies = { react: link, 'react-native': link };
  return {
    'package.json': { name: 'top', private: true, workspaces: ['apps/*', 'packages/*'] },
    'packages/react/package.json': { name: 'react', version: '19.2.3' },
    'packages/react-native/package.json': { name: 'react-native', version: reactNative },
    'apps/phone/package.json': manifest(dependencies, { version: '1.0.0' }),
    'apps/phone/babel.config.js': BABEL,
    'apps/phone/App.js': APP,
    'apps/phone/src/screens/Home.js': '',
  };
}

async function installedWorkspace({ command, from, link, files }: Manager, reactNative = '0.87.1') {
  const { stdout: registry } = await execa('npm', ['config', 'get', 'registry']);
  const env = {
    PATH: [await toolBin(command, from), await node24Bin(), process.env.PATH].join(delimiter),
    npm_config_registry: registry,
    npm_config_audit: 'false',
    YARN_NPM_REGISTRY_SERVER: registry,
    ...(from.yarn && { YARN_REGISTRY: registry }),
  };
  // With CI set, pnpm and Yarn refuse to change a lockfile in a plain install.
  const app = scratch({ ...workspace(link, reactNative), ...files }, { ...env, CI: 'true' });
  await execa(command, ['install'], {
    cwd: app.root,
    env: { ...env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' },
  });
  return app;
}

function lockfilesIn(root: string): string[] {
  return ['.', 'apps/phone'].flatMap((folder) =>
    readdirSync(join(root, folder)).filter((name) => /lock\b/.test(name)),
  );
}

describe.concurrent('a workspace', () => {
  it.for(Object.entries(MANAGERS))('gets its package from %s', async ([, manager], { expect }) => {
    const app = await installedWorkspace(manager);
    const report = await app.json(ADD_BLUR, 'apps/phone/src/screens');

    expect(report.error).toBeUndefined();
    expect(JSON.parse(app.read('apps/phone/package.json')).dependencies[BLUR]).toMatch(/^\^4\./);
    expect(lockfilesIn(app.root)).toEqual([manager.lockfile]);
    expect(app.read(manager.lockfile)).toContain(BLUR);
    expect(await app.json(['doctor'], 'apps/phone')).toMatchObject({ exitCode: 0, findings: [] });
  });

  it('is installed by doctor --fix', async ({ expect }) => {
    const files = workspace('*', '0.87.1');
    const dependencies = { react: '*', 'react-native': '*', [BLUR]: '^4.4.1' };
    const app = scratch({ ...files, 'apps/phone/package.json': manifest(dependencies) });
    await app.json(ADD_BLUR, 'apps/phone');

    expect((await app.json(['doctor'], 'apps/phone')).findings).toMatchObject([
      { code: 'not-installed' },
    ]);
    expect(await app.json(['doctor', '--fix'], 'apps/phone')).toMatchObject({ exitCode: 0 });
    expect(app.has(`node_modules/${BLUR}`)).toBe(true);
  });
});

describe.concurrent('an install that fails', () => {
  it('on a peer conflict gives the cause and the retry, and is not forced', async ({ expect }) => {
    const app = await installedWorkspace(MANAGERS.npm as Manager, '0.99.0');
    const before = ['apps/phone/package.json', 'package-lock.json'].map(app.read);
    const flags = ['--yes', '--no-tests', '--engine', 'reanimated'];
    const { exitCode, error } = await app.json(['add', 'filter', ...flags], 'apps/phone');

    expect(exitCode).toBe(1);
    expect(error?.message).toMatch(/ERESOLVE[^]*\n {2}npm install react-native-gesture-handler@/);
    expect(['apps/phone/package.json', 'package-lock.json'].map(app.read)).toEqual(before);
    expect((await app.json(['regenerate', '--check'], 'apps/phone')).exitCode).toBe(0);
  });

  it('for want of the package manager says so', async ({ expect }) => {
    const app = scratch({ ...workspace('*', '0.87.1'), 'bun.lock': '' }, { PATH: '' });
    const { exitCode, error } = await app.json(ADD_BLUR, 'apps/phone');

    expect(exitCode).toBe(1);
    expect(error?.message).toMatch(/bun, which is not on the PATH[^]*bun add/);
  });
});
