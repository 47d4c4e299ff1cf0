import { readdirSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Host } from './copyHost.js';
import { expectClean } from './scenario.js';

export const PLATFORMS = ['ios', 'android'] as const;

const HERMESC = `node_modules/hermes-compiler/hermesc/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermesc`;

async function exportExpo(host: Host): Promise<Buffer[]> {
  await expectClean(host, 'expo', 'export', ...PLATFORMS.flatMap((name) => ['-p', name]));
  return PLATFORMS.map((platform) => {
    const folder = join(host.root, 'dist/_expo/static/js', platform);
    return readFileSync(join(folder, readdirSync(folder).find((n) => n.endsWith('.hbc')) ?? ''));
  });
}

/** What Gradle and Xcode run for a release build. */
async function bundleBare(host: Host): Promise<Buffer[]> {
  await mkdir(join(host.root, 'dist'));
  const bundles = [];
  for (const platform of PLATFORMS) {
    const script = `dist/${platform}.bundle`;
    const flags = ['--platform', platform, '--dev', 'false', '--minify', 'false'];
    const files = ['--entry-file', 'index.js', '--bundle-output', script];
    await expectClean(host, 'react-native', 'bundle', ...flags, ...files);
    await expectClean(host, HERMESC, '-w', '-emit-binary', '-out', `${script}.hbc`, script);
    bundles.push(readFileSync(join(host.root, `${script}.hbc`)));
  }
  return bundles;
}

/** The app's Hermes bytecode for each of `PLATFORMS`. */
export function bundle(host: Host): Promise<Buffer[]> {
  return host.name === 'bare87' ? bundleBare(host) : exportExpo(host);
}
