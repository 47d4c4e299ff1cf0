import { join } from 'node:path';
import { ancestors, isFile, readText } from './files.js';
import { readManifest, type Catalogs } from './manifest.js';
import { yamlValue } from './yaml.js';

/** The root of the monorepo that `folder` is in, which may be `folder` itself. */
export function workspaceRoot(folder: string): string | undefined {
  return ancestors(folder).find(
    (each) => isFile(join(each, 'pnpm-workspace.yaml')) || readManifest(each).workspaces,
  );
}

/** The range that `catalog:<catalog>` stands for, in a pnpm, Yarn or Bun workspace. */
export function catalogRange(folder: string, catalog: string, name: string): string | undefined {
  const root = workspaceRoot(folder) ?? folder;
  const named = catalog || 'default';

  const yaml = ['pnpm-workspace.yaml', '.yarnrc.yml']
    .map((file) => readText(join(root, file)) ?? '')
    .join('\n');
  const manifest = readManifest(root);
  const json: Catalogs = { ...manifest, ...manifest.workspaces };

  const inNamed = yamlValue(yaml, ['catalogs', named, name]) ?? json.catalogs?.[named]?.[name];
  if (named !== 'default') return inNamed;
  return inNamed ?? yamlValue(yaml, ['catalog', name]) ?? json.catalog?.[name];
}
