import { isWithin } from '../../files/paths.js';
import { positionAt } from '../../files/text.js';
import { moduleOf } from '../../code/imports.js';
import { resolverOf } from '../imports/appImports.js';
import type { FilePlan } from '../files/planFile.js';
import type { Project } from '../project.js';
import { retiredIn } from './flatKit.js';
import { namedImportsIn } from './namedImports.js';

/** Read from the text, since a file may hold conflict markers. */
function exportsName(text: string, name: string): boolean {
  const statements = text.match(/^export\s+(?:(?:type\s+)?\{[^}]*\}|[^=({<]*)/gm) ?? [];
  return statements.some((each) => each.includes('*') || each.split(/[^\w$]+/).includes(name));
}

/** What the finished files in `paths` still ask of the kit that it no longer has, one conflict a file. */
export function unmetImports(project: Project, paths: Iterable<string>): FilePlan[] {
  const { config, draft, store } = project;
  const resolve = resolverOf(project);
  const kit = `${config.dir}/kit`;
  const kitFiles = draft.filesUnder(kit);

  return [...paths].flatMap((path): FilePlan[] => {
    const text = draft.read(path) ?? '';
    const at = (offset: number, problem: string): string =>
      `line ${positionAt(text, offset).line} ${problem}`;

    const missing = namedImportsIn(text).flatMap(({ specifier, names, start }) => {
      const modules = resolve(path, specifier).map(moduleOf);
      if (!modules.some((module) => isWithin(kit, module))) return [];
      const texts = kitFiles
        .filter((file) => modules.includes(moduleOf(file)))
        .map((file) => draft.read(file) ?? '');
      return names
        .filter(({ imported }) => !texts.some((each) => exportsName(each, imported)))
        .map(({ imported }) => at(start, `imports ${imported}, which the kit no longer has`));
    });
    const base = store.read(path.slice(config.dir.length + 1))?.text;
    const retired = retiredIn(text, base).map((use) => at(use.at, `is out of date: ${use.advice}`));

    const problems = [...missing, ...retired];
    return problems.length > 0 ? [{ path, action: 'conflict', reason: problems.join('; ') }] : [];
  });
}
