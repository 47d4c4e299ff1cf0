import { notableOptions, sameValue } from '../../options/resolve.js';
import { snapPointsText } from '../../options/snapPoints.js';
import { offeredOptions, type Option } from '../../options/table.js';
import type { SheetOptions } from '../../options/types.js';
import type { Project } from '../../plan/project.js';
import { shellWord } from '../../terminal/shellWord.js';
import { answersIn, type AddFlags } from './flags.js';
import { recordedAnswers, type Request } from './request.js';

/** The command that gives the same result with no questions, in the project as it was `before`. */
export function commandLine(
  before: Project,
  { name, answers, settings }: Request,
  options: SheetOptions,
  flags: AddFlags,
): string {
  const notable = notableOptions(options, before.app);
  const flagged = answersIn(flags);
  const recorded = recordedAnswers(before, name) ?? {};
  // An answer that puts an existing sheet back to a default has to be spelled out too.
  const isChanged = ({ key }: Option): boolean =>
    key in answers && key in recorded && !sameValue(answers[key], recorded[key]);

  const words = offeredOptions
    .filter((option) => notable.includes(option) || option.key in flagged || isChanged(option))
    .flatMap(({ key, flag }) => {
      const value = options[key];
      return typeof value === 'boolean'
        ? [`--${value ? '' : 'no-'}${flag}`]
        : [`--${flag}`, typeof value === 'string' ? value : snapPointsText(value)];
    });
  if (settings.dir) words.push('--dir', settings.dir);
  if (settings.language === 'js') words.push('--js');
  if (settings.fileNames) words.push('--file-names', settings.fileNames);
  if (settings.styling) words.push('--styling', settings.styling);
  if (settings.theme) words.push('--theme', settings.theme);
  if (settings.tests === false) words.push('--no-tests');
  if (flags.tests) words.push('--tests');
  if (flags.cwd) words.push('--cwd', flags.cwd);
  if (!flags.install) words.push('--no-install');
  if (!flags.wire) words.push('--no-wire');
  return ['create-sheet', 'add', name.id, ...words, '--yes']
    .map((word) => shellWord(word))
    .join(' ');
}
