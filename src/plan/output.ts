import type { Sheet } from '../config/read.js';
import { spell } from '../files/fileNames.js';
import {
  isRelative,
  moduleOf,
  packageOf,
  resolveRelative,
  templateImports,
} from '../render/imports.js';
import { isTest, README, renderKit, renderSheet, type Rendered } from '../render/render.js';
import type { Needs } from '../setup/types.js';
import type { Project } from './project.js';

/** Everything that the config asks for, before any of the user's edits. */
export interface Output {
  readonly sheets: ReadonlyMap<Sheet, readonly Rendered[]>;
  /** Every kit module, needed or not, by module path. */
  readonly kit: ReadonlyMap<string, readonly Rendered[]>;
  /** The kit modules that the sheets reach. */
  readonly reached: ReadonlySet<string>;
  readonly needs: Needs;
}

export function outputOf({ app, config }: Project): Output {
  const sheets = new Map(
    config.sheets.map((sheet) => [sheet, renderSheet(sheet.name, sheet.options, app, config)]),
  );
  const kit = renderKit(
    app,
    config.sheets.map(({ options }) => options),
    config,
  );

  const reached = new Set<string>();
  const packages = new Set<string>();
  const reach = (module: string, isForTests: boolean): void => {
    if (reached.has(module) || !kit.has(module)) return;
    reached.add(module);
    for (const file of kit.get(module) ?? []) follow(file, isForTests);
  };
  const follow = ({ path, source }: Rendered, isForTests: boolean): void => {
    if (path === README) return;
    for (const specifier of templateImports(source, config.language)) {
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
  for (const file of files) if (isTest(file.path)) follow(file, true);

  const needs = {
    dir: config.dir,
    packages: [...packages].sort(),
    provider,
    providerPath: `${config.dir}/${providerModule}`,
    gestureRoot: packages.has('react-native-gesture-handler'),
    tests: config.tests && files.length > 0,
  };
  return { sheets, kit, reached, needs };
}

/** Every file that the config could give, needed or not. */
export function filesIn({ sheets, kit }: Output): Rendered[] {
  return [...sheets.values(), ...kit.values()].flat();
}
