import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { copyHost, type Host } from './copyHost.js';
import { BLANK_APP, type HostName } from './recipes.js';

const ROUTER = /^(expo-(router|linking|constants)|react-native-screens|@react-navigation\/.*)$/;
const ENTRY = `import { registerRootComponent } from 'expo';

import App from './App';

registerRootComponent(App);
`;

/** The text of a package.json that lists no router, so that the kit imports none. */
export function manifestWithoutRouter(text: string): string {
  const manifest = JSON.parse(text);
  const kept = Object.entries(manifest.dependencies).filter(([name]) => !ROUTER.test(name));
  return JSON.stringify({ ...manifest, main: 'index.js', dependencies: Object.fromEntries(kept) });
}

/** A copy of a host as a blank app, with `App.tsx` in place of its routes. */
export async function copyWithoutRouter(name: HostName, label: string): Promise<Host> {
  const host = await copyHost(name, label);
  await rm(join(host.root, 'src'), { recursive: true });
  await rm(join(host.root, 'node_modules/expo-router'), { recursive: true });
  await host.write('package.json', manifestWithoutRouter(await host.read('package.json')));
  await host.write('index.js', ENTRY);
  await host.write('App.tsx', BLANK_APP);
  return host;
}
