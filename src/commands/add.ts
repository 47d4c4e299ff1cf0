import { importPath } from '../app/importPath.js';
import type { App } from '../app/types.js';
import { MAX_SHEETS } from '../config/read.js';
import { recordSheet, type AppSettings } from '../config/record.js';
import { Cancelled, Refusal } from '../errors.js';
import { BadValue, refusing } from '../options/badValue.js';
import { parseDir } from '../options/dir.js';
import { combine, notableOptions, resolveOptions } from '../options/resolve.js';
import { offeredOptions } from '../options/table.js';
import type { Answers, SheetName, SheetOptions } from '../options/types.js';
import { nameFrom, openProject, withDraftedConfig, type Project } from '../plan/project.js';
import { checkNameIsFree } from '../render/nameClash.js';
import { usageSnippet } from '../render/usage.js';
import { hasTestSetup } from '../setup/testSetup.js';
import { fileList } from '../terminal/fileList.js';
import { phonePicture } from '../terminal/phone.js';
import { canPrompt, colors, indent, paragraphs, shellWord } from '../terminal/terminal.js';
import { change } from './carryOut.js';
import { draftWork, type Work } from './draftWork.js';
import { mergeRules } from './mergeRules.js';
import { filesOf } from './summary.js';
import type { Report, WriteFlags } from './types.js';

export interface AddFlags extends WriteFlags {
  readonly dir?: string;
  readonly js?: boolean;
  readonly tests?: boolean;
  /** The sheet's options, by the camel-cased name of their flag. */
  readonly [flag: string]: unknown;
}

/** What the user asked for, in flags and prompts. */
interface Request {
  readonly name: SheetName;
  readonly answers: Answers;
  readonly settings: Partial<AppSettings>;
}

function answersIn(flags: AddFlags): Answers {
  const entries = offeredOptions.flatMap(({ key, flag, parse }) => {
    const value = flags[flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())];
    return value === undefined
      ? []
      : [
          [
            key,
            refusing(
              'bad-flag',
              () => `--${flag}`,
              () => parse(value),
            ),
          ],
        ];
  });
  return Object.fromEntries(entries) as Answers;
}

function settingsIn({ dir, js, tests }: AddFlags, app: App): Partial<AppSettings> {
  return {
    ...(dir !== undefined && {
      dir: refusing(
        'bad-flag',
        () => '--dir',
        () => parseDir(dir, app),
      ),
    }),
    ...(js && { language: 'js' }),
    ...(tests !== undefined && { tests }),
  };
}

const recordedAnswers = ({ config }: Project, { id }: SheetName): Answers | undefined =>
  config.sheets.find(({ name }) => name.id === id)?.answers;

function optionsFor(answers: Answers, app: App): SheetOptions {
  return refusing(
    'bad-combination',
    () => 'options',
    () => resolveOptions(answers, app),
  );
}

async function readRequest(input: string | undefined, flags: AddFlags): Promise<Request> {
  const project = openProject(flags);
  const { app, config } = project;
  const flagged = answersIn(flags);
  const settings = settingsIn(flags, app);

  if (!canPrompt(flags)) {
    if (input !== undefined) return { name: nameFrom(input), answers: flagged, settings };
    throw new Refusal(
      'no-name',
      'The sheet needs a name, and there is no terminal to ask in.\nRun create-sheet add <name>, such as create-sheet add filter.',
    );
  }

  const { askForTests, askName, askOptions } = await import('./wizard.js');
  const flaggedOptions = optionsFor(flagged, app);
  const name =
    input === undefined
      ? await askName((name) => askAgainIfRefused(() => checkNameIsFree(name, flaggedOptions, app)))
      : nameFrom(input);
  checkNameIsFree(name, flaggedOptions, app);

  const recorded = recordedAnswers(project, name);
  if (recorded)
    process.stdout.write(
      `${name.component} exists. Its answers are the defaults, and your edits will be merged.\n`,
    );
  const answers = await askOptions(recorded ?? {}, flagged, app);

  const offersTests = settings.tests === undefined && !config.exists && !hasTestSetup(app);
  return {
    name,
    answers,
    settings: offersTests ? { ...settings, tests: await askForTests() } : settings,
  };
}

function askAgainIfRefused(check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof Refusal ? new BadValue(error.message) : error;
  }
}

/** The command that gives the same result with no questions. */
function commandLine(
  { name, settings }: Request,
  options: SheetOptions,
  flags: AddFlags,
  app: App,
): string {
  const notable = notableOptions(options, app);
  const flagged = answersIn(flags);
  const words = offeredOptions
    .filter((option) => notable.includes(option) || option.key in flagged)
    .flatMap(({ key, flag }) => {
      const value = options[key];
      return typeof value === 'boolean'
        ? [`--${value ? '' : 'no-'}${flag}`]
        : [`--${flag}`, String(value)];
    });
  if (settings.dir) words.push('--dir', settings.dir);
  if (settings.language === 'js') words.push('--js');
  if (settings.tests === false) words.push('--no-tests');
  if (flags.tests) words.push('--tests');
  if (flags.cwd) words.push('--cwd', flags.cwd);
  if (!flags.install) words.push('--no-install');
  if (!flags.wire) words.push('--no-wire');
  return ['create-sheet', 'add', name.id, ...words, '--yes'].map(shellWord).join(' ');
}

async function previewAndConfirm(
  project: Project,
  work: Work,
  options: SheetOptions,
  command: string,
  flags: AddFlags,
): Promise<void> {
  const packages = work.setup.install.map(({ name, range }) => `${name}@${range}`);
  const preview = paragraphs(
    indent(phonePicture(options)),
    !flags.dryRun && `Files\n${fileList(filesOf(project, work.plans)) || '  no change'}`,
    !flags.dryRun && `Packages\n${indent(packages.join('\n') || 'none')}`,
    `The same in one line\n  ${colors.cyan(command)}`,
  );
  process.stdout.write(`\n${preview}\n\n`);

  const { confirm } = await import('../terminal/ask.js');
  if (!flags.dryRun && !(await confirm('Write it?'))) throw new Cancelled();
}

export async function add(input: string | undefined, flags: AddFlags): Promise<Report> {
  const request = await readRequest(input, flags);
  const { name } = request;

  return change(flags, async (before) => {
    const { app, config } = before;
    const recorded = recordedAnswers(before, name);
    if (!recorded && config.sheets.length >= MAX_SHEETS) {
      throw new Refusal(
        'too-many-sheets',
        `This app has ${MAX_SHEETS} sheets, which is the limit.\nRemove one first.`,
      );
    }
    const options = optionsFor(combine(recorded ?? {}, request.answers, app), app);
    await recordSheet(before, { ...config, ...request.settings }, name, options);

    const project = withDraftedConfig(before);
    // Whether there are tests is a setting of every sheet.
    const only = project.config.tests === config.tests ? [name.id] : undefined;
    const rules = { ...mergeRules(flags), only, adding: name.id, refuseStrangers: !recorded };
    const work = await draftWork(project, rules, flags.wire);

    const command = commandLine(request, options, flags, app);
    if (canPrompt(flags)) await previewAndConfirm(project, work, options, command, flags);

    const from = await importPath(app, undefined, `${project.config.dir}/${name.id}`);
    const usage = usageSnippet(name, options, from);
    const where = from.startsWith('.') ? ' (the import is from a file beside package.json)' : '';
    return {
      ...work,
      closing: `Use it like this${where}:\n\n${indent(usage)}`,
      data: { sheet: { name: name.id, options }, command, usage },
    };
  });
}
