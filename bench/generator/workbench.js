// @ts-check
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'create-sheet-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const newFolder = () => fs.mkdtempSync(join(scratch, 'run-'));

/**
 * @param {string} root
 * @param {Record<string, string>} files
 */
export function writeFiles(root, files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
  return root;
}

/**
 * @param {string} cwd
 * @param {string[]} args
 */
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, encoding: 'utf8' });

export function packCreateSheet() {
  const folder = newFolder();
  npm(REPOSITORY, 'pack', '--pack-destination', folder);
  return join(folder, fs.readdirSync(folder)[0] ?? '');
}

/**
 * Installs a tool alone, as npx does.
 * @param {string} name
 * @param {string} specifier
 */
export function installTool(name, specifier) {
  const root = writeFiles(newFolder(), { 'package.json': '{}' });
  npm(root, 'install', specifier, '--no-audit', '--no-fund');

  const modules = join(root, 'node_modules');
  /** @param {string} path */
  const read = (path) => JSON.parse(fs.readFileSync(join(modules, path), 'utf8'));
  const { bin, version } = read(`${name}/package.json`);
  const bytes = fs
    .readdirSync(modules, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, entry) => sum + fs.statSync(join(entry.parentPath, entry.name)).size, 0);
  return {
    version,
    bin: join(modules, name, bin[name] ?? bin),
    packages: Object.keys(read('.package-lock.json').packages).length,
    megabytes: bytes / 1e6,
  };
}

/**
 * A TypeScript app with its test set-up and `size` source files.
 * @param {number} size
 * @param {Record<string, string>} extra
 */
export function newApp(size = 0, extra = {}) {
  const manifest = {
    name: 'app',
    dependencies: { react: '19.2.3', 'react-native': '0.87.0' },
    devDependencies: { jest: '29.7.0', '@testing-library/react-native': '13.3.0' },
  };
  const screens = Array.from({ length: size }, (_, index) => [
    `src/feature${index % 50}/Screen${index}.tsx`,
    `import { Text } from 'react-native';\n\nexport const Screen${index} = () => <Text>${index}</Text>;\n`,
  ]);
  return writeFiles(newFolder(), {
    'package.json': JSON.stringify(manifest),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'jest.config.js': "module.exports = { preset: '@react-native/jest-preset' };\n",
    'App.tsx':
      "import { View } from 'react-native';\n\nexport default function App() {\n  return <View />;\n}\n",
    ...Object.fromEntries(screens),
    ...extra,
  });
}

/** @param {string} app */
export function copyOf(app) {
  const copy = newFolder();
  fs.cpSync(app, copy, { recursive: true });
  return copy;
}
