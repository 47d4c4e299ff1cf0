import { tokensOf, type Token } from '../../code/tokens.js';

/** The parts of a sheet's file in which options show, whatever its formatting and language. */
export interface Facts {
  /** The entries of `const settings`, each value as JSON if it is a plain one. */
  readonly settings: ReadonlyMap<string, string>;
  /** Each element as `<Name`, and each of its attributes as `<Name attribute`. */
  readonly elements: readonly string[];
}

const isMark = (token: Token | undefined, marks: string): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

function settingsIn(tokens: readonly Token[]): Map<string, string> {
  const declared = tokens.findIndex(
    ({ text }, at) => text === 'settings' && tokens[at - 1]?.text === 'const',
  );
  const open = tokens.findIndex((token, at) => at > declared && isMark(token, '{'));
  if (declared < 0 || open < 0) return new Map();

  const entries: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(open + 1)) {
    if (isMark(token, '([{')) depth += 1;
    if (isMark(token, ')]}')) depth -= 1;
    if (depth < 0) break;
    if (depth === 0 && isMark(token, ',')) entries.push([]);
    else entries.at(-1)?.push(token);
  }
  const print = ({ kind, text }: Token): string => (kind === 'string' ? `"${text}"` : text);
  return new Map(
    entries.flatMap(([key, , ...value]) =>
      key
        ? [
            [
              key.text,
              value
                .map(print)
                .join('')
                .replace(/,(?=[\]}])/g, ''),
            ] as const,
          ]
        : [],
    ),
  );
}

export function factsOf(text: string): Facts {
  const tokens = tokensOf(text).filter(({ kind }) => kind !== 'doc');
  let tag = '';
  const elements = tokens.flatMap(({ kind, text }) => {
    if (kind === 'tag') return (tag = `<${text}`);
    return kind === 'attribute' ? `${tag} ${text}` : [];
  });
  return { settings: settingsIn(tokens), elements };
}
