import type { Sheet } from '../config/read.js';
import {
  isRelative,
  moduleOf,
  packageOf,
  resolveRelative,
  templateImports,
} from '../render/imports.js';
import { isTest, renderKit, renderSheet, type Rendered } from '../render/render.js';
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
    for (const specifier of templateImports(source, config.language)) {
      if (isRelative(specifier)) reach(moduleOf(resolveRelative(path, specifier)), isForTests);
      else if (!isForTests) packages.add(packageOf(specifier));
    }
  };

  const files = [...sheets.values()].flat();
  const provider = config.sheets.some(({ options }) => options.presentation === 'portal');
  if (files.length > 0) reach('kit', false);
  if (provider) reach('kit/SheetProvider', false);
  for (const file of files) if (!isTest(file.path)) follow(file, false);
  for (const file of files) if (isTest(file.path)) follow(file, true);

  const needs = {
    dir: config.dir,
    packages: [...packages].sort(),
    provider,
    gestureRoot: packages.has('react-native-gesture-handler'),
    tests: config.tests && files.length > 0,
  };
  return { sheets, kit, reached, needs };
}
