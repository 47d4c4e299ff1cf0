// The templates are written once, with `StyleSheet`. They keep to the few forms that are read here.
import { listAt } from '../../app/look/literals.js';
import { applySplices } from '../../files/text.js';

const STYLES = /^const styles = StyleSheet\.create\((\{[^]*\})\);\n/m;
const COLOR = /^\{ *(backgroundColor|color): colors\.(\w+) *\}$/;

export interface StyleProp {
  readonly tag: string;
  /** `style` or `contentContainerStyle`. */
  readonly name: string;
  /** Such as `styles.header`, `{ color: colors.text }` and `style`. */
  readonly items: readonly string[];
}

/** The property and role of an item such as `{ color: colors.text }`. */
export function colorIn(item: string): { property: string; role: string } | undefined {
  const [, property, role] = COLOR.exec(item) ?? [];
  return property && role ? { property, role } : undefined;
}

export function printProp({ name, items }: StyleProp): string {
  if (items.length === 0) return '';
  return items.length === 1 ? `${name}={${items[0]}}` : `${name}={[${items.join(', ')}]}`;
}

/** A template's output, to be put in another style. The result needs formatting. */
export class StyledSource {
  /** Each entry of `styles`, as its properties: `padding: 8`. */
  readonly entries = new Map<string, string[]>();
  readonly #comments = new Map<string, string>();

  constructor(public text: string) {
    const block = STYLES.exec(text)?.[1] ?? '{}';
    for (const [, comment = '', name = ''] of block.matchAll(/^ *(\/\/.*\n) *(\w+):/gm)) {
      this.#comments.set(name, comment);
    }
    for (const entry of listAt(block.replace(/^ *\/\/.*\n/gm, '')).items) {
      const name = entry.slice(0, entry.indexOf(':'));
      this.entries.set(name, listAt(entry.slice(entry.indexOf('{'))).items);
    }
  }

  /** Replaces each style prop with the props that `rewrite` gives. */
  rewriteProps(rewrite: (prop: StyleProp) => string | undefined): void {
    const { text } = this;
    const props = [...text.matchAll(/\b(style|contentContainerStyle)=(?=\{)/g)];
    const splices = props.flatMap(({ 0: head, 1: name = '', index: start }) => {
      const { items, length } = listAt(text.slice(start + head.length));
      const [value = ''] = items;
      const tag = [...text.slice(0, start).matchAll(/<([A-Z]\w*)/g)].at(-1)?.[1] ?? '';
      const next = rewrite({
        tag,
        name,
        items: value.startsWith('[') ? listAt(value).items : items,
      });
      return next === undefined ? [] : [{ start, end: start + head.length + length, text: next }];
    });
    this.text = applySplices(text, splices);
  }

  /** Adds an import, in the order of the paths among the packages' or after them. */
  addImport(name: string, from: string): void {
    const line = `import { ${name} } from '${from}';\n`;
    const isOwn = /^(\.|[@~#]\/)/.test(from);
    const imports = [...this.text.matchAll(/^import [^;]*from '([^']+)';\n/gm)];
    const next = imports.find(
      ({ 1: other = '' }) => other.startsWith('.') || (!isOwn && other > from),
    );
    const last = imports.at(-1);
    const start = next?.index ?? (last ? last.index + last[0].length : 0);
    const before = this.text.slice(0, start);
    const joinsPackages = !isOwn && next?.[1]?.startsWith('.') && before.endsWith('\n\n');
    this.text = joinsPackages
      ? `${before.slice(0, -1)}${line}\n${this.text.slice(start)}`
      : before + (isOwn && !next ? '\n' : '') + line + this.text.slice(start);
  }

  removeImport(name: string): void {
    this.text = this.text.replace(
      /^import \{([^}]*)\} (from '[^']+';\n)/gm,
      (line, list: string, from: string) => {
        const names = listAt(`{${list}}`).items;
        const left = names.filter((each) => each !== name);
        if (left.length === names.length) return line;
        if (left.length === 0) return '';
        const isTypes = left.every((each) => each.startsWith('type '));
        const clause = `{ ${left.join(', ')} }`;
        return `import ${isTypes ? `type ${clause.replaceAll('type ', '')}` : clause} ${from}`;
      },
    );
  }

  /** The text, without the styles, colours and imports that nothing uses any more. */
  finish(): string {
    const used = [...this.entries].filter(([name]) =>
      new RegExp(`styles(\\.${name}\\b|\\[)`).test(this.text),
    );
    const lines = used.map(
      ([name, own]) => `${this.#comments.get(name) ?? ''}${name}: { ${own.join(', ')} },\n`,
    );
    const object = `{\n${lines.join('')}}`;
    const argument = /\btheme\b/.test(object) ? `(theme) => (${object})` : object;
    this.text = this.text.replace(STYLES, () =>
      used.length > 0 ? `const styles = StyleSheet.create(${argument});\n` : '',
    );

    if (!/(?<!\.)\bcolors[.[]/.test(this.text)) {
      this.text = this.text
        .replace(/^ *const \{ colors \} = useSheetTheme\(\);\n/gm, '')
        .replaceAll('const { colors, ', 'const { ');
    }
    if (!this.text.includes('useSheetTheme(')) this.removeImport('useSheetTheme');
    if (!this.text.includes('StyleSheet.')) this.removeImport('StyleSheet');
    return this.text;
  }
}
