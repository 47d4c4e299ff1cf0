import { existsSync } from 'node:fs';
import { cp, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { generate, KINDS } from '../../browser/support/sheets.js';
import { cached, copyHost, fingerprint, installHost, recipes } from '../../hosts/support/index.js';
import type { Host, HostName } from '../../hosts/support/index.js';
import { bundle } from '../build/bundle.js';
import type { Platform } from '../device.js';

const SOURCES = [
  'test/phone/build',
  'test/phone/fixtures',
  'test/phone/support/buildLab.ts',
  'test/browser/fixtures',
  'test/browser/support/sheets.ts',
];
const PLATFORMS: Platform[] = ['ios', 'android'];

const here = (path: string) => new URL(path, import.meta.url);

/** Lets tests set the insets in a host where the kit guesses them. */
async function withoutSafeArea(lab: string): Promise<Record<string, string>> {
  const kit = join(lab, 'sheets/kit');
  await rename(join(kit, 'insets.js'), join(kit, 'generatedInsets.js'));
  await rename(join(lab, 'insets.js'), join(kit, 'insets.js'));
  return { 'react-native-safe-area-context': join(lab, 'noSafeArea.js') };
}

async function build(app: Host, folder: string): Promise<void> {
  const host = await installHost(app.name);
  const has = (name: string) => existsSync(join(host, 'node_modules', name));
  const lab = join(app.root, 'src/lab');
  const { flash, ...kinds } = KINDS;

  await generate(app, 'src/lab', has('@shopify/flash-list') ? KINDS : kinds, ['--no-wire']);
  await cp(here('../fixtures'), lab, { recursive: true });
  for (const file of ['Lab.jsx', 'scenes.jsx']) {
    await cp(here(`../../browser/fixtures/${file}`), join(lab, file));
  }
  const alias = has('react-native-safe-area-context') ? {} : await withoutSafeArea(lab);
  for (const platform of PLATFORMS) {
    const outfile = join(folder, `${platform}.js`);
    await bundle({ host: app.root, cache: `${host}.phone`, app: join(lab, 'App.jsx'), platform, outfile, alias });
  }
  await app.remove();
}

/** The lab's bundle. It is built once for each state of its sources. */
export async function buildLab(name: HostName, platform: Platform): Promise<Script> {
  const recipe = [await fingerprint(SOURCES), recipes[name]];
  const folder = await cached(`phone-${name}`, recipe, async (target) =>
    build(await copyHost(name, 'phone'), target),
  );
  const filename = join(folder, `${platform}.js`);
  return new Script(await readFile(filename, 'utf8'), { filename });
}
