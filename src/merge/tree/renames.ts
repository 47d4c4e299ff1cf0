import { applySplices, type Splice } from '../../files/text.js';
import { bindingsOf, originOf } from '../imports/bindings.js';
import { scopesOf, type Declaration, type Mention, type Scopes } from '../../code/scopes.js';
import { mapVersions, otherSide, SIDES, type Side, type Versions } from '../sides.js';
import { keyOf, rangeOf, type Parsed } from '../../code/syntax.js';
import type { Lineage } from './Lineage.js';

/** Gives one mention another name. A shorthand keeps its key. */
function respell({ name, node, parent }: Mention, to: string, isShorthand: boolean): Splice {
  const { start, end } = rangeOf(node);
  const isBare = rangeOf(parent).end === end && 'local' in parent && parent.local === node;
  let text = isShorthand ? `${name}: ${to}` : to;
  if (isBare && parent.type === 'ExportSpecifier') text = `${to} as ${name}`;
  if (parent.type === 'ImportSpecifier' && rangeOf(parent.imported).start === start)
    text = `${name} as ${to}`;
  return { start, end: start + name.length, text };
}

function renaming(
  scopes: Scopes,
  shorthands: ReadonlySet<number>,
  from: Declaration,
  to: string,
): Splice[] {
  const uses = scopes.references.filter(({ declaration }) => declaration === from);
  return [from, ...uses].map((each) => respell(each, to, shorthands.has(rangeOf(each.node).start)));
}

/**
 * Carries a variable's new name from the side that renamed it to the base and the other side, so
 * that the code which that side added uses it too. Gives nothing if there is no such name.
 */
export function withRenamesShared(
  files: Versions<Parsed>,
  lineage: Lineage,
): Versions<string> | undefined {
  const scopes = mapVersions(files, ({ file }) => scopesOf(file));
  const imports = mapVersions(files, ({ file }) => [...bindingsOf(file).values()]);
  const kinAt = new Map(
    lineage.all
      .filter(({ base }) => base?.kind === 'Identifier')
      .map((kin) => [kin.base?.start, kin]),
  );

  function counterpart(declaration: Declaration, side: Side): Declaration | undefined {
    const { declarations } = scopes[side];
    if (declaration.kind === 'import') {
      const binding = imports.base.find(({ local }) => local === declaration.name);
      const same = imports[side].find((each) => binding && originOf(each) === originOf(binding));
      return declarations.find(({ owner }) => owner === same?.node);
    }
    const start = kinAt.get(rangeOf(declaration.node).start)?.[side]?.start;
    const found = declarations.find(({ node }) => rangeOf(node).start === start);
    // Taking another key from an object is no new name for the same value.
    return found && keyOf(found.parent) === keyOf(declaration.parent) ? found : undefined;
  }

  const shorthandsIn = (version: 'base' | Side): Set<number> => {
    const trees = lineage.all.flatMap((kin) => kin[version] ?? []);
    const short = trees.filter(
      ({ kind, fields }) => kind === 'ObjectProperty' && fields.length === 1,
    );
    return new Set(short.map(({ start }) => start));
  };

  const splices: Versions<Splice[]> = { base: [], mine: [], new: [] };
  for (const old of scopes.base.declarations) {
    for (const side of SIDES) {
      const renamed = counterpart(old, side);
      if (!renamed || renamed.scope.declarations.has(old.name)) continue;
      if (old.scope.declarations.has(renamed.name)) continue;
      const other = otherSide(side);
      const kept = counterpart(old, other);
      if (kept?.name !== old.name) continue;
      splices.base.push(...renaming(scopes.base, shorthandsIn('base'), old, renamed.name));
      splices[other].push(...renaming(scopes[other], shorthandsIn(other), kept, renamed.name));
    }
  }
  if (splices.base.length === 0) return undefined;
  return {
    base: applySplices(files.base.text, splices.base),
    mine: applySplices(files.mine.text, splices.mine),
    new: applySplices(files.new.text, splices.new),
  };
}
