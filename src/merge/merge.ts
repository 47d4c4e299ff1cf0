import { diffLines } from 'diff';
import { parsed, type Parsed } from '../code/syntax.js';
import type { Resolve } from './imports/habits.js';
import { conflictBlock } from './markers.js';
import { mergeLines } from './mergeLines.js';
import { mergeTrees } from './mergeTrees.js';
import { keepOverrides } from './overrides/keepOverrides.js';
import { sameCode } from './sameCode.js';
import { mapVersions, SIDES, type Side, type Versions } from './sides.js';
import { haveOneStyle, styleOf, type Format } from './style.js';
import { alignStylings } from './styling/alignStylings.js';
import { newCodeErrors, mergeErrors } from './verify/verify.js';

export { refuseIfTooLarge } from './limits.js';

export interface Texts {
  /** What was generated last time. */
  readonly base: string;
  readonly mine: string;
  readonly next: string;
}

/** The merged file with each conflict settled for one side, and with markers. Equal if there is none. */
export type Merged = Record<Side | 'markers', string>;

function mergeBySyntax(
  texts: Versions<string>,
  isJsx: boolean,
  resolve: Resolve,
): Record<Side, string> {
  const known = new Map<string, Parsed | undefined>();
  const parse = (text: string): Parsed | undefined =>
    known.get(text) ?? known.set(text, parsed(text, isJsx)).get(text);
  const { base, mine, new: next } = mapVersions(texts, parse);
  if (!base || !mine || !next) return mergeLines(texts);

  const { files, settle } = mergeTrees({ base, mine, new: next }, parse, resolve);
  const byLines = mergeLines(mapVersions(files, ({ text }) => text));
  /** From the finest conflict to the widest. */
  const ways: ((winner: Side) => Parsed | undefined)[] = [
    (winner) => settle(winner),
    (winner) => parse(byLines[winner]),
    (winner) => settle(winner, true),
  ];

  const working: Record<Side, string[]> = { mine: [], new: [] };
  const refused = new Set<Parsed>();
  for (const way of ways) {
    const results = { mine: way('mine'), new: way('new') };
    if (results.mine && results.mine === results.new) {
      const { text } = results.mine;
      const isRight = !refused.has(results.mine) && mergeErrors(files, results.mine).length === 0;
      if (isRight) return { mine: text, new: text };
      refused.add(results.mine);
    }
    for (const side of SIDES) {
      const result = results[side];
      if (result && !refused.has(result) && newCodeErrors(files, result).length === 0)
        working[side].push(result.text);
    }
  }

  // One side's answer to a conflict may not fit the rest. Its whole file always does.
  const ours = working.mine.find((text) => text !== files.new.text) ?? files.mine.text;
  return { mine: ours, new: working.new.find((text) => text !== ours) ?? files.new.text };
}

export function withMarkers(mine: string, next: string): string {
  let [text, ours, theirs] = ['', '', ''];
  const block = (): string => (ours || theirs ? conflictBlock(ours, theirs) : '');
  for (const { added, removed, value } of diffLines(mine, next)) {
    if (removed) ours += value;
    else if (added) theirs += value;
    else [text, ours, theirs] = [text + block() + value, '', ''];
  }
  return text + block();
}

async function mergeTexts(
  texts: Texts,
  isJsx: boolean,
  format: Format,
  resolve: Resolve,
): Promise<Merged> {
  const { style, isExact } = await styleOf(texts.mine, format);
  const restyle = (text: string): Promise<string> => format(text, style).catch(() => text);
  const alike = {
    base: await restyle(texts.base),
    mine: texts.mine,
    new: await restyle(texts.next),
  };

  let merged = mergeBySyntax(alike, isJsx, resolve);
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
export async function merge(
  given: Texts,
  isJsx: boolean,
  format: Format,
  resolve: Resolve = String,
): Promise<Merged> {
  const kept = keepOverrides(given, isJsx);
  const isRevised = kept.mine !== given.mine;
  const own = isRevised ? await styleOf(given.mine, format) : undefined;
  const texts = own?.isExact ? { ...kept, mine: await format(kept.mine, own.style) } : kept;

  const aligned = isJsx ? alignStylings(texts) : undefined;
  // The sides of a conflict must be the real versions.
  const merged = aligned && (await mergeTexts(aligned, isJsx, format, resolve));
  return merged && merged.mine === merged.new ? merged : mergeTexts(texts, isJsx, format, resolve);
}

/** The merge with no formatter, if it takes whole lines from files that are in one style. */
export async function mergeAsTyped(
  texts: Texts,
  isJsx: boolean,
  resolve: Resolve,
): Promise<Merged | undefined> {
  const byLines = mergeLines({ base: texts.base, mine: texts.mine, new: texts.next });
  if (byLines.mine !== byLines.new || !haveOneStyle(texts.base, texts.mine)) return undefined;
  const merged = await merge(texts, isJsx, async (text) => text, resolve);
  return SIDES.every((side) => merged[side] === byLines[side]) ? merged : undefined;
}
