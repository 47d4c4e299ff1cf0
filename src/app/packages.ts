import { join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import { ancestors, isFile } from './files.js';
import type { Lookup } from './lockfile.js';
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

/** An alias is locked as `other-name@1.2.3`, and a hand may have written the number 4.2. */
export function versionIn(value: unknown): string | undefined {
  const text = String(value).replace(/^.*[@/]/, '');
  return (/^\d+(\.\d+)?$/.test(text) ? minVersion(text)?.version : valid(text)) ?? undefined;
}

export interface Known {
  readonly version: string | undefined;
  /** Set while nothing has fixed the version, which is then the lowest in this range. */
  readonly openRange?: string;
}

/** What is installed, or else locked, or else allowed. */
export function knownVersion(root: string, name: string, specifier: string, locked: Lookup): Known {
  const range = rangeOf(root, name, specifier);
  // Where they disagree, package.json was changed and the next install will follow it.
  const isAllowed = (version: string | undefined): boolean =>
    !!version && (!range || satisfies(version, range, { includePrerelease: true }));

  const folder = installedFolder(root, name);
  const installed = folder && versionIn(readManifest(folder).version);
  if (isAllowed(installed)) return { version: installed };
  const version =
    specifier === '' ? undefined : locked(name, specifier).map(versionIn).find(isAllowed);
  if (version || !range) return { version };
  return { version: minVersion(range)?.version, openRange: range };
}
