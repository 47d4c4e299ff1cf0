import { moduleOf } from '../../code/imports.js';
import { appSources, modulesIn, resolverOf } from '../imports/appImports.js';
import type { Project } from '../project.js';

export interface GeneratedFile {
  /** From the sheets folder. */
  readonly path: string;
  /** Where it is, from the app. */
  readonly at: string;
  readonly base: string;
  readonly text: string;
}

/** The sheets' files, and the shared ones that these or the app's own files import, directly or not. */
export function usedFiles(project: Project, files: readonly GeneratedFile[]): GeneratedFile[] {
  const resolve = resolverOf(project);
  const shared = files.filter(({ path }) => project.store.isShared(path));
  const modules = new Set(
    [...appSources(project)]
      .filter(({ path }) => !shared.some(({ at }) => at === path))
      .flatMap(({ path, text }) => modulesIn(resolve, path, text)),
  );
  for (const module of modules)
    for (const { at, text } of shared.filter(({ at }) => moduleOf(at) === module))
      for (const imported of modulesIn(resolve, at, text)) modules.add(imported);
  return files.filter((file) => !shared.includes(file) || modules.has(moduleOf(file.at)));
}
