import { moduleOf, relativeSpecifier } from '../../code/imports.js';
import { textOf } from '../../code/syntax.js';
import { isWithin } from '../../files/paths.js';
import { bindingsOf, isForEffect, originOf, type Binding } from '../../merge/imports/bindings.js';
import { resolverOf } from '../imports/appImports.js';
import { movedText } from '../imports/fixImports.js';
import type { Project } from '../project.js';
import type { EditedFile } from './edits.js';
import { isType, type Outline } from './outline.js';

interface Imports {
  /** An import of each name that the edits may use, and that the target lacks. */
  readonly lines: string;
  /** The names that mean something else in the target. */
  readonly clashes: readonly string[];
}

/** What the code of an edited file needs in `target`, the file at `path`. */
export async function neededImports(
  project: Project,
  { old, base, mine, neighbours }: EditedFile,
  path: string,
  target: Outline,
): Promise<Imports> {
  const { dir } = project.config;
  const resolve = resolverOf(project);
  const moduleFrom = (file: string, { source }: Binding): string =>
    moduleOf(resolve(file, source)[0] ?? source);
  const [generated, held] = [bindingsOf(base.file), bindingsOf(target.file)];

  const imported = [...bindingsOf(mine.file).values()].flatMap((binding) => {
    const { local, node, declaration, source } = binding;
    const name = textOf(mine.text, node);
    const keyword = declaration.importKind === 'type' ? 'import type' : 'import';
    const clause = `${keyword} ${node.type === 'ImportSpecifier' ? `{ ${name} }` : name}`;
    const was = generated.get(local);
    const isRedirected = was !== undefined && originOf(was) !== originOf(binding);
    return isForEffect(binding)
      ? []
      : { local, clause, source, module: moduleFrom(old.at, binding), isRedirected };
  });
  // What stood in the same file may be in another now.
  const declared = mine.pieces.flatMap((piece) =>
    piece.names.flatMap((local) => {
      const file = neighbours.get(local);
      if (!file) return [];
      const module = moduleOf(`${dir}/${file.path}`);
      const clause = `import ${isType(piece) ? 'type ' : ''}{ ${local} }`;
      return {
        local,
        clause,
        source: relativeSpecifier(old.at, module),
        module,
        isRedirected: false,
      };
    }),
  );

  const [lines, clashes]: [string[], string[]] = [[], []];
  for (const { local, clause, source, module, isRedirected } of [...imported, ...declared]) {
    if (module === moduleOf(path)) continue;
    const other = isRedirected ? undefined : held.get(local);
    if (target.pieces.some(({ names }) => names.includes(local))) clashes.push(local);
    else if (!other) lines.push(`${clause} from ${JSON.stringify(source)};`);
    // The kit has several paths to one name.
    else if (!isWithin(dir, module) && moduleFrom(path, other) !== module) clashes.push(local);
  }
  return { lines: await movedText(project, old.at, path, lines.join('\n')), clashes };
}
