import { hash } from '../files/hash.js';
import { isSource, isWithin } from '../files/paths.js';
import { moduleOf } from '../render/imports.js';
import { checkNameIsFree } from '../render/nameClash.js';
import { isTest, type Rendered } from '../render/render.js';
import type { Needs } from '../setup/types.js';
import { importerLookup } from './appImports.js';
import { deleteGenerated, folderOf, planSheetLeftovers } from './leftovers.js';
import { followDir, followFileNames } from './move.js';
import { outputOf } from './output.js';
import { differs, type FilePlan, type MergeRules } from './planFile.js';
import type { FixImports, Project } from './project.js';
import { Walk } from './Walk.js';

export interface PlanRules extends MergeRules {
  /** The sheets to bring up to date, by id. The default is all. The kit always is. */
  readonly only?: readonly string[];
  /** A sheet that the user is adding: if its component is gone, all its files come back. */
  readonly adding?: string;
}

export interface Plan {
  readonly files: readonly FilePlan[];
  readonly needs: Needs;
  /** For edits to the app that were planned from the disk, before any file moved. */
  readonly fixImports: FixImports;
}

const isKit = (path: string): boolean => isWithin('kit', path);

/** Works out, in the project's draft, every generated file as it should be. */
export async function makePlan(project: Project, rules: PlanRules = {}): Promise<Plan> {
  const { app, config, draft, store } = project;
  const output = outputOf(project);
  const { sheets, kit, reached, needs } = output;

  await followDir(project);
  const changesNames = await followFileNames(project, output);

  // Sheets in one language cannot be left with a kit in the other.
  const changesLanguage = store
    .paths()
    .some((path) => isSource(path) && path.endsWith('.js') !== (config.language === 'js'));
  const isChosen = (id: string): boolean =>
    changesLanguage || changesNames || (rules.only?.includes(id) ?? true);
  const chosen = [...sheets].filter(([{ name }]) => isChosen(name.id));
  const sheetModules = chosen.flatMap(([, files]) =>
    files.map((file) => [moduleOf(file.path), [file]] as const),
  );
  const walk = new Walk(project, new Map([...kit, ...sheetModules]), rules);

  for (const [{ name, options }, files] of chosen) {
    const [{ path: component, source }] = files as [Rendered];
    if (store.read(component)?.source !== hash(source)) checkNameIsFree(name, options, app);
    const isAddedAgain = name.id === rules.adding && !draft.bytes(`${config.dir}/${component}`);
    for (const { path } of files)
      await walk.visit(moduleOf(path), isAddedAgain ? 'restored' : undefined);
  }
  for (const module of reached) await walk.visit(module);

  const importersOf = importerLookup(project);
  const leftInSheets = (): string[] => walk.unvisited().filter((path) => !isKit(path));
  await planSheetLeftovers(
    project,
    leftInSheets().filter((path) => isChosen(folderOf(path))),
    importersOf,
  );
  for (const path of leftInSheets()) await walk.followImports(path);

  await planKitLeftovers(project, walk, importersOf);
  store.recordDir(config.dir);

  const fixImports: FixImports = async (path, text) => {
    for (const fix of project.relocations) text = await fix(path, text);
    return text;
  };
  return { files: walk.plans(), needs, fixImports };
}

/** Deletes the kit files that nothing needs, and restores deleted files that the app imports. */
async function planKitLeftovers(
  project: Project,
  walk: Walk,
  importersOf: (module: string) => readonly string[],
): Promise<void> {
  const { config, draft, store } = project;
  const isUsers = (file: string): boolean =>
    !isWithin(config.dir, file) || !store.has(file.slice(config.dir.length + 1));
  const kept = new Set<string>();

  for (const path of [
    ...walk.unvisited().filter(isKit),
    ...walk.absent().filter((path) => !isTest(path)),
  ]) {
    const file = `${config.dir}/${path}`;
    const text = draft.read(file);
    const importer = importersOf(moduleOf(file)).find(
      (other) => isUsers(other) && draft.bytes(other),
    );
    if (!importer && (text === undefined || !(await differs(path, store.read(path)?.text, text))))
      continue;

    // This version may no longer have the file, so what it imports is followed from the user's text.
    kept.add(path);
    await walk.visit(moduleOf(path), importer && `restored, because ${importer} imports it`);
    await walk.followImports(path);
  }
  for (const path of walk.unvisited()) {
    if (isKit(path) && !kept.has(path) && !walk.isImported(path)) deleteGenerated(project, path);
  }
}
