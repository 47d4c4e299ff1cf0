/** An `import … from` or `export … from`. */
export interface ImportLine {
  readonly keyword: string;
  /** As they are written between braces: `View`, `type ViewProps`, `Icon as PaperIcon`. */
  readonly items: readonly string[];
  readonly isDefault: boolean;
  /** With its quotes. */
  readonly from: string;
}

const LINE = /^(import|export) (?:(\w+)|(type )?\{([\w\s,]*)\}) from ('.+'|".+")$/;
const LINE_WIDTH = 100;
/** Prettier leaves a comment as long as it is. */
const LONG_LINE = new RegExp(`^(?! *(//|/?\\*)).{${LINE_WIDTH + 1}}`, 'm');

export const hasLongLine = (code: string): boolean => LONG_LINE.test(code);

/** Every sheet offers nearly the same lines. */
const known = new Map<string, ImportLine>();

function readLine(statement: string): ImportLine {
  const [, keyword, name, type = '', list = '', from] = LINE.exec(statement) ?? [];
  if (!keyword || !from) throw new Error(`This is no import of names: ${statement}`);
  const items = name ? [name] : (list.match(/\w[^,]*\w|\w/g) ?? []).map((item) => type + item);
  const line = { keyword, items, isDefault: !!name, from };
  known.set(statement, line);
  return line;
}

/** Reads a text that holds only such lines. */
export function readLines(text: string): ImportLine[] {
  const statements = text.trimStart().split(/;\s+/).filter(Boolean);
  return statements.map((statement) => known.get(statement) ?? readLine(statement));
}

export const nameOf = (item: string): string => item.slice(item.lastIndexOf(' ') + 1);

/** The lines, cut to the names that are used. Where two have a name, the later one keeps it. */
export function withOnly(lines: readonly ImportLine[], used: ReadonlySet<string>): ImportLine[] {
  const left = new Set(used);
  return lines
    .toReversed()
    .map((line) => ({ ...line, items: line.items.filter((item) => left.delete(nameOf(item))) }))
    .filter(({ items }) => items.length > 0)
    .reverse();
}

export const isTypeOnly = ({ items }: ImportLine): boolean =>
  items.every((item) => item.startsWith('type '));

/** As Prettier prints it in our style. */
export function printLine(line: ImportLine): string {
  const { keyword, items, isDefault, from } = line;
  if (isDefault) return `${keyword} ${items[0]} from ${from};\n`;
  const isTypes = isTypeOnly(line);
  const head = isTypes ? `${keyword} type` : keyword;
  const names = isTypes ? items.map((item) => item.slice('type '.length)) : items;
  const short = `${head} { ${names.join(', ')} } from ${from};`;
  if (short.length <= LINE_WIDTH || names.length === 1) return `${short}\n`;
  return `${head} {\n${names.map((name) => `  ${name},\n`).join('')}} from ${from};\n`;
}

const isOwn = ({ from }: ImportLine): boolean => /^.(\.|[@~#]\/)/.test(from);

/** Adds a package in the order of the paths, and a module of the app's before the relative ones. */
export function withLine(lines: readonly ImportLine[], line: ImportLine): ImportLine[] {
  const next = lines.findIndex(({ from }) => from[1] === '.' || (!isOwn(line) && from > line.from));
  return lines.toSpliced(next < 0 ? lines.length : next, 0, line);
}

/** The packages, and then the app's own modules, each followed by an empty line. */
export function printImports(lines: readonly ImportLine[]): string {
  return [lines.filter((line) => !isOwn(line)), lines.filter(isOwn)]
    .map((group) => (group.length > 0 ? `${group.map(printLine).join('')}\n` : ''))
    .join('');
}
