/** How a file is written, so that an insertion looks like the rest of it. */
export interface TextStyle {
  readonly eol: string;
  readonly indent: string;
  readonly quote: string;
}

export function styleOf(text: string): TextStyle {
  const indents = [...text.matchAll(/^(\t| {2,})[^\s*]/gm)].map(([, indent = '']) => indent);
  return {
    eol: /\r?\n/.exec(text)?.[0] ?? '\n',
    indent: indents.sort((a, b) => a.length - b.length)[0] ?? '  ',
    quote: /(?:\bfrom|\bimport|[(:[=])\s*(['"])/.exec(text)?.[1] ?? `'`,
  };
}

export function splice(text: string, start: number, end: number, insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}

function lineUpTo(text: string, position: number): string {
  return text.slice(text.lastIndexOf('\n', position - 1) + 1, position);
}

export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(lineUpTo(text, position))?.[0] ?? '';
}

export function startsLine(text: string, position: number): boolean {
  return lineUpTo(text, position).trim() === '';
}

/** The end of the line, if only a comment follows `position` on it; otherwise `position`. */
export function afterTrailingComment(text: string, position: number): number {
  const rest = /^[ \t]*(?:\/\*.*?\*\/[ \t]*)?(?:\/\/.*)?(?=\r?\n|$)/.exec(text.slice(position));
  return position + (rest?.[0].length ?? 0);
}

export function quoted(value: string, quote: string): string {
  const escaped = JSON.stringify(value).slice(1, -1);
  return quote + (quote === '"' ? escaped : escaped.replaceAll(`'`, `\\'`)) + quote;
}
