import { scopesOf } from '../../code/scopes.js';
import { SIDES, type Versions } from '../sides.js';
import type { Parsed } from '../../code/syntax.js';
import type { Four } from './tally.js';

/** What each imported name stands for. An import for its effects goes by its path. */
function importsOf({ file }: Parsed): Map<string, string> {
  const imports = new Map<string, string>();
  for (const node of file.program.body) {
    if (node.type !== 'ImportDeclaration') continue;
    const source = `'${node.source.value}'`;
    if (node.specifiers.length === 0) imports.set(source, source);
    for (const each of node.specifiers) {
      const imported =
        'imported' in each && 'name' in each.imported ? each.imported.name : each.type;
      imports.set(each.local.name, `${imported} from ${source}`);
    }
  }
  return imports;
}

/** The imports that a side gave another local name, as `[old, new]`. */
export function aliasesIn(files: Versions<Parsed>): [string, string][] {
  const base = importsOf(files.base);
  return SIDES.flatMap((side) => {
    const imports = importsOf(files[side]);
    return [...base].flatMap(([old, origin]): [string, string][] => {
      const alias = [...imports].find(([name, each]) => each === origin && !base.has(name));
      return alias && !imports.has(old) ? [[old, alias[0]]] : [];
    });
  });
}

/** Imports are as both sides left them, but that one stays or comes if, and only if, it is used. */
export function misimports(files: Four<Parsed>): string[] {
  const versions = [files.base, files.mine, files.new, files.result].map(importsOf);
  const { references } = scopesOf(files.result.file);
  const used = new Set(
    references.filter(({ declaration }) => !declaration?.scope.parent).map(({ name }) => name),
  );

  const names = new Set(versions.flatMap((imports) => [...imports.keys()]));
  return [...names].flatMap((name) => {
    const [base, mine, next, result] = versions.map((imports) => imports.get(name));
    if (mine && next && mine !== next && mine !== base && next !== base)
      return `imported from two places: ${name}`;

    const expected = mine === base ? next : (mine ?? (base ? undefined : next));
    if (result === expected) return [];
    const isKeptForUse = !expected && used.has(name) && result === (next ?? mine);
    const isSpare = !result && !mine && !used.has(name) && !name.startsWith("'");
    return isKeptForUse || isSpare ? [] : `wrong import: ${name}`;
  });
}
