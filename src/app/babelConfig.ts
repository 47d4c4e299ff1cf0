import { posix } from 'node:path';
import { after, itemsOf } from '../code/literals.js';
import { isCode, tokensOf, type Token } from '../code/tokens.js';
import { firstFile, readCode } from './files.js';
import { readManifest } from './manifest.js';

const BABEL_CONFIGS = [
  ...['js', 'cjs', 'mjs', 'json', 'ts', 'cts'].map((extension) => `babel.config.${extension}`),
  ...['', '.js', '.cjs', '.mjs', '.json'].map((extension) => `.babelrc${extension}`),
];

/** A tool's config: a file of its own, or one `key` of package.json. */
export interface ToolConfig {
  readonly path: string;
  readonly key?: string;
  /** Its text, without comments. */
  readonly code: string;
}

export function findToolConfig(
  root: string,
  files: readonly string[],
  key: 'babel' | 'jest',
): ToolConfig | undefined {
  const path = firstFile(root, files);
  if (path) return { path, code: readCode(root, path) };
  const inManifest = readManifest(root)[key];
  return inManifest && { path: 'package.json', key, code: JSON.stringify(inManifest) };
}

export function findBabelConfig(root: string): ToolConfig | undefined {
  return findToolConfig(root, BABEL_CONFIGS, 'babel');
}

/** The folder in `'./folder'` and in `path.resolve(__dirname, 'folder')`. */
function folderIn(value: readonly Token[]): string | undefined {
  const [first] = value;
  if (first?.kind === 'string') return first.text.startsWith('.') ? first.text : undefined;
  const [folder, next] = after(value, '(', '__dirname', ',') ?? [];
  return folder?.kind === 'string' && next?.text === ')' ? folder.text : undefined;
}

/** The aliases of babel-plugin-module-resolver, in tsconfig's `prefix/*` form. */
export function babelAliases(root: string): (readonly [pattern: string, target: string])[] {
  const tokens = tokensOf(findBabelConfig(root)?.code ?? '');
  const plugin = tokens.findIndex(({ text }) => text.includes('module-resolver'));
  const aliases = plugin === -1 ? undefined : after(tokens.slice(plugin), 'alias', ':');

  return itemsOf(isCode(aliases?.[0], '{') ? aliases : []).flatMap(([key, , ...value]) => {
    const [name, target] = [key?.text, folderIn(value)];
    if (!name || !target) return [];
    if (!name.startsWith('^')) {
      return [
        [`${name}/*`, posix.join(target, '*')],
        [name, posix.join(target, '.')],
      ] as const;
    }
    // The one regular expression in common use: '^@/(.+)': './src/\\1'
    const prefix = /^\^([^\\()[\]|?*+]+)\(\.[+*]\)\$?$/.exec(name)?.[1];
    return prefix ? [[`${prefix}*`, posix.normalize(target.replace('\\\\1', '*'))] as const] : [];
  });
}
