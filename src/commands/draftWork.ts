import { print } from '../config/edit.js';
import { configSchema, SCHEMA_PATH } from '../config/schema.js';
import { toLf } from '../files/text.js';
import { makePlan, type PlanRules } from '../plan/plan.js';
import type { FilePlan } from '../plan/files/planFile.js';
import { formatterOf, usedFormatter, type FixImports, type Project } from '../plan/project.js';
import type { Writes } from '../setup/lint/planOverrides.js';
import { planRoutes } from '../plan/routes/planRoutes.js';
import { planSetup } from '../setup/planSetup.js';
import type { SetupPlan } from '../setup/types.js';

/** A run that stands ready in the project's draft. */
export interface Work {
  readonly plans: readonly FilePlan[];
  readonly setup: SetupPlan;
  /** The user has seen the list of files already. */
  readonly listed?: boolean;
  /** Packages that the draft takes out of package.json, so that an install is due. */
  readonly removed?: readonly string[];
  /** The draft adds a package to the workspace, so that an install is due. */
  readonly linksPackage?: boolean;
  /** Printed first. */
  readonly opening?: string;
  /** Printed last, if all went well. */
  readonly closing?: string;
  readonly data?: Readonly<Record<string, unknown>>;
}

export async function draftSetup(
  project: Project,
  { edits }: SetupPlan,
  fixImports?: FixImports,
): Promise<FilePlan[]> {
  const { app, draft } = project;
  const plans: FilePlan[] = [];
  for (const { path, before, after, reason } of edits) {
    // Without Prettier in the app, a file that happens to match our style is not ours to reflow.
    const formats = before === undefined || app.has('prettier');
    const formatter = await formatterOf(project);
    const formatted = formats ? await formatter.keepFormatted(path, before, after) : after;
    const linted = await formatter.keepLinted(path, before, formatted);
    const text = (await fixImports?.(path, linted)) ?? linted;
    draft.write(path, text.replace(/^\uFEFF/, ''));
    plans.push({ path, action: before === undefined ? 'create' : 'update', reason });
  }
  return plans;
}

export async function draftSchema(project: Project): Promise<void> {
  const schema = `${print(configSchema())}\n`;
  const squeeze = (text: string): string => toLf(text).replace(/\s/g, '');
  if (squeeze(project.draft.read(SCHEMA_PATH) ?? '') === squeeze(schema)) return;
  const formatter = await formatterOf(project);
  project.draft.write(SCHEMA_PATH, await formatter.keepFormatted(SCHEMA_PATH, undefined, schema));
}

/** Turns off the rules that the generated files still break, or gives the steps for that. */
export async function draftLintOverrides(project: Project, writes: Writes) {
  const { app, config, draft, warnings } = project;
  const plans: FilePlan[] = [];
  const steps: string[] = [];
  for (const leftovers of (await (await usedFormatter(project))?.lintLeftovers()) ?? []) {
    const { planOverrides } = await import('../setup/lint/planOverrides.js');
    const read = (path: string) => draft.read(path);
    const plan = await planOverrides(app, leftovers, { dir: config.dir, writes, read });
    plans.push(...(await draftSetup(project, plan)));
    steps.push(...plan.steps);
    for (const warning of plan.warnings ?? []) warnings.add(warning);
  }
  return { plans, steps };
}

/** Drafts the generated files, and what they need of the app around them. */
export async function draftWork(project: Project, rules: PlanRules, wire: boolean): Promise<Work> {
  // First, since a route file that goes may be all that still imports a screen.
  const routes = await planRoutes(project, rules, wire);
  const { files, needs, fixImports } = await makePlan(project, rules);
  const setup = await planSetup(project.app, needs, { wire, routes });
  for (const warning of setup.warnings ?? []) project.warnings.add(warning);
  const edits = await draftSetup(project, setup, fixImports);
  await draftSchema(project);
  // Only a run that was asked for something new starts an entry in the linter's config.
  const lint = await draftLintOverrides(
    project,
    !wire ? 'nothing' : rules.adding ? 'entries' : 'rules',
  );
  return {
    plans: [...files, ...edits, ...lint.plans],
    setup: { ...setup, steps: [...setup.steps, ...lint.steps] },
  };
}
