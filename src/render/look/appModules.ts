import { importPath } from '../../app/importPath.js';
import { cnModuleOf } from '../../app/look/tailwind.js';
import { expoThemeOf } from '../../app/look/themes.js';
import type { App } from '../../app/types.js';
import { moduleOf } from '../../code/imports.js';
import type { Look } from '../../options/look.js';

/** The modules of the app's own that the sheets import. */
export function appModulesOf(app: App, { styling, theme }: Look): string[] {
  const expo = theme === 'expo' ? expoThemeOf(app) : undefined;
  const cn = styling.endsWith('wind') ? cnModuleOf(app) : undefined;
  return [expo && moduleOf(expo.file), expo?.schemeModule, cn].filter((each) => each !== undefined);
}

/** How a file one folder below the sheets folder imports a module of the app's. */
export const importFrom = (app: App, dir: string, module: string): string =>
  importPath(app, `${dir}/kit/_`, module);
