import { join, posix } from 'node:path';
import { relativePath, sourceFiles } from '../app/files.js';
import { declaredRanges, readManifest } from '../app/manifest.js';
import { workspaceRoot } from '../app/workspace.js';
import { filesUnder, isSource } from '../files/paths.js';
import { appSources, modulesIn, resolverOf } from '../plan/imports/appImports.js';
import type { Project } from '../plan/project.js';
import { GORHOM, type Finding } from './served.js';
import { findingAt, usesIn, type SourceFile, type Use } from './uses.js';

const NOT_SOURCE = /(^|\/)(node_modules|\.[^/]*|ios|android|dist|build|web-build|coverage)$/;

export interface OwnFiles {
  readonly files: readonly SourceFile[];
  /** Each use in a package that shares a bundle, or the library's install, with the app. */
  readonly findings: readonly Finding[];
  readonly warnings: readonly string[];
}

/** The packages of a workspace, by their folders from the app. The app's is `.`. */
class Packages {
  readonly #ranges = new Map<string, ReadonlyMap<string, string>>();
  readonly #byName = new Map<string, string>();

  constructor(root: string, folders: readonly string[]) {
    for (const folder of folders) {
      const manifest = readManifest(join(root, folder));
      this.#ranges.set(folder, declaredRanges(manifest));
      if (manifest.name) this.#byName.set(manifest.name, folder);
    }
  }

  listsLibrary(folder: string): boolean {
    return this.#ranges.get(folder)?.has(GORHOM) ?? false;
  }

  /** Empty for a file outside the app that is in no package of the workspace. */
  ownerOf(path: string): string {
    const folder = posix.dirname(path);
    if (this.#ranges.has(folder)) return folder;
    return folder.endsWith('..') || folder === path ? '' : this.ownerOf(folder);
  }

  dependsOn(from: string, to: string, seen = new Set<string>()): boolean {
    if (from === to || seen.has(from)) return from === to;
    seen.add(from);
    return [...(this.#ranges.get(from)?.keys() ?? [])].some((name) => {
      const folder = this.#byName.get(name);
      return folder !== undefined && this.dependsOn(folder, to, seen);
    });
  }
}

function findingFor(packages: Packages, use: Use): Finding {
  const owner = packages.ownerOf(use.path);
  const at = (problem: string, step: string): Finding =>
    findingAt(use, use.imports[0]?.start ?? 0, problem, step);
  if (!owner) return at("This use is outside the app's folder.", 'Move the file into the app.');
  return at(
    `This use is in another package, ${owner}, which cannot import from the app's folder.`,
    packages.dependsOn(owner, '.')
      ? 'Re-export what it needs from this package, and import it from here in place of the library.'
      : `Move the file into the app. Or let ${owner} re-export all that the app needs, import that in the app, and run migrate there.`,
  );
}

/** The files outside the app that it imports by a path or an alias, at any depth. */
function importedFromOutside(project: Project, inside: readonly SourceFile[]): string[] {
  const resolve = resolverOf(project);
  const importedBy = ({ path, text }: SourceFile): string[] =>
    modulesIn(resolve, path, text)
      .filter((module) => module.startsWith('../') && !module.includes('/node_modules/'))
      .flatMap((module) => sourceFiles(project.app.root, module));
  const paths = new Set(inside.flatMap(importedBy));
  for (const path of paths)
    for (const next of importedBy({ path, text: project.draft.skim(path) })) paths.add(next);
  return [...paths];
}

/** Tells the app's files from those of the other packages in its workspace or its folder. */
export function ownFilesOf(project: Project): OwnFiles {
  const { root } = project.app;
  const top = workspaceRoot(root) ?? root;
  const paths = filesUnder(top, '', (folder) => NOT_SOURCE.test(folder)).map((path) =>
    relativePath(root, join(top, path)),
  );
  const folders = paths
    .filter((path) => posix.basename(path) === 'package.json')
    .map(posix.dirname);
  const packages = new Packages(root, folders);

  // A package.json inside the app may only give a folder an import name.
  const isOwn = ({ path }: SourceFile): boolean =>
    packages.ownerOf(path) === '.' || !packages.listsLibrary(packages.ownerOf(path));
  const inside = [...appSources(project)];
  const beside = paths.filter((path) => path.startsWith('../') && isSource(path));
  const outside = [...new Set([...beside, ...importedFromOutside(project, inside)])].map(
    (path) => ({ path, text: project.draft.skim(path) }),
  );
  const others = usesIn([...inside.filter((file) => !isOwn(file)), ...outside]);

  const isLinked = (owner: string): boolean =>
    !packages.listsLibrary(owner) ||
    packages.dependsOn('.', owner) ||
    packages.dependsOn(owner, '.');
  const linked = others.filter(({ path }) => isLinked(packages.ownerOf(path)));
  const apart = new Set(
    others.map(({ path }) => packages.ownerOf(path)).filter((each) => !isLinked(each)),
  );

  const warnings = [...apart].map(
    (owner) =>
      `${owner} has its own ${GORHOM}, and is left as it is. Run migrate there to move it.`,
  );
  const topFolder = relativePath(root, top) || '.';
  if (topFolder !== '.' && packages.listsLibrary(topFolder) && !apart.has(topFolder)) {
    warnings.push(
      `${topFolder}/package.json lists ${GORHOM} too. Remove it once no package uses it.`,
    );
  }

  const findings = linked.map((use) => findingFor(packages, use));
  return { files: inside.filter(isOwn), findings, warnings };
}
