import { readCode } from '../../app/files.js';
import { themeHooksOf } from '../../app/look/themes.js';
import type { App } from '../../app/types.js';
import type { Config } from '../../config/read.js';
import { findStyling, findTheme, type Found } from '../../options/findLook.js';
import type { Look } from '../../options/look.js';
import type { Project } from '../../plan/project.js';
import { unistylesRoles } from '../../render/look/colors.js';

/** Whether no look has been settled yet. `migrate` leaves a config, but settles none. */
export function hasNoLook({ exists, gorhom, sheets, styling, theme }: Config): boolean {
  const isUntouched = sheets.length === 0 && styling === 'stylesheet' && theme === 'built-in';
  return !exists || (gorhom !== undefined && isUntouched);
}

/** Classes and Unistyles' themes bring the app's colours with them, and need no other source. */
export function themeFor(app: App, styling: Look['styling']): Found<Look['theme']> {
  const hasColors = styling.endsWith('wind') || unistylesRoles(app, { styling, theme: 'built-in' });
  return hasColors ? { value: 'built-in' } : findTheme(app);
}

/** The look for an app's first sheet: what was chosen, and otherwise what the app uses. */
export function firstLook({ app, warnings }: Project, chosen: Partial<Look>): Look {
  const styling = chosen.styling ? { value: chosen.styling } : findStyling(app);
  const theme = chosen.theme ? { value: chosen.theme } : themeFor(app, styling.value);
  for (const { note } of [styling, theme] as Found<unknown>[]) if (note) warnings.add(note);
  return { styling: styling.value, theme: theme.value };
}

/** Names the app's own theme hook, if the sheets do not have its colours yet, and where it goes. */
export function ownHookNote({ app, config, draft }: Project): string | undefined {
  if (config.styling.endsWith('wind') || unistylesRoles(app, config)) return undefined;
  const onlyReadsColors = (file: string): boolean =>
    config.theme === 'expo' && /\bColors\[/.test(readCode(app.root, file));
  const hook = themeHooksOf(app).find(({ file }) => !onlyReadsColors(file));
  const path = `${config.dir}/kit/theme.${config.language}`;
  const at = draft
    .read(path)
    ?.split('\n')
    .findIndex((line) => line.includes('function useSheetTheme'));
  if (!hook || at === undefined || at < 0) return undefined;
  return `This app has a theme hook of its own: ${hook.name}, in ${hook.file}.\nTo give every sheet its colours, call it at ${path}:${at + 2}, and return them as \`colors\`.`;
}
