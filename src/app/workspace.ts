import { join } from 'node:path';
import { ancestors, isFile, readText } from './files.js';
import { readManifest, type Catalogs } from './manifest.js';
import { parseYaml } from './yaml.js';

/** The root of the monorepo that `folder` is in, which may be `folder` itself. */
export function workspaceRoot(folder: string): string | undefined {
  return ancestors(folder).find(
    (each) => isFile(join(each, 'pnpm-workspace.yaml')) || readManifest(each).workspaces,
  );
}

/** The range that `catalog:<catalog>` stands for, in a pnpm, Yarn or Bun workspace. */
export function catalogRange(folder: string, catalog: string, name: string): string | undefined {
  const root = workspaceRoot(folder) ?? folder;
  const manifest = readManifest(root);
  const inYaml = ['pnpm-workspace.yaml', '.yarnrc.yml'].map((file) =>
    parseYaml<Catalogs>(readText(join(root, file))),
  );
  const named = catalog || 'default';
  return [...inYaml, { ...manifest, ...manifest.workspaces }]
    .flatMap((each) => [each.catalogs?.[named], named === 'default' ? each.catalog : undefined])
    .map((ranges) => ranges?.[name])
    .find((range) => typeof range === 'string');
}
