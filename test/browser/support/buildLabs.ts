import { cp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyHost } from '../../hosts/support/index.js';
import { generate, KINDS } from './sheets.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const ENTRY = `import { GestureHandlerRootView } from 'react-native-gesture-handler';
import { Lab } from 'LAB';

export default function App() {
  return <GestureHandlerRootView><Lab /></GestureHandlerRootView>;
}
`;

export function labFolder(host) {
  return join(tmpdir(), 'create-sheet-labs', host);
}

async function buildLab(name) {
  const host = await copyHost(name, 'lab');
  const hasRouter = name === 'expo57';
  await generate(host, 'src/lab', hasRouter ? { ...KINDS, blur: { backdrop: 'blur' } } : KINDS, [
    '--no-wire',
  ]);
  for (const file of ['Lab.jsx', 'scenes.jsx']) {
    await host.write(`src/lab/${file}`, await readFile(new URL(file, FIXTURES), 'utf8'));
  }
  if (hasRouter) {
    await rm(join(host.root, 'src/app'), { recursive: true });
    await cp(new URL('routes', FIXTURES), join(host.root, 'src/app'), { recursive: true });
  } else {
    await host.write('App.tsx', ENTRY.replace('LAB', './src/lab/Lab'));
  }
  await host.run('expo', ['export', '--platform', 'web']);
  await rm(labFolder(name), { recursive: true, force: true });
  await cp(join(host.root, 'dist'), labFolder(name), { recursive: true });
  await host.remove();
}

/** Bundles the lab once in each host. `LABS=expo59` rebuilds one only, and `LABS=` none. */
export default async function setup() {
  const names = (process.env.LABS ?? 'expo57,expo59').split(',').filter(Boolean);
  await Promise.all(names.map(buildLab));
}
