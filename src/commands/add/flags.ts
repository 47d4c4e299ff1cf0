import type { App } from '../../app/types.js';
import { parseFileNames, parseStyling, parseTheme } from '../../config/read.js';
import type { AppSettings } from '../../config/record.js';
import { BadValue, refusing } from '../../options/badValue.js';
import { parseDir } from '../../options/dir.js';
import { STYLING_PACKAGES, untested, type Look } from '../../options/look.js';
import { offeredOptions } from '../../options/table.js';
import type { Answers } from '../../options/types.js';
import type { WriteFlags } from '../types.js';

export interface AddFlags extends WriteFlags {
  readonly dir?: string;
  readonly js?: boolean;
  readonly fileNames?: string;
  readonly styling?: string;
  readonly theme?: string;
  readonly tests?: boolean;
  /** The sheet's options, by the camel-cased name of their flag. */
  readonly [flag: string]: unknown;
}

const camelCase = (flag: string): string =>
  flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function parseFlag<T>(flag: string, parse: () => T): T {
  return refusing('bad-flag', () => `--${flag}`, parse);
}

export function answersIn(flags: AddFlags): Answers {
  const entries = offeredOptions.flatMap(({ key, flag, parse }) => {
    const value = flags[camelCase(flag)];
    return value === undefined ? [] : [[key, parseFlag(flag, () => parse(value))]];
  });
  return Object.fromEntries(entries) as Answers;
}

function stylingFor(value: string, app: App): Look['styling'] {
  const styling = parseStyling(value);
  const cause = styling !== 'stylesheet' && untested(app, STYLING_PACKAGES[styling]);
  if (cause) throw new BadValue(`${cause}.\nUpgrade it, or use --styling stylesheet.`);
  return styling;
}

export function settingsIn(
  { dir, js, fileNames, styling, theme, tests }: AddFlags,
  app: App,
): Partial<AppSettings> {
  return {
    ...(dir !== undefined && { dir: parseFlag('dir', () => parseDir(dir, app)) }),
    ...(js && { language: 'js' }),
    ...(fileNames !== undefined && {
      fileNames: parseFlag('file-names', () => parseFileNames(fileNames)),
    }),
    ...(styling !== undefined && { styling: parseFlag('styling', () => stylingFor(styling, app)) }),
    ...(theme !== undefined && { theme: parseFlag('theme', () => parseTheme(theme)) }),
    ...(tests !== undefined && { tests }),
  };
}
