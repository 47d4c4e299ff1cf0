import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { ancestors, firstFile, isFile, readJson } from './files.js';

interface Tsconfig {
  extends: string | string[];
  references: { path?: string }[];
  compilerOptions: { baseUrl?: string; paths?: Record<string, string[]> };
}

interface PathOptions {
  readonly baseUrl?: string;
  readonly paths?: { readonly declaredIn: string; readonly map: Record<string, string[]> };
}

/** The `paths` of a tsconfig, with absolute targets. */
export type TsconfigPaths = readonly (readonly [pattern: string, target: string])[];

function findConfig(from: string, specifier: string): string | undefined {
  const isPath = specifier.startsWith('.') || isAbsolute(specifier);
  const places = isPath
    ? [resolve(from, specifier)]
    : ancestors(from).map((folder) => join(folder, 'node_modules', specifier));
  return places
    .flatMap((place) => [place, `${place}.json`, join(place, 'tsconfig.json')])
    .find(isFile);
}

/** A parent that cannot be found, such as a package not installed yet, adds nothing. */
function pathOptions(root: string, file: string, chain: readonly string[]): PathOptions {
  if (chain.includes(file)) return {};
  const config = readJson<Tsconfig>(file) ?? {};
  const folder = dirname(file);

  let options: PathOptions = {};
  for (const specifier of [config.extends ?? []].flat()) {
    const parent = findConfig(folder, String(specifier));
    if (parent) options = { ...options, ...pathOptions(root, parent, [...chain, file]) };
  }
  const { baseUrl, paths } = config.compilerOptions ?? {};
  if (typeof baseUrl === 'string')
    options = { ...options, baseUrl: absolute(root, folder, baseUrl) };
  if (paths) options = { ...options, paths: { declaredIn: folder, map: paths } };
  return options;
}

function absolute(root: string, base: string, path: string): string {
  return resolve(
    base,
    path.replaceAll('\\', '/').replace('${configDir}', () => root),
  );
}

function pathsOf(root: string, file: string): TsconfigPaths {
  const { baseUrl, paths } = pathOptions(root, file, []);
  const mapped = Object.entries(paths?.map ?? {}).flatMap(([pattern, targets]) =>
    [targets].flat().map((target) => {
      const base = baseUrl ?? paths?.declaredIn ?? root;
      return [pattern, absolute(root, base, String(target))] as const;
    }),
  );
  return baseUrl ? [...mapped, ['*', join(baseUrl, '*')]] : mapped;
}

/** The import aliases of the app's tsconfig or jsconfig, and of the configs that it references. */
export function tsconfigPaths(root: string): TsconfigPaths {
  const name = firstFile(root, ['tsconfig.json', 'jsconfig.json']);
  if (!name) return [];
  const file = join(root, name);
  const referenced = [readJson<Tsconfig>(file)?.references ?? []]
    .flat()
    .flatMap((reference) => findConfig(root, resolve(root, String(reference?.path))) ?? [])
    // A reference to another package brings that package's aliases, which mean nothing here.
    .filter((config) => basename(config) !== 'tsconfig.json' || !isPackage(dirname(config)));
  return [file, ...referenced].flatMap((config) => pathsOf(root, config));
}

function isPackage(folder: string): boolean {
  return isFile(join(folder, 'package.json'));
}
