import type { Sheet } from '../../config/read.js';
import { spell } from '../../files/fileNames.js';
import { isWithin } from '../../files/paths.js';
import {
  isRelative,
  moduleOf,
  packageOf,
  resolveRelative,
  templateImports,
} from '../../code/imports.js';
import { isTest, README, renderKit, renderSheet, type Rendered } from '../../render/render.js';
import type { Needs } from '../../setup/types.js';
import { formatterOf, type Project } from '../project.js';
import { GORHOM_FOLDER, isKit } from '../../store/Store.js';

/** Everything that the config asks for, before any of the user's edits. */
export interface Output {
  readonly sheets: ReadonlyMap<Sheet, readonly Rendered[]>;
  /** Every kit module, needed or not, by module path. */
  readonly kit: ReadonlyMap<string, readonly Rendered[]>;
}

/** The kit modules that are called for, and what they and the sheets ask of the app. */
export interface Reach {
  readonly reached: ReadonlySet<string>;
  readonly needs: Needs;
  /** What only the gorhom module loads. The app was set up for these while it had the library. */
  readonly gorhomPackages: readonly string[];
}

export function outputOf(project: Project): Output {
  const { app, config } = project;
  const sheets = new Map(
    config.sheets.map((sheet) => [sheet, renderSheet(sheet.name, sheet.options, app, config)]),
  );
  const options = config.sheets.map((sheet) => sheet.options);
  return { sheets, kit: renderKit(app, options, config) };
}

/** The output for an app whose own code imports these kit modules: an edit can bring in the other engine. */
export function outputFor(project: Project, output: Output, imported: ReadonlySet<string>): Output {
  const { app, config } = project;
  if (config.gorhom || ![...imported].some((module) => /reanimated/i.test(module))) return output;
  const options = config.sheets.map(({ options }) => ({
    ...options,
    engine: 'reanimated' as const,
  }));
  return { ...output, kit: renderKit(app, options, config) };
}

/** `imported` are kit modules that the app calls for besides those of the sheets. */
export function reachOf(
  { config }: Project,
  { sheets, kit }: Output,
  imported: Iterable<string> = [],
): Reach {
  const reached = new Set<string>();
  const packages = new Set<string>();
  const reach = (module: string, isForTests: boolean): void => {
    if (reached.has(module) || !kit.has(module)) return;
    reached.add(module);
    for (const file of kit.get(module) ?? []) follow(file, isForTests);
  };
  const follow = ({ path, source, imports }: Rendered, isForTests: boolean): void => {
    if (path === README) return;
    for (const specifier of imports ?? templateImports(source, config.language)) {
      if (isRelative(specifier)) reach(moduleOf(resolveRelative(path, specifier)), isForTests);
      else if (!isForTests) packages.add(packageOf(specifier));
    }
  };

  const files = [...sheets.values()].flat();
  const provider = config.sheets.some(({ options }) => options.presentation === 'portal');
  const providerModule = spell('kit/SheetProvider', config.fileNames);
  if (files.length > 0) for (const module of ['kit', README]) reach(module, false);
  if (provider) reach(providerModule, false);
  for (const file of files) if (!isTest(file.path)) follow(file, false);
  const isGorhom = (module: string): boolean => isWithin(GORHOM_FOLDER, module);
  for (const module of imported) if (!isGorhom(module)) reach(module, false);
  for (const file of files) if (isTest(file.path)) follow(file, true);

  const needs = {
    dir: config.dir,
    packages: [...packages].sort(),
    provider,
    providerPath: `${config.dir}/${providerModule}`,
    gestureRoot: packages.has('react-native-gesture-handler'),
    isTyped: config.language === 'ts',
    tests: config.tests && files.length > 0,
    look: config,
  };
  packages.clear();
  for (const module of imported) if (isGorhom(module)) reach(module, false);
  return { reached, needs, gorhomPackages: [...packages].sort() };
}

/** Every file that the config could give, needed or not. */
export function filesIn({ sheets, kit }: Output): Rendered[] {
  return [...sheets.values(), ...kit.values()].flat();
}

/** The text that is written for a generated file, and kept as its base. */
export async function finalText(project: Project, file: Rendered): Promise<string> {
  const { dir } = project.config;
  const whole = () =>
    filesIn(outputOf(project)).map((each) => [`${dir}/${each.path}`, each] as const);
  return (await formatterOf(project)).finish(`${dir}/${file.path}`, file, whole, isKit(file.path));
}
