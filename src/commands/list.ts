import { isWithin } from '../files/paths.js';
import { markerLine } from '../merge/markers.js';
import { notableOptions } from '../options/resolve.js';
import type { SheetOptions } from '../options/types.js';
import { differs } from '../plan/files/differs.js';
import { folderOf, whereIs } from '../plan/files/whereIs.js';
import { makePlan } from '../plan/plan.js';
import type { FilePlan } from '../plan/files/planFile.js';
import { openProject, type Project } from '../plan/project.js';
import { colors } from '../terminal/terminal.js';
import { openToRead } from './check.js';
import { filesOf, mismatchData } from './summary.js';
import type { CommonFlags, FileReport, Report } from './types.js';

/** From the most pressing. A folder has every status that one of its files has. */
const STATUSES = ['conflict', 'missing', 'stale', 'edited', 'clean'] as const;
type Status = (typeof STATUSES)[number];

const PAINT = {
  conflict: colors.red,
  missing: colors.red,
  stale: colors.yellow,
  edited: colors.cyan,
  clean: colors.green,
};

/** `onDisk` is the project before planning, which moves and merges files in the draft. */
async function statusesOfFile(
  onDisk: Project,
  generated: string,
  plan: FilePlan | undefined,
  report: FileReport | undefined,
): Promise<Status[]> {
  const { draft, store } = onDisk;
  const text = draft.read(whereIs(onDisk, generated));
  const base = store.read(generated);
  const isNewToFolder =
    !base && store.paths().some((path) => folderOf(path) === folderOf(generated));
  if (text === undefined) return [isNewToFolder ? 'stale' : 'missing'];
  if (plan?.withheld !== undefined || markerLine(text)) return ['conflict'];

  const statuses: Status[] = !report || report.action === 'unchanged' ? [] : ['stale'];
  if (base?.text !== undefined && (await differs(generated, base.text, text)))
    statuses.push('edited');
  return statuses;
}

function describe(options: SheetOptions, { app }: Project): string {
  return notableOptions(options, app)
    .map(({ key }) => `${key} ${String(options[key])}`)
    .join('  ');
}

function overriddenIn(id: string, { config, mismatches }: Project): string {
  const keys = mismatches.flatMap(({ path, option }) =>
    option && isWithin(`${config.dir}/${id}`, path) ? option : [],
  );
  return keys.length === 0 ? '' : `  (its files override ${[...new Set(keys)].join(', ')})`;
}

export async function list(flags: CommonFlags): Promise<Report> {
  const project = openToRead(flags);
  const { config, warnings } = project;
  const plans = config.exists ? (await makePlan(project)).files : [];
  const files = filesOf(project, plans);

  const onDisk = openProject(flags, project.app);
  const planOf = new Map(plans.map((plan) => [plan.path, plan]));
  const generatedAt = new Map(onDisk.store.paths().map((path) => [whereIs(onDisk, path), path]));
  const found = new Map<string, Set<Status>>();
  const reportOf = new Map(files.map((file) => [file.path, file]));
  // An edited file that nothing needs any more is in no plan.
  for (const path of new Set([...planOf.keys(), ...generatedAt.keys()])) {
    const generated = generatedAt.get(path) ?? path.slice(config.dir.length + 1);
    const report = reportOf.get(path);
    if (!isWithin(config.dir, path) || !(report ?? onDisk.draft.bytes(path))) continue;
    const statuses = await statusesOfFile(onDisk, generated, planOf.get(path), report);
    found.set(
      folderOf(generated),
      new Set([...(found.get(folderOf(generated)) ?? []), ...statuses]),
    );
  }
  const stateOf = (folder: string): { status: Status; statuses: Status[] } => {
    const statuses = STATUSES.filter((status) => found.get(folder)?.has(status));
    return statuses[0]
      ? { status: statuses[0], statuses }
      : { status: 'clean', statuses: ['clean'] };
  };

  const sheets = config.sheets.map(({ name, options }) => ({
    name: name.id,
    ...stateOf(name.id),
    options,
  }));
  const kit = found.has('kit') ? stateOf('kit') : undefined;
  const gorhom = config.gorhom && found.has('gorhom') ? stateOf('gorhom') : undefined;
  const asLibrary = `as @gorhom/bottom-sheet ${config.gorhom}`;
  const rows = [
    ...sheets.map(({ name, statuses, options }) => ({
      name,
      statuses,
      details: describe(options, project) + overriddenIn(name, project),
    })),
    ...(gorhom ? [{ name: 'gorhom', statuses: gorhom.statuses, details: asLibrary }] : []),
    ...(kit ? [{ name: 'kit', statuses: kit.statuses, details: 'shared by all sheets' }] : []),
  ];
  const nameWidth = Math.max(...rows.map(({ name }) => name.length));
  const statusWidth = Math.max(...rows.map(({ statuses }) => statuses.join(', ').length));
  const lines = rows.map(({ name, statuses, details }) => {
    const status = PAINT[statuses[0] ?? 'clean'](statuses.join(', ').padEnd(statusWidth));
    return `${name.padEnd(nameWidth)}  ${status}  ${colors.dim(details)}`;
  });

  const text =
    sheets.length > 0 || gorhom
      ? lines.join('\n')
      : 'There are no sheets yet. Run create-sheet add to make one.';
  return {
    ok: true,
    files,
    warnings: [...warnings],
    text,
    data: { sheets, kit, gorhom, ...mismatchData(project) },
  };
}
