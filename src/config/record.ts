import { CONFIG } from '../files/paths.js';
import { toLf, withLineEndsOf } from '../files/text.js';
import { notableOptions, sameValue } from '../options/resolve.js';
import { offeredOptions } from '../options/table.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { formatterOf, type Project } from '../plan/project.js';
import { hasKey, removeKey, setKey } from './edit.js';
import { CONFIG_VERSION, type Config, type Sheet } from './read.js';
import { SCHEMA_PATH } from './schema.js';

export type AppSettings = Pick<Config, 'dir' | 'language' | 'tests'>;

async function editConfig(project: Project, edit: (text: string) => string): Promise<void> {
  const before = project.draft.read(CONFIG);
  const text = toLf(before ?? '{}\n');
  const edited = edit(text);
  if (edited === text) return;

  const formatter = await formatterOf(project);
  project.draft.write(
    CONFIG,
    await formatter.keepFormatted(CONFIG, before, withLineEndsOf(before ?? '', edited)),
  );
}

export function recordSheet(
  project: Project,
  settings: AppSettings,
  name: SheetName,
  options: SheetOptions,
): Promise<void> {
  const { app, config } = project;
  const existing = config.sheets.find((sheet) => sheet.name.id === name.id);
  const notable = notableOptions(options, app);

  return editConfig(project, (text) => {
    const set = (parents: string[], key: string, value: unknown): void => {
      text = setKey(text, parents, key, value);
    };
    if (!config.exists) {
      set([], '$schema', `./${SCHEMA_PATH}`);
      set([], 'version', CONFIG_VERSION);
    }
    if (!config.exists || settings.dir !== config.dir) set([], 'dir', settings.dir);
    if (settings.language !== config.language || (!config.exists && settings.language === 'js')) {
      set([], 'language', settings.language);
    }
    if (settings.tests !== config.tests) set([], 'tests', settings.tests);
    if (!hasKey(text, 'sheets')) set([], 'sheets', {});

    if (!existing) {
      set(['sheets'], name.id, Object.fromEntries(notable.map(({ key }) => [key, options[key]])));
      return text;
    }
    for (const option of offeredOptions) {
      const recorded = existing.answers[option.key];
      const isDue =
        recorded === undefined
          ? notable.includes(option)
          : !sameValue(recorded, options[option.key]);
      if (isDue) set(['sheets', existing.key], option.key, options[option.key]);
    }
    return text;
  });
}

export function forgetSheet(project: Project, sheet: Sheet): Promise<void> {
  return editConfig(project, (text) => removeKey(text, ['sheets'], sheet.key));
}
