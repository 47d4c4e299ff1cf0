// @ts-check
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../../test/hosts/support/cache.js';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'create-sheet-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => fs.mkdtempSync(join(scratch, 'run-'));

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
 * An app template from npm, as it comes, installed once and kept.
 * @param {string} specifier
 */
export async function installTemplate(specifier) {
  const folder = await cached('bench-template', specifier, async (cwd) => {
    const tarball = npm(cwd, 'pack', specifier).trim();
    execFileSync('tar', ['-xzf', tarball], { cwd });
    npm(join(cwd, 'package'), 'install', '--no-audit', '--no-fund', '--prefer-offline');
  });
  return join(folder, 'package');
}

/**
 * A copy that shares the app's node_modules.
 * @param {string} app
 */
export function copyOf(app) {
  const copy = newFolder();
  fs.cpSync(app, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  fs.symlinkSync(
    fs.realpathSync(join(app, 'node_modules')),
    join(copy, 'node_modules'),
    'junction',
  );
  return copy;
}
