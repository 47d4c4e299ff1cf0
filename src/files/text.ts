import { isUtf8 } from 'node:buffer';

const BOM = '\uFEFF';

export interface Encoding {
  /** `latin1` stands for any legacy code page: it gives each byte back as it was. */
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly bom: boolean;
}

export function encodingOf(bytes: Buffer): Encoding {
  const [first, second, third] = bytes;
  if (bytes.length > 0 && bytes.length % 2 === 0) {
    if (first === 0xff && second === 0xfe) return { name: 'utf16le', bom: true };
    if (first === 0xfe && second === 0xff) return { name: 'utf16be', bom: true };
    if (second === 0) return { name: 'utf16le', bom: false };
    if (first === 0) return { name: 'utf16be', bom: false };
  }
  if (!isUtf8(bytes)) return { name: 'latin1', bom: false };
  return { name: 'utf8', bom: first === 0xef && second === 0xbb && third === 0xbf };
}

export function decode(bytes: Buffer): string {
  const { name, bom } = encodingOf(bytes);
  const text =
    name === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(name);
  return bom ? text.slice(1) : text;
}

/** Encodes `text` the way the file `like` is encoded. */
export function encode(text: string, like: Buffer = Buffer.alloc(0)): Buffer {
  const { name, bom } = encodingOf(like);
  const whole = bom ? BOM + text : text;
  return name === 'utf16be' ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, name);
}

export function toLf(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Gives text with LF line ends those of `like`. */
export function withLineEndsOf(like: string, text: string): string {
  const lineEnd = /\r\n?|\n/.exec(like)?.[0] ?? '\n';
  return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd);
}

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies splices that do not overlap. Insertions at one offset keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let done = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, splice.start) + splice.text;
    done = Math.max(done, splice.end);
  }
  return result + text.slice(done);
}

/** Removes a range, and its whole lines if nothing else is on them. */
export function removal(text: string, start: number, end: number): Splice {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end));
  return rest && text.slice(lineStart, start).trim() === ''
    ? { start: lineStart, end: end + rest[0].length, text: '' }
    : { start, end, text: '' };
}

/** The line and column of an offset, both from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}
