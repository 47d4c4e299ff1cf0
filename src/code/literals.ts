// Lists and objects as the scanner sees them, for the runs that load no parser.
import { isCode, tokensOf, type Token } from './tokens.js';

/** What follows the first run of tokens with these texts. */
export function after(tokens: readonly Token[], ...texts: string[]): Token[] | undefined {
  const at = tokens.findIndex((_, start) =>
    texts.every((text, index) => tokens[start + index]?.text === text),
  );
  return at === -1 ? undefined : tokens.slice(at + texts.length);
}

/** The tokens from the value of the first variable called `name` onwards. */
export function declaredValue(tokens: readonly Token[], name: string): Token[] | undefined {
  const rest = ['const', 'let', 'var'].map((kind) => after(tokens, kind, name)).find(Boolean);
  return rest && isCode(rest[0], ':', '=') ? after(rest, '=') : undefined;
}

/** The items of the first list or object among the tokens. */
export function itemsOf(tokens: readonly Token[] = []): Token[][] {
  const open = tokens.findIndex((token) => isCode(token, '[', '{'));
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of open === -1 ? [] : tokens.slice(open + 1)) {
    if (isCode(token, '(', '[', '{')) depth += 1;
    if (isCode(token, ')', ']', '}')) depth -= 1;
    if (depth < 0) break;
    if (depth === 0 && isCode(token, ',')) items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.filter(({ length }) => length > 0);
}

/** The list that a config has under `key`, if that is written out as strings and nothing else. */
export function stringsUnder(code: string, key: string): string[] {
  const value = after(tokensOf(code), key, ':');
  const items = isCode(value?.[0], '[') ? itemsOf(value) : [];
  const isPlain = items.every(([first, second]) => first?.kind === 'string' && !second);
  return isPlain ? items.flat().map(({ text }) => text.replace(/\\(.)/g, '$1')) : [];
}
