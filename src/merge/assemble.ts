import type { Node } from '@babel/types';
import { applySplices, removal, type Splice } from '../files/text.js';
import type { MergedUnit, Side } from './mergeUnits.js';
import { listIn, nameOf, rangeOf, tryParse, walk, type Range } from './syntax.js';

/** Units that were not neighbours before may lack the comma or line break between them. */
function mendJoins(units: readonly MergedUnit[]): MergedUnit[] {
  const mended = units.map((unit) => ({ ...unit }));
  let code: (typeof mended)[number] | undefined;
  mended.forEach((unit, index) => {
    const previous = mended[index - 1];
    if (!previous) unit.lead = '';
    if (previous?.isComment && previous.text.startsWith('//') && !unit.lead.includes('\n'))
      unit.lead = '\n';
    if (unit.isComment) return;

    const startsLine = unit.lead.includes('\n') || previous?.isComment;
    const needsSeparator = unit.separator === ',' || (unit.separator === ';' && !startsLine);
    if (code && needsSeparator && !/[,;[{]$/.test(code.text)) code.text += unit.separator;
    if (code && unit.text.startsWith('&') && unit.key.startsWith('& '))
      code.text = code.text.replace(/;$/, '');
    code = unit;
  });
  return mended;
}

export function join(units: readonly MergedUnit[]): string {
  return `${units.map(({ lead, text }) => lead + text).join('')}\n`;
}

/** Joins merged units. Where both sides added the same key, attribute or variable, `winner` keeps it. */
export function assemble(units: readonly MergedUnit[], winner: Side, isJsx: boolean): string {
  const mended = mendJoins(units);
  const text = join(mended);

  const incoming: Range[] = [];
  let offset = 0;
  for (const { lead, text, isIncoming } of mended) {
    const start = offset + lead.length;
    offset = start + text.length;
    if (isIncoming) incoming.push({ start, end: offset });
  }
  const sideOf = (node: Node): Side => {
    const { start } = rangeOf(node);
    return incoming.some((range) => range.start <= start && start < range.end) ? 'new' : 'mine';
  };
  const wordsOf = (node: Node): string =>
    text.slice(rangeOf(node).start, rangeOf(node).end).replace(/[\s'";]/g, '');

  const splices: Splice[] = [];
  const program = tryParse(text, isJsx)?.program;
  if (!program) return text;
  walk(program, (node) => {
    const seen = new Map<string, Node>();
    for (const item of listIn(node)?.items ?? []) {
      const name = item.type === 'Identifier' ? undefined : nameOf(item);
      const twin = name === undefined ? undefined : seen.get(name);
      if (name !== undefined) seen.set(name, item);
      if (!twin || sideOf(twin) === sideOf(item)) continue;

      const keeps = wordsOf(twin) === wordsOf(item) ? 'mine' : winner;
      const { start, end } = rangeOf(sideOf(item) === keeps ? twin : item);
      splices.push(removal(text, start, end + (/^,? ?/.exec(text.slice(end))?.[0].length ?? 0)));
    }
  });
  return applySplices(text, splices);
}
