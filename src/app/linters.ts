import { join } from 'node:path';
import { ancestors, firstFile, readText, withoutComments } from './files.js';
import { readManifest } from './manifest.js';
import { installedFolder } from './packages.js';
import type { App } from './types.js';
import { workspaceRoot } from './workspace.js';

const FLAT = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((end) => `eslint.config.${end}`);
const LEGACY = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((end) => `.eslintrc${end}`);

/** The app's folder, and those above it within its workspace. */
function configFolders(root: string): string[] {
  const folders = ancestors(root);
  return folders.slice(0, folders.indexOf(workspaceRoot(root) ?? root) + 1);
}

export interface EslintConfig {
  readonly isFlat: boolean;
  /** Its text, without comments. */
  readonly code: string;
}

export function findEslintConfig(root: string): EslintConfig | undefined {
  for (const folder of configFolders(root)) {
    const file = firstFile(folder, [...FLAT, ...LEGACY]);
    const code = file && withoutComments(readText(join(folder, file)) ?? '');
    if (file) return { isFlat: FLAT.includes(file), code: code ?? '' };
    const { eslintConfig } = readManifest(folder);
    if (eslintConfig) return { isFlat: false, code: JSON.stringify(eslintConfig) };
  }
  return undefined;
}

export const BIOME_CONFIGS = ['biome.json', 'biome.jsonc'];

/** The folders that hold a Biome config for the app, the nearest first. */
export function biomeFolders(root: string): string[] {
  return configFolders(root).filter((folder) => firstFile(folder, BIOME_CONFIGS));
}

/** The linters that the app lists and has set up, and that are not installed. */
export function absentLinters(app: App): string[] {
  const lacks = (name: string): boolean => app.has(name) && !installedFolder(app.root, name);
  return [
    lacks('eslint') && findEslintConfig(app.root) !== undefined && 'ESLint',
    lacks('@biomejs/biome') && biomeFolders(app.root).length > 0 && 'Biome',
  ].filter((name) => name !== false);
}
