import { diffLines } from 'diff';
import { conflictBlock } from './markers.js';
import { mergeLines } from './mergeLines.js';
import { mergeTrees, parseAll } from './mergeTrees.js';
import { sameCode } from './sameCode.js';
import type { Side, Versions } from './sides.js';
import { styleOf, type Format } from './style.js';
import { alignStylings } from './styling/alignStylings.js';
import type { Parsed } from '../code/syntax.js';
import { breakages, objections } from './verify/verify.js';

export interface Texts {
  /** What was generated last time. */
  readonly base: string;
  readonly mine: string;
  readonly next: string;
}

/** The merged file with each conflict settled for one side, and with markers. Equal if there is none. */
export type Merged = Record<Side | 'markers', string>;

function mergeBySyntax(files: Versions<Parsed>, isJsx: boolean): Record<Side, string> {
  const settle = mergeTrees(files, isJsx);
  const [mine, next] = [settle('mine'), settle('new')];
  const agreed = mine?.text === next?.text ? mine : undefined;
  if (agreed && objections(files, agreed).length === 0)
    return { mine: agreed.text, new: agreed.text };

  // One side's answer to a conflict may not fit the rest. Its whole file always does.
  const works = (file: Parsed | undefined): file is Parsed =>
    file !== undefined && file.text !== agreed?.text && breakages(files, file).length === 0;
  const ours = works(mine) ? mine.text : files.mine.text;
  const theirs = [next, settle('new', true)].filter(works).find(({ text }) => text !== ours);
  if (theirs) return { mine: ours, new: theirs.text };
  return { mine: ours === files.new.text ? files.mine.text : ours, new: files.new.text };
}

export function withMarkers(mine: string, next: string): string {
  let [text, ours, theirs] = ['', '', ''];
  for (const { added, removed, value } of [
    ...diffLines(mine, next),
    { added: false, removed: false, value: '' },
  ]) {
    if (removed) ours += value;
    else if (added) theirs += value;
    else
      [text, ours, theirs] = [
        text + (ours || theirs ? conflictBlock(ours, theirs) : '') + value,
        '',
        '',
      ];
  }
  return text;
}

async function mergeTexts(texts: Texts, isJsx: boolean, format: Format): Promise<Merged> {
  const { style, isExact } = await styleOf(texts.mine, format);
  const restyle = (text: string): Promise<string> => format(text, style).catch(() => text);
  const alike = {
    base: await restyle(texts.base),
    mine: texts.mine,
    new: await restyle(texts.next),
  };

  const files = parseAll(alike, isJsx);
  let merged = files ? mergeBySyntax(files, isJsx) : mergeLines(alike);
  if (merged.mine !== merged.new && sameCode(texts.base, texts.mine, isJsx)) {
    merged = { mine: alike.new, new: alike.new };
  }
  // A file that the user keeps unformatted keeps its bytes.
  const mine = isExact ? await restyle(merged.mine) : merged.mine;
  if (merged.mine === merged.new) return { mine, new: mine, markers: mine };
  const next = isExact ? await restyle(merged.new) : merged.new;
  return { mine, new: next, markers: withMarkers(mine, next) };
}

/** Merges the user's edits with what the generator writes now. All texts have LF line ends. */
export async function merge(texts: Texts, isJsx: boolean, format: Format): Promise<Merged> {
  const { mine, next } = texts;
  const aligned = isJsx ? alignStylings(texts) : undefined;
  if (aligned === 'conflict') return { mine, new: next, markers: withMarkers(mine, next) };
  // The sides of a conflict must be the real versions.
  const merged = aligned && (await mergeTexts(aligned, isJsx, format));
  return merged && merged.mine === merged.new ? merged : mergeTexts(texts, isJsx, format);
}
