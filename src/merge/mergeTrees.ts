import { mergeImports } from './imports/mergeImports.js';
import { mapVersions, type Side, type Versions } from './sides.js';
import { parsed, type Parsed } from '../code/syntax.js';
import { Lineage } from './tree/Lineage.js';
import { withRenamesShared } from './tree/renames.js';
import { outlineOf, TreeMerge } from './tree/TreeMerge.js';
import { TreeReader } from './tree/TreeReader.js';

/** The merged file with each conflict settled for `winner`, or nothing if that does not parse. */
export type Settle = (winner: Side, isCoarse?: boolean) => Parsed | undefined;

export function parseAll(texts: Versions<string>, isJsx: boolean): Versions<Parsed> | undefined {
  const { base, mine, new: next } = mapVersions(texts, (text) => parsed(text, isJsx));
  return base && mine && next && { base, mine, new: next };
}

function lineageOf(files: Versions<Parsed>): Lineage {
  const reader = new TreeReader();
  return new Lineage(mapVersions(files, (file) => reader.read(file)));
}

/** Merges three versions of a file node by node. Nothing here checks the result. */
export function mergeTrees(originals: Versions<Parsed>, isJsx: boolean): Settle {
  const asWritten = lineageOf(originals);
  const renamed = withRenamesShared(originals, asWritten);
  const files = (renamed && parseAll(renamed, isJsx)) ?? originals;
  const lineage = files === originals ? asWritten : lineageOf(files);

  const finished = new Map<string, Parsed | undefined>();
  const parseOnce = (text: string): Parsed | undefined => {
    if (!finished.has(text)) finished.set(text, parsed(text, isJsx));
    return finished.get(text);
  };

  return (winner, isCoarse) => {
    const { text, outline } = new TreeMerge(lineage, winner, isCoarse).print();
    const body = parseOnce(text);
    if (!body || outlineOf(new TreeReader().read(body)) !== outline) return undefined;
    return mergeImports(files.base, body, files.new, winner, parseOnce);
  };
}
