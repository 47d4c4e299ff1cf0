import type { App } from '../../app/types.js';
import { clashIn, combine, defaultOf, withDefaults } from '../../options/resolve.js';
import { offeredOptions, type Option, type OptionValue } from '../../options/table.js';
import type { Answers } from '../../options/types.js';
import { askText, select } from '../../terminal/ask.js';

async function askOption(
  option: Option,
  recorded: Answers,
  given: Answers,
  app: App,
): Promise<OptionValue> {
  const answersWith = (value: string): Answers =>
    combine(recorded, { ...given, [option.key]: value }, app);
  const answers = combine(recorded, given, app);
  const initial = answers[option.key] ?? defaultOf(option, answers, app);
  const title = option.flag.replace('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  const message = `${title}: ${option.description.replace(/^./, (letter) => letter.toLowerCase())}`;
  if (!option.choices) return askText(message, option.parse, [initial].flat().join(', '));

  // A choice that would be refused is not offered.
  const fits = (value: string): boolean => !clashIn(withDefaults(answersWith(value), app), app);
  const choices = Object.entries(option.choices).filter(([value]) => fits(value));
  if (choices.length <= 1) return choices[0]?.[0] ?? initial;
  return select(message, Object.fromEntries(choices), String(initial));
}

/** Asks what the flags left open. An existing sheet's `recorded` answers are the defaults. */
export async function askOptions(recorded: Answers, flagged: Answers, app: App): Promise<Answers> {
  let answers = flagged;
  for (const option of offeredOptions) {
    if (!option.asked || option.key in flagged) continue;
    answers = { ...answers, [option.key]: await askOption(option, recorded, answers, app) };
  }
  return answers;
}
