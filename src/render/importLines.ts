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
export const LINE_WIDTH = 100;

/** Reads a text that holds only such lines. */
export function readLines(text: string): ImportLine[] {
  const statements = text.split(/;\s+/).filter((statement) => statement.trim());
  return statements.map((statement) => {
    const [, keyword, name, type = '', list = '', from] = LINE.exec(statement.trim()) ?? [];
    if (!keyword || !from) throw new Error(`This is no import of names: ${statement}`);
    const items = name ? [name] : (list.match(/\w[^,]*\w|\w/g) ?? []).map((item) => type + item);
    return { keyword, items, isDefault: !!name, from };
  });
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

/** As Prettier prints it in our style. */
export function printLine({ keyword, items, isDefault, from }: ImportLine): string {
  if (isDefault) return `${keyword} ${items[0]} from ${from};\n`;
  const isTypes = items.every((item) => item.startsWith('type '));
  const head = isTypes ? `${keyword} type` : keyword;
  const names = isTypes ? items.map((item) => item.slice('type '.length)) : items;
  const line = `${head} { ${names.join(', ')} } from ${from};`;
  if (line.length <= LINE_WIDTH || names.length === 1) return `${line}\n`;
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
