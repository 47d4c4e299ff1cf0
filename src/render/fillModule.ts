import { fill, type HelperOptions } from './handlebars.js';
import { nameOf, printImports, readLines, withLine, withOnly } from './importLines.js';
import type { ImportLine } from './importLines.js';
import type { Roles } from './look/colors.js';
import type { LookView } from './look/lookView.js';
import { Styles } from './look/Styles.js';

/** A comment, a string, or a word with what marks it as a member, a tag or a declaration. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|(?:styles\.|(?<!\.)\.|(?<!\w)<|function |const )?\w+/g;
const THEME_SLOT = '\0';
const THEME_FIELDS = ['colors', 'fonts', 'isDark', 'labels'];

/** The names that code uses and does not declare. A tag is there as `<View` too. */
function namesIn(code: string): Set<string> {
  const names = new Set(code.match(TOKEN));
  for (const token of [...names]) if (token[0] === '<') names.add(token.slice(1));
  for (const token of [...names]) {
    if (!token.startsWith('function ') && !token.startsWith('const ')) continue;
    for (const use of [nameOf(token), `<${nameOf(token)}`]) names.delete(use);
  }
  return names;
}

function checkImported(template: string, names: Set<string>, lines: readonly ImportLine[]): void {
  const imported = new Set(lines.flatMap(({ items }) => items.map(nameOf)));
  for (const token of names) {
    if (/^(<|use)[A-Z]/.test(token) && !imported.has(token.replace('<', '')))
      throw new Error(`${template} uses ${token.replace('<', '')}, and no import has that name.`);
  }
}

/** Renders a module of code, with the helpers that docs/testing.md describes. */
export function fillModule(template: string, view: LookView): string {
  const styles = new Styles(view);
  let offered: ImportLine[] | undefined;
  const body = fill(template, view, {
    imports(this: object, { fn }: HelperOptions) {
      offered = readLines(fn(this));
    },
    defineStyle(this: object, name: string, { fn, hash }: HelperOptions) {
      styles.define(name, fn(this), hash.comment);
    },
    style: (name: string | HelperOptions, options?: HelperOptions) =>
      typeof name === 'string' ? styles.props({ ...options?.hash, name }) : styles.props(name.hash),
    readTheme: () => THEME_SLOT,
    /** In lines of `key: value,`, a key of `values` changes the value, or with none drops the line. */
    override(this: object, values: Roles, { fn }: HelperOptions) {
      return fn(this).replace(/^( *)(\w+): .*\n/gm, (line, indent: string, key: string) =>
        key in values ? (values[key] ? `${indent}${key}: ${values[key]},\n` : '') : line,
      );
    },
  }).trimStart();
  if (!offered && !body.includes(THEME_SLOT)) return body;

  const names = namesIn(body);
  const fields = THEME_FIELDS.filter((field) => names.has(field));
  const code = body.replace(new RegExp(`( *)${THEME_SLOT}\n`), (_, indent: string) => {
    if (fields.length === 0) return '';
    names.add('useSheetTheme');
    return `${indent}const { ${fields.join(', ')} } = useSheetTheme();\n`;
  });
  if (!offered) return code;

  const styleSheet = styles.styleSheet(names);
  if (styleSheet) names.add('StyleSheet');
  const used = withOnly(offered, names);
  const lines = view.merge && names.has(view.merge.name) ? withLine(used, view.merge.line) : used;
  checkImported(template, names, lines);
  return printImports(lines) + code + styleSheet;
}
