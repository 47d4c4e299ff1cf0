import { scopesOf } from '../../code/scopes.js';
import type { Parsed } from '../../code/syntax.js';
import { bindingsOf, isForEffect, originOf } from '../imports/bindings.js';
import type { WithResult } from './counts.js';

/** Imports are as both sides left them, but that one stays or comes if, and only if, it is used. */
export function wrongImports(files: WithResult<Parsed>): string[] {
  const versions = [files.base, files.mine, files.new, files.result].map(({ file }) =>
    bindingsOf(file),
  );
  const { references } = scopesOf(files.result.file);
  const used = new Set(
    references.filter(({ declaration }) => !declaration?.scope.parent).map(({ name }) => name),
  );

  return [...new Map(versions.flatMap((imports) => [...imports]))].flatMap(([name, binding]) => {
    const [base, mine, next, result] = versions
      .map((imports) => imports.get(name))
      .map((each) => each && originOf(each));
    if (mine && next && mine !== next && mine !== base && next !== base)
      return `imported from two places: ${name}`;

    const expected = mine === base ? next : (mine ?? (base ? undefined : next));
    if (result === expected) return [];
    const isKeptForUse = !expected && used.has(name) && result === (next ?? mine);
    const isSpare = !result && (!mine || mine === base) && !used.has(name) && !isForEffect(binding);
    return isKeptForUse || isSpare ? [] : `wrong import: ${name}`;
  });
}
