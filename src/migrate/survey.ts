import { isWithin } from '../files/paths.js';
import type { Project } from '../plan/project.js';
import { Sources } from '../app/Sources.js';
import {
  hostFindings,
  optionalHostWarnings,
  patchFindings,
  portalFindings,
  versionFindings,
} from './dependency.js';
import { movable, OUTSIDE } from './groups.js';
import { ownFilesOf } from './packages.js';
import { propFindings } from './props.js';
import { GORHOM, isGorhom, type Finding } from './served.js';
import { nameFindings, usesIn, type SourceFile, type Use } from './uses.js';

/** How an app uses the library, and what of that can move. */
export interface Survey {
  readonly files: readonly SourceFile[];
  readonly uses: readonly Use[];
  readonly findings: readonly Finding[];
  readonly warnings: readonly string[];
  /** All of `uses` if there is no finding. */
  readonly moving: readonly Use[];
}

/** The files of sheets with the library as their adapter. The config decides what those import. */
function isAdapted({ config }: Project, path: string): boolean {
  const sheets = config.sheets.filter(({ options }) => options.adapter === 'gorhom');
  const folders = sheets.flatMap(({ name }) => [name.id, 'kit/adapters']);
  return folders.some((folder) => isWithin(`${config.dir}/${folder}`, path));
}

function inOrder(findings: readonly Finding[]): Finding[] {
  const unique = new Map(
    findings.map((each) => [`${each.file}:${each.line}:${each.problem}`, each]),
  );
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

export function survey(project: Project): Survey {
  const { app } = project;
  const own = ownFilesOf(project);
  const files = own.files.filter(({ path }) => !isAdapted(project, path));
  const uses = usesIn(files);
  if (uses.length === 0 && !app.has(GORHOM)) {
    return { files, uses, findings: [], warnings: own.warnings, moving: [] };
  }

  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const sources = new Sources(app, (path) => texts.get(path), isGorhom);
  const inCode = [
    ...uses.flatMap((use) => nameFindings(app, use)),
    ...propFindings(sources, files, new Set(uses.map(({ path }) => path))),
  ];
  const outside = [...own.findings, ...hostFindings(project), ...portalFindings(project, files)];
  const versions = uses.length > 0 ? versionFindings(project) : [];
  const findings = inOrder([...inCode, ...outside, ...versions, ...patchFindings(project)]);

  const blocked = new Set([...inCode.map(({ file }) => file), ...outside.map(() => OUTSIDE)]);
  const moving =
    findings.length === 0 ? uses : versions.length > 0 ? [] : movable(sources, uses, blocked);
  const warnings = [...own.warnings, ...optionalHostWarnings(project)];
  return { files, uses, findings, warnings, moving };
}
