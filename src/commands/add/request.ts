import type { App } from '../../app/types.js';
import { MAX_SHEETS } from '../../config/read.js';
import { Refusal } from '../../errors.js';
import { refusing } from '../../options/badValue.js';
import { resolveOptions } from '../../options/resolve.js';
import type { AppSettings } from '../../options/settings.js';
import type { Answers, SheetName, SheetOptions } from '../../options/types.js';
import type { Project } from '../../plan/project.js';

/** What the user asked for, in flags and prompts. */
export interface Request {
  readonly name: SheetName;
  readonly answers: Answers;
  readonly settings: Partial<AppSettings>;
}

/** The config's answers for this sheet, if it exists. Refuses a new one that there is no room for. */
export function recordedAnswers({ config }: Project, { id }: SheetName): Answers | undefined {
  const recorded = config.sheets.find(({ name }) => name.id === id)?.answers;
  if (recorded || config.sheets.length < MAX_SHEETS) return recorded;
  throw new Refusal(
    'too-many-sheets',
    `This app has ${MAX_SHEETS} sheets, which is the limit.\nRemove one first.`,
  );
}

export function optionsFor(answers: Answers, app: App): SheetOptions {
  return refusing('bad-combination', 'options', () => resolveOptions(answers, app));
}
