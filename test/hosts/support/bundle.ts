import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Host } from './copyHost.js';
import { run } from './run.js';

export type Platform = 'ios' | 'android';

/**
 * Leaves out the minifier and Hermes's optimiser, which are a third of an export.
 * Metro keys its cache by these flags, so exports share work only if they pass the same ones.
 */
export const QUICK_EXPORT = ['export', '--no-minify', '--no-bytecode'];

const COMPILERS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'osx-bin/hermesc',
  win32: 'win64-bin/hermesc.exe',
};
const HERMESC = `hermesc/${COMPILERS[process.platform] ?? 'linux64-bin/hermesc'}`;

export function isBytecode(file: Buffer): boolean {
  return file.subarray(0, 8).toString('hex') === 'c61fbc03c103191f';
}

export function hermescOf(root: string): string {
  const hermesc = ['hermes-compiler', 'react-native/sdks']
    .map((folder) => join(root, 'node_modules', folder, HERMESC))
    .find((path) => existsSync(path));
  if (!hermesc) throw new Error(`${root} has no Hermes compiler.`);
  return hermesc;
}

/** A bundle as bytecode, from the app's own Hermes compiler. */
async function compile(root: string, script: string): Promise<Buffer> {
  await run(root, hermescOf(root), ['-w', '-O0', '-emit-binary', '-out', `${script}.hbc`, script]);
  return readFileSync(`${script}.hbc`);
}

/** The bytecode of an Expo app that has been exported. */
export function compileExport(root: string, platform: Platform): Promise<Buffer> {
  const folder = join(root, 'dist/_expo/static/js', platform);
  const script = readdirSync(folder).find((name) => name.endsWith('.js'));
  return compile(root, join(folder, script ?? ''));
}

/** What Gradle and Xcode run for a release build. */
async function bundleBare(host: Host, platform: Platform): Promise<Buffer> {
  await mkdir(join(host.root, 'dist'));
  const script = join(host.root, `dist/${platform}.bundle`);
  const flags = ['--platform', platform, '--dev', 'false', '--minify', 'false'];
  const files = ['--entry-file', 'index.js', '--bundle-output', script];
  await host.run('react-native', ['bundle', ...flags, ...files]);
  return compile(host.root, script);
}

/** The app's Hermes bytecode. */
export async function bundle(host: Host, platform: Platform): Promise<Buffer> {
  if (host.name === 'bare87') return bundleBare(host, platform);
  await host.run('expo', [...QUICK_EXPORT, '-p', platform]);
  return compileExport(host.root, platform);
}
