import { importPath } from '../app/importPath.js';
import { Refusal } from '../errors.js';
import { CONFIG, filesUnder, isSource, isWithin } from '../files/paths.js';
import { applySplices, decode, encode, type Splice } from '../files/text.js';
import { importsIn, isRelative, relativeSpecifier } from '../render/imports.js';
import { appSources, resolverOf } from './appImports.js';
import { formatterOf, type Project } from './project.js';

/** Points the imports in one of the app's files at the sheets' new place. */
export type FixImports = (path: string, text: string) => Promise<string>;

/** Moves the sheets and the kit, with whatever the user keeps beside them, and fixes imports. */
export async function moveSheets(project: Project, from: string, to: string): Promise<FixImports> {
  const { app, draft, store } = project;
  const resolve = resolverOf(project);
  const folders = [...new Set(store.paths().map((path) => `${from}/${path.split('/')[0]}`))];
  const holder = folders.find((folder) => isWithin(folder, to));
  if (holder) {
    throw new Refusal(
      'bad-config',
      `${CONFIG}  "dir" is inside ${holder}, which has to move there.\nChoose a folder outside it.`,
    );
  }
  const destination = (path: string): string =>
    folders.some((folder) => isWithin(folder, path)) ? to + path.slice(from.length) : path;

  const fixImports = async (path: string, text: string): Promise<string> => {
    const newPath = destination(path);
    const splices: Splice[] = [];
    for (const { specifier, start, end } of importsIn(text)) {
      const targets = resolve(path, specifier);
      const target = targets.find((target) => destination(target) !== target) ?? targets[0];
      if (target === undefined) continue;

      const [hasMoved, targetHasMoved] = [newPath !== path, destination(target) !== target];
      if (isRelative(specifier) ? hasMoved === targetHasMoved : !targetHasMoved) continue;
      const fixed = isRelative(specifier)
        ? relativeSpecifier(newPath, destination(target))
        : await importPath(app, newPath, destination(target));
      splices.push({ start, end, text: fixed });
    }
    if (splices.length === 0) return text;

    const formatter = await formatterOf(project);
    return formatter.keepFormatted(newPath, text, applySplices(text, splices));
  };

  for (const { path, text } of appSources(project)) {
    if (destination(path) !== path || (await fixImports(path, text)) === text) continue;
    draft.write(path, await fixImports(path, draft.read(path) ?? text));
  }

  for (const path of folders.flatMap((folder) => filesUnder(app.root, folder))) {
    const [bytes, newPath] = [draft.bytes(path), destination(path)];
    if (!bytes) continue;
    const moved = isSource(path) ? encode(await fixImports(path, decode(bytes)), bytes) : bytes;
    if (draft.bytes(newPath)?.equals(moved) === false) {
      throw new Refusal(
        'file-exists',
        `${newPath}  This file is in the way of ${path}.\nDelete one of them, or choose another "dir".`,
      );
    }
    draft.write(newPath, moved);
    draft.delete(path);
  }
  return fixImports;
}
