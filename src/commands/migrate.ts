import { sourceFiles } from '../app/files.js';
import { fileNameHabit } from '../app/ownFiles.js';
import { Refusal } from '../errors.js';
import { CONFIG } from '../files/paths.js';
import { majorOf, withoutLibrary } from '../migrate/dependency.js';
import { jestChores } from '../migrate/jest.js';
import * as notes from '../migrate/notes.js';
import { repointed } from '../migrate/repoint.js';
import { GORHOM, MOCK_PATH } from '../migrate/served.js';
import { survey, type Survey } from '../migrate/survey.js';
import { isUninstallDue, missingForModule } from '../migrate/unfinished.js';
import { usesIn } from '../migrate/uses.js';
import { recordGorhom } from '../plan/editConfig.js';
import { usedNames } from '../plan/output/gorhomIndex.js';
import { makePlan } from '../plan/plan.js';
import type { FilePlan } from '../plan/files/planFile.js';
import { usedFormatter, withDraftedConfig, type Project } from '../plan/project.js';
import { GORHOM_FOLDER } from '../store/Store.js';
import { collectEdits } from '../setup/chore.js';
import { missingPackages, runtimePackages } from '../setup/dependencies.js';
import { whyNoTests } from '../setup/testSetup.js';
import type { Dependency } from '../setup/types.js';
import { indent, paragraphs } from '../terminal/terminal.js';
import { change } from './carryOut.js';
import { draftSchema, type Work } from './draftWork.js';
import { mergeRules } from './mergeRules.js';
import type { Report, WriteFlags } from './types.js';

interface MigrateFlags extends WriteFlags {
  readonly partial?: boolean;
}

/** Ends the run before anything is written. */
class Stop extends Error {
  constructor(readonly report: Report) {
    super(report.text);
  }
}

function stop({ findings, warnings }: Survey, text: string, message?: string): Stop {
  const error = message === undefined ? undefined : { code: 'findings', message };
  return new Stop({ ok: !error, files: [], warnings, error, text, data: { findings } });
}

/** With nothing left to move, the install of an earlier run may still be due. */
async function finishInstall(project: Project, found: Survey): Promise<Work> {
  const { findings, warnings } = found;
  const install = await missingForModule(project);
  const removed = isUninstallDue(project, found) ? [GORHOM] : [];
  const text =
    findings.length === 0
      ? `This app does not use ${GORHOM}, so there is nothing to move.`
      : paragraphs(notes.findingList(findings), 'No more files can move yet.');
  if (install.length + removed.length === 0) throw stop(found, text);

  for (const warning of warnings) project.warnings.add(warning);
  const opening = paragraphs(
    notes.findingList(findings),
    'There is nothing more to move, but an install is due.',
  );
  return {
    plans: [],
    setup: { edits: [], install, steps: [] },
    removed,
    opening,
    data: { findings },
  };
}

function stopForFindings(found: Survey): Stop {
  const { findings, uses, moving } = found;
  const wayOut =
    moving.length > 0
      ? `Or run it with --partial to move ${moving.length} of ${notes.count(uses.length, 'file')} now.`
      : 'No file can move before that, even with --partial.';
  const summary = `${notes.count(findings.length, 'finding')}, so nothing was written.`;
  return stop(
    found,
    notes.findingList(findings),
    `${summary}\nDeal with each, and run migrate again. ${wayOut}`,
  );
}

/** Drafts the changes to the app's own files. Under `--no-wire`, each is a step instead. */
async function draftApp(project: Project, found: Survey, wire: boolean) {
  const { app, draft } = project;
  const plans: FilePlan[] = [];
  const steps: string[] = [];

  const edits = collectEdits(app.root);
  for (const chore of jestChores(project, found)) {
    if (!wire || !(await chore.perform(edits))) steps.push(chore.step);
  }
  for (const { path, before, after, reason } of edits.list()) {
    draft.write(path, after.replace(/^\uFEFF/, ''));
    plans.push({ path, action: before === undefined ? 'create' : 'update', reason });
  }

  for (const use of found.moving) {
    // Jest's config may be among these, and has changed.
    const [current = use] = usesIn([{ path: use.path, text: draft.read(use.path) ?? '' }]);
    const { path, text } = repointed(project, current, found.files);
    if (wire) draft.write(use.path, text);
    else steps.push(`In ${use.path}, import from ${path} in place of ${GORHOM}.`);
  }

  const removes = found.findings.length === 0 && app.has(GORHOM);
  if (removes && wire) {
    draft.write('package.json', withoutLibrary(draft.read('package.json') ?? ''));
    plans.push({ path: 'package.json', action: 'update', reason: `without ${GORHOM}` });
  } else if (removes) steps.push(`Then remove ${GORHOM} from package.json, and install.`);
  return { plans, steps, removed: removes && wire ? [GORHOM] : [] };
}

/** Records the major, and drafts the module and the kit under it. */
async function draftModule(before: Project, found: Survey, flags: MigrateFlags) {
  const { app, config } = before;
  const gorhom = majorOf(before);
  if (found.moving.length === 0 || !gorhom) return { files: [], install: [] as Dependency[] };
  const [namesake] = sourceFiles(app.root, `${config.dir}/${GORHOM_FOLDER}`);
  if (namesake && !config.gorhom) {
    throw new Refusal(
      'file-exists',
      `${namesake}  This file exists, and has the path that the module needs.\nMove it, or if it is a sheet, give that another name in ${CONFIG}.`,
    );
  }
  const firstSettings = { fileNames: fileNameHabit(app), tests: !whyNoTests(app) };
  await recordGorhom(before, config.exists ? config : { ...config, ...firstSettings }, gorhom);

  const project = withDraftedConfig(before);
  const imports = new Map(found.moving.map(({ path, imports }) => [path, imports]));
  const hasMock = [...imports.values()].flat().some(({ specifier }) => MOCK_PATH.test(specifier));
  const {
    files,
    gorhomPackages: packages,
    needs,
  } = await makePlan(project, {
    ...mergeRules(flags),
    only: [],
    refuseStrangers: !config.gorhom,
    // Under `--no-wire`, nothing imports the module yet.
    gorhom: { names: usedNames(project, imports), hasMock },
  });
  await draftSchema(project);
  await (await usedFormatter(project))?.reportLint();
  return { files, install: missingPackages(app, runtimePackages(app, { ...needs, packages })) };
}

async function prepare(project: Project, flags: MigrateFlags): Promise<Work> {
  const found = survey(project);
  const { findings, uses, moving } = found;
  if (findings.length === 0) {
    if (uses.length === 0 && !project.app.has(GORHOM)) return finishInstall(project, found);
  } else if (!flags.partial || moving.length === 0) {
    if (flags.partial && project.config.gorhom) return finishInstall(project, found);
    throw stopForFindings(found);
  }

  const { plans, steps, removed } = await draftApp(project, found, flags.wire);
  const { files, install } = await draftModule(project, found, flags);
  const leftovers = removed.length > 0 ? notes.leftoverWarnings(project, found) : [];
  for (const warning of [...found.warnings, ...leftovers]) project.warnings.add(warning);

  const staying = uses.filter((use) => !moving.includes(use)).map(({ path }) => path);
  const [gains, checks] = [notes.gainsOf(project, found), notes.checksFor(found)];
  const stayingList = `These stay on ${GORHOM}, for a finding or because they work with a file that has one:\n${indent(staying.join('\n'))}`;
  return {
    plans: [...files, ...plans],
    setup: { edits: [], install, steps },
    removed,
    opening: paragraphs(notes.findingList(findings), staying.length > 0 && stayingList),
    closing: moving.length > 0 ? notes.closingOf(gains, checks) : undefined,
    data: { findings, moved: moving.map(({ path }) => path), staying, gains, checks },
  };
}

export async function migrate(flags: MigrateFlags): Promise<Report> {
  try {
    return await change(flags, (project) => prepare(project, flags));
  } catch (error) {
    if (error instanceof Stop) return error.report;
    throw error;
  }
}
