import type { List, Trivia } from './Tree.js';
import { endsInLineComment } from './trivia.js';

export interface Item extends Trivia {
  readonly text: string;
  /** Whether no version has it after the item that it now follows. */
  readonly hasNewNeighbour: boolean;
}

const lineBreakIn = (lead: string): string | undefined =>
  /\n[ \t]*/.exec(lead.replace(/^\n+/, '\n'))?.[0];

/** Prints a list. Items that were no neighbours may lack the comma or line break between them. */
export function joinItems(list: List, items: readonly Item[], hasLastComma: boolean): string {
  const lineBreak = items.map(({ lead }) => lineBreakIn(lead)).find(Boolean);
  const usualLead = list.kind === 'children' ? '' : ' ';
  const afterComment = (comment: string, lead: string): string =>
    endsInLineComment(comment) && !/^[ \t]*\n/.test(lead)
      ? (lineBreak ?? '\n') + lead.trimStart()
      : lead;

  const leads = items.map(({ lead, hasNewNeighbour }, index) => {
    const previous = items[index - 1];
    const isFlush = previous && hasNewNeighbour && !/^\s/.test(lead);
    const spacer = lineBreak ?? (list.kind === 'statements' ? '\n' : usualLead);
    return afterComment(previous?.trail ?? list.head, isFlush ? spacer + lead : lead);
  });

  const separatorAfter = (item: Item, index: number): string => {
    const nextLead = leads[index + 1];
    if (list.kind === 'commas') {
      const isWanted = nextLead !== undefined || hasLastComma;
      return isWanted ? item.comma || ',' : item.comma.slice(0, -1);
    }
    const runsOn = items[index + 1]?.hasNewNeighbour && !nextLead?.includes('\n');
    const needsOne = list.kind === 'members' || list.kind === 'statements';
    return needsOne && runsOn && !/[,;]$/.test(item.text) ? ';' : '';
  };

  const body = items.map(
    (item, index) => leads[index] + item.text + separatorAfter(item, index) + item.trail,
  );
  return list.head + body.join('') + afterComment(items.at(-1)?.trail ?? list.head, list.end);
}
