// Packages cannot import from an app, and two modules would not share a provider. So where several
// use the library, the module becomes a package of the workspace and takes the library's place.
import { join, posix } from 'node:path';
import { isFile, isFolder, readJson, relativePath } from '../app/files.js';
import { declaredRanges, readManifest } from '../app/manifest.js';
import { FLASH_LIST, GESTURE_HANDLER, REANIMATED, WORKLETS } from '../app/packageNames.js';
import type { App } from '../app/types.js';
import { fittingRange, isIn, plannedVersion } from '../app/versions.js';
import { CONFIG } from '../files/paths.js';
import { formatterOf, openProject, type Project } from '../plan/project.js';
import { GORHOM_FOLDER } from '../store/Store.js';
import { findingAtKey } from './dependency.js';
import type { Finding } from './served.js';
import type { Workspace } from './Workspace.js';

const FOLDER_NAMES = ['bottom-sheet', 'gorhom-sheet'];
const DIR = 'src';
const REQUIRED_PEERS = ['react', 'react-native', GESTURE_HANDLER, REANIMATED];
/** The kit has code for each of these, if its package lists it. */
const OTHER_PEERS = [FLASH_LIST, 'react-native-safe-area-context', 'react-native-web'];

const TSCONFIG = {
  compilerOptions: {
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

export interface SharedPackage {
  readonly name: string;
  /** From the app. */
  readonly folder: string;
  readonly exists: boolean;
}

/** The package that an earlier run made for this app. */
export function earlierPackage(workspace: Workspace): SharedPackage | undefined {
  const folder = [...workspace.reachedFrom('.')].find(
    (each) =>
      FOLDER_NAMES.includes(posix.basename(each)) &&
      readJson<{ gorhom: number }>(join(workspace.root, each, CONFIG))?.gorhom,
  );
  const name = folder && workspace.manifestOf(folder).name;
  return folder && name ? { name, folder, exists: true } : undefined;
}

/** A free place beside the packages that use the library, in their scope. */
export function newPackage(workspace: Workspace, users: readonly string[]): SharedPackage {
  const { root, top } = workspace;
  const libraries = users.filter((user) => user !== top && workspace.dependentsOf(user).length > 1);
  const [neighbour = posix.join(top, 'packages/ui')] = libraries;
  const names = [...libraries, ...users, '.'].map((user) => workspace.manifestOf(user).name ?? '');
  const scope = names.map((name) => /^@[^/]+\//.exec(name)?.[0]).find(Boolean) ?? '@workspace/';
  const named = (base: string): SharedPackage => ({
    name: scope + base,
    folder: relativePath(root, join(root, neighbour, '..', base)),
    exists: false,
  });
  const isFree = ({ name, folder }: SharedPackage): boolean =>
    !isFolder(join(root, folder)) && workspace.folderOf(name) === undefined;
  return FOLDER_NAMES.map(named).find(isFree) ?? named(FOLDER_NAMES[0] ?? '');
}

export function placeFindings(
  project: Project,
  workspace: Workspace,
  shared: SharedPackage,
): Finding[] {
  const { name, folder, exists } = shared;
  const inYaml = posix.join(workspace.top, 'pnpm-workspace.yaml');
  const list = isFile(join(workspace.root, inYaml))
    ? inYaml
    : posix.join(workspace.top, 'package.json');
  const at = (problem: string, step: string): Finding[] => [
    findingAtKey(project, list, 'workspaces', problem, step),
  ];
  if (exists) return [];
  if (isFolder(join(workspace.root, folder)) || workspace.folderOf(name) !== undefined) {
    return at(
      `migrate needs to create the package ${name} in ${folder}, but that name or folder is taken.`,
      'Rename your package or folder.',
    );
  }
  if (workspace.includes(folder)) return [];
  return at(
    'Several packages use the library, so migrate needs to create a shared workspace package.',
    `Add "${workspace.fromTop(folder)}" to the workspace's list of packages.`,
  );
}

/** The app's own ranges, so that both get the same copy of each. */
function rangesOf(app: App, names: readonly string[]): Record<string, string> {
  const declared = declaredRanges(readManifest(app.root));
  const rangeOf = (name: string): string => {
    const range = declared.get(name) ?? fittingRange(app, name);
    // A patch or a URL is no range for a peer.
    return /^(catalog:|[\d^~<>=*])/.test(range) ? range : (app.version(name) ?? '*');
  };
  return Object.fromEntries(names.toSorted().map((name) => [name, rangeOf(name)]));
}

function filesOf(app: App, name: string, peers: readonly string[]): Record<string, string> {
  const isTyped = app.language === 'ts';
  const passOn = (from: string): string =>
    `export * from '${from}';\nexport { default } from '${from}';\n`;
  const manifest = {
    name,
    version: '0.0.0',
    private: true,
    main: `index.${app.language}`,
    peerDependencies: rangesOf(app, peers),
    devDependencies: app.has('@types/react') ? rangesOf(app, ['@types/react']) : undefined,
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...(isTyped && { 'tsconfig.json': `${JSON.stringify(TSCONFIG, null, 2)}\n` }),
    [`index.${app.language}`]: passOn(`./${DIR}/${GORHOM_FOLDER}`),
    [`mock.${app.language}`]: passOn(`./${DIR}/${GORHOM_FOLDER}/mock`),
  };
}

/** The package as a project, with its first files drafted. Later runs in it read it the same way. */
export async function draftPackage(
  { app, warnings }: Project,
  shared: SharedPackage,
): Promise<Project> {
  const worklets = isIn(plannedVersion(app, REANIMATED), '>=4') ? [WORKLETS] : [];
  const peers = [...REQUIRED_PEERS, ...worklets, ...OTHER_PEERS.filter((name) => app.has(name))];
  const asApp: App = {
    ...app,
    root: join(app.root, shared.folder),
    kind: 'bare',
    defaultDir: DIR,
    routesDir: undefined,
    has: (name) => peers.includes(name),
  };
  const project = { ...openProject({}, asApp), warnings };
  const formatter = await formatterOf(project);
  for (const [path, text] of Object.entries(filesOf(app, shared.name, peers))) {
    const formatted = await formatter.keepFormatted(path, undefined, text);
    project.draft.write(path, await formatter.keepLinted(path, undefined, formatted));
  }
  return project;
}
