import { join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import { ancestors, isFile } from './files.js';
import { readManifest } from './manifest.js';
import { catalogRange } from './workspace.js';

/** Where Node would find the package from `root`, hoisted or not. */
export function installedFolder(root: string, name: string): string | undefined {
  return ancestors(root)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => isFile(join(folder, 'package.json')));
}

/** The semver range inside a dependency's specifier, if it has one that says anything. */
function rangeOf(root: string, name: string, specifier: string): string | undefined {
  const resolved = specifier.startsWith('catalog:')
    ? catalogRange(root, specifier.slice('catalog:'.length), name)
    : specifier;
  const range = validRange(
    resolved?.replace(/^(?:workspace:|npm:(?:.+@)?|patch:.+?@(?:npm%3A)?)([^#]*).*$/, '$1'),
  );
  return range && range !== '*' ? range : undefined;
}

export function versionOf(root: string, name: string, specifier = ''): string | undefined {
  const folder = installedFolder(root, name);
  const installed = folder && readManifest(folder).version;
  const range = rangeOf(root, name, specifier);
  if (!range) return installed;
  // Where the two disagree, package.json was changed and the next install will follow it.
  if (installed && satisfies(installed, range, { includePrerelease: true })) return installed;
  return minVersion(range)?.version;
}
