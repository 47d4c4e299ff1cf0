import { nameFaults } from '../../code/names.js';
import { mapVersions, type Versions } from '../sides.js';
import type { Parsed } from '../../code/syntax.js';
import { factsOf, type Fact } from './facts.js';
import { conditionalHooks } from './hooks.js';
import { aliasesIn, misimports } from './misimports.js';
import { misorders } from './misorders.js';
import { shuffles } from './shuffles.js';
import { miscounts, spelled, steadySpelling } from './tally.js';

function faultsOf({ file }: Parsed): string[] {
  const { free, twice, early } = nameFaults(file);
  const faults = {
    undeclared: free,
    'declared twice': twice,
    'used before it is declared': early,
    'a hook that may not run': conditionalHooks(file),
  };
  return Object.entries(faults).flatMap(([fault, names]) =>
    [...names].map((name) => `${fault}: ${name}`),
  );
}

/** Why `result` would not run, leaving aside the faults that a side has by itself. */
export function breakages(files: Versions<Parsed>, result: Parsed): string[] {
  const known = new Set([...faultsOf(files.mine), ...faultsOf(files.new)]);
  return faultsOf(result).filter((fault) => !known.has(fault));
}

/** Why `result` is not the base with just the user's changes and the generator's. */
export function objections(files: Versions<Parsed>, result: Parsed): string[] {
  const facts = { ...mapVersions(files, factsOf), result: factsOf(result) };
  const spell = steadySpelling(facts, aliasesIn(files));
  // That spelling overlooks a new name, so the declarations are also counted as they are written.
  const declarations = (all: readonly Fact[]): Fact[] => all.filter(({ declares }) => declares);
  const declared = { ...mapVersions(facts, declarations), result: declarations(facts.result) };
  return [
    ...breakages(files, result),
    ...misimports({ ...files, result }),
    ...miscounts(facts, spell),
    ...miscounts(declared, spelled),
    ...misorders(facts, spell),
    ...shuffles({ ...files, result }),
  ];
}
