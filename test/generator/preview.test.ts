import * as fs from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { BIN, COMPONENT, scratchFolder, TestApp } from './support/TestApp.js';

const PACKAGES = {
  expo: '57.0.0',
  react: '19.2.3',
  'react-dom': '19.2.3',
  'react-native': '0.86.3',
  'react-native-web': '0.21.0',
  'react-native-safe-area-context': '5.7.0',
};
const NEEDED = ['assets/logo@2x.png', 'src/rows.json', 'src/intro.lottie', 'tokens.yaml', 'api.ts'];
const PRIVATE = [
  'release.keystore',
  'builds/app.apk',
  'credentials.json',
  'api.json',
  'functions/account.json',
  '.env.production',
  '.npmrc',
  '../upload.jks',
  '../.env',
];
const ENV = `EXPO_TOKEN=secret
HOST=example.test
export EXPO_PUBLIC_API="https://\${HOST}"
SIGNING_KEY="secret
EXPO_PUBLIC_LOOKALIKE=secret"
MAP_STYLE=dark
`;

const app = new TestApp(join(scratchFolder(), 'mono/app'));

beforeAll(async () => {
  fs.cpSync(TestApp.create({ dependencies: PACKAGES }).root, app.root, { recursive: true });
  await app.succeed('add', 'filter', '--no-tests', '--no-wire');
  app.write('../package.json', '{ "workspaces": ["app"] }');
  for (const [name, version] of Object.entries(PACKAGES))
    app.write(`node_modules/${name}/package.json`, JSON.stringify({ name, version }));
  const standIn = fs.readFileSync(new URL('./support/expoStandIn.cjs', import.meta.url));
  app.write('node_modules/expo/bin/cli', standIn);

  for (const path of [...NEEDED, ...PRIVATE]) app.write(path, 'secret');
  app.write('.env', ENV);
  app.write('functions/index.js', "require('./account.json', process.env.SIGNING_KEY);");
  app.write('tailwind.config.js', "read(join(__dirname, 'tokens.yaml'));");
  app.write('api.ts', "import { MAP_STYLE } from '@env'; import './src/rows';");
  app.append(COMPONENT, "import '../../../../api';\nrequire('../../../intro.lottie');\n");
});

/** Starts a preview, and waits until its first build is under way. */
async function building(temporary: string, ...args: string[]) {
  const earlier = fs.readdirSync(temporary);
  const env = { TMPDIR: temporary, TEMP: temporary };
  const options = { cwd: app.root, env, reject: false };
  const run = execa(process.execPath, [BIN, ...args, 'preview', '--no-open'], options);
  onTestFinished(async () => void (run.kill(), await run));
  const copy = () =>
    fs
      .readdirSync(temporary)
      .filter((name) => !earlier.includes(name))
      .map((name) => new TestApp(join(temporary, name, 'app')))
      .find((each) => each.has('building'));
  await expect.poll(() => copy() ?? run.exitCode, { timeout: 60_000 }).not.toBeNull();
  expect(run.exitCode).toBeNull();
  return { run, copy: copy() as TestApp };
}

it('copies only what Metro needs, and clears the copy of a run that was killed', async () => {
  const temporary = scratchFolder();
  const killed = await building(temporary);
  expect([...NEEDED, ...PRIVATE].filter((path) => killed.copy.has(path))).toEqual(NEEDED);
  expect(killed.copy.read('.env')).toBe(
    'HOST=example.test\nexport EXPO_PUBLIC_API="https://${HOST}"\nMAP_STYLE=dark\n',
  );

  const living = await building(temporary);
  killed.run.kill('SIGKILL');
  await killed.run;
  const ofOldRelease = join(temporary, 'create-sheet-preview-aB3dE9');
  fs.mkdirSync(ofOldRelease);
  fs.utimesSync(ofOldRelease, 0, 0);

  await building(temporary);
  expect([killed.copy.has(''), fs.existsSync(ofOldRelease)]).toEqual([false, false]);
  expect([living.copy.has(''), app.has('node_modules/expo/bin/cli')]).toEqual([true, true]);
});

it('takes a flag before its name, and ends quietly on Ctrl-C in the first build', async () => {
  const temporary = scratchFolder();
  const { run } = await building(temporary, '--port', '0');
  run.kill('SIGINT');

  expect(await run).toMatchObject({ exitCode: 0, stderr: '' });
  expect(fs.readdirSync(temporary)).toEqual([]);
});
