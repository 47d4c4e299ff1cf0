import { join } from 'node:path';
import { isFile } from '../../app/files.js';
import { isMocked } from '../../app/jestConfig.js';
import { moduleAt } from '../../app/look/search.js';
import { expoThemeOf, unistylesConfigOf } from '../../app/look/themes.js';
import { UNISTYLES } from '../../app/packageNames.js';
import type { App } from '../../app/types.js';
import type { Look } from '../../options/look.js';
import { newFileChore, type Chore } from '../chore.js';
import type { ConfigChange } from '../config/types.js';
import { quoted } from '../text.js';

const CSS_SETUP = 'jest.css.js';

/** The set-up files that Jest needs for the app's theme, and that a config with this `code` lacks. */
export function lookChanges(app: App, code: string, look: Look | undefined): ConfigChange[] {
  const files: string[] = [];
  const importsCss = look?.theme === 'expo' && !!expoThemeOf(app)?.cssFiles.length;
  if (importsCss && !/css/i.test(code)) files.push(`./${CSS_SETUP}`);

  if (look?.styling === 'unistyles' && !isMocked(app.root, code, UNISTYLES)) {
    const config = unistylesConfigOf(app)?.file;
    if (!code.includes(`${UNISTYLES}/mocks`)) files.push(`${UNISTYLES}/mocks`);
    // The mock takes its themes from the app's call of `configure`.
    const isLoaded = (file: string): boolean =>
      code.includes('StyleSheet.configure(') || code.includes(`./${moduleAt(file)}`);
    if (config && !isLoaded(config)) files.push(`./${config}`);
  }
  return files.map((append) => ({ key: 'setupFiles', append }));
}

export function cssChores(app: App, changes: readonly ConfigChange[]): Chore[] {
  const isNamed = changes.some((each) => 'append' in each && each.append.endsWith(CSS_SETUP));
  if (!isNamed || isFile(join(app.root, CSS_SETUP))) return [];
  const mocks = (expoThemeOf(app)?.cssFiles ?? []).map(
    (file) => `jest.mock(${quoted(`./${file}`, `'`)}, () => ({}));\n`,
  );
  const text = `/* global jest */\n\n// The app's theme imports CSS, which Jest cannot read.\n${mocks.join('')}`;
  return [
    newFileChore(
      'jest-setup',
      "Jest cannot read the CSS that the app's theme imports.",
      CSS_SETUP,
      text,
    ),
  ];
}
