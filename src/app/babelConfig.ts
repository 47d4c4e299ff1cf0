import { join, posix } from 'node:path';
import { firstFile, readText, withoutComments } from './files.js';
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
  if (path) return { path, code: withoutComments(readText(join(root, path)) ?? '') };
  const inManifest = readManifest(root)[key];
  return inManifest && { path: 'package.json', key, code: JSON.stringify(inManifest) };
}

export function findBabelConfig(root: string): ToolConfig | undefined {
  return findToolConfig(root, BABEL_CONFIGS, 'babel');
}

// `name: './folder'` or `name: path.resolve(__dirname, 'folder')`
const ALIAS =
  /(?:['"]([^'"]+)['"]|([\w$]+))\s*:\s*(?:['"](\.[^'"]*)['"]|[\w.]+\(\s*__dirname,\s*['"]([^'"]+)['"]\s*\))/g;

/** The aliases of babel-plugin-module-resolver, in tsconfig's `prefix/*` form. */
export function babelAliases(root: string): (readonly [pattern: string, target: string])[] {
  const code = findBabelConfig(root)?.code ?? '';
  const block = /module-resolver[^]*?\balias['"]?\s*:\s*\{([^}]*)\}/.exec(code)?.[1] ?? '';

  return [...block.matchAll(ALIAS)].flatMap(([, quoted, bare, literal, joined]) => {
    const name = quoted ?? bare ?? '';
    const target = literal ?? joined ?? '';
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
