import { dirname, join } from 'node:path';
import { oncePer } from '../code/oncePer.js';
import { ancestors, firstFile, isFile, readText, relativePath, withoutComments } from './files.js';
import { readManifest } from './manifest.js';
import { installedFolder } from './packages.js';
import type { App } from './types.js';
import { workspaceRoot } from './workspace.js';

const FLAT = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((end) => `eslint.config.${end}`);
const LEGACY = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((end) => `.eslintrc${end}`);
const BIOME = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'];

/** The app's folder, and those above it within its workspace. */
function configFolders(root: string): string[] {
  const folders = ancestors(root);
  return folders.slice(0, folders.indexOf(workspaceRoot(root) ?? root) + 1);
}

export interface EslintConfig {
  /** From the app. */
  readonly path: string;
  readonly isFlat: boolean;
  /** Its text, without comments. */
  readonly code: string;
}

export function findEslintConfig(root: string): EslintConfig | undefined {
  for (const folder of configFolders(root)) {
    const file = firstFile(folder, [...FLAT, ...LEGACY]);
    const path = relativePath(root, join(folder, file ?? 'package.json'));
    const code = file
      ? withoutComments(readText(join(folder, file)) ?? '')
      : JSON.stringify(readManifest(folder).eslintConfig);
    if (code !== undefined) return { path, isFlat: FLAT.includes(file ?? ''), code };
  }
  return undefined;
}

/** The Biome configs above the app's files, the nearest first. */
export function biomeConfigs(root: string): string[] {
  return configFolders(root).flatMap((folder) => {
    const file = firstFile(folder, BIOME);
    return file ? join(folder, file) : [];
  });
}

/** The nearest config of Oxlint or Oxfmt. */
export function oxConfig(root: string, tool: 'oxlint' | 'oxfmt'): string | undefined {
  const names = [`.${tool}rc.json`, `.${tool}rc.jsonc`, `${tool}.config.ts`];
  return configFolders(root)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(isFile);
}

/** The linters that the app lists and has set up, and that are not installed. */
export const absentLinters = oncePer((app: App): string[] => {
  const lacks = (name: string): boolean => app.has(name) && !installedFolder(app.root, name);
  // These two are mostly listed by the workspace's root.
  const lacksOx = (name: 'oxlint' | 'oxfmt'): boolean => {
    const config = oxConfig(app.root, name);
    const isListed = !!config && !!readManifest(dirname(config)).devDependencies?.[name];
    return isListed && !installedFolder(app.root, name);
  };
  return [
    lacks('eslint') && findEslintConfig(app.root) !== undefined && 'ESLint',
    lacks('@biomejs/biome') && biomeConfigs(app.root).length > 0 && 'Biome',
    lacksOx('oxlint') && 'Oxlint',
    lacksOx('oxfmt') && 'Oxfmt',
  ].filter((name) => name !== false);
});
