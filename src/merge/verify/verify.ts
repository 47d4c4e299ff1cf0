import { nameFaults, type NameFaults } from '../names.js';
import { mapVersions, type Versions } from '../sides.js';
import type { Parsed } from '../syntax.js';
import { factsOf, type Fact } from './facts.js';
import { misimports } from './misimports.js';
import { misorders } from './misorders.js';
import { miscounts, spelled, steadySpelling } from './tally.js';

const FAULTS: Readonly<Record<keyof NameFaults, string>> = {
  free: 'undeclared',
  twice: 'declared twice',
  early: 'used before it is declared',
};

/** Why `result` would not run, leaving aside the faults that a side has by itself. */
export function breakages(files: Versions<Parsed>, result: Parsed): string[] {
  const [mine, next, merged] = [
    nameFaults(files.mine.file),
    nameFaults(files.new.file),
    nameFaults(result.file),
  ];
  return (Object.keys(FAULTS) as (keyof NameFaults)[]).flatMap((fault) =>
    [...merged[fault]]
      .filter((name) => !mine[fault].has(name) && !next[fault].has(name))
      .map((name) => `${FAULTS[fault]}: ${name}`),
  );
}

/** Why `result` is not the base with just the user's changes and the generator's. */
export function objections(files: Versions<Parsed>, result: Parsed): string[] {
  const facts = { ...mapVersions(files, factsOf), result: factsOf(result) };
  const spell = steadySpelling(facts);
  // That spelling overlooks a new name, so the declarations are also counted as they are written.
  const declarations = (all: readonly Fact[]): Fact[] => all.filter(({ declares }) => declares);
  const declared = { ...mapVersions(facts, declarations), result: declarations(facts.result) };
  return [
    ...breakages(files, result),
    ...misimports({ ...files, result }),
    ...miscounts(facts, spell),
    ...miscounts(declared, spelled),
    ...misorders(facts, spell),
  ];
}
